import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { colorRef, f32, i32 } from '../../support/bytes.ts';
import { dib, grid, monoDib } from '../../support/dib.ts';
import { e, emf, emfCall, emfRecordWithDibs, IDENTITY, NO_BOUNDS } from '../../support/emf.ts';
import { BLACK, BLUE, draw, drawSvg, GREEN, RED, WHITE, YELLOW } from '../../support/picture.ts';

const quarters = dib([
  [RED, GREEN],
  [BLUE, YELLOW],
]);
const QUARTER_CENTRES = [
  [25, 25],
  [75, 25],
  [25, 75],
  [75, 75],
];
const SRCCOPY = 0xcc0020;

function plgBlt(
  corners,
  source,
  {
    from = [0, 0, source.width, source.height],
    transform = IDENTITY,
    background = 0,
    usage = 0,
    mask,
    maskOrigin = [0, 0],
  } = {},
) {
  return emfRecordWithDibs(Emr.PlgBlt, [source, mask], (sourceAt, maskAt) => [
    NO_BOUNDS,
    i32(corners, from),
    f32(transform),
    i32(colorRef(background), usage),
    sourceAt,
    i32(maskOrigin, 0),
    maskAt,
  ]);
}

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  const quartersOf = async (...records) => (await render(emf(records))).colors(...QUARTER_CENTRES);

  describe('PlgBlt', () => {
    const upright = [
      [0, 0],
      [100, 0],
      [0, 100],
    ];

    test('turns the source by its three corners', async () => {
      expect(
        await quartersOf(
          plgBlt(
            [
              [100, 0],
              [100, 100],
              [0, 0],
            ],
            quarters,
          ),
        ),
      ).toEqual([BLUE, RED, YELLOW, GREEN]);
    });

    test('implies the fourth corner as B + C - A', async () => {
      const picture = await render(
        emf(
          plgBlt(
            [
              [10, 10],
              [50, 20],
              [40, 70],
            ],
            quarters,
          ),
        ),
      );
      expect(picture.colors([75, 76], [84, 82], [12, 60])).toEqual([YELLOW, WHITE, WHITE]);
    });

    test('takes the source rectangle through the source transform, and the mask from its own origin', async () => {
      const source = dib(
        grid(4, 3, (x, y) => (x >= 2 && y >= 1 ? [RED, GREEN, BLUE, YELLOW][(y - 1) * 2 + x - 2] : BLACK)),
      );
      const mask = monoDib([
        [0, 0, 0],
        [0, 0, 0],
        [0, 1, 0],
        [0, 1, 1],
      ]);
      const options = { from: [10, 0, 20, 20], transform: [0.1, 0, 0, 0.1, 1, 1], mask, maskOrigin: [1, 2] };
      expect(await quartersOf(plgBlt(upright, source, options))).toEqual([RED, WHITE, BLUE, YELLOW]);
    });

    test('reads a table of palette indexes from the default palette', async () => {
      const source = dib([[0, 1]], { bitCount: 1, table: Buffer.from(Uint16Array.of(13, 16).buffer) });
      expect(await quartersOf(plgBlt(upright, source, { usage: 1 }))).toEqual([RED, BLUE, RED, BLUE]);
    });

    test('shows the source background colour in a monochrome source without a table', async () => {
      const source = dib([[0, 1]], { bitCount: 1 });
      expect(await quartersOf(plgBlt(upright, source, { usage: 2, background: GREEN }))).toEqual([
        BLACK,
        GREEN,
        BLACK,
        GREEN,
      ]);
    });
  });

  test('MaskBlt applies one operation where the mask is set and the other where it is not', async () => {
    const [foreground, background] = [0xcc, 0x55];
    const maskBlt = emfRecordWithDibs(
      Emr.MaskBlt,
      [
        quarters,
        monoDib([
          [1, 0],
          [0, 1],
        ]),
      ],
      (sourceAt, maskAt) => [
        NO_BOUNDS,
        i32(0, 0, 2, 2, (background << 24) | (foreground << 16), 0, 0),
        f32(IDENTITY),
        i32(0, 0),
        sourceAt,
        i32(0, 0, 0),
        maskAt,
      ],
    );
    expect(await quartersOf(e.world(50, 0, 0, 50, 0, 0), maskBlt)).toEqual([RED, BLACK, BLACK, YELLOW]);
  });

  test('opposite signs on source and destination mirror the image', async () => {
    expect(await quartersOf(e.blit(Emr.StretchBlt, quarters, [100, 0, -100, 100], SRCCOPY))).toEqual([
      GREEN,
      RED,
      YELLOW,
      BLUE,
    ]);
  });

  test('a negative height under a flipped axis is upright', async () => {
    expect(await quartersOf(e.world(1, 0, 0, -1, 0, 100), e.stretchDib(quarters, [0, 100, 100, -100]))).toEqual([
      RED,
      GREEN,
      BLUE,
      YELLOW,
    ]);
  });

  test('TransparentBlt leaves out its key colour', async () => {
    expect(await quartersOf(e.blit(Emr.TransparentBlt, quarters, [0, 0, 100, 100], colorRef(BLUE)))).toEqual([
      RED,
      GREEN,
      WHITE,
      YELLOW,
    ]);
  });

  test('AlphaBlend takes a constant alpha and premultiplied pixels', async () => {
    const blend = (alpha, perPixel) =>
      e.blit(
        Emr.AlphaBlend,
        dib([[0x33330000, 0]], { bitCount: 32 }),
        [0, 0, 100, 100],
        (perPixel << 24) | (alpha << 16),
      );
    expect((await quartersOf(blend(255, 1))).slice(0, 2)).toEqual([0xffcccc, WHITE]);
    expect((await quartersOf(blend(51, 0)))[1]).toBe(0xcccccc);
  });
});

test('only HALFTONE smooths an enlarged bitmap', async () => {
  const enlarged = async (mode) =>
    new Set(
      (await draw(emf([emfCall(Emr.SetStretchBltMode, mode), e.stretchDib(quarters, [0, 0, 100, 100])]))).row(10),
    );
  expect((await enlarged(3)).size).toBe(2);
  expect((await enlarged(4)).size).toBeGreaterThan(20);
});

test('SetDIBitsToDevice places each band of a DIB by its first scan line', async () => {
  const { info } = dib(grid(2, 2, () => 0));
  const band = (start, color) =>
    emfRecordWithDibs(Emr.SetDibitsToDevice, [{ info, bits: dib([[color, color]]).bits }], (location) => [
      NO_BOUNDS,
      i32(5, 5, 0, 0, 2, 2),
      location,
      i32(0, start, 1),
    ]);
  expect((await draw(emf([band(0, RED), band(1, BLUE)]))).column(5, 4, 8)).toEqual([WHITE, BLUE, RED, WHITE]);
});
