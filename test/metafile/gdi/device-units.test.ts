import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { f32 } from '../../support/bytes.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { draw, RED } from '../../support/picture.ts';
import { et } from '../../support/text.ts';
import { w, wmf, wmfCall } from '../../support/wmf.ts';

const [ISOTROPIC, ANISOTROPIC] = [7, 8];
/** A screen whose pixels are half as wide as they are high. */
const OBLONG = { screen: [1920, 960] };
const extents = (mode, window, viewport) => [
  emfCall(Emr.SetMapMode, mode),
  emfCall(Emr.SetWindowExtEx, window),
  viewport ? emfCall(Emr.SetViewportExtEx, viewport) : [],
];
const boundsOf = async (file) => (await draw(file)).boundsOf();

describe('the isotropic mode', () => {
  test('makes a unit equally long in millimetres', async () => {
    expect(await boundsOf(emf([extents(ISOTROPIC, [10, 10], [100, 100]), e.box(RED, 0, 0, 10, 10)], OBLONG))).toEqual([
      0, 0, 50, 50,
    ]);
  });

  test('starts with the whole screen as its viewport', async () => {
    expect(await boundsOf(emf([extents(ISOTROPIC, [96, -96]), e.box(RED, 0, 0, 5, 5)]))).toEqual([0, 0, 50, 50]);
  });
});

test.each([
  [
    'EMF viewport',
    emf([extents(ANISOTROPIC, [1, 1], [4, 4]), emfCall(Emr.ScaleViewportExtEx, 1, 3, 1, 3), e.box(RED, 0, 0, 30, 30)]),
  ],
  [
    'EMF window',
    emf([extents(ANISOTROPIC, [5, 5], [2, 2]), emfCall(Emr.ScaleWindowExtEx, 1, 2, 1, 2), e.box(RED, 0, 0, 30, 30)]),
  ],
  ['WMF window', wmf([w.window(0, 0, 21, 21), wmfCall(Wmf.ScaleWindowExt, 1, 2, 1, 2), w.box(RED, 0, 0, 3, 3)])],
])('a scaled %s extent drops its fraction', async (_, file) => {
  expect(await boundsOf(file)).toEqual([0, 0, 30, 30]);
});

describe('compatible-mode text on oblong pixels', () => {
  const SCALES_OFFSET = 28;
  const letter = (x, y, ...scales) => {
    const record = et.textOut(x, y, 'H');
    record.set(f32(scales), SCALES_OFFSET);
    return record;
  };
  const square = (angle = 0) => boundsOf(emf([et.plain(), et.font('Arial', -50, { angle }), letter(50, 50, 25, 25)]));

  test.each([
    ['by the scales of its record', 0, [12.5, 25]],
    ['when it is turned', 90, [12.5, 25]],
    ['when its record has no scales', 0, [0, 0]],
  ])('keeps its shape %s', async (_, angle, scales) => {
    const file = emf([et.plain(), et.font('Arial', -50, { angle }), letter(100, 50, scales)], OBLONG);
    expect(await boundsOf(file)).toEqual(await square(angle));
  });

  test('keeps its shape under a mapping that evens the pixels out', async () => {
    const records = [extents(ANISOTROPIC, [1, 1], [2, 1]), et.plain(), et.font('Arial', -50), letter(50, 50, 25, 25)];
    expect(await boundsOf(emf(records, OBLONG))).toEqual(await square());
  });
});
