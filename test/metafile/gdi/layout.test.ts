import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { i16 } from '../../support/bytes.ts';
import { dib } from '../../support/dib.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLUE, draw, RED, WHITE } from '../../support/picture.ts';
import { Align, et, wt } from '../../support/text.ts';
import { w, wmf, wmfCall, wmfRecord } from '../../support/wmf.ts';

const [RTL, BITMAP_ORIENTATION_PRESERVED] = [1, 8];
const wmfRtl = (records, options = {}, layout = RTL) => wmf([wmfCall(Wmf.SetLayout, 0, layout), records], options);
const emfRtl = (records, options = {}) => emf([emfCall(Emr.SetLayout, RTL), records], options);
const INCH = { width: 96, height: 96 };
const RED_THEN_BLUE = dib([[RED, BLUE]]);
const rowsOf = (picture) => Array.from({ length: picture.height }, (_, y) => picture.row(y));

describe('a right-to-left layout mirrors', () => {
  test.each([
    ['a block', w.box(RED, 10, 10, 30, 20)],
    ['an outlined rectangle', [w.brush(RED), w.rectangle(10, 10, 40, 30)]],
    ['a line', w.line(10, 10, 40, 10)],
    ['a pixel', wmfRecord(Wmf.SetPixel, i16(0, 0, 20, 10))],
    ['a bitmap', w.stretchDib(RED_THEN_BLUE, [10, 10, 40, 20])],
    ['a clip', [wmfCall(Wmf.IntersectClipRect, 10, 10, 30, 30), w.box(RED, 0, 0, 100, 100)]],
  ])('%s, to the pixel', async (_, records) => {
    const [plain, mirrored] = [await draw(wmf(records)), await draw(wmfRtl(records))];
    expect(rowsOf(mirrored)).toEqual(rowsOf(plain).map((row) => row.toReversed()));
    expect(mirrored.warnings).toEqual([]);
  });

  test('the sense of an arc', async () => {
    const picture = await draw(wmfRtl([w.brush(RED), wmfCall(Wmf.Pie, 10, 10, 90, 90, 90, 50, 50, 10)]));
    expect(picture.colors([35, 35], [65, 35], [35, 65])).toEqual([RED, WHITE, WHITE]);
  });

  test('a DIB, even if bitmaps are to keep their orientation', async () => {
    const file = wmfRtl(w.stretchDib(RED_THEN_BLUE, [10, 10, 40, 20]), {}, RTL | BITMAP_ORIENTATION_PRESERVED);
    expect((await draw(file)).colors([60, 20], [80, 20])).toEqual([BLUE, RED]);
  });

  test('only the place of a bitmap that is set on the device or has NOMIRRORBITMAP', async () => {
    const toDevice = wmfRecord(Wmf.SetDibToDev, i16(0, 1, 0, 0, 0, 1, 2, 10, 10), RED_THEN_BLUE.packed);
    for (const record of [toDevice, w.stretchDib(RED_THEN_BLUE, [10, 10, 2, 1], { table: 0x80cc })]) {
      expect((await draw(wmfRtl(record))).row(10, 87, 91)).toEqual([WHITE, RED, BLUE, WHITE]);
    }
  });

  test.each([
    ['WMF', (x, align) => [wt.plain(), wt.align(align), wt.font('Arial', -30), wt.textOut(x, 50, 'Fig')], wmf, wmfRtl],
    ['EMF', (x, align) => [et.plain(), et.align(align), et.font('Arial', -30), et.textOut(x, 50, 'Fig')], emf, emfRtl],
  ])('the place and alignment of %s text, but not its letters', async (_, text, plain, mirrored) => {
    const expected = await draw(plain(text(86, Align.Baseline | Align.Right), INCH));
    expect(rowsOf(await draw(mirrored(text(10, Align.Baseline), INCH)))).toEqual(rowsOf(expected));
  });
});

test.each([
  ['a blit is mirrored', RTL, e.blit(Emr.StretchBlt, RED_THEN_BLUE, [10, 10, 40, 20], 0xcc0000), [BLUE, RED]],
  [
    'NOMIRRORBITMAP keeps a blit',
    RTL,
    e.blit(Emr.StretchBlt, RED_THEN_BLUE, [10, 10, 40, 20], 0x80cc0000),
    [RED, BLUE],
  ],
  ['NOMIRRORBITMAP keeps a DIB', RTL, e.stretchDib(RED_THEN_BLUE, [10, 10, 40, 20], { table: 0x80cc }), [RED, BLUE]],
  [
    'the layout can keep a blit',
    RTL | BITMAP_ORIENTATION_PRESERVED,
    e.blit(Emr.BitBlt, RED_THEN_BLUE, [10, 10, 40, 20], 0xcc0000),
    [RED, BLUE],
  ],
])('in a right-to-left EMF, %s', async (_, layout, record, colors) => {
  expect((await draw(emf([emfCall(Emr.SetLayout, layout), record]))).colors([60, 20], [80, 20])).toEqual(colors);
});

test('RestoreDC takes a layout back', async () => {
  const records = [
    wmfCall(Wmf.SaveDc),
    wmfCall(Wmf.SetLayout, 0, RTL),
    wmfCall(Wmf.RestoreDc, -1),
    w.box(RED, 0, 0, 10, 10),
  ];
  expect((await draw(wmf(records))).boundsOf()).toEqual([0, 0, 10, 10]);
});

test.each([
  ['across its screen', 870, [60, 10, 90, 30]],
  ['within its frame, if the screen would leave that empty', 10, [60, 10, 90, 30]],
])('an EMF is mirrored %s', async (_, x, bounds) => {
  expect((await draw(emfRtl(e.box(RED, x, 10, 30, 20)))).boundsOf()).toEqual(bounds);
});
