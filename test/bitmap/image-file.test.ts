import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { fromArgb } from '../../src/base/color.ts';
import { WarningLog } from '../../src/base/warnings.ts';
import { decodeImageFile } from '../../src/bitmap/image-file.ts';
import { TiffCompression } from '../../src/bitmap/tiff/compression.ts';
import { Photometric, Tag } from '../../src/bitmap/tiff/directory.ts';
import { i16, i32, join, u8 } from '../support/bytes.ts';
import { dib, grid } from '../support/dib.ts';
import { jpeg as flatJpeg } from '../support/jpeg.ts';

const [RED, BLUE, BLACK, WHITE, CLEAR] = [0xffff0000, 0xff0000ff, 0xff000000, 0xffffffff, 0];

/** Rows of 0xAARRGGBB, and the codes of the warnings. */
function decode(bytes) {
  const log = new WarningLog();
  const { width, height, pixels } = decodeImageFile(bytes, log);
  return {
    rows: grid(width, height, (x, y) => fromArgb(pixels[y * width + x])),
    warnings: log.list().map(({ code }) => code),
  };
}

/** Bytes from a string of bits, highest first unless `lowFirst`. */
function packBits(bits, lowFirst = false) {
  const bytes = bits
    .replaceAll(' ', '')
    .match(/.{1,8}/g)
    .map((byte) => [...byte.padEnd(8, '0')]);
  return u8(bytes.map((byte) => Number.parseInt((lowFirst ? byte.reverse() : byte).join(''), 2)));
}

function lzw(bytes, dialect, rootBits = 8) {
  const clear = 2 ** rootBits;
  const table = new Map();
  let [bits, width, known] = ['', rootBits + 1, []];
  const write = (code) => {
    const digits = [...code.toString(2).padStart(width, '0')];
    bits += (dialect === 'gif' ? digits.reverse() : digits).join('');
  };
  write(clear);
  for (const byte of bytes) {
    if (known.length > 0 && !table.has(`${known},${byte}`)) {
      write(table.get(`${known}`) ?? known[0]);
      const code = clear + 2 + table.size;
      table.set(`${known},${byte}`, code);
      if (code + (dialect === 'tiff' ? 1 : 0) >= 2 ** width) width++;
      known = [];
    }
    known.push(byte);
  }
  write(table.get(`${known}`) ?? known[0]);
  return packBits(bits, dialect === 'gif');
}

const PNG_FILE = PNG.sync.write({ width: 2, height: 1, data: u8(255, 0, 0, 255, 0, 0, 255, 128) });
const PNG_ROWS = [[RED, 0x800000ff]];

describe('a PNG', () => {
  const [body, end] = [PNG_FILE.subarray(0, -12), PNG_FILE.subarray(-12)];
  const chunk = (type, data) => join(i32(data.length).swap32(), Buffer.from(type), data, i32(0));
  const header = (width, height, interlace) =>
    chunk('IHDR', join(i32(width, height).swap32(), u8(8, 0, 0, 0, interlace)));
  const fileOf = (...chunks) => join(PNG_FILE.subarray(0, 8), chunks, end);

  test.each([
    ['padding after its end', join(PNG_FILE, u8(0, 0, 0))],
    ['a stray byte before its end', join(body, u8(0), end)],
    ['no end', body],
  ])('with %s is made whole', (_, file) => {
    expect(decode(file)).toEqual({ rows: PNG_ROWS, warnings: [] });
    expect(decodeImageFile(file, new WarningLog()).encoded.bytes).toSatisfy((bytes) => PNG_FILE.equals(bytes));
  });

  test('that is cut short is drawn as far as it goes, and is not handed to viewers', () => {
    const rows = deflateSync(u8(0, 255, 0, 0, 0, 255), { level: 0 });
    const file = join(PNG_FILE.subarray(0, 8), header(1, 3, 0), chunk('IDAT', rows)).subarray(0, -9);
    expect(decode(file)).toEqual({ rows: [[WHITE], [BLACK], [CLEAR]], warnings: ['truncated'] });
    expect(decodeImageFile(file, new WarningLog()).encoded).toBeUndefined();
  });

  test('with wrong checksums is read', () => {
    expect(decode(fileOf(header(1, 1, 1), chunk('IDAT', deflateSync(u8(0, 255))))).rows).toEqual([[WHITE]]);
  });

  test('cannot inflate to more than its size needs', () => {
    const bomb = chunk('IDAT', deflateSync(Buffer.alloc(1_000_000)));
    expect(decode(fileOf(header(1, 1, 1), bomb))).toEqual({ rows: [[CLEAR]], warnings: ['unsupported-image'] });
    expect(() => decode(fileOf(header(1, 1, 0), header(9000, 9000, 1), bomb))).toThrow('damaged');
  });

  test('of a few bytes cannot claim to be huge', () => {
    expect(() => decode(fileOf(header(10_000, 10_000, 0), chunk('IDAT', u8(0))))).toThrow('too few pixels');
  });
});

function gif(width, height, indexes, { flags = 0, transparent, left = 0 } = {}) {
  const control = transparent === undefined ? [] : u8(0x21, 0xf9, 4, 1, 0, 0, transparent, 0);
  const data = lzw(indexes, 'gif', 2);
  const blocks = Array.from({ length: Math.ceil(data.length / 9) }, (_, i) => data.subarray(i * 9, i * 9 + 9));
  const screen = [Buffer.from('GIF89a'), i16(left + width, height), u8(0x80, 0, 0), u8(255, 0, 0, 0, 0, 255)];
  const frame = [u8(0x2c), i16(left, 0, width, height), u8(flags), flags & 0x80 ? u8(0, 0, 0, 255, 255, 255) : []];
  return join(
    screen,
    control,
    frame,
    u8(2),
    blocks.map((block) => [u8(block.length), block]),
    u8(0, 0x3b),
  );
}

describe('a GIF', () => {
  test('is decoded through every width of code', () => {
    const indexes = grid(60, 60, (x, y) => Number((x * x * 7 + y * y * y) % 11 < 5));
    expect(decode(gif(60, 60, indexes.flat())).rows).toEqual(
      indexes.map((row) => row.map((index) => [RED, BLUE][index])),
    );
  });

  test.each([
    ['a transparent index', gif(2, 1, [0, 1], { transparent: 1 }), [RED, CLEAR]],
    ['a table of its own', gif(2, 1, [0, 1], { flags: 0x80 }), [BLACK, WHITE]],
    ['a frame smaller than itself', gif(1, 1, [1], { left: 1 }), [CLEAR, BLUE]],
    ['interlaced rows', gif(1, 5, [1, 1, 1, 0, 0], { flags: 0x40 }), [BLUE, RED, BLUE, RED, BLUE]],
  ])('may have %s', (_, file, colors) => {
    expect(decode(file).rows.flat()).toEqual(colors);
  });

  test('that is cut short is drawn as far as it goes', () => {
    expect(decode(gif(1, 9, [1])).warnings).toEqual(['truncated']);
  });
});

const bmp = ({ info, bits }) => join(Buffer.from('BM'), i32(0, 0, 14 + info.length + 2), info, i16(0), bits);

test('a BMP has alpha only where bit fields say so', () => {
  const fields = { bitCount: 32, compression: 3, masks: [0xff0000, 0xff00, 0xff] };
  expect(decode(bmp(dib([[0], [1]], { bitCount: 1, table: [0xff0000, 0x0000ff] }))).rows).toEqual([[RED], [BLUE]]);
  expect(decode(bmp(dib([[0x80ff0000]], { bitCount: 32 }))).rows).toEqual([[RED]]);
  expect(decode(bmp(dib([[0x80ff0000]], fields))).rows).toEqual([[0x80ff0000]]);
  expect(decode(bmp(dib([[0x00ff0000]], fields))).rows).toEqual([[RED]]);
});

/** `fields` are by tag name, and all are written as shorts. */
function tiff(width, height, fields, blocks, bigEndian = false) {
  const shorts = (...values) => (bigEndian ? i16(values).swap16() : i16(values));
  const long = (value) => (bigEndian ? i32(value).swap32() : i32(value));
  const kind = fields.TileWidth ? 'Tile' : 'Strip';
  const entries = Object.entries({
    ImageWidth: width,
    ImageLength: height,
    [`${kind}Offsets`]: blocks.map((_, i) => 8 + join(blocks.slice(0, i)).length),
    [`${kind}ByteCounts`]: blocks.map((block) => block.length),
    ...fields,
  });
  let data = join(blocks);
  const directory = entries.map(([name, value]) => {
    const values = shorts(value);
    const field = values.length > 4 ? long(8 + data.length) : join(values, i16(0)).subarray(0, 4);
    if (values.length > 4) data = join(data, values);
    return [shorts(Tag[name], 3), long(values.length / 2), field];
  });
  return join(
    Buffer.from(bigEndian ? 'MM' : 'II'),
    shorts(42),
    long(8 + data.length),
    data,
    shorts(entries.length),
    directory,
  );
}

const RGB = { PhotometricInterpretation: Photometric.Rgb, BitsPerSample: [8, 8, 8], SamplesPerPixel: 3 };
const GRAY = { PhotometricInterpretation: Photometric.BlackIsZero, BitsPerSample: 8 };
const RED_BLUE = u8(255, 0, 0, 0, 0, 255);
const { Lzw, Deflate, PackBits, ModifiedHuffman, Group3, Group4, Jpeg } = TiffCompression;

describe('a TIFF', () => {
  test.each([
    ['plain', tiff(2, 1, RGB, [RED_BLUE]), [RED, BLUE]],
    ['big-endian with 16 bits', tiff(2, 1, { ...GRAY, BitsPerSample: 16 }, [u8(255, 0, 0, 255)], true), [WHITE, BLACK]],
    ['in strips', tiff(1, 2, { ...RGB, RowsPerStrip: 1 }, [u8(255, 0, 0), u8(0, 0, 255)]), [RED, BLUE]],
    ['in tiles', tiff(3, 1, { ...GRAY, TileWidth: 2, TileLength: 1 }, [u8(0, 255), u8(0, 9)]), [BLACK, WHITE, BLACK]],
    ['in planes', tiff(2, 1, { ...RGB, PlanarConfiguration: 2 }, [u8(255, 0), u8(0, 0), u8(0, 255)]), [RED, BLUE]],
    [
      'of packed bits',
      tiff(3, 1, { ...GRAY, Compression: PackBits }, [u8(-1, 255, -128, 0, 0)]),
      [WHITE, WHITE, BLACK],
    ],
    [
      'deflated with a predictor',
      tiff(2, 1, { ...RGB, Compression: Deflate, Predictor: 2 }, [deflateSync(u8(255, 0, 0, 1, 0, 255))]),
      [RED, BLUE],
    ],
    [
      'with a palette',
      tiff(2, 1, { PhotometricInterpretation: Photometric.Palette, ColorMap: [-1, 0, 0, 0, 0, -1] }, [u8(0x40)]),
      [RED, BLUE],
    ],
    [
      'of inks',
      tiff(1, 1, { ...RGB, PhotometricInterpretation: Photometric.Cmyk, SamplesPerPixel: 4 }, [u8(0, 255, 255, 0)]),
      [0xffea2026],
    ],
    [
      'with straight alpha',
      tiff(1, 1, { ...RGB, SamplesPerPixel: 4, ExtraSamples: 2 }, [u8(255, 0, 0, 128)]),
      [0x80ff0000],
    ],
    [
      'with multiplied alpha',
      tiff(1, 1, { ...RGB, SamplesPerPixel: 4, ExtraSamples: 1 }, [u8(128, 0, 0, 128)]),
      [0x80ff0000],
    ],
  ])('may be %s', (_, file, colors) => {
    const { rows, warnings } = decode(file);
    expect([rows.flat(), warnings]).toEqual([colors, []]);
  });

  test('may be packed by LZW', () => {
    const levels = grid(40, 40, (x, y) => (x * x + y * y * y) % 61);
    const { rows } = decode(tiff(40, 40, { ...GRAY, Compression: Lzw }, [lzw(levels.flat(), 'tiff')]));
    expect(rows.map((row) => row.map((color) => color & 0xff))).toEqual(levels);
  });

  test('may hold a JPEG', () => {
    const { data } = jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256, 255) });
    const fields = { ...RGB, Compression: Jpeg, PhotometricInterpretation: Photometric.YCbCr };
    expect(decode(tiff(8, 8, fields, [data])).rows[7][7]).toBe(WHITE);
  });

  test('may hold a JPEG of inks, which it does not invert', () => {
    const fields = { ...RGB, Compression: Jpeg, PhotometricInterpretation: Photometric.Cmyk, SamplesPerPixel: 4 };
    expect(decode(tiff(8, 8, fields, [flatJpeg([[0, 0, 255, 0]])])).rows[7][7]).toBe(0xfffff108);
  });

  const EOL = '000000000001';
  const [FIRST_ROW, SECOND_ROW, THIRD_ROW] = ['0111 10 1000', '1000 11 1000', '10011'];
  /** One to the right, then two straight down; and a pass, then one straight down. */
  const [SECOND_FROM_FIRST, THIRD_FROM_SECOND] = ['011 1 1', '0001 1'];
  const GROUP_4 = `001 0111 10 1 ${SECOND_FROM_FIRST} ${THIRD_FROM_SECOND}`;

  test.each([
    [
      'modified Huffman',
      { Compression: ModifiedHuffman },
      join([FIRST_ROW, SECOND_ROW, THIRD_ROW].map((row) => packBits(row))),
    ],
    ['Group 3', { Compression: Group3 }, packBits(`${EOL} ${FIRST_ROW} 000 ${EOL} ${SECOND_ROW} ${EOL} ${THIRD_ROW}`)],
    [
      'Group 3 in two dimensions',
      { Compression: Group3, T4Options: 1 },
      packBits(`${EOL} 1 ${FIRST_ROW} ${EOL} 0 ${SECOND_FROM_FIRST} ${EOL} 0 ${THIRD_FROM_SECOND}`),
    ],
    ['Group 4', { Compression: Group4 }, packBits(GROUP_4)],
    ['Group 4 with the low bit first', { Compression: Group4, FillOrder: 2 }, packBits(GROUP_4, true)],
  ])('may be a fax in %s', (_, fields, data) => {
    const { rows } = decode(tiff(8, 3, fields, [data]));
    expect(rows.map((row) => row.map((color) => ({ [BLACK]: '#', [WHITE]: '.' })[color]).join(''))).toEqual([
      '..###...',
      '...##...',
      '........',
    ]);
  });

  test('that is cut short is drawn as far as it goes', () => {
    expect(decode(tiff(2, 2, RGB, [RED_BLUE]))).toEqual({
      rows: [
        [RED, BLUE],
        [CLEAR, CLEAR],
      ],
      warnings: ['truncated'],
    });
  });
});

test('a JPEG loses its Exif data only if a viewer would turn it', () => {
  const { data } = jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256) });
  const withOrientation = (Orientation) => {
    const exif = join(Buffer.from('Exif\0\0'), tiff(8, 8, { Orientation }, [u8(0, 0)]));
    return join(data.subarray(0, 2), u8(0xff, 0xe1, 0, exif.length + 2), exif, data.subarray(2));
  };
  const embedded = (file) => Buffer.from(decodeImageFile(file, new WarningLog()).encoded.bytes);
  expect([embedded(withOrientation(1)), embedded(withOrientation(6))]).toEqual([withOrientation(1), data]);
});

test('a damaged file gives pixels or a refusal', () => {
  const files = [
    PNG_FILE,
    gif(2, 2, [0, 1, 1, 0], { transparent: 1 }),
    bmp(dib([[1, 2]])),
    tiff(2, 1, { ...RGB, Compression: Lzw, Predictor: 2 }, [lzw(RED_BLUE, 'tiff')]),
    tiff(8, 3, { Compression: Group4, TileWidth: 8, TileLength: 3 }, [packBits('001 0111 10 1 011 1 1 0001 1')]),
  ];
  const property = fc.property(
    fc.constantFrom(...files),
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
    (file, edits) => {
      const mutated = Buffer.from(file);
      for (const [at, byte] of edits) mutated[at % file.length] = byte;
      try {
        const { width, height, pixels } = decodeImageFile(mutated, new WarningLog());
        return pixels.length === width * height;
      } catch (error) {
        return error.name === 'RecordError' || error.code === 'limit-exceeded';
      }
    },
  );
  expect(fc.check(property, { seed: 1, numRuns: 2000 }).counterexample).toBeNull();
});
