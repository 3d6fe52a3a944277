import { expect, test } from 'vitest';
import { atom, biff, blip, excel, inPieces, PNG_BLIP, sheetShape } from '../../support/binary-office.ts';
import { i16, i32, join } from '../../support/bytes.ts';
import { compoundFile, equationStorage, mtefOf, withLength } from '../../support/compound.ts';
import { bareWmf, equationListing, listing, sizesIn, smallEmf } from '../../support/documents.ts';

const store = [blip(bareWmf('a')), PNG_BLIP, blip(smallEmf('b'), { compressed: false })];

test('pictures are put together from Continue records: of sheets, charts and headers', () => {
  const fill = blip(smallEmf('chart'), { compressed: false });
  const chart = inPieces([0x1066, 0x1066, 0x3c], atom(0xf00b, 1, i16(0xc186), i32(fill.length), fill));
  const tree = excel([sheetShape(3), sheetShape(1), chart], { store, headerStore: [blip(smallEmf('header'))] });
  expect(listing(compoundFile(tree))).toEqual([
    'image1.emf b',
    'image2.wmf a',
    'image3.emf chart',
    'image4.emf header',
  ]);
});

test('formulas are paired with their pictures, also where the drawing goes on in a Continue record', () => {
  const objects = { 171: equationStorage(mtefOf('x')), 2748: equationStorage(mtefOf('y')) };
  const tree = excel([sheetShape(3, 2748), sheetShape(2), sheetShape(1, 171, 0x3c)], { store, objects });
  expect(equationListing(compoundFile(tree))).toEqual(['object1 y image1.emf', 'object2 x image2.wmf']);
});

test('the pictures of Excel 95 are found', async () => {
  const picture = join(i16(2, 1), withLength(join(i16(8, 2540, 5080, 0), bareWmf('old', 200))));
  expect(await sizesIn(compoundFile({ Book: excel(inPieces([0x7f, 0x3c], picture)).Workbook }))).toEqual([[96, 192]]);
});

test('a workbook that is cut off gives the pictures before the cut, and says so', () => {
  const file = compoundFile(excel(biff(0xfc, Buffer.alloc(8000)), { store }));
  expect(listing(file.subarray(0, -4000))).toEqual([
    'unreadable1 damaged: the stream "Workbook" is cut off',
    'unreadable2 damaged: the workbook is cut off or damaged',
    'image1.wmf a',
    'image2.emf b',
  ]);
});

test('a list of pictures that lacks a Continue record is reported', () => {
  const { Workbook } = excel([], { store });
  Workbook.writeUInt16LE(0x3d, 20 + 2 * 104);
  expect(listing(compoundFile({ Workbook }))).toContainEqual(
    expect.stringContaining('its list of pictures is cut off'),
  );
});
