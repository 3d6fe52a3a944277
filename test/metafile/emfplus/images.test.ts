import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src/index.ts';
import { EmfPlus, RecordFlag } from '../../../src/metafile/emfplus/records/record-types.ts';
import { f32, i16, i32, join, u8 } from '../../support/bytes.ts';
import { grid } from '../../support/dib.ts';
import {
  argb,
  emfPlus,
  expectColors,
  image,
  object,
  p,
  plusRecord,
  points,
  Slot,
  Wrap,
} from '../../support/emfplus.ts';
import { BLACK, BLUE, draw, drawSvg, GREEN, RED, svgOf, WHITE, YELLOW } from '../../support/picture.ts';

const ALL = [0, 0, 100, 100];
const QUARTERS = image.pixels([
  [RED, GREEN],
  [BLUE, YELLOW],
]);
const MIDDLES = [
  [25, 25],
  [75, 25],
  [25, 75],
  [75, 75],
];
const blocky = (...records) => emfPlus([p.nearestNeighbor(), records]);

/** Red on the left and blue on the right. */
const HALVES = { width: 32, height: 32, data: u8(grid(32, 32, (x) => (x < 16 ? [255, 0, 0, 255] : [0, 0, 255, 255]))) };

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  test.each([
    ['whole', [0, 0, 2, 2], ALL, [RED, GREEN, BLUE, YELLOW]],
    ['in part', [1, 0, 1, 2], ALL, [GREEN, GREEN, YELLOW, YELLOW]],
    ['mirrored', [0, 0, 2, 2], [100, 0, -100, 100], [GREEN, RED, YELLOW, BLUE]],
    ['whole when its source is half a pixel off', [-0.5, -0.5, 2, 2], ALL, [RED, GREEN, BLUE, YELLOW]],
    ['with nothing beyond its edge', [0, 0, 4, 2], ALL, [GREEN, WHITE, YELLOW, WHITE]],
  ])('DrawImage draws an image %s', async (_, from, to, expected) => {
    expect((await render(blocky(p.image(QUARTERS, from, to)))).colors(...MIDDLES)).toEqual(expected);
  });

  test('DrawImagePoints turns an image', async () => {
    const turned = plusRecord(
      EmfPlus.DrawImagePoints,
      Slot.Image,
      i32(-1, 2),
      f32(0, 0, 2, 2),
      points([
        [100, 0],
        [100, 100],
        [0, 0],
      ]),
    );
    expect((await render(blocky(object('Image', QUARTERS), turned))).colors(...MIDDLES)).toEqual([
      BLUE,
      RED,
      YELLOW,
      GREEN,
    ]);
  });

  test.each([
    ['Tile', [RED, GREEN, RED, GREEN]],
    ['FlipX', [RED, GREEN, GREEN, RED]],
    ['Clamp', [RED, GREEN, BLACK, BLACK]],
  ])('attributes extend an image by %s', async (wrap, expected) => {
    const picture = await render(blocky(p.attributes(Wrap[wrap], BLACK), p.image(QUARTERS, [0, 0, 4, 2], ALL)));
    expect([12, 37, 62, 87].map((x) => picture.at(x, 25))).toEqual(expected);
  });

  test('an enlarged image is smoothed by default', async () => {
    const picture = await render(emfPlus(p.image(image.pixels([[BLACK, WHITE]]), [0, 0, 2, 1], ALL)));
    expectColors(picture, [[50, 50, 0x808080]]);
  });
});

test.each([
  ['PNG', PNG.sync.write(HALVES)],
  ['JPEG', jpeg.encode(HALVES, 95).data],
])('a %s goes into SVG as its own bytes, even when cropped', async (format, file) => {
  const metafile = emfPlus(p.image(image.file(file), [8, 0, 16, 32], [20, 20, 60, 60]));
  expect(await svgOf(metafile)).toContain(file.subarray(0, file.length - (file.length % 3)).toString('base64'));
  for (const picture of [await draw(metafile), await drawSvg(metafile)]) {
    expect(picture.boundsOf()).toEqual([20, 20, 80, 80]);
    expectColors(picture, [
      [25, 50, RED],
      [75, 50, BLUE],
    ]);
  }
  expect((await inspect(metafile)).images).toEqual([{ format: format.toLowerCase(), width: 32, height: 32 }]);
});

const PALETTE = [i32(0, 2), argb(RED, BLUE)];
const [PINK, GRAY] = [0xff7f7f, 0x808080];

test.each([
  ['1bppIndexed', 0x00030101, [PALETTE, u8(0x40)], [RED, BLUE]],
  ['4bppIndexed', 0x00030402, [PALETTE, u8(0x01)], [RED, BLUE]],
  ['8bppIndexed', 0x00030803, [PALETTE, u8(0, 1)], [RED, BLUE]],
  ['16bppGrayScale', 0x00101004, i16(0, 0x8080), [BLACK, GRAY]],
  ['16bppRGB555', 0x00021005, i16(0x7c00, 0x03e0), [RED, GREEN]],
  ['16bppRGB565', 0x00021006, i16(0xf800, 0x07e0), [RED, GREEN]],
  ['16bppARGB1555', 0x00061007, i16(0xfc00, 0x001f), [RED, WHITE]],
  ['24bppRGB', 0x00021808, u8(0, 0, 255, 255, 0, 0), [RED, BLUE]],
  ['32bppRGB', 0x00022009, i32(RED, BLUE), [RED, BLUE]],
  ['32bppARGB', 0x0026200a, argb([RED, 128], BLUE), [PINK, BLUE]],
  ['32bppPARGB', 0x000e200b, argb([0x800000, 128], BLUE), [PINK, BLUE]],
  ['48bppRGB', 0x0010300c, i16(0, 0, 8192, 1798, 1798, 1798), [RED, GRAY]],
  ['64bppARGB', 0x0034400d, i16(0, 0, 8192, 4096, 8192, 0, 0, 8192), [PINK, BLUE]],
  ['64bppPARGB', 0x001a400e, i16(0, 0, 4096, 4096, 8192, 0, 0, 8192), [PINK, BLUE]],
])('the pixel format %s', async (_, format, data, [left, right]) => {
  const picture = await draw(blocky(p.image(image.raw(2, 1, 16, format, data), [0, 0, 2, 1], ALL)));
  expectColors(
    picture,
    [
      [25, 50, left],
      [75, 50, right],
    ],
    1,
  );
});

describe('an effect', () => {
  const withEffect = (id, parameters, row) => {
    const effect = plusRecord(EmfPlus.SerializableObject, 0, i32(id, 0, 0, 0, join(parameters).length), parameters);
    return draw(
      blocky(object('Image', image.pixels([row])), effect, p.drawImage([0, 0, row.length, 1], ALL, RecordFlag.Effect)),
    );
  };
  const levels = (levelAt) => u8(Array.from({ length: 256 }, (_, level) => levelAt(level)));
  const [SAME, INVERTED] = [levels((level) => level), levels((level) => 255 - level)];
  const RED_TO_BLUE = f32(grid(5, 5, (to, from) => Number(from === 0 ? to === 2 : from > 2 && to === from)));

  test.each([
    ['colour matrix', 0x718f2615, RED_TO_BLUE, [RED], BLUE, 0],
    ['lookup table', 0xa7ce72a9, [INVERTED, SAME, INVERTED, SAME], [RED], BLUE, 0],
    ['brightness and contrast', 0xd3a1dbe1, i32(64, 0), [0x404040], GRAY, 1],
    ['colour balance', 0x537e597d, i32(100, 0, -100), [0x404040], 0x804000, 1],
    ['levels', 0x99c354ec, i32(50, 0, 0), [0x404040], GRAY, 1],
    ['hue, saturation and lightness', 0x8b2dd6c3, i32(120, 0, 0), [RED], GREEN, 1],
    ['tint', 0x1077af00, i32(0, 100), [0x404040], 0x802020, 1],
    ['blur', 0x633c80a4, [f32(2), i32(0)], [BLACK, WHITE, BLACK], 0x717171, 1],
    ['sharpen', 0x63cbf3ee, f32(2, 100), [0x404040, GRAY, 0x404040], 0xa4a4a4, 1],
    ["colour curve under the lookup table's name, which is left out", 0xa7ce72a9, i32(0, 0, 0), [RED], RED, 1],
    ['red eye, which is left out', 0x74d29d05, i32(0), [RED], RED, 1],
  ])('of %s', async (_, id, parameters, row, expected, warnings) => {
    const picture = await withEffect(id, parameters, row);
    expectColors(picture, [[50, 50, expected]], 2);
    expect(picture.warnings).toHaveLength(warnings);
  });
});

test.each([
  ['upright', [], [10, 10, 76, 76], [60, 55, 80, 80]],
  ['under a world scale', [p.world(2, 0, 0, 2, 0, 0)], [5, 5, 38, 38], [60, 55, 80, 80]],
  ['mirrored', [], [90, 10, -76, 76], [20, 55, 40, 80]],
])('a nested EMF that is %s is scaled without the last pixel of source and destination', async (_, before, to, ink) => {
  const inner = image.metafile(emfPlus(p.box(RED, 10, 9, 4, 5), { width: 16, height: 16 }));
  expect((await draw(emfPlus([before, p.image(inner, [0, 0, 16, 16], to)]))).boundsOf()).toEqual(ink);
});
