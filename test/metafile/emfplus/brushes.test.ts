import { describe, expect, test } from 'vitest';
import { EmfPlus } from '../../../src/metafile/emfplus/records/record-types.ts';
import { i32 } from '../../support/bytes.ts';
import { brush, corners, emfPlus, expectColors, p, pathData, plusRecord, Wrap } from '../../support/emfplus.ts';
import { BLACK, BLUE, draw, drawSvg, GREEN, RED, svgOf, WHITE, YELLOW } from '../../support/picture.ts';

const GRAY = 0x808080;
const PURPLE = 0x800080;
const filling = (paint) => emfPlus(p.fillAll(paint));

const HANDLE = 40 * 0.5523;
/** Of radius 40 about 50, 50. */
const CIRCLE = pathData(
  [
    [40, 0],
    [40, HANDLE],
    [HANDLE, 40],
    [0, 40],
    [-HANDLE, 40],
    [-40, HANDLE],
    [-40, 0],
    [-40, -HANDLE],
    [-HANDLE, -40],
    [0, -40],
    [HANDLE, -40],
    [40, -HANDLE],
    [40, 0],
  ].map(([x, y]) => [50 + x, 50 + y]),
  { types: [0, ...Array(11).fill(3), 0x83] },
);
const SQUARE = corners(10, 10, 80, 80);

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  test('a solid brush has its colour and its opacity', async () => {
    const picture = await render(emfPlus([p.box(brush.solid(RED), 0, 0, 50, 50), p.box([BLUE, 128], 25, 0, 50, 50)]));
    expectColors(
      picture,
      [
        [10, 10, RED],
        [30, 10, PURPLE],
        [60, 10, 0x7f7fff],
      ],
      1,
    );
  });

  test('a hatch tiles in pixels from the rendering origin, whatever the transform', async () => {
    const origin = plusRecord(EmfPlus.SetRenderingOrigin, 0, i32(3, 0));
    const picture = await render(emfPlus([p.world(3, 0, 0, 3, 0, 0), origin, p.fillAll(brush.hatch(1, RED, BLUE))]));
    expect(picture.row(5, 2, 13)).toEqual([BLUE, RED, ...Array(7).fill(BLUE), RED, BLUE]);
  });

  test.each([
    ['Tile', [RED, GREEN, RED, GREEN], [RED, BLUE, RED, BLUE]],
    ['FlipX', [RED, GREEN, GREEN, RED], [RED, BLUE, RED, BLUE]],
    ['FlipY', [RED, GREEN, RED, GREEN], [RED, BLUE, BLUE, RED]],
    ['FlipXY', [RED, GREEN, GREEN, RED], [RED, BLUE, BLUE, RED]],
    ['Clamp', [RED, GREEN, WHITE, WHITE], [RED, BLUE, WHITE, WHITE]],
  ])('a texture wraps by %s', async (wrap, across, down) => {
    const texture = brush.texture(
      [
        [RED, GREEN],
        [BLUE, YELLOW],
      ],
      { wrap: Wrap[wrap], transform: [10, 0, 0, 10, 0, 0] },
    );
    const picture = await render(emfPlus([p.nearestNeighbor(), p.fillAll(texture)]));
    const steps = [5, 15, 25, 35];
    expect([steps.map((x) => picture.at(x, 5)), steps.map((y) => picture.at(5, y))]).toEqual([across, down]);
  });

  test.each([
    [
      'evenly',
      {},
      [
        [0, 50, BLACK],
        [25, 50, 0x404040],
        [99, 50, WHITE],
      ],
    ],
    [
      'by factors',
      {
        factors: [
          [0, 0],
          [0.5, 1],
          [1, 0],
        ],
      },
      [
        [25, 50, GRAY],
        [50, 50, WHITE],
        [99, 50, BLACK],
      ],
    ],
    [
      'by preset colours',
      {
        preset: [
          [0, RED],
          [0.5, BLUE],
          [0.5, GREEN],
          [1, GREEN],
        ],
      },
      [
        [25, 50, PURPLE],
        [51, 50, GREEN],
      ],
    ],
    ['in linear light', { gamma: true }, [[50, 50, 0xbababa]]],
    [
      'along its transform',
      { transform: [0, 1, -1, 0, 0, 0] },
      [
        [90, 0, BLACK],
        [10, 50, GRAY],
      ],
    ],
  ])('a linear gradient blends %s', async (_, options, expected) => {
    expectColors(await render(filling(brush.linear([0, 0, 100, 100], BLACK, WHITE, options))), expected);
  });

  test.each([
    ['Tile', 0x404040],
    ['FlipY', 0x404040],
    ['FlipX', 0xbfbfbf],
    ['FlipXY', 0xbfbfbf],
    ['Clamp', WHITE],
  ])('a linear gradient wraps by %s', async (wrap, color) => {
    expectColors(await render(filling(brush.linear([0, 0, 40, 0], BLACK, WHITE, { wrap: Wrap[wrap] }))), [
      [50, 50, color],
    ]);
  });

  test('a gradient that spans its shape has no fringe of the far colour', async () => {
    const picture = await render(emfPlus(p.box(brush.linear([10.9, 0, 79, 10], RED, BLUE), 10, 0, 80, 10)));
    expectColors(picture, [
      [10, 5, RED],
      [89, 5, BLUE],
    ]);
  });

  test.each([
    [
      'a circle',
      [CIRCLE, [50, 50], RED, [BLUE]],
      [
        [50, 50, RED],
        [70, 50, PURPLE],
        [64, 64, PURPLE],
        [85, 85, WHITE],
      ],
    ],
    [
      'a circle from off its middle',
      [CIRCLE, [30, 50], RED, [BLUE]],
      [
        [30, 50, RED],
        [60, 50, PURPLE],
      ],
    ],
    [
      'a square',
      [SQUARE, [50, 50], RED, [BLUE]],
      [
        [70, 50, PURPLE],
        [70, 70, PURPLE],
        [50, 10, BLUE],
        [5, 50, WHITE],
      ],
    ],
    [
      'with factors',
      [
        SQUARE,
        [50, 50],
        RED,
        [BLUE],
        {
          factors: [
            [0, 0],
            [0.5, 1],
            [1, 1],
          ],
        },
      ],
      [
        [80, 50, PURPLE],
        [65, 50, RED],
      ],
    ],
    [
      'with preset colours',
      [
        CIRCLE,
        [50, 50],
        RED,
        [BLUE],
        {
          preset: [
            [0, GREEN],
            [0.5, GREEN],
            [1, BLACK],
          ],
        },
      ],
      [
        [80, 50, GREEN],
        [50, 50, BLACK],
      ],
    ],
    [
      'with a focus',
      [SQUARE, [50, 50], RED, [BLUE], { focus: [0.5, 0.5] }],
      [
        [68, 50, RED],
        [80, 50, PURPLE],
      ],
    ],
    [
      'with a long focus',
      [SQUARE, [50, 50], RED, [BLUE], { focus: [0.5, 0] }],
      [
        [68, 50, RED],
        [80, 50, PURPLE],
        [50, 70, PURPLE],
      ],
    ],
    [
      'with a colour at each corner',
      [SQUARE, [50, 50], BLACK, [RED, GREEN, BLUE]],
      [
        [10, 10, RED],
        [89, 10, GREEN],
        [50, 10, 0x808000],
        [10, 89, BLUE],
        [50, 70, 0x000080],
      ],
    ],
    [
      'under its transform',
      [corners(0, 0, 8, 8), [4, 4], RED, [BLUE], { transform: [10, 0, 0, 10, 10, 10] }],
      [[70, 50, PURPLE]],
    ],
    ['again and again', [corners(0, 0, 40, 40), [10, 20], RED, [BLUE], { wrap: Wrap.Tile }], [[65, 60, PURPLE]]],
    ['mirrored', [corners(0, 0, 40, 40), [10, 20], RED, [BLUE], { wrap: Wrap.FlipX }], [[55, 60, PURPLE]]],
  ])('a path gradient shades %s', async (_, args, expected) => {
    expectColors(await render(filling(brush.path(...args))), expected, 12);
  });

  test('a path gradient paints only its shape', async () => {
    const picture = await render(emfPlus(p.box(brush.path(SQUARE, [50, 50], RED, [BLUE]), 30, 40, 20, 10)));
    expect(picture.boundsOf()).toEqual([30, 40, 50, 50]);
  });
});

describe('the 53 hatches', async () => {
  const styles = Array.from({ length: 53 }, (_, style) => style);
  const picture = await draw(
    emfPlus(
      styles.map((style) => p.box(brush.hatch(style, BLACK, WHITE), 0, style * 8, 8, 8)),
      { height: 424 },
    ),
  );
  const tileOf = (style) =>
    Array.from({ length: 8 }, (_, y) =>
      picture
        .row(style * 8 + y, 0, 8)
        .map((color) => (color === BLACK ? '#' : '.'))
        .join(''),
    );
  const inkOf = (style) => tileOf(style).join('').replaceAll('.', '').length;

  test('all differ', () => {
    expect(new Set(styles.map((style) => tileOf(style).join())).size).toBe(53);
  });

  test('darken from 5 to 90 percent', () => {
    expect(styles.slice(6, 18).map(inkOf)).toEqual([2, 4, 8, 16, 24, 30, 32, 40, 48, 56, 60, 62]);
  });

  test('end in the solid diamond', () => {
    expect(tileOf(52)).toEqual([
      '...#....',
      '..###...',
      '.#####..',
      '#######.',
      '.#####..',
      '..###...',
      '...#....',
      '........',
    ]);
  });
});

test.each([
  ['a linear gradient', brush.linear([0, 0, 100, 100], RED, [BLUE, 0]), /<linearGradient.*stop-opacity="0"/],
  ['a round path gradient', brush.path(CIRCLE, [50, 50], RED, [BLUE]), /<radialGradient/],
  ['a square path gradient', brush.path(SQUARE, [50, 50], RED, [BLUE]), /<linearGradient/],
  ['a translucent colour', [RED, 128], /fill-opacity/],
])('%s stays a vector in SVG', async (_, paint, markup) => {
  const svg = await svgOf(filling(paint));
  expect(svg).toMatch(markup);
  expect(svg).not.toContain('<image');
});
