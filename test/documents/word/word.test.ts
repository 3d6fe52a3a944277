import { expect, test } from 'vitest';
import { blip, group, PNG_BLIP, picf, shape, word } from '../../support/binary-office.ts';
import { i16, join, padTo } from '../../support/bytes.ts';
import { compoundFile, equationStorage, mtefOf, presentation } from '../../support/compound.ts';
import { bareWmf, equationListing, listing, sizesIn, smallEmf } from '../../support/documents.ts';

const inline = (label, more = {}) => ({ picf: picf(blip(bareWmf(label))), ...more });
const doc = (...content) => compoundFile(word(...content));

test.each([false, true])('pictures come in the order of the text (fast-saved: %s)', (fastSaved) => {
  const text = ['a\u0101', inline('first'), { anchor: 7 }, { picf: picf(PNG_BLIP) }, inline('last')];
  const store = [blip(smallEmf('header')), PNG_BLIP, blip(bareWmf('fill')), blip(smallEmf('floating'))];
  const shapes = [shape({ id: 9, picture: 1 }), group(7, shape({ id: 8, picture: 4, fill: 3 }))];
  expect(listing(doc(text, { store, shapes, fastSaved }))).toEqual([
    'image1.wmf first',
    'image2.emf floating',
    'image3.wmf fill',
    'image4.wmf last',
    'image5.emf header',
  ]);
});

test('each has the size that is stated, however it is stored', async () => {
  const pictures = [
    picf(blip(bareWmf('a'), { size: [1, 3], compressed: false })),
    picf(blip(smallEmf('b'), { size: [2, 0.5], twoIds: true })),
    picf(bareWmf('c'), { mode: 8 }),
    picf(blip(bareWmf('placeholder'), { size: [5 / 2.54, 5 / 2.54], bounds: [0, 0, 5080, 1270] })),
    picf(blip(smallEmf('speck'), { size: [1 / 2540, 1 / 2540] })),
  ];
  expect(await sizesIn(doc(['a', ...pictures.map((each) => ({ picf: each }))]))).toEqual([
    [96, 288],
    [192, 48],
    [288, 96],
    [192, 48],
    [100, 100],
  ]);
});

test('the data of a form field is no picture', () => {
  expect(listing(doc(['a', inline('field', { isData: true })]))).toEqual([]);
});

test('formulas come in order, those in a text box where it is anchored, each with its one picture', () => {
  const cached = { ...equationStorage(mtefOf('x')), '\x02OlePres000': presentation(bareWmf('cache'), 100, 100) };
  const document = doc(
    ['a', inline('X', { object: 30 }), { anchor: 5 }, inline('plain'), inline('Z', { object: 10 })],
    {
      store: [blip(bareWmf('Y'))],
      shapes: [shape({ id: 5, picture: 1 })],
      boxes: { 5: [inline('Y', { object: 20 })] },
      objects: { 10: equationStorage(mtefOf('z')), 20: equationStorage(mtefOf('y')), 30: cached },
    },
  );
  expect(listing(document)).toEqual(['image1.wmf X', 'image2.wmf Y', 'image3.wmf plain', 'image4.wmf Z']);
  expect(equationListing(document)).toEqual([
    'object1 x image1.wmf',
    'object2 y image2.wmf',
    'image3.wmf plain image3.wmf',
    'object3 z image4.wmf',
  ]);
});

test.each([false, true])("a floating object is shown by its shape's picture (in a header: %s)", (inHeaders) => {
  const document = doc(['ab'], {
    store: [blip(bareWmf('X'))],
    shapes: [shape({ id: 5, picture: 1 })],
    boxes: { 5: [{ object: 20 }] },
    objects: { 20: { ...equationStorage(mtefOf('x')), '\x02OlePres000': presentation(bareWmf('cache'), 100, 100) } },
    inHeaders,
  });
  expect(listing(document)).toEqual(['image1.wmf X']);
  expect(equationListing(document)).toEqual(['object1 x image1.wmf']);
});

test('an object without a picture in the text is shown by its own', async () => {
  const object = { ...equationStorage(mtefOf('x')), '\x03META': join(i16(8, 2540, 1270, 0), bareWmf('own')) };
  const document = doc(['a', { object: 1 }], { objects: { 1: object } });
  expect(equationListing(document)).toEqual(['object1 x object1/image1.wmf']);
  expect(await sizesIn(document)).toEqual([[96, 48]]);
});

test('the pictures of Word 95 are found', () => {
  const picture = picf(bareWmf('old'), { mode: 8, headerSize: 58 });
  expect(listing(compoundFile({ WordDocument: join(padTo(700, i16(0xa5dc, 104)), picture) }))).toEqual([
    'image1.wmf old',
  ]);
});

test('without its tables a document still gives its pictures, and says that it is damaged', () => {
  const lines = listing(compoundFile({ ...word(['a', inline('kept')]), '1Table': undefined }));
  expect(lines).toContain('image1.wmf kept');
  expect(lines).toContainEqual(expect.stringContaining('damaged: its text is cut off or damaged'));
});

test('a picture that is gone is reported, and the others are read', () => {
  const tree = word(['a', inline('kept'), inline('gone')]);
  expect(listing(compoundFile({ ...tree, Data: inline('kept').picf }))).toEqual([
    'unreadable1 damaged: a picture is cut off or damaged',
    'image1.wmf kept',
  ]);
});

test('a picture may not inflate past the size that it states, nor state one past the limit', () => {
  const stating = (size) => {
    const picture = blip(bareWmf('large', 100_000));
    picture.writeUInt32LE(size, 24);
    return listing(doc(['a', { picf: picf(picture) }]))[0];
  };
  expect(stating(500)).toContain('damaged: it is larger than the document says');
  expect(stating(2 ** 30)).toContain('limit-exceeded');
});
