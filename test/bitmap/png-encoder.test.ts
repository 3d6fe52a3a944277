import { crc32, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { rgba, WHITE } from '../../src/base/color.ts';
import { mapPixels, unpremultiply } from '../../src/bitmap/edit.ts';
import { deflateDrawing } from '../../src/bitmap/png/drawing.ts';
import { ColorType, Filter } from '../../src/bitmap/png/format.ts';
import { huffmanCode } from '../../src/bitmap/png/huffman.ts';
import { PixelFormat } from '../../src/bitmap/png/pixel-format.ts';
import { scanlinesOf } from '../../src/bitmap/png/scanlines.ts';
import { encodeEmbeddedPng, encodePicture } from '../../src/bitmap/png-encoder.ts';

const DPI = { x: 96, y: 254 };
const paint = (width, height, colorAt) =>
  mapPixels({ width, height, pixels: new Uint32Array(width * height) }, (_, x, y) => colorAt(x, y));
const noise = (x, y) => Math.imul(Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b), 0xc2b2ae35) >>> 0;

/** Checks the checksums, and that the file holds exactly these pixels. */
function read(file, { pixels }) {
  const bytes = Buffer.from(file);
  const chunks = {};
  for (let at = 8; at < bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const end = at + 8 + bytes.readUInt32BE(at);
    expect(bytes.readUInt32BE(end)).toBe(crc32(bytes.subarray(at + 4, end)));
    chunks[bytes.toString('latin1', at + 4, at + 8)] = bytes.subarray(at + 8, end);
  }
  const { data, colorType, depth } = PNG.sync.read(bytes);
  expect(data.equals(new Uint8Array(pixels.buffer))).toBe(true);
  return { chunks, colorType, depth, filter: inflateSync(chunks.IDAT)[0] };
}

describe.each([
  ['small', 40],
  ['large', 300],
])('a %s picture', (_, side) => {
  /** Only the last rows hold the colours that decide the format. */
  const drawing = (ground, count, colorOf) =>
    paint(side, side, (x, y) => {
      const fromEnd = side * side - 1 - (y * side + x);
      return fromEnd < count ? colorOf(fromEnd) : ground;
    });

  test.each([
    ['256 colours', drawing(0, 255, (i) => rgba(i, 0, 9, 200)), ColorType.Indexed],
    ['257 opaque colours', drawing(WHITE, 256, (i) => rgba(i, 0, 9)), ColorType.Rgb],
    ['translucent greys', drawing(0, 300, (i) => rgba(i >> 1, i >> 1, i >> 1, 9 + (i & 1))), ColorType.GrayAlpha],
    ['one clear pixel at last', drawing(WHITE, 300, (i) => i && rgba(i & 255, i >> 8, 9)), ColorType.Rgba],
    [
      'one colour among greys',
      drawing(0, 300, (i) => (i ? 0x010101 * (i >> 1) + (i % 2) * 2 ** 24 : 9)),
      ColorType.Rgba,
    ],
  ])('of %s takes the least format', (_, bitmap, colorType) => {
    expect(read(encodePicture(bitmap, DPI), bitmap).colorType).toBe(colorType);
    expect(read(encodeEmbeddedPng(bitmap), bitmap).colorType).toBe(colorType);
  });

  test.each([
    ['few', drawing(0, 200, (i) => rgba(i >> 1, 0, 1, i + 1))],
    ['grey', drawing(0, 300, (i) => rgba(i >> 2, i >> 2, i >> 2, 100 + (i & 3)))],
    ['many', drawing(0, 300, (i) => rgba(i >> 2, 0, 1, 100 + (i & 3)))],
  ])('of %s premultiplied colours is written straight', (_, bitmap) => {
    read(encodePicture(bitmap, DPI, true), mapPixels(bitmap, unpremultiply));
  });
});

test('the resolution is in pixels for each metre', () => {
  const bitmap = paint(1, 1, () => WHITE);
  const { pHYs } = read(encodePicture(bitmap, DPI), bitmap).chunks;
  expect([pHYs.readUInt32BE(0), pHYs.readUInt32BE(4), pHYs[8]]).toEqual([3780, 10_000, 1]);
});

test.each([
  [2, 1],
  [3, 2],
  [16, 4],
  [17, 8],
])('%i colours take %i bits each', (count, depth) => {
  const bitmap = paint(19, 3, (x, y) => rgba((x + y) % count, 0, 0));
  expect(read(encodeEmbeddedPng(bitmap), bitmap).depth).toBe(depth);
});

test.each([
  ['a gradient', (x, y) => rgba(x >> 1, y >> 1, (x + y) >> 2), Filter.Up, 9000],
  ['noise', noise, Filter.None, 361_000],
  ['a hatch', (x, y) => ((x + y) % 8 ? 0 : WHITE), Filter.None, 400],
  ['a hatched corner', (x, y) => ((x + y) % 8 || x > 150 || y > 150 ? 0 : WHITE), Filter.None, 1500],
  ['nothing', () => 0, Filter.None, 250],
])('%s is filtered to suit, and packs well', (_, colorAt, filter, mostBytes) => {
  const bitmap = paint(300, 300, colorAt);
  const file = encodePicture(bitmap, DPI);
  expect(read(file, bitmap).filter).toBe(filter);
  expect(file.length).toBeLessThan(mostBytes);
});

function inflatesToItsRows(colors, width) {
  const format = new PixelFormat(false);
  let stream = deflateDrawing(colors, width, format);
  while (!stream) stream = deflateDrawing(colors, width, format);
  return inflateSync(stream).equals(scanlinesOf(colors, width, format, false));
}

test('any runs and copies inflate to their rows', () => {
  const stretch = fc.record({ length: fc.nat(300), back: fc.nat(400), color: fc.integer(), step: fc.nat(1) });
  const masks = fc.constantFrom([1, 0], [0xffffff, 0xff000000], [0xff000101, 0], [-1, 0]);
  const width = fc.integer({ min: 1, max: 300 });
  const property = fc.property(fc.array(stretch, { size: 'medium' }), masks, width, (stretches, [kept, set], width) => {
    const colors = Array(width).fill(0);
    for (const { length, back, color, step } of stretches) {
      for (let i = 0; i < length; i++)
        colors.push(back % 3 ? (noise(color, i * step) & kept) | set : (colors.at(back % 2 ? -width : -back) ?? 0));
    }
    return inflatesToItsRows(Int32Array.from(colors.slice(colors.length % width)), width);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([8191, 8192, 1_000_000])('rows of %i pixels are copied from no further than deflate reaches', (width) => {
  const { pixels } = paint(width, 2, (x) => (x < 300 ? noise(x, 0) : WHITE));
  expect(inflatesToItsRows(new Int32Array(pixels.buffer), width)).toBe(true);
});

test('a Huffman code stays complete within its longest length', () => {
  const { lengths } = huffmanCode(
    Uint32Array.from({ length: 14 }, (_, i) => 2 ** i),
    7,
  );
  expect(Math.max(...lengths)).toBeLessThanOrEqual(7);
  expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
});
