import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { f32, i16, i32, u8 } from '../../support/bytes.ts';
import { e, emf, emfCall, emfRecord, NO_BOUNDS } from '../../support/emf.ts';
import { BLACK, BLUE, draw, drawSvg, RED, svgOf, WHITE } from '../../support/picture.ts';
import { w, wmf, wmfCall } from '../../support/wmf.ts';

const QUADRANTS = [
  [65, 35],
  [35, 35],
  [35, 65],
  [65, 65],
];
const RIGHT_TO_TOP = [10, 10, 90, 90, 90, 50, 50, 10];
const filled = (...records) => draw(emf([e.noPen(), e.brush(RED), records]));
const stroked = (...records) => draw(emf([e.pen(BLUE, 6), records]));

test('an EMF box includes its right and bottom edge', async () => {
  expect((await draw(emf(e.rectangle(10, 20, 30, 40)))).boundsOf()).toEqual([10, 20, 31, 41]);
});

test('a round rectangle loses its corners', async () => {
  expect(
    (await filled(emfCall(Emr.RoundRect, 10, 10, 90, 90, 40, 40))).colors([12, 12], [88, 88], [50, 11], [18, 18]),
  ).toEqual([WHITE, WHITE, RED, RED]);
});

describe('arcs', () => {
  test('run anticlockwise until the direction is changed', async () => {
    const pie = emfCall(Emr.Pie, RIGHT_TO_TOP);
    expect((await filled(pie)).colors(...QUADRANTS)).toEqual([RED, WHITE, WHITE, WHITE]);
    expect((await filled(emfCall(Emr.SetArcDirection, 2), pie)).colors(...QUADRANTS)).toEqual([WHITE, RED, RED, RED]);
  });

  test('keep their sense on the page when a WMF flips an axis', async () => {
    const picture = await draw(
      wmf([w.window(0, 100, 100, -100), w.brush(RED), wmfCall(Wmf.Pie, 10, 10, 90, 90, 90, 50, 50, 90)]),
    );
    expect(picture.colors(...QUADRANTS)).toEqual([RED, WHITE, WHITE, WHITE]);
  });

  test('a chord cuts straight across', async () => {
    expect((await filled(emfCall(Emr.Chord, RIGHT_TO_TOP))).colors([74, 26], [60, 40])).toEqual([RED, WHITE]);
  });

  test('ArcTo and AngleArc start with a line from the current position, and move it', async () => {
    for (const arc of [emfCall(Emr.ArcTo, RIGHT_TO_TOP), emfRecord(Emr.AngleArc, i32(50, 50, 40), f32(0, 90))]) {
      const picture = await stroked(emfCall(Emr.MoveToEx, 90, 90), arc, emfCall(Emr.LineTo, 10, 10));
      expect(picture.colors([90, 70], [78, 22], [30, 10], [22, 78])).toEqual([BLUE, BLUE, BLUE, WHITE]);
    }
  });
});

test('the fill mode decides whether a star has a hole', async () => {
  const star = e.polygon([
    [50, 5],
    [78, 90],
    [5, 36],
    [95, 36],
    [22, 90],
  ]);
  expect([(await filled(star)).at(50, 50), (await filled(emfCall(Emr.SetPolyFillMode, 2), star)).at(50, 50)]).toEqual([
    WHITE,
    RED,
  ]);
});

test('PolyDraw moves, draws lines and curves, and closes', async () => {
  const points = [
    [10, 90],
    [10, 50],
    [10, 0],
    [90, 0],
    [90, 50],
  ];
  const picture = await stroked(emfRecord(Emr.PolyDraw16, NO_BOUNDS, i32(5), i16(points), u8(6, 2, 4, 4, 5)));
  expect(picture.colors([10, 70], [50, 12], [50, 70], [50, 40])).toEqual([BLUE, BLUE, BLUE, WHITE]);
});

test('a run of LineTo records is one path, drawn before what follows', async () => {
  const lines = [e.line(0, 10, 90, 30), emfCall(Emr.LineTo, 10, 50), e.line(0, 60, 90, 80)];
  expect((await svgOf(emf(lines))).match(/<path/g)).toHaveLength(1);
  expect((await draw(emf([lines, e.box(RED, 0, 0, 100, 100)]))).boundsOf((color) => color !== RED)).toBeUndefined();
});

describe('path brackets', () => {
  const triangle = [e.brush(RED), e.pen(BLUE, 6), e.path(e.line(10, 10, 90, 10), emfCall(Emr.LineTo, 10, 90))];
  const [inside, drawnSide, openSide] = [
    [30, 30],
    [50, 9],
    [8, 50],
  ];

  test.each([
    ['FillPath', [Emr.FillPath], [RED, WHITE, WHITE]],
    ['StrokePath', [Emr.StrokePath], [WHITE, BLUE, WHITE]],
    ['StrokeAndFillPath', [Emr.StrokeAndFillPath], [RED, BLUE, BLUE]],
    ['FlattenPath', [Emr.FlattenPath, Emr.StrokePath], [WHITE, BLUE, WHITE]],
    ['WidenPath', [Emr.WidenPath, Emr.FillPath], [WHITE, RED, WHITE]],
    ['AbortPath', [Emr.AbortPath, Emr.FillPath], [WHITE, WHITE, WHITE]],
    ['a used path', [Emr.StrokePath, Emr.FillPath], [WHITE, BLUE, WHITE]],
  ])('%s', async (_, types, expected) => {
    const picture = await draw(emf([triangle, types.map((type) => emfRecord(type, NO_BOUNDS))]));
    expect(picture.colors(inside, drawnSide, openSide)).toEqual(expected);
  });
});

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('GradientFill in %s', (_, render) => {
  const vertex = (x, y, rgb) => [
    i32(x, y),
    i16(
      [16, 8, 0].map((shift) => ((rgb >> shift) & 0xff) << 8),
      0,
    ),
  ];
  const gradient = (mode, ...vertices) =>
    render(emf(emfRecord(Emr.GradientFill, NO_BOUNDS, i32(vertices.length, 1, mode), vertices, i32(0, 1, 2))));
  const shares = (color) => [16, 8, 0].map((shift) => Math.round(((color >> shift) & 0xff) / 25.5));

  test('blends a rectangle along either axis', async () => {
    const ends = [vertex(0, 0, RED), vertex(100, 100, BLUE)];
    expect([shares((await gradient(0, ...ends)).at(20, 70)), shares((await gradient(1, ...ends)).at(20, 70))]).toEqual([
      [8, 0, 2],
      [3, 0, 7],
    ]);
  });

  test('blends the three corners of a triangle', async () => {
    const picture = await gradient(2, vertex(0, 0, BLACK), vertex(100, 0, RED), vertex(0, 100, BLUE));
    expect([shares(picture.at(20, 50)), picture.at(70, 70)]).toEqual([[2, 0, 5], WHITE]);
  });
});
