import { expect, test } from 'vitest';
import { equationData } from '../../../src/documents/ole/equation.ts';
import { join } from '../../support/bytes.ts';
import { compoundFile, equationStorage, mtefOf, packaged, presentation, withLength } from '../../support/compound.ts';
import { bareWmf, equationListing, listing, pict, rtf, sizesIn, smallEmf } from '../../support/documents.ts';

const mtefIn = (tree) => Buffer.from(equationData(compoundFile(tree))).toString('latin1');

test('the cached pictures that are metafiles are given, at their size', async () => {
  const object = compoundFile({
    '\x02OlePres002': presentation(smallEmf('b'), 2540, 1270, 14),
    '\x02OlePres001': presentation(Buffer.alloc(60), 1, 1, 8),
    '\x02OlePres000': presentation(bareWmf('a'), 5080, 2540),
    '\x02OlePres003': presentation(Buffer.alloc(0), 0, 0),
    CONTENTS: smallEmf('copy'),
  });
  expect(listing(object)).toEqual(['image1.wmf a', 'image2.emf b']);
  expect(await sizesIn(object)).toEqual([
    [192, 96],
    [96, 48],
  ]);
});

test.each([
  ['a static picture', { CONTENTS: smallEmf('a') }, ['image1.emf a']],
  ['a packaged file', { '\x01Ole10Native': withLength(packaged(smallEmf('a'))) }, ['object1/image1.emf a']],
  ['an attachment', { folder: { data: rtf(pict(smallEmf('a'))) } }, ['object1/image1.emf a']],
  ['nothing of ours', { Catalog: Buffer.alloc(30), folder: { '\x01Ole10Native': Buffer.alloc(2) } }, []],
])('a compound file with %s', (_, tree, members) => {
  expect(listing(compoundFile(tree))).toEqual(members);
});

test('an equation object gives its MTEF, and nothing else does', () => {
  const mtef = mtefOf('x');
  const padded = join(equationStorage(mtef)['Equation Native'], Buffer.alloc(9));
  expect(mtefIn({ 'Equation Native': padded })).toBe(mtef.toString('latin1'));
  expect(mtefIn({ '\x01Ole10Native': withLength(mtef), '\x01CompObj': Buffer.from('Equation.2') })).toBe(
    mtef.toString('latin1'),
  );
  expect(equationData(compoundFile({ '\x01Ole10Native': withLength(mtef) }))).toBeUndefined();
  expect(equationData(smallEmf('a'))).toBeUndefined();
  expect(() => mtefIn({ 'Equation Native': padded.subarray(0, 20) })).toThrow('the equation is cut off');
});

test('an equation object is a document of one formula', () => {
  const object = compoundFile({ ...equationStorage(mtefOf('x')), '\x02OlePres000': presentation(bareWmf('a'), 9, 9) });
  expect(equationListing(object)).toEqual(['object1 x image1.wmf']);
});
