import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { i16, i32 } from '../../support/bytes.ts';
import { e, emf, emfCall, emfRecord, NO_BOUNDS } from '../../support/emf.ts';
import { BLUE, draw, RED, WHITE } from '../../support/picture.ts';

const [save, restore] = [emfCall(Emr.SaveDc), emfCall(Emr.RestoreDc, -1)];
const [stroke, fill] = [emfRecord(Emr.StrokePath, NO_BOUNDS), emfRecord(Emr.FillPath, NO_BOUNDS)];
const drawn = (...records) => draw(emf([e.pen(BLUE, 6), e.brush(RED), records]));

describe('SaveDC saves', () => {
  test('an ended path, which can then be used twice', async () => {
    const picture = await drawn(e.path(e.rectangle(20, 20, 80, 80)), save, fill, restore, stroke);
    expect(picture.colors([50, 50], [50, 20])).toEqual([RED, BLUE]);
  });

  test('an open path, without what is added to it later', async () => {
    const inner = [save, emfCall(Emr.LineTo, 80, 80), emfCall(Emr.EndPath), restore];
    const picture = await drawn(e.path(e.line(20, 20, 80, 20), inner, emfCall(Emr.LineTo, 20, 80)), stroke);
    expect(picture.colors([50, 20], [80, 60], [50, 50])).toEqual([BLUE, WHITE, BLUE]);
  });

  test('that there is no path', async () => {
    expect((await drawn(save, e.path(e.line(20, 20, 80, 20)), restore, stroke)).boundsOf()).toBeUndefined();
  });
});

const TOP_LINE = [
  [20, 20],
  [80, 20],
];

test.each([
  ['LineTo after Polyline', e.polyline(TOP_LINE), emfCall(Emr.LineTo, 80, 80)],
  ['PolylineTo after Polyline', e.polyline(TOP_LINE), emfRecord(Emr.PolylineTo16, NO_BOUNDS, i32(1), i16(80, 80))],
  [
    'PolyBezierTo after PolyBezier',
    e.polyBezier([TOP_LINE[0], ...TOP_LINE, TOP_LINE[1]]),
    emfRecord(Emr.PolyBezierTo16, NO_BOUNDS, i32(3), i16(40, 80, 60, 80, 80, 80)),
  ],
])('in a path, %s starts a figure at the current position', async (_, first, second) => {
  const picture = await drawn(e.path(emfCall(Emr.MoveToEx, 20, 80), first, second), stroke);
  expect(picture.colors([50, 20], [50, 50], [50, 80])).toEqual([BLUE, WHITE, BLUE]);
});

test('the frame of a region also runs beside a slit that is narrower than it', async () => {
  const region = e.regionData([
    [10, 10, 48, 90],
    [52, 10, 90, 90],
  ]);
  const picture = await drawn(emfRecord(Emr.FrameRgn, NO_BOUNDS, i32(region.length, 1, 10, 10), region));
  expect(picture.colors([19, 50], [21, 50], [37, 50], [39, 50], [46, 50], [50, 50], [54, 50])).toEqual([
    RED,
    WHITE,
    WHITE,
    RED,
    RED,
    WHITE,
    RED,
  ]);
});
