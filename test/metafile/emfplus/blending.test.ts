import { describe, expect, test } from 'vitest';
import { brush, corners, emfPlus, expectColors, p, pathData, Wrap } from '../../support/emfplus.ts';
import { BLUE, draw, drawSvg, RED, WHITE } from '../../support/picture.ts';

const PAGE = [0, 0, 100, 100];
const SQUARE = corners(...PAGE);
const CLEAR_RED = [RED, 0];
const CIRCLE = Array.from({ length: 64 }, (_, i) => [50 + 50 * Math.cos(i / 10.186), 50 + 50 * Math.sin(i / 10.186)]);
const HALF_BLUE = 0x8080ff;

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  const preset = [
    [0, BLUE],
    [0.5, CLEAR_RED],
    [1, BLUE],
  ];

  test.each([
    ['to nothing', brush.linear(PAGE, BLUE, CLEAR_RED), 50, HALF_BLUE],
    ['from nothing', brush.linear(PAGE, CLEAR_RED, BLUE), 50, HALF_BLUE],
    ['to a faint colour', brush.linear(PAGE, BLUE, [RED, 51]), 50, 0x8066e6],
    ['into a clear preset', brush.linear(PAGE, RED, RED, { preset }), 25, HALF_BLUE],
    ['out of a clear preset', brush.linear(PAGE, RED, RED, { preset }), 75, HALF_BLUE],
    [
      'by factors',
      brush.linear(PAGE, BLUE, CLEAR_RED, {
        factors: [
          [0, 0],
          [0.2, 0.5],
          [1, 0.5],
        ],
      }),
      50,
      HALF_BLUE,
    ],
    ['in linear light', brush.linear(PAGE, BLUE, CLEAR_RED, { gamma: true }), 50, HALF_BLUE],
    ['in a square', brush.path(SQUARE, [50, 50], BLUE, [CLEAR_RED]), 25, HALF_BLUE],
    ['in a circle', brush.path(CIRCLE, [50, 50], BLUE, [CLEAR_RED]), 25, HALF_BLUE],
    ['along a boundary', brush.path(SQUARE, [50, 50], [BLUE, 128], [BLUE, BLUE, BLUE, CLEAR_RED]), 10, HALF_BLUE],
  ])('a gradient that fades %s blends premultiplied colours', async (_, paint, x, color) => {
    expectColors(await render(emfPlus(p.fillAll(paint))), [[x, 50, color]], 6);
  });

  const HALVES = [
    [
      [20, 20],
      [80, 25],
      [80, 80],
    ],
    [
      [20, 20],
      [80, 80],
      [25, 80],
    ],
  ];
  const [DARK, DARKER] = [0x000060, 0x000030];

  test.each([
    ['facets', () => brush.path(SQUARE, [40, 50], DARK, [DARKER])],
    ['a radial gradient', () => brush.path(CIRCLE, [50, 50], DARK, [DARKER])],
    ['a shaded bitmap', () => brush.path(SQUARE, [50, 50], DARK, [DARKER, DARK])],
    [
      'facets of their own',
      (half) =>
        brush.path(half, [(half[1][0] + half[2][0] + 20) / 3, (half[1][1] + half[2][1] + 20) / 3], DARK, [DARKER]),
    ],
    ['corner colours of their own', (half) => brush.path(half, [50, 50], DARK, [DARKER, DARK])],
    ['a clamped texture', () => brush.texture([[DARK]], { wrap: Wrap.Clamp, transform: [100, 0, 0, 100, 0, 0] })],
  ])('shapes that are filled with %s meet without a seam', async (_, paintOf) => {
    const picture = await render(emfPlus(HALVES.map((half) => p.fillPath(paintOf(half), pathData(half)))));
    for (let y = 30; y < 70; y++) expect(Math.max(...picture.row(y, 30, 70))).toBeLessThan(0x100000);
    expect(picture.colors([70, 21], [21, 70], [85, 50])).toEqual([WHITE, WHITE, WHITE]);
  });

  test.each([
    ['facets', brush.path(SQUARE, [40, 50], DARK, [DARKER])],
    ['a radial gradient', brush.path(CIRCLE, [50, 50], DARK, [DARKER])],
    ['a shaded bitmap', brush.path(SQUARE, [50, 50], DARK, [DARKER, DARK])],
  ])('rectangles that are filled with %s meet without a seam between pixels', async (_, paint) => {
    const picture = await render(emfPlus([p.box(paint, 20, 20, 30.4, 60), p.box(paint, 50.4, 20, 30, 60)]));
    for (let y = 30; y < 70; y++) expect(Math.max(...picture.row(y, 30, 70))).toBeLessThan(0x100000);
  });

  test.each([
    ['square', corners(30, 30, 40, 40)],
    ['round', CIRCLE.map(([x, y]) => [30 + x * 0.4, 30 + y * 0.4])],
  ])('a shape with a hole shows only what is inside a %s gradient', async (_, boundary) => {
    const points = [[50, -60], [160, 100], [-60, 100], ...corners(45, 45, 10, 10)];
    const ring = pathData(points, { types: [0, 1, 0x81, 0, 1, 1, 0x81] });
    const picture = await render(emfPlus(p.fillPath(brush.path(boundary, [50, 50], BLUE, [BLUE]), ring)));
    expect(picture.colors([50, 20], [50, 38], [50, 50], [38, 50])).toEqual([WHITE, BLUE, WHITE, BLUE]);
  });
});
