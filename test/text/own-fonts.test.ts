import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { emf } from '../support/emf.ts';
import { emfPlus, p } from '../support/emfplus.ts';
import { barFont } from '../support/font.ts';
import { draw } from '../support/picture.ts';
import { et, wt } from '../support/text.ts';
import { wmf } from '../support/wmf.ts';

const SIZE = { width: 300 };
const saying = (name, text, font = {}) => emf([et.plain(), et.font(name, -100, font), et.textOut(10, 90, text)], SIZE);

describe('a variable font', () => {
  const instances = { Thin: 100, Regular: 400, Medium: 500, Bold: 700, Black: 900 };
  const fonts = [barFont('Bars', 'I', { instances })];
  async function inkWidthOf(metafile) {
    const [left, , right] = (await draw(metafile, { fonts })).boundsOf((color) => color < 0x800000);
    return right - left;
  }

  test.each([
    ['Bars', { weight: 100 }, 10],
    ['Bars', { weight: 400 }, 40],
    ['Bars', { weight: 0 }, 40],
    ['Bars', { weight: 500 }, 50],
    ['Bars', { weight: 700 }, 70],
    ['Bars', { weight: 900 }, 90],
    ['Bars Medium', { weight: 400 }, 50],
    ['Bars Black', { weight: 400 }, 90],
  ])('draws %s at %o in its named instance', async (name, font, width) => {
    expect(await inkWidthOf(saying(name, 'I', font))).toBe(width);
  });

  test("advances by the instance's widths", async () => {
    expect(await inkWidthOf(saying('Bars', 'II', { bold: true }))).toBe(150);
  });

  test('does so in a WMF and in EMF+', async () => {
    const inWmf = wmf([wt.plain(), wt.font('Bars', -100, { bold: true }), wt.textOut(10, 90, 'I')], SIZE);
    const inPlus = emfPlus([p.font(50, { name: 'Bars', style: 1 }), p.string('I', [0, 0, 0, 0])]);
    expect(await inkWidthOf(inWmf)).toBe(70);
    expect(Math.abs((await inkWidthOf(inPlus)) - 35)).toBeLessThanOrEqual(1);
  });
});

describe('an installed font', () => {
  const SIMPLIFIED_CHINESE = 1 << 18;
  const folder = mkdtempSync(join(tmpdir(), 'metaconv-installed-'));
  let drawAfresh = draw;

  // The installed fonts are listed once in a process, so these tests get modules of their own.
  beforeAll(async () => {
    writeFileSync(join(folder, 'hei.ttf'), barFont('Some Hei', '温', { codePages: SIMPLIFIED_CHINESE }));
    writeFileSync(join(folder, 'song.ttf'), barFont('SimSun', '度'));
    vi.resetModules();
    const { host } = await import('../../src/host/index.ts');
    vi.spyOn(host.fontFolders, 'systemFolders').mockReturnValue([folder]);
    drawAfresh = (await import('../support/picture.ts')).draw;
  });
  afterAll(() => {
    vi.restoreAllMocks();
    vi.resetModules();
    rmSync(folder, { recursive: true });
  });

  const isBar = async (metafile, systemFonts = true) =>
    (await drawAfresh(metafile, { systemFonts })).boundsOf()[2] < 25;

  test('wins over the bundled glyphs, by its name or by its region', async () => {
    expect([await isBar(saying('SimSun', '度')), await isBar(saying('Arial', '温'))]).toEqual([true, true]);
  });

  test("leaves them what it lacks, another region's text, and all if it is turned off", async () => {
    expect(await isBar(saying('SimSun', '中'))).toBe(false);
    expect(await isBar(saying('MS Gothic', '温'))).toBe(false);
    expect(await isBar(saying('SimSun', '度'), false)).toBe(false);
  });
});
