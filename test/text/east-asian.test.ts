import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import iconv from 'iconv-lite';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { charactersOf, isIn } from '../../scripts/fonts/standards.ts';
import { WarningLog } from '../../src/base/warnings.ts';
import { host } from '../../src/host/index.ts';
import { convert } from '../../src/index.ts';
import { EastAsianFont } from '../../src/text/east-asian/pieces.ts';
import { BundledFonts } from '../../src/text/files/bundled.ts';
import { FontLibrary } from '../../src/text/font-library.ts';
import { layOutLine } from '../../src/text/layout.ts';
import { emf } from '../support/emf.ts';
import { draw, svgOf } from '../support/picture.ts';
import { et } from '../support/text.ts';

const [JAPANESE, KOREAN, SIMPLIFIED, TRADITIONAL] = [128, 129, 134, 136];
const saying = (name, text, font = {}, more = {}) =>
  emf([et.plain(), et.font(name, -60, { charset: 1, ...font }), et.textOut(20, 70, text, more)], { width: 400 });
const firstOutline = async (...args) => /<path id="\w+" d="([^"]*)"/.exec(await svgOf(saying(...args)))[1];
const faceOf = (request, warnings = new WarningLog()) =>
  new FontLibrary({ systemFonts: false }, warnings).face({ bold: false, italic: false, ...request });

afterEach(() => vi.restoreAllMocks());

test.each([
  ['GB2312', 936, 0xa1a1, 0xf7fe, 7400],
  ['Big5', 950, 0xa140, 0xf9d5, 13000],
  ['JIS X 0208', 932, 0x8140, 0xeaa4, 6800],
  ['KS X 1001', 949, 0xa1a1, 0xfdfe, 8200],
])('every character of %s has a bundled font', (_, codePage, first, last, least) => {
  const { font, source } = faceOf({ name: 'Arial', codePage });
  const characters = [];
  for (let pair = first; pair <= last; pair++)
    characters.push(iconv.decode(Buffer.of(pair >> 8, pair & 0xff), `cp${codePage}`));
  const assigned = characters.filter((text) => /^[^\ue000-\uf8ff\ufffd]$/.test(text));
  expect(assigned.length).toBeGreaterThan(least);
  expect(assigned.filter((text) => !source.fallbacks.find(text.charCodeAt(0), font, codePage))).toEqual([]);
});

test.each([
  ['GB2312', 936, 6763, ''],
  ['level 1 of Big5', 950, 5401, ''],
  ['JIS X 0208', 932, 6355, ''],
  // Noto Sans KR lacks this one, which takes its Chinese form.
  ['KS X 1001', 949, 2350 + 4888, '隙'],
])(
  "the ideographs and syllables of %s are there in their region's form, regular and bold",
  (_, region, least, lacking) => {
    const letters = [...charactersOf(region)]
      .filter(([pair, text]) => isIn(region, 'bundled', pair) && /[\u4e00-\ufaff]/.test(text))
      .map(([, text]) => text.charCodeAt(0));
    expect(letters.length).toBeGreaterThanOrEqual(least);
    for (const cut of ['Regular', 'Bold'] as const) {
      const font = new EastAsianFont(BundledFonts.at(undefined), cut, region);
      expect(String.fromCharCode(...letters.filter((code) => !font.has(code)))).toBe(lacking);
    }
  },
);

describe('the regional form of a character', () => {
  const inCharset = (charset) => firstOutline('Arial', '骨', { charset });

  test('follows the charset or the face', async () => {
    const forms = await Promise.all([SIMPLIFIED, TRADITIONAL, JAPANESE].map(inCharset));
    expect(new Set(forms).size).toBe(3);
    expect(await Promise.all(['SimSun', 'PMingLiU', 'MS Gothic'].map((name) => firstOutline(name, '骨')))).toEqual(
      forms,
    );
  });

  test.each([
    ['骨头', SIMPLIFIED],
    ['骨骼說', TRADITIONAL],
    ['骨です', JAPANESE],
    ['骨読', JAPANESE],
    ['骨한', KOREAN],
  ])('follows the other letters of %s', async (text, charset) => {
    expect(await firstOutline('Arial', text)).toBe(await inCharset(charset));
  });
});

describe('bold', () => {
  const gainOf = async (name, text) => {
    const inkOf = async (bold) => (await draw(saying(name, text, { bold }))).data.filter((v) => v < 128).length;
    return (await inkOf(true)) / (await inkOf(false));
  };

  test.each(['中', '堃'])(
    'is heavier for %s, and less so in an older face, which has no bold of its own',
    async (text) => {
      const [modern, older] = [await gainOf('Microsoft YaHei', text), await gainOf('SimHei', text)];
      expect(modern).toBeGreaterThan(1.2);
      expect(older).toBeGreaterThan(1.1);
      expect(older).toBeLessThan(modern);
    },
  );
});

test('signs take a whole square in an East Asian face, and Latin letters half of one', () => {
  const widthOf = (name, text) => layOutLine(faceOf({ name }), text).width;
  expect(widthOf('SimSun', '“α×①한')).toBe(5);
  expect(widthOf('SimSun', 'ab')).toBeCloseTo(1);
  expect(widthOf('Arial', '“α×')).toBeLessThan(2);
});

test('in a narrow room a bracket loses its margin, and its neighbour nothing', () => {
  const [bracket, ideograph] = layOutLine(faceOf({ name: 'MS PGothic' }), '「日', { advances: [0.5, 1] }).glyphs;
  expect([bracket.squeeze, ideograph.squeeze]).toEqual([1, 1]);
  expect(bracket.x + bracket.glyph.bounds.right).toBeLessThan(0.5);
});

describe('in a vertical face', () => {
  /** The ink of one character in its square, which runs from 20, 20 to 80, 80. */
  const inkOf = async (name, text) =>
    (
      await draw(emf([et.font(name, -60, { angle: 270, charset: 1 }), et.plain()[0], et.textOut(80, 20, text)]))
    ).boundsOf();

  test('an ideograph stands upright and a long vowel mark turns', async () => {
    const shapeOf = ([left, top, right, bottom]) => (right - left > bottom - top ? 'level' : 'upright');
    expect(shapeOf(await inkOf('@MS Mincho', '一'))).toBe('level');
    expect(shapeOf(await inkOf('@MS Mincho', 'ー'))).toBe('upright');
  });

  test('a full stop goes to the upper right, but stays in the middle in Taiwan', async () => {
    const [left, , , bottom] = await inkOf('@MS Mincho', '。');
    expect([left > 50, bottom < 50]).toEqual([true, true]);
    const [middleLeft, top, right, middleBottom] = await inkOf('@MingLiU', '。');
    expect([middleLeft < 50 && right > 50, top < 50 && middleBottom > 50]).toEqual([true, true]);
  });
});

describe('the files that are opened', () => {
  let locations = 0;
  /** Through a location that no earlier conversion has used. */
  async function openedFor(metafile, options = {}, open = host.openAsset) {
    const opened = new Set();
    vi.spyOn(host, 'openAsset').mockImplementation((name) => opened.add(name) && open(name, undefined));
    await convert(metafile, { assets: `fresh-${locations++}`, systemFonts: false, ...options }).catch(() => {});
    return [...opened];
  }

  test('are one font for Latin text', async () => {
    expect(await openedFor(saying('Arial', Buffer.from('Caf\xe9 20\xb0C', 'latin1')))).toEqual(['Arimo-Regular.ttf']);
  });

  test('are two small pieces for two Chinese letters', async () => {
    const opened = await openedFor(saying('SimSun', '温度'));
    expect(opened).toHaveLength(2);
    for (const name of opened) expect(host.openAsset(name, undefined).size).toBeLessThan(128 * 1024);
  });

  test('are all asked for though the first is not at hand, so that a browser fetches them together', async () => {
    const notYet = () => {
      throw new Error('not fetched yet');
    };
    expect(await openedFor(saying('Arial', '温度一'), {}, notYet)).toHaveLength(3);
  });

  test("are none where the user's font has the characters", async () => {
    const path = createRequire(import.meta.url).resolve(
      '@expo-google-fonts/noto-sans-jp/900Black/NotoSansJP_900Black.ttf',
    );
    expect(await openedFor(saying('Arial', '温度'), { fonts: [readFileSync(path)] })).toEqual([]);
  });
});
