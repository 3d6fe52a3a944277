import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src/index.ts';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLUE, draw, RED, WHITE } from '../../support/picture.ts';
import { w, wmf } from '../../support/wmf.ts';

const codesOf = async (file, options = {}) => (await draw(file, options)).warnings.map(({ code }) => code);
const spot = e.box(RED, 40, 40, 10, 10);
const overflowing = e.box(BLUE, 50, 50, 200, 100);

test.each([
  ['an EMF without drawing', emf(e.brush(RED)), ['blank']],
  ['a WMF that draws with nothing', wmf([w.noPen(), w.brush(RED, 1), w.rectangle(10, 10, 50, 50)]), ['blank']],
  ['a picture that is all clipped away', emf([emfCall(Emr.IntersectClipRect, 0, 0, 5, 5), spot]), ['blank']],
  ['a picture beside its frame', emf(e.box(RED, 200, 0, 10, 10)), ['cropped', 'blank']],
  ['an EMF that is mostly outside', emf([spot, overflowing]), ['cropped']],
  ['a WMF whose lines are mostly outside', wmf([w.line(0, 0, 50, 50), w.line(150, 0, 300, 90)]), ['cropped']],
  ['a lost drawing over a backdrop', emf([e.box(RED, 0, 0, 100, 100), e.box(BLUE, 200, 0, 30, 30)]), ['cropped']],
  ['a picture that is mostly inside', emf(e.box(RED, 20, 20, 100, 100)), []],
  ['ink that the file clips itself', emf([emfCall(Emr.IntersectClipRect, 0, 0, 100, 100), overflowing]), []],
  ['an oversized backdrop', emf([e.box(BLUE, -500, -500, 2000, 2000), spot]), []],
  ['white beyond the frame', emf([e.box(WHITE, 50, 50, 900, 900), spot]), []],
  ['a faint tint beyond the frame', emf([e.box(0xf8ffff, 200, 0, 30, 30), spot]), []],
  ['nothing but a tint beside the frame', emf(e.box(0xf8ffff, 200, 0, 30, 30)), ['cropped', 'blank']],
  ['a rule that runs right across', emf(e.line(-9000, 50, 9000, 50)), []],
])('the warnings of %s', async (_, file, codes) => {
  expect(await codesOf(file)).toEqual(codes);
  expect((await inspect(file)).warnings.map(({ code }) => code)).toEqual(codes);
});

describe('the frame "ink"', () => {
  const framed = (file, options = {}) => draw(file, { frame: 'ink', ...options });

  test.each([
    ['EMF', emf([e.box(RED, -30, -20, 10, 10), overflowing])],
    ['WMF', wmf([w.box(RED, -30, -20, 10, 10), w.box(BLUE, 50, 50, 200, 100)])],
  ])('shows all of a %s at its own scale', async (_, file) => {
    const { width, height, colors, warnings } = await framed(file, { trim: true });
    expect([width, height, colors([0, 0], [279, 169]), warnings]).toEqual([280, 170, [RED, BLUE], []]);
  });

  test('is smaller than the stated one if the ink is', async () => {
    expect(await framed(emf(spot))).toMatchObject({ width: 10, height: 10 });
  });

  test('does not grow with an endless backdrop', async () => {
    const picture = await framed(emf([e.box(RED, -30000, -30000, 60000, 60000), overflowing]));
    expect([picture.width, picture.height, picture.at(240, 10)]).toEqual([250, 150, RED]);
  });

  test('is the stated one for a blank picture', async () => {
    expect(await framed(emf([]))).toMatchObject({ width: 100, height: 100 });
  });
});
