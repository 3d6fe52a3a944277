import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, detect, inspect } from '../src/index.ts';
import { i32, join } from './support/bytes.ts';
import { dib, grid, monoDib } from './support/dib.ts';
import { e, emf, emfRecord } from './support/emf.ts';
import { brush, emfPlus, p, plusRecord } from './support/emfplus.ts';
import { anyWord, expectRefusal, mutationsOf, SETTINGS } from './support/mutations.ts';
import { BLUE, draw, GREEN, RED, svgOf } from './support/picture.ts';
import { w, wmf, wmfRecord } from './support/wmf.ts';

const SMALL = { maxSize: 64 };
const SAMPLES = new URL('../samples/', import.meta.url);

const COLORS = dib(grid(4, 4, (x, y) => x * 0x400000 + y * 0x40));
const CHECKS = monoDib(grid(8, 8, (x, y) => (x + y) % 2));
const TRIANGLE = [
  [10, 10],
  [90, 20],
  [40, 80],
];
const FIXTURES = [
  wmf([w.window(0, 0, 100, 100), w.pen(RED, 3), w.brush(BLUE, 2, 4), w.polygon(TRIANGLE), w.ellipse(5, 5, 50, 60)]),
  wmf([w.stretchDib(COLORS, [0, 0, 50, 50]), w.patBlt(9, 9, 50, 50, 0x5a), w.polyline(TRIANGLE)], { placeable: false }),
  emf([e.world(1, 0.2, 0, 1, 3, 3), e.extPen(GREEN, 5, 0x10007, [4, 2]), e.patternBrush(CHECKS), e.polygon(TRIANGLE)]),
  emf([
    e.clipRegion(5, [[0, 0, 60, 60]]),
    e.box(RED, 5, 5, 80, 80),
    e.stretchDib(COLORS, [9, 9, 70, 70], { table: 0x66 }),
  ]),
  emfPlus([p.box(brush.hatch(4, RED, BLUE), 5, 5, 60, 60), p.box(GREEN, 30, 30, 60, 60)]),
  ...readdirSync(SAMPLES)
    .filter((name) => /\.[we]mf$/.test(name))
    .map((name) => readFileSync(new URL(name, SAMPLES))),
];

const words = fc.array(anyWord, { maxLength: 30, size: 'max' }).map(i32);

/** `svgOf` and `draw` throw if the output is not well-formed. */
async function expectPictureOrRefusal(bytes) {
  expect(['no', 'maybe', 'yes']).toContain(detect(bytes));
  for (const use of [svgOf, draw, inspect]) await use(bytes, { ...SMALL, systemFonts: false }).catch(expectRefusal);
}

const PLUS_TYPE_AND_FLAGS = fc.tuple(fc.integer({ min: 0x4001, max: 0x403a }), fc.nat(0xffff));

const recordsOf = (record, type) =>
  fc.array(
    fc.tuple(type, words).map((fields) => record(...fields)),
    { maxLength: 20 },
  );

test.each([
  ['any bytes', fc.uint8Array({ maxLength: 300, size: 'max' })],
  [
    'any bytes behind a header',
    fc.tuple(fc.constantFrom(wmf([]).subarray(0, -6), emf([]).subarray(0, -20)), words).map(join),
  ],
  ['any EMF records', recordsOf(emfRecord, fc.integer({ min: 2, max: 122 })).map((records) => emf(records))],
  ['any WMF records', recordsOf(wmfRecord, fc.integer({ min: 1, max: 0xfff })).map((records) => wmf(records))],
  [
    'any EMF+ records',
    recordsOf((type, fields) => plusRecord(...type, fields), PLUS_TYPE_AND_FLAGS).map((records) => emfPlus(records)),
  ],
  ['any mutation of a fixture', mutationsOf(FIXTURES)],
  ['any mutation of a gzipped fixture', mutationsOf(FIXTURES.map((file) => gzipSync(file)))],
])('%s: a picture or a MetafileError', async (_, inputs) => {
  await fc.assert(fc.asyncProperty(inputs, expectPictureOrRefusal), SETTINGS);
});

test('a signal aborts a conversion', async () => {
  await expect(convert(FIXTURES[0], { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
});
