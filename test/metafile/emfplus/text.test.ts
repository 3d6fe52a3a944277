import { expect, test } from 'vitest';
import { FormatFlag, HotkeyPrefix, Trimming } from '../../../src/metafile/emfplus/objects/fonts.ts';
import { EmfPlus } from '../../../src/metafile/emfplus/records/record-types.ts';
import { Unit } from '../../../src/metafile/emfplus/units.ts';
import { f32, i16, i32 } from '../../support/bytes.ts';
import { brush, corners, emfPlus, expectColors, filledRecord, p, Slot } from '../../support/emfplus.ts';
import { BLACK, BLUE, draw, RED, svgOf, WHITE } from '../../support/picture.ts';

// Each character of Courier New at an em of 20 takes 12 by 22.7 pixels, and the full block fills that cell.
const BLOCK = '█';
const FONT = p.font(20);
const PAGE = [0, 0, 100, 100];
const isInk = (color) => (color & 0xff) < 128;

async function expectInk(records, expected) {
  const bounds = (await draw(emfPlus([FONT, records]))).boundsOf(isInk);
  expect(bounds.map((edge, i) => (Math.abs(edge - expected[i]) <= 1 ? expected[i] : edge))).toEqual(expected);
}

async function linesOf(text, box, format) {
  const svg = await svgOf(emfPlus([FONT, p.string(text, box, format)]), { text: 'text' });
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, content]) => content.replace(/<[^>]*>/g, '').trim());
}

test.each([
  ['at the near corner', PAGE, {}, [0, 0, 24, 23]],
  ['centred', PAGE, { align: 1, lineAlign: 1 }, [38, 37, 62, 60]],
  ['at the far corner', PAGE, { align: 2, lineAlign: 2 }, [76, 75, 100, 98]],
  ['about a point', [50, 50, 0, 0], { align: 1, lineAlign: 2 }, [38, 25, 62, 48]],
  ['from the right', PAGE, { flags: FormatFlag.RightToLeft }, [76, 0, 100, 23]],
  ['downwards', PAGE, { flags: FormatFlag.Vertical }, [0, 0, 23, 24]],
  ['downwards from the right', PAGE, { flags: FormatFlag.Vertical | FormatFlag.RightToLeft }, [77, 0, 100, 24]],
  ['with margins and tracking', PAGE, { margin: 0.5, tracking: 2 }, [10, 0, 46, 23]],
  ['a sixth of an em in without a format', PAGE, undefined, [3, 0, 28, 23]],
  ['clipped to its box', [0, 0, 18, 10], { flags: FormatFlag.NoWrap }, [0, 0, 18, 10]],
  ['beyond its box', [0, 0, 18, 10], { flags: FormatFlag.NoWrap | FormatFlag.NoClip }, [0, 0, 24, 23]],
])('a string is set %s', async (_, box, format, expected) => {
  await expectInk(p.string(BLOCK.repeat(2), box, format), expected);
});

// Arial descends 0.212 em below the baseline, and has a line gap of 0.033 em.
test.each([
  ['an eighth of an em above the bottom', 'L', 0, 300 - 160 * (0.212 + 1 / 8)],
  ['on the bottom in the typographic format', 'L', FormatFlag.NoFitBlackBox, 300 - 160 * 0.212],
  ['on the bottom after another line', 'L\nL', FormatFlag.NoFitBlackBox | FormatFlag.NoClip, 300 - 160 * 0.212],
])('the last line ends %s, without its gap', async (_, text, flags, baseline) => {
  const records = [p.font(160, { name: 'Arial' }), p.string(text, [0, 0, 200, 300], { lineAlign: 2, flags })];
  const [, , , bottom] = (await draw(emfPlus(records, { height: 300 }))).boundsOf(isInk);
  expect(Math.abs(bottom - baseline)).toBeLessThanOrEqual(1);
});

test('trailing spaces count only when the format says so', async () => {
  await expectInk(p.string(`${BLOCK} `, PAGE, { align: 2 }), [88, 0, 100, 23]);
  await expectInk(p.string(`${BLOCK} `, PAGE, { align: 2, flags: FormatFlag.MeasureTrailingSpaces }), [76, 0, 88, 23]);
});

test('tabs go to their stops, and the last step repeats', async () => {
  await expectInk(p.string(`\t\t\t${BLOCK}`, PAGE, { tabs: [30, 20] }), [70, 0, 82, 23]);
});

test.each([
  ['points', [p.font(30, { unit: Unit.Point })], [0, 0, 24, 45]],
  ['points on a page of inches', [p.page(Unit.Inch), p.font(30, { unit: Unit.Point })], [0, 0, 24, 45]],
  ['pixels under a page scale', [p.page(Unit.Pixel, 0.1), p.font(400, { unit: Unit.Pixel })], [0, 0, 24, 45]],
  ['points under a page scale', [p.page(Unit.Pixel, 0.1), p.font(30, { unit: Unit.Point })], [0, 0, 24, 45]],
  ['inches on a scaled page of points', [p.page(Unit.Point, 3), p.font(40 / 96, { unit: Unit.Inch })], [0, 0, 24, 45]],
  ['pixels on a page of points', [p.page(Unit.Point), p.font(30, { unit: Unit.Pixel })], [0, 0, 24, 45]],
  ['world units, turned', [p.world(0, 2, -2, 0, 50, 0)], [5, 0, 50, 24]],
])('a font is sized in %s', async (_, records, expected) => {
  await expectInk([records, p.string(BLOCK, [0, 0, 0, 0], {})], expected);
});

const [FIVE_WIDE, ONE_LINE] = [
  [0, 0, 60, 100],
  [0, 0, 96, 23],
];

test.each([
  ['at spaces', 'ab cd ef', FIVE_WIDE, {}, ['ab cd', 'ef']],
  ['after hyphens', 'abc-def', FIVE_WIDE, {}, ['abc-', 'def']],
  ['inside a long word', 'abcdefg', FIVE_WIDE, {}, ['abcde', 'fg']],
  ['at line ends', 'a\r\nb\nc', PAGE, {}, ['a', 'b', 'c']],
  ['nowhere with NoWrap', 'ab cd ef', FIVE_WIDE, { flags: FormatFlag.NoWrap }, ['ab cd ef']],
  ['nowhere if it nearly fits', 'ab cd', [0, 0, 59.5, 100], {}, ['ab cd']],
  ['before a line that fits in part, with LineLimit', 'a\nb', [0, 0, 60, 35], { flags: FormatFlag.LineLimit }, ['a']],
  ['after a line that fits in part, without', 'a\nb\nc', [0, 0, 60, 35], {}, ['a', 'b']],
  ['at a character', 'abcd efghij', ONE_LINE, { trimming: Trimming.Character }, ['abcd efg']],
  ['at a word', 'abcd efghij', ONE_LINE, { trimming: Trimming.Word }, ['abcd']],
  ['at a character with an ellipsis', 'abcd efghij', ONE_LINE, { trimming: Trimming.EllipsisCharacter }, ['abcd ef…']],
  ['at a word with an ellipsis', 'abcd efghij', ONE_LINE, { trimming: Trimming.EllipsisWord }, ['abcd…']],
  ['in the middle of a path', 'c:/abcdef/gh', ONE_LINE, { trimming: Trimming.EllipsisPath }, ['c:/a…/gh']],
])('a string breaks %s', async (_, text, box, format, expected) => {
  expect(await linesOf(text, box, format)).toEqual(expected);
});

test('each line stands a line height below the last', async () => {
  await expectInk(p.string(`\n\n${BLOCK}`, PAGE, {}), [0, 45, 12, 68]);
});

test('a hotkey prefix is dropped, or becomes an underline', async () => {
  expect(await linesOf('a&b&&c', PAGE, { hotkeys: HotkeyPrefix.Hide })).toEqual(['ab&amp;c']);
  const shown = await draw(emfPlus([FONT, p.string('a&bc', PAGE, { hotkeys: HotkeyPrefix.Show })]));
  expect(shown.colors([11, 19], [12, 19], [23, 19], [24, 19])).toEqual([WHITE, BLACK, BLACK, WHITE]);
});

test('digits become national ones', async () => {
  const [NATIONAL, ARABIC] = [2, 0x401];
  expect((await linesOf('7', PAGE, { digits: [NATIONAL, ARABIC] })).join()).toBe('٧');
});

test.each([
  ['underlined', 4, [0, 19, 24, 20]],
  ['struck out', 8, [0, 11, 24, 12]],
])('a font is %s', async (_, style, expected) => {
  await expectInk([p.font(20, { style }), p.string('  ', PAGE, { flags: FormatFlag.MeasureTrailingSpaces })], expected);
});

test('a font is bold and italic', async () => {
  const svg = await svgOf(emfPlus([p.font(20, { style: 3 }), p.string('a', PAGE, {})]), { text: 'text' });
  expect([/font-weight="(bold|700)"/.test(svg), /font-style="italic"/.test(svg)]).toEqual([true, true]);
});

test.each([
  ['a linear gradient', brush.linear([0, 0, 96, 1], RED, BLUE)],
  ['a path gradient', brush.path(corners(-96, -90, 192, 200), [0, 10], RED, [BLUE])],
])('text is filled with %s', async (_, paint) => {
  const picture = await draw(emfPlus([FONT, p.string(BLOCK.repeat(8), PAGE, {}, paint)]));
  expectColors(
    picture,
    [
      [2, 10, RED],
      [93, 10, BLUE],
      [50, 40, WHITE],
    ],
    12,
  );
});

const [CMAP_LOOKUP, VERTICAL, REALIZED_ADVANCE] = [1, 2, 4];
const driverString = (options, codes, positions, matrix) =>
  filledRecord(
    EmfPlus.DrawDriverString,
    Slot.Font,
    BLACK,
    i32(options, matrix ? 1 : 0, codes.length),
    i16(codes),
    f32(positions, matrix ?? []),
  );
const BLOCKS = Array(3).fill(BLOCK.charCodeAt(0));

test.each([
  [
    'each at its position',
    CMAP_LOOKUP,
    [
      [10, 30],
      [40, 30],
      [70, 60],
    ],
    undefined,
    [10, 13, 82, 66],
  ],
  ['by their own advances', CMAP_LOOKUP | REALIZED_ADVANCE, [[10, 30]], undefined, [10, 13, 46, 36]],
  [
    'each shaped by the matrix',
    CMAP_LOOKUP,
    [
      [10, 50],
      [40, 50],
      [70, 50],
    ],
    [2, 0, 0, 2, 0, 0],
    [10, 17, 94, 62],
  ],
  ['downwards', CMAP_LOOKUP | REALIZED_ADVANCE | VERTICAL, [[30, 10]], undefined, [24, 10, 47, 46]],
])("a driver string's glyphs are set %s", async (_, options, positions, matrix, expected) => {
  await expectInk(driverString(options, BLOCKS, positions, matrix), expected);
});

test('a driver string may hold glyph indexes', async () => {
  const CAPITAL_A = 36;
  const svg = await svgOf(emfPlus([p.font(20, { name: 'Arial' }), driverString(0, [CAPITAL_A], [[10, 30]])]), {
    text: 'text',
  });
  expect(svg).toContain('>A</text>');
});
