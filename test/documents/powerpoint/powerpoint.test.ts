import { expect, test } from 'vitest';
import { blip, container, group, objectShape, PNG_BLIP, powerPoint, shape } from '../../support/binary-office.ts';
import { compoundFile, equationStorage, mtefOf, withLength } from '../../support/compound.ts';
import { bareWmf, equationListing, listing, sizesIn, smallEmf } from '../../support/documents.ts';

const store = [blip(bareWmf('a')), PNG_BLIP, blip(smallEmf('b'), { size: [1, 2] }), blip(bareWmf('c'))];
const slides = [
  [group(1, shape({ picture: 3 })), shape({ picture: 2 })],
  [shape({ picture: 1 }), shape({ fill: 3 })],
];

test('pictures come once each, in the order of the slides as last saved, then the rest', async () => {
  const oldSlides = [[shape({ picture: 4 })], []];
  const document = compoundFile(powerPoint(slides, { store, oldSlides, bullets: [blip(bareWmf('bullet'))] }));
  expect(listing(document)).toEqual(['image1.emf b', 'image2.wmf a', 'image3.wmf c', 'image4.wmf bullet']);
  expect((await sizesIn(document)).slice(0, 2)).toEqual([
    [96, 192],
    [192, 96],
  ]);
});

test('formulas come in the order of the slides', () => {
  const objects = ['x', 'y'].map((label) => compoundFile(equationStorage(mtefOf(label))));
  const tree = powerPoint([[objectShape(2, 2)], [objectShape(1, 1)]], { store: [store[0], store[3]], objects });
  expect(equationListing(compoundFile(tree))).toEqual(['object1 y image1.wmf', 'object2 x image2.wmf']);
});

test('the last save is found without the stream that points at it', () => {
  const tree = powerPoint(slides, { store, oldSlides: [[shape({ picture: 4 })], []] });
  expect(listing(compoundFile({ ...tree, 'Current User': undefined }))).toEqual(listing(compoundFile(tree)));
});

test('PowerPoint 95 is refused with advice, unless the file holds the newer form too', () => {
  const old = { 'Current User': withLength(Buffer.from('name')), 'PowerPoint Document': Buffer.alloc(40) };
  expect(() => listing(compoundFile(old))).toThrow('save it as ppt or pptx');
  expect(listing(compoundFile({ ...old, PP97_DUALSTORAGE: powerPoint(slides, { store }) }))).toHaveLength(3);
});

test('an object that is listed but was never saved is no damage', () => {
  const tree = powerPoint([[objectShape(1, 1)]], { store: [store[0]], objects: [Buffer.alloc(9)] });
  const stream = tree['PowerPoint Document'];
  stream.writeUInt16LE(0x1772, stream.indexOf(Buffer.from([0x10, 0, 0x11, 0x10])) + 2);
  expect(listing(compoundFile(tree))).toEqual(['image1.wmf a']);
});

test('saves that form a loop are damage, and the pictures are still found', () => {
  const tree = powerPoint(slides, { store });
  const edit = tree['Current User'].readUInt32LE(16);
  tree['PowerPoint Document'].writeUInt32LE(edit, edit + 16);
  expect(listing(compoundFile(tree))).toEqual([
    'unreadable1 damaged: its list of slides is cut off or damaged',
    'image1.wmf a',
    'image2.emf b',
    'image3.wmf c',
  ]);
});

test('pictures that are missing from their stream are reported', () => {
  expect(listing(compoundFile({ ...powerPoint(slides, { store }), Pictures: store[0] }))).toEqual([
    'unreadable1 damaged: a picture is cut off or damaged',
    'image1.wmf a',
  ]);
});

test('records nested too deep are refused', () => {
  const nest = Array.from({ length: 70 }).reduce((inner) => container(0xf003, 0, inner), []);
  expect(() => listing(compoundFile(powerPoint([[nest]])))).toThrow('limit of 64 levels of records');
});
