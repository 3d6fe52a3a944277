import { describe, expect, test } from 'vitest';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { e, emf, emfCall } from '../support/emf.ts';
import { BLACK, draw, RED, svgOf, WHITE } from '../support/picture.ts';
import { Align, Eto, et, positionsIn, textsIn, wt } from '../support/text.ts';
import { w, wmf, wmfCall } from '../support/wmf.ts';

const SIZE = { width: 200, height: 200 };
const inWmf = (...records) => wmf([wt.plain(), wt.font('Arial', -100), records], SIZE);
const inEmf = (...records) => emf([et.plain(), et.font('Arial', -100), records], SIZE);
/** Courier New advances by 0.6 em, so by 12 pixels here. */
const typed = (...records) => inWmf(wt.font('Courier New', -20), records);

async function expectInk(metafile, expected, passes) {
  const bounds = (await draw(metafile)).boundsOf(passes);
  expect(bounds.map((edge, i) => (Math.abs(edge - expected[i]) <= 1 ? expected[i] : edge))).toEqual(expected);
}

async function expectPositions(metafile, expected) {
  expect(positionsIn(await svgOf(metafile, { text: 'text' })).map(Math.round)).toEqual(expected);
}

// At 100 pixels an H advances by 72, and its ink runs from 8 to 64 and is 69 high.
const H_AT_50_100 = [58, 31, 114, 100];

test.each([
  ['META_TEXTOUT', inWmf(wt.textOut(50, 100, 'H'))],
  ['META_EXTTEXTOUT', inWmf(wt.extTextOut(50, 100, 'H'))],
  ['META_EXTTEXTOUT without the box that it announces', inWmf(wt.extTextOut(50, 100, 'H', { options: Eto.Clipped }))],
  ['EMR_EXTTEXTOUTW', inEmf(et.textOut(50, 100, 'H'))],
  ['EMR_EXTTEXTOUTA', inEmf(et.textOut(50, 100, Buffer.from('H')))],
  ['EMR_SMALLTEXTOUT', inEmf(et.smallTextOut(50, 100, 'H', 0, [0, 0, 0, 0]))],
  ['EMR_SMALLTEXTOUT of bytes', inEmf(et.smallTextOut(50, 100, 'H', Eto.Small | Eto.NoRect))],
])('%s draws at its reference point', (_, metafile) => expectInk(metafile, H_AT_50_100));

test.each([String, Buffer.from])('PolyTextOut draws each of its strings', async (form) => {
  const metafile = inEmf(et.polyTextOut([0, 80, form('ab')], [0, 180, form('cd')]));
  expect(textsIn(await svgOf(metafile))).toEqual(['ab', 'cd']);
});

describe('size', () => {
  test('a positive height is the cell, which is larger than the em', () =>
    expectInk(inWmf(wt.font('Arial', 112), wt.textOut(50, 100, 'H')), H_AT_50_100));

  const emOf = async (metafile, options) =>
    Number(/font-size="(.*?)"/.exec(await svgOf(metafile, { text: 'text', ...options }))[1]);

  test.each([
    [12, 9],
    [14, 11],
    [16, 13],
    [18, 16],
    [36, 32],
  ])('a cell of %i pixels holds Arial at %i, in whole pixels', async (cell, em) => {
    expect(await emOf(inWmf(wt.font('Arial', cell), wt.textOut(9, 50, 'H')))).toBe(em);
    expect(await emOf(inEmf(et.font('Arial', cell), et.textOut(9, 50, 'H')))).toBe(em);
  });

  test('those are pixels of the output, unless a dx array was measured in the recorded ones', async () => {
    const emAt = (more) => emOf(inEmf(et.font('Arial', 12), et.textOut(9, 50, 'H', more)), { scale: 3 });
    expect([await emAt({}), await emAt({ dx: [7] })]).toEqual([32, 27]);
  });

  test('stretching the picture widens the letters of an EMF, but not of a WMF', async () => {
    const widthOf = async (metafile) => {
      const [left, , right] = (await draw(metafile, { width: 400, height: 200, fit: 'fill' })).boundsOf();
      return Math.round((right - left) / 56);
    };
    expect(await widthOf(inEmf(et.textOut(50, 100, 'H')))).toBe(2);
    expect(await widthOf(inWmf(wt.textOut(50, 100, 'H')))).toBe(1);
  });

  test('a height of 0 gives an em of 16 pixels', async () => {
    expect(await svgOf(inEmf(et.font('Arial', 0), et.textOut(9, 50, 'H')))).toContain('font-size="16"');
  });

  test("Arial's own average width of 0.44 em leaves it unstretched, and half of it halves it", async () => {
    await expectInk(inWmf(wt.font('Arial', -100, { width: 44 }), wt.textOut(50, 100, 'H')), H_AT_50_100);
    await expectInk(inWmf(wt.font('Arial', -100, { width: 22 }), wt.textOut(50, 100, 'H')), [54, 31, 82, 100]);
  });

  test('the default font keeps its size under any mapping', async () => {
    const sizeIn = async (records) => /font-size="(.*?)"/.exec(await svgOf(wmf([records, wt.textOut(0, 0, 'H')])))[1];
    expect(await sizeIn(w.window(0, 0, 5000, 5000))).toBe(await sizeIn([]));
  });
});

describe('alignment', () => {
  test.each([
    ['top', 0, [108, 122, 164, 191]],
    ['bottom right', Align.Bottom | Align.Right, [36, 10, 92, 79]],
    ['baseline centre', Align.Baseline | Align.Center, [72, 31, 128, 100]],
  ])('%s', (_, flags, ink) => expectInk(inWmf(wt.align(flags), wt.textOut(100, 100, 'H')), ink));

  test('small Arial hangs from its hinted ascent, which is a pixel more than its design', async () => {
    expect(await svgOf(emf([et.font('Arial', -11), et.textOut(5, 20, 'H')]), { text: 'text' })).toContain('y="31"');
  });

  test("Calibri hangs from Windows' ascent of 0.95 em", async () => {
    expect(await svgOf(inEmf(et.font('Calibri', -100), et.align(0), et.textOut(0, 0, 'H')))).toContain('y="95.21"');
  });

  test.each([
    [0, [100, 130, 150]],
    [Align.Right, [50, 80, 38]],
  ])('TA_UPDATECP goes on from the end of the last dx', (flags, positions) => {
    const start = [wt.align(Align.UpdateCp | flags), wmfCall(Wmf.MoveTo, 100, 50)];
    return expectPositions(typed(start, wt.extTextOut(0, 0, 'ab', { dx: [30, 20] }), wt.textOut(0, 0, 'c')), positions);
  });
});

describe('spacing', () => {
  test('a dx array that is cut short is ignored', () =>
    expectPositions(typed(wt.extTextOut(0, 50, 'abc', { dx: [40] })), [0, 12, 24]));

  test('a tab draws nothing but uses up its dx', () =>
    expectPositions(typed(wt.extTextOut(0, 50, 'a\tb', { dx: [10, 40, 10] })), [0, 50]));

  test('character extra follows every character', () =>
    expectPositions(typed(wmfCall(Wmf.SetTextCharExtra, 5), wt.textOut(0, 50, 'abc')), [0, 17, 34]));

  test('justification is shared among the spaces', () =>
    expectPositions(typed(wmfCall(Wmf.SetTextJustification, 20, 2), wt.textOut(0, 50, 'a b c')), [0, 12, 34, 46, 68]));

  test('ETO_PDY steps upwards', () =>
    expectInk(inEmf(et.textOut(0, 190, 'HH', { options: Eto.Pdy, dx: [100, 50, 0, 0] })), [8, 71, 164, 190]));

  test.each([
    ['a stand-in', [wt.font('Unheard Of', -100), wt.extTextOut(0, 100, 'HH', { dx: [40, 40] })]],
    ['a font under an uneven mapping', [w.window(0, 0, 360, 200), wt.extTextOut(0, 100, 'HH', { dx: [72, 72] })]],
  ])('%s is narrowed to its dx', async (_, records) => {
    const picture = await draw(inWmf(records));
    expect(picture.column(40).every((color) => color === WHITE)).toBe(true);
    expect(picture.boundsOf()[2]).toBeLessThanOrEqual(80);
  });
});

describe('transforms', () => {
  const TURNED_LEFT = [31, 36, 100, 92];

  test('escapement turns anticlockwise', () =>
    expectInk(inWmf(wt.font('Arial', -100, { angle: 90 }), wt.textOut(100, 100, 'H')), TURNED_LEFT));

  test('a flipped axis keeps letters upright and reverses the escapement', async () => {
    const flipped = w.window(0, 200, 200, -200);
    await expectInk(inWmf(flipped, wt.textOut(50, 100, 'H')), H_AT_50_100);
    await expectInk(inWmf(flipped, wt.font('Arial', -100, { angle: 270 }), wt.textOut(100, 100, 'H')), TURNED_LEFT);
  });

  test.each([true, false])('a world transform turns text', (advanced) =>
    expectInk(inEmf(e.world(0, -1, 1, 0, 100, 100), et.textOut(0, 0, 'H', { advanced })), TURNED_LEFT),
  );

  test('only the advanced mode mirrors', async () => {
    const mirror = e.world(1, 0, 0, -1, 50, 100);
    await expectInk(inEmf(mirror, et.textOut(0, 0, 'H', { advanced: true })), [58, 100, 114, 169]);
    await expectInk(inEmf(mirror, et.textOut(0, 0, 'H')), H_AT_50_100);
  });

  test('an @ face stands its ideographs upright in a line that runs down', async () => {
    const svg = await svgOf(inEmf(et.font('@MS Gothic', -20, { angle: 270 }), et.textOut(100, 10, '縦a')), {
      text: 'text',
    });
    expect(svg).toMatch(/<text[^>]* y="[^>]*>縦</);
    expect(svg).toMatch(/<text[^>]* transform="matrix\(0 [^>]*>a</);
  });
});

describe('boxes and lines', () => {
  const isRed = (color) => color === RED;

  test('ETO_OPAQUE fills its box, even with no text', () =>
    expectInk(
      inWmf(w.backgroundColor(RED), wt.extTextOut(0, 0, '', { options: Eto.Opaque, box: [5, 6, 70, 80] })),
      [5, 6, 70, 80],
    ));

  test('the opaque mode fills the cell', () =>
    expectInk(
      inWmf(wmfCall(Wmf.SetBkMode, 2), w.backgroundColor(RED), wt.textOut(50, 100, 'H')),
      [50, 9, 122, 121],
      isRed,
    ));

  test('ETO_CLIPPED cuts this text and nothing after it', async () => {
    const clipped = et.textOut(50, 100, 'H', { options: Eto.Clipped, box: [0, 50, 90, 200] });
    await expectInk(inEmf(clipped), [58, 50, 90, 100]);
    await expectInk(inEmf(clipped, e.box(RED, 150, 0, 9, 9)), [150, 0, 159, 9], isRed);
  });

  test('underline and strike-out run under spaces too', async () => {
    const { colors } = await draw(
      inWmf(wt.font('Arial', -100, { underline: 1, strikeOut: 1 }), wt.textOut(0, 100, '  ')),
    );
    expect(colors([30, 74], [30, 95], [30, 114], [70, 114])).toEqual([BLACK, WHITE, BLACK, WHITE]);
  });

  test('text in a path bracket becomes a clip', async () => {
    const metafile = inEmf(
      e.path(et.textOut(50, 100, 'H')),
      emfCall(Emr.SelectClipPath, 5),
      e.box(RED, 0, 0, 200, 200),
    );
    await expectInk(metafile, H_AT_50_100);
    expect((await draw(metafile)).colors([62, 40], [86, 40])).toEqual([RED, WHITE]);
  });

  test('what a very long line has beyond the picture is left out', async () => {
    expect(textsIn(await svgOf(typed(wt.textOut(0, 50, 'a'.repeat(5000)))))[0].length).toBeLessThan(30);
  });
});
