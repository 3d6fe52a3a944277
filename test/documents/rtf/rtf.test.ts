import { expect, test } from 'vitest';
import { compoundFile, equationStorage, mtefOf, ole1Object, packaged } from '../../support/compound.ts';
import { dib } from '../../support/dib.ts';
import {
  bareWmf,
  equationListing,
  hex,
  listing,
  pict,
  rtf,
  rtfObject,
  sizesIn,
  smallEmf,
} from '../../support/documents.ts';
import { w, wmf } from '../../support/wmf.ts';

const [COPY, EMF, PNG] = [pict(bareWmf('copy')), pict(smallEmf('better')), '{\\pict\\pngblip 89504e47}'];
const twice = (picture) => `{\\*\\shppict${picture}}{\\nonshppict${COPY}}`;
const floating = (inside, result) => `{\\shp{\\*\\shpinst${inside}}{\\shprslt${result}}}`;
const property = (picture) => `{\\sp{\\sn pib}{\\sv ${picture}}}`;

test('data is read in hexadecimal of either case and after \\bin, and other groups in a picture are not data', () => {
  const binary = Buffer.concat([bareWmf('x'), Buffer.from('}}{\\pict }}{\\pict <bin>')]);
  const document = rtf(
    '\\{\\\\pict \\bin3 }}}',
    `{\\pict{\\*\\picprop{\\sp{\\sv 12}}}\\wmetafile8{\\*\\blipuid 0123}${hex(bareWmf('hex')).toUpperCase()}}`,
    `{\\pict\\wmetafile8\\bin${binary.length} ${binary.toString('latin1')}\r\n}`,
    PNG,
  );
  expect(listing(document)).toEqual(['image1.wmf hex', 'image2.wmf bin']);
});

test.each([
  ['an EMF', twice(EMF), ['image1.emf better']],
  ['a PNG', twice(PNG), []],
  ['a Macintosh picture', twice('{\\pict\\macpict 0011}'), ['image1.wmf copy']],
  ['a floating EMF', floating(property(EMF), COPY), ['image1.emf better']],
  [
    'but two alike in a text box are two',
    floating(`{\\shptxt${EMF}${EMF}}`, COPY),
    ['image1.emf better', 'image2.emf better'],
  ],
  ['a drawn shape', floating('', COPY), ['image1.wmf copy']],
  [
    'a floating object',
    floating(`${property(EMF)}{\\shptxt{\\object{\\result${twice(EMF)}}}}`, COPY),
    ['image1.emf better'],
  ],
])('of a picture stored twice the better one is given: %s', (_, body, members) => {
  expect(listing(rtf(body))).toEqual(members);
});

test('the copy of a bitmap is given only if it is a drawing', () => {
  const copyOf = (...records) => listing(rtf(`{\\*\\shppict${PNG}}{\\nonshppict${pict(wmf(records))}}`));
  const triangle = w.polygon([
    [0, 0],
    [9, 0],
    [0, 9],
  ]);
  expect(copyOf(triangle)).toHaveLength(1);
  expect(copyOf(triangle, w.stretchDib(dib([[0]]), [0, 0, 9, 9]))).toEqual([]);
});

test('a goal of 5 by 5 cm is scaled', async () => {
  const words = '\\picwgoal2835\\pichgoal2835\\picscalex200\\picscaley10';
  expect(await sizesIn(rtf(pict(bareWmf('a'), words)))).toEqual([[378, 19]]);
});

test('the size is the goal, else the extent of a WMF', async () => {
  const extent = '\\picw2540\\pich7620';
  const goal = `${extent}\\picwgoal2880\\pichgoal720\\picscalex50`;
  const document = rtf(...[bareWmf('a'), smallEmf('b')].flatMap((file) => [pict(file, goal), pict(file, extent)]));
  expect(await sizesIn(document)).toEqual([
    [192, 48],
    [96, 288],
    [192, 48],
    [100, 100],
  ]);
});

test("an object's picture is its result, else its own, and what it holds comes after", () => {
  const equation = ole1Object('Equation.DSMT4', compoundFile(equationStorage(mtefOf('x'))), bareWmf('own'));
  const document = rtf(
    rtfObject(equation, twice(EMF)),
    rtfObject(ole1Object('Package', packaged(smallEmf('file')))),
    rtfObject(ole1Object('Equation.3', mtefOf('bare'), bareWmf('own'))),
  );
  expect(listing(document)).toEqual(['image1.emf better', 'image2.wmf own', 'object2/image1.emf file']);
  expect(equationListing(document)).toEqual([
    'object1 x image1.emf',
    'object2/image1.emf file object2/image1.emf',
    'object3 bare image2.wmf',
  ]);
});

test('damage is reported, and costs only what it touches', () => {
  const document = rtf(COPY.replace('ffff', 'fxff').replace('0000', '00x0'), rtfObject(Buffer.alloc(3)), EMF, 'text');
  expect(listing(document.subarray(0, -1))).toEqual([
    'image1.wmf damaged: its hexadecimal data is damaged',
    'unreadable1 damaged: an embedded object is cut off or damaged',
    'image2.emf better',
    'unreadable2 damaged: the document is cut off',
  ]);
});

test.each([
  ['levels of RTF groups', '{'.repeat(10_000)],
  ['damaged parts', '{\\object{\\objdata 00}}'.repeat(10_001)],
  ['pictures and objects', '{\\pict\\emfblip 00}'.repeat(200_001)],
])('too many %s are refused', (what, body) => {
  expect(() => listing(rtf(body))).toThrow(
    expect.objectContaining({ code: 'limit-exceeded', message: expect.stringContaining(what) }),
  );
});
