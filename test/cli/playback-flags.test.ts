import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from '../support/cli.ts';
import { e } from '../support/emf.ts';
import { emfPlus, p } from '../support/emfplus.ts';
import { BLUE, RED } from '../support/picture.ts';
import { textsIn, wt } from '../support/text.ts';
import { wmf } from '../support/wmf.ts';

const DEFAULT_CHARSET = 1;
const line = (face, y, text) => [wt.font(face, -20, { charset: DEFAULT_CHARSET }), wt.textOut(5, y, text)];
const TEXT = wmf([wt.plain(), line('Arial', 30, '\xc4\xe0'), line('Symbol', 60, '\xa3')]);
const TWO_FACES = wmf([wt.plain(), line('One', 30, 'a'), line('Two', 60, 'b')]);
const MAP = '{"One": "Tinos",\r\n"Two": "Cousine"}';

test.each([
  ['--text auto', ['Äà', '≤']],
  ['--text text', ['Äà', '≤']],
  ['--text outlines', []],
  ['--codepage 1251', ['Да', '≤']],
  ['--codepage windows-1251', ['Да', '≤']],
])('%s gives the text %j', async (flags, texts) => {
  const { stdout } = await workspace({ 'a.wmf': TEXT }).shell(`metaconv a.wmf -o - --no-system-fonts ${flags}`);
  expect(stdout).toContain('</svg>');
  expect(textsIn(stdout)).toEqual(texts);
});

test.each([
  '--font-map One=Tinos --font-map Two=Cousine',
  '--font-map "One = Tinos, Two = Cousine"',
  '--font-map notepad.json',
  '--font-map powershell.json',
])('%s chooses the fonts, in a worker too', async (flags) => {
  const maps = { 'notepad.json': `\ufeff${MAP}`, 'powershell.json': Buffer.from(`\ufeff${MAP}`, 'utf16le') };
  const here = workspace({ 'a.wmf': TWO_FACES, 'b.wmf': TWO_FACES, ...maps });
  const { stdout } = await here.shell(`metaconv info a.wmf b.wmf --json --no-system-fonts ${flags}`);
  expect(jsonLines(stdout)[0].fonts.map(({ drawnWith }) => drawnWith)).toEqual(['Tinos', 'Cousine']);
});

test('--font-dir adds fonts, and can be repeated', async () => {
  // A bundled font under another name of the same length.
  const font = readFileSync(new URL('../../fonts/Tinos-Regular.ttf', import.meta.url), 'latin1');
  const renamed = font.replaceAll('Tinos', 'Local').replaceAll('T\0i\0n\0o\0s', 'L\0o\0c\0a\0l');
  const here = workspace({
    'a.wmf': wmf(line('Local', 30, 'a')),
    'x/a.ttf': Buffer.from(renamed, 'latin1'),
    'y/none': '',
  });
  const { stdout } = await here.shell('metaconv info a.wmf --json --no-system-fonts --font-dir x --font-dir y');
  expect(jsonLines(stdout)[0].fonts).toEqual([{ name: 'Local', drawnWith: 'Local' }]);
});

test("--no-emf-plus plays a dual file's GDI half", async () => {
  const here = workspace({
    'a.emf': emfPlus([p.box(BLUE, 0, 0, 50, 50), e.box(RED, 0, 0, 50, 50)], { dual: true }),
  });
  await here.shell('metaconv a.emf -o plus.png; metaconv a.emf -o gdi.png --no-emf-plus');
  expect(['plus.png', 'gdi.png'].map((name) => here.picture(name).at(9, 9))).toEqual([BLUE, RED]);
});
