import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { f32, i32 } from '../../support/bytes.ts';
import { e, emf, emfCall, emfRecord } from '../../support/emf.ts';
import { draw, drawSvg, RED, svgOf } from '../../support/picture.ts';

const boundsOf = async (...records) => (await draw(emf(records))).boundsOf();
const fillPage = e.box(RED, 0, 0, 100, 100);

describe('mapping', () => {
  const extents = [emfCall(Emr.SetWindowExtEx, 10, 10), emfCall(Emr.SetViewportExtEx, 40, 20)];
  const square = e.box(RED, 0, 0, 10, 10);

  test.each([
    [2, 254],
    [3, 2540],
    [4, 100],
    [5, 1000],
    [6, 1440],
  ])('mode %i has %i units an inch, and y upwards', async (mode, inch) => {
    expect(await boundsOf(emfCall(Emr.SetMapMode, mode), e.box(RED, 0, 0, inch / 2, -inch))).toEqual([0, 0, 48, 96]);
  });

  test.each([
    ['text', 1, [10, 10]],
    ['isotropic', 7, [20, 20]],
    ['anisotropic', 8, [40, 20]],
  ])('extents in %s mode', async (_, mode, corner) => {
    expect(await boundsOf(emfCall(Emr.SetMapMode, mode), extents, square)).toEqual([0, 0, ...corner]);
  });

  test('the world transform applies before the window', async () => {
    expect(await boundsOf(emfCall(Emr.SetMapMode, 8), extents, e.world(1, 0, 0, 1, 5, 5), square)).toEqual([
      20, 10, 60, 30,
    ]);
  });

  test.each([
    ['left', 2, 20],
    ['right', 3, 10],
  ])('multiplying on the %s', async (_, mode, left) => {
    const shift = emfRecord(Emr.ModifyWorldTransform, f32(1, 0, 0, 1, 10, 0), i32(mode));
    expect((await boundsOf(e.world(2, 0, 0, 2, 0, 0), shift, square))[0]).toBe(left);
  });

  test('a singular world transform is ignored', async () => {
    expect(await boundsOf(e.world(0, 0, 0, 0, 5, 5), square)).toEqual([0, 0, 10, 10]);
  });

  test('RestoreDC takes a relative level only', async () => {
    const moved = [emfCall(Emr.SaveDc), e.world(1, 0, 0, 1, 20, 0), emfCall(Emr.SaveDc), e.world(1, 0, 0, 1, 40, 0)];
    const leftAfter = async (level) => (await boundsOf(moved, emfCall(Emr.RestoreDc, level), square))[0];
    expect([await leftAfter(-1), await leftAfter(-2), await leftAfter(-3), await leftAfter(1)]).toEqual([
      20, 0, 40, 40,
    ]);
  });
});

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('combine modes in %s', (_, render) => {
  const [onlyFirst, both, onlySecond, neither] = [
    [20, 50],
    [50, 50],
    [80, 50],
    [50, 3],
  ];
  const seconds = {
    region: (mode) => e.clipRegion(mode, [[40, 20, 90, 80]]),
    path: (mode) => [e.path(e.ellipse(40, 20, 90, 80)), emfCall(Emr.SelectClipPath, mode)],
  };

  describe.each(Object.keys(seconds))('with a %s', (kind) => {
    test.each([
      ['AND', 1, '0100'],
      ['OR', 2, '1110'],
      ['XOR', 3, '1010'],
      ['DIFF', 4, '1000'],
      ['COPY', 5, '0110'],
    ])('%s', async (_, mode, expected) => {
      const picture = await render(emf([e.clipRegion(5, [[10, 20, 60, 80]]), seconds[kind](mode), fillPage]));
      expect(
        picture
          .colors(onlyFirst, both, onlySecond, neither)
          .map((color) => Number(color === RED))
          .join(''),
      ).toBe(expected);
    });
  });
});

describe('clipping', () => {
  const reset = emfCall(Emr.ExtSelectClipRgn, 0, 5);
  const clip = emfCall(Emr.IntersectClipRect, 10, 10, 50, 50);

  test('a clip stays where it was set when the mapping changes', async () => {
    expect(await boundsOf(clip, e.world(2, 0, 0, 2, 0, 0), fillPage)).toEqual([10, 10, 50, 50]);
  });

  test('an empty region hides everything, and no region at all resets the clip', async () => {
    expect(await boundsOf(e.clipRegion(5, []), fillPage)).toBeUndefined();
    expect(await boundsOf(clip, reset, fillPage)).toEqual([0, 0, 100, 100]);
  });

  test('a reset returns to the meta region', async () => {
    expect(await boundsOf(clip, emfCall(Emr.SetMetaRgn), e.clipRegion(5, [[0, 0, 20, 20]]), reset, fillPage)).toEqual([
      10, 10, 50, 50,
    ]);
  });

  test('OffsetClipRgn moves the clip by logical units', async () => {
    expect(await boundsOf(clip, e.world(2, 0, 0, 2, 0, 0), emfCall(Emr.OffsetClipRgn, 5, 10), fillPage)).toEqual([
      20, 30, 60, 70,
    ]);
  });

  test('thousands of excluded rectangles make one clip path', async () => {
    const holes = Array.from({ length: 2500 }, (_, i) => [(i % 50) * 2, Math.floor(i / 50) * 2]);
    const file = emf([holes.map(([x, y]) => emfCall(Emr.ExcludeClipRect, x, y, x + 1, y + 1)), fillPage]);
    expect((await svgOf(file)).match(/<clipPath/g)).toHaveLength(1);
    expect((await draw(file)).row(98, 96, 100).map((color) => color === RED)).toEqual([false, true, false, true]);
  });

  test('a long chain of clip paths still clips', async () => {
    const circles = Array.from({ length: 20 }, (_, i) => [
      e.path(e.ellipse(i, 0, 80 + i, 100)),
      emfCall(Emr.SelectClipPath, 1),
    ]);
    const [left, , right] = await boundsOf(circles, fillPage);
    expect([left, right]).toEqual([19, 80]);
  });
});
