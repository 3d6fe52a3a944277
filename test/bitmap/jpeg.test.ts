import fc from 'fast-check';
import jpegJs from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { createBitmap } from '../../src/base/bitmap.ts';
import { fromArgb, rgba } from '../../src/base/color.ts';
import { WarningLog } from '../../src/base/warnings.ts';
import { decodeDib } from '../../src/bitmap/dib.ts';
import { Compression } from '../../src/bitmap/dib-header.ts';
import { decodeImageFile } from '../../src/bitmap/image-file.ts';
import { Marker } from '../../src/bitmap/jpeg/segments.ts';
import { encodeJpeg } from '../../src/bitmap/jpeg-encoder.ts';
import { join, u8 } from '../support/bytes.ts';
import { emfPlus, expectColors, image, p } from '../support/emfplus.ts';
import { adobe, JFIF, jpeg } from '../support/jpeg.ts';
import { draw, drawSvg, WHITE } from '../support/picture.ts';

const ORANGE = 0xf08020;
const [AS_RGB, AS_YCBCR] = [
  [240, 128, 32],
  [151, 61, 192],
];
const [CYAN_INK, BLACK_INK] = [0x00a6e2, 0x1f1f1f];

function open(file) {
  const log = new WarningLog();
  const bitmap = decodeImageFile(file, log);
  const { pixels, width } = bitmap;
  const blocks = Array.from({ length: bitmap.height / 8 }, (_, i) => fromArgb(pixels[i * 8 * width]));
  return { bitmap, blocks, warnings: log.list().map(({ code }) => code) };
}

describe.each([
  ['no marker', jpeg([AS_YCBCR]), ORANGE],
  ['one channel', jpeg([[64]]), 0x404040],
  ["Adobe's marker for RGB", jpeg([AS_RGB], { segments: adobe(0) }), ORANGE],
  ["Adobe's marker for YCbCr", jpeg([AS_YCBCR], { segments: adobe(1) }), ORANGE],
  ['channels named R, G and B', jpeg([AS_RGB], { names: 'RGB' }), ORANGE],
  ['JFIF, which outranks the names', jpeg([AS_YCBCR], { segments: JFIF, names: 'RGB' }), ORANGE],
  ["Adobe's inverted CMYK", jpeg([[0, 255, 255, 255]], { segments: adobe(0) }), CYAN_INK],
  ["Adobe's black", jpeg([[255, 255, 255, 0]], { segments: adobe(0) }), BLACK_INK],
  ['no ink', jpeg([[255, 255, 255, 255]], { segments: adobe(0) }), WHITE],
  ['YCCK', jpeg([[76, 85, 255, 255]], { segments: adobe(2) }), CYAN_INK],
  ['YCCK and half black', jpeg([[0, 128, 128, 127]], { segments: adobe(2) }), 0x8e8e8e],
  ['plain CMYK', jpeg([[255, 0, 0, 0]]), CYAN_INK],
  ['no end marker', jpeg([AS_YCBCR]).subarray(0, -2), ORANGE],
  ['restarts and no end marker', jpeg([AS_YCBCR, AS_YCBCR], { restarts: true }).subarray(0, -2), ORANGE],
  ['padding for an end marker', join(jpeg([AS_YCBCR]).subarray(0, -2), u8(0, 0, 0)), ORANGE],
])('a JPEG with %s', (_, file, color) => {
  test('has its colours in PNG and SVG', async () => {
    const metafile = emfPlus(p.image(image.file(file), [0, 0, 8, 8], [0, 0, 100, 100]));
    const picture = await draw(metafile);
    expect(picture.warnings).toEqual([]);
    for (const drawn of [picture, await drawSvg(metafile)]) expectColors(drawn, [[50, 50, color]], 3);
  });

  test('has them in a DIB', () => {
    const { pixels } = decodeDib({ compression: Compression.Jpeg, bits: file }, new WarningLog());
    expectColors({ at: () => fromArgb(pixels[0]) & WHITE }, [[0, 0, color]], 3);
  });
});

test('inks are kept from viewers, but not from a format that can name them', () => {
  const file = jpeg([[0, 128, 128, 127]], { segments: adobe(2) });
  const { bitmap } = open(file);
  expect(bitmap.encoded).toBeUndefined();
  expect(bitmap.jpeg).toEqual({ bytes: file, colors: 'cmyk', isTransformed: true, isInverted: true });
});

test('a missing end marker is added, and padding after one is dropped', () => {
  const file = jpeg([AS_YCBCR]);
  for (const given of [file.subarray(0, -2), join(file, u8(0, 0))])
    expect(Buffer.from(open(given).bitmap.encoded.bytes)).toEqual(file);
});

describe('a JPEG that is cut short', () => {
  const levels = [[0], [255], [0], [255], [0], [255], [0], [255]];
  const grays = levels.map(([level]) => rgba(level, level, level));

  test.each([
    ['in one stretch', jpeg(levels).subarray(0, -6)],
    ['with restart markers', jpeg(levels, { restarts: true }).subarray(0, -13)],
    ['at a restart marker', jpeg(levels, { restarts: true }).subarray(0, -14)],
  ])('%s gives the rows that it has', (_, file) => {
    const { bitmap, blocks, warnings } = open(file);
    expect([blocks, warnings]).toEqual([[...grays.slice(0, 5), 0, 0, 0], ['truncated']]);
    expect([bitmap.encoded, bitmap.jpeg]).toEqual([undefined, undefined]);
  });

  test('in a later scan gives the scans before', () => {
    const scan = u8(0xff, Marker.StartOfScan, 0, 8, 1, 1, 0, 1, 63, 0);
    const { blocks, warnings } = open(join(jpeg(levels, { frame: Marker.ProgressiveFrame }).subarray(0, -2), scan));
    expect([blocks, warnings]).toEqual([grays, ['truncated']]);
  });
});

test('a JPEG that no viewer reads, or that claims to be huge, is refused', () => {
  expect(() => open(jpeg([[0]], { frame: Marker.LastFrame }))).toThrow('unsupported kind');
  expect(() => open(jpeg([[0]], { width: 65_000 }))).toThrow('too few pixels');
});

test('a damaged JPEG gives pixels or a refusal', () => {
  const files = [jpeg([AS_YCBCR, AS_RGB, AS_RGB], { restarts: true }), jpeg([[1, 2, 3, 4]], { segments: adobe(2) })];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  const property = fc.property(fc.constantFrom(...files), edits, fc.nat(12), (file, edits, cut) => {
    const mutated = Buffer.from(file.subarray(0, file.length - cut));
    for (const [at, byte] of edits) mutated[at % mutated.length] = byte;
    try {
      const { width, height, pixels } = open(mutated).bitmap;
      return pixels.length === width * height;
    } catch (error) {
      return error.name === 'RecordError' || error.code === 'limit-exceeded';
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('a picture as JPEG', () => {
  const DPI = { x: 299.6, y: 1e6 };
  const bitmap = createBitmap(21, 13);
  bitmap.pixels.forEach((_, i) => {
    bitmap.pixels[i] = i % 21 < 10 ? rgba(240, 128, 32) : rgba(255, 255, 255);
  });

  test('has its size, its colours and its resolution', () => {
    const file = Buffer.from(encodeJpeg(bitmap, undefined, DPI));
    const { width, height, data } = jpegJs.decode(file);
    expect([width, height]).toEqual([21, 13]);
    expectColors(
      { at: (x, y) => data.readUIntBE((y * 21 + x) * 4, 3) },
      [
        [2, 2, ORANGE],
        [20, 12, WHITE],
      ],
      3,
    );
    const jfif = [file.toString('latin1', 6, 10), file[13], file.readUInt16BE(14), file.readUInt16BE(16)];
    expect(jfif).toEqual(['JFIF', 1, 300, 65_535]);
  });

  test('is of quality 90 unless told, and smaller at a lower one', () => {
    expect(encodeJpeg(bitmap, undefined, DPI)).toEqual(encodeJpeg(bitmap, 90, DPI));
    expect(encodeJpeg(bitmap, 10, DPI).length).toBeLessThan(encodeJpeg(bitmap, 90, DPI).length);
  });

  test('cannot be longer than its header can say', () => {
    expect(() => encodeJpeg(createBitmap(1, 65_536), 90, DPI)).toThrow(
      expect.objectContaining({ code: 'limit-exceeded', message: expect.stringContaining('65535') }),
    );
  });
});
