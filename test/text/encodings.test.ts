import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { convert, inspect } from '../../src/index.ts';
import { decodeText } from '../../src/text/encodings/code-pages.ts';
import { emf } from '../support/emf.ts';
import { draw, svgOf } from '../support/picture.ts';
import { Eto, et, positionsIn, textsIn, wt } from '../support/text.ts';
import { wmf } from '../support/wmf.ts';

const DEFAULT_CHARSET = 1;
const PRIVET = '\xcf\xf0\xe8\xe2\xe5\xf2';
const SIZE = { width: 400 };
const spelled = async (metafile, options) => textsIn(await svgOf(metafile, options)).join('');
const saying = (name, charset, bytes, after = []) =>
  wmf([wt.font(name, -20, { charset }), wt.textOut(0, 0, bytes), after], SIZE);

test.each([
  [0, '\x80\x93\xe9', '€“é'],
  [77, '\x8a', 'ä'],
  [128, '\x93\xfa\xb1a', '日ｱa'],
  [129, '\xc7\xd1', '한'],
  [130, '\xd0\x65\xe0\x31', '한伽'],
  [134, '\xd6\xd0', '中'],
  [136, '\xa4\xa4', '中'],
  [161, '\xe1', 'α'],
  [162, '\xf0', 'ğ'],
  [163, '\xf5', 'ơ'],
  [177, '\xe0', 'א'],
  [178, '\xc8', 'ب'],
  [186, '\xe0', 'ą'],
  [204, PRIVET, 'Привет'],
  [222, '\xa1', 'ก'],
  [238, '\xa3', 'Ł'],
  [255, '\x82', 'é'],
])('charset %i', async (charset, bytes, text) => {
  expect(await spelled(saying('Arial', charset, bytes))).toBe(text);
});

test('a double-byte character takes the dx of both its bytes', async () => {
  const text = wt.extTextOut(0, 0, '\xd6\xd0\xce\xc4a', { dx: [30, 0, 15, 25, 9] });
  expect(positionsIn(await svgOf(wmf([wt.font('Arial', -20, { charset: 134 }), text])))).toEqual([0, 30, 70]);
});

test.each([134, DEFAULT_CHARSET, 0])(
  'a Chinese face name is read under charset %i, and its text too',
  async (charset) => {
    const metafile = saying('\xcb\xce\xcc\xe5', charset, '\xd6\xd0');
    expect((await inspect(metafile, { systemFonts: false })).fonts[0].name).toBe('宋体');
    expect(await spelled(metafile)).toBe('中');
  },
);

describe('DEFAULT_CHARSET', () => {
  test('is Western when nothing tells', async () => {
    expect(await spelled(saying('Arial', DEFAULT_CHARSET, '\xe9'))).toBe('é');
  });

  test('follows a font that comes later in the file', async () => {
    expect(await spelled(saying('Arial', DEFAULT_CHARSET, PRIVET, wt.font('System', 16, { charset: 204 })))).toBe(
      'Привет',
    );
  });

  test('does so in an EMF too', async () => {
    const text = [et.font('Arial', -20, { charset: DEFAULT_CHARSET }), et.textOut(0, 0, Buffer.from(PRIVET, 'latin1'))];
    expect(await spelled(emf([text, et.font('System', 16, { charset: 204 })], SIZE))).toBe('Привет');
  });

  test('follows a name such as Arial Cyr', async () => {
    expect(await spelled(saying('Arial Cyr', DEFAULT_CHARSET, PRIVET))).toBe('Привет');
  });

  test('follows the codepage option, which leaves a stated charset alone', async () => {
    expect(await spelled(saying('Arial Cyr', DEFAULT_CHARSET, '\xe1'), { codepage: 1253 })).toBe('α');
    expect(await spelled(saying('Arial', 204, '\xe1'), { codepage: 1253 })).toBe('б');
    await expect(convert(wmf([]), { codepage: 12345 })).rejects.toMatchObject({ code: 'invalid-option' });
  });
});

describe('when no font tells the code page', () => {
  const inBytes = (page, ...texts) =>
    wmf(
      [
        wt.font('Arial', -12, { charset: DEFAULT_CHARSET }),
        texts.map((text, i) => wt.textOut(0, 15 * i, iconv.encode(text, `cp${page}`))),
      ],
      SIZE,
    );

  test.each([
    [936, ['平均温度随时间的变化']],
    [936, ['甲', '乙', '实验装置', '电源']],
    [950, ['平均溫度隨時間的變化']],
    [950, ['資料庫', '使用者']],
    [932, ['平均気温の変化']],
    [932, ['売上高', 'データ']],
    [949, ['평균 기온의 변화']],
    [949, ['시간', '속도']],
  ])('%i is told from the bytes of %j', async (page, texts) => {
    expect(await spelled(inBytes(page, ...texts))).toBe(texts.join(''));
  });

  test.each([
    [1252, ['Größe', 'Übergröße', 'Maße ±5 µm']],
    [1252, ['Température élevée', 'à côté', '«créée»']],
    [1252, ['INFORMAÇÃO', 'ações', '20°C', '½×¼']],
    [1250, ['Příliš žluťoučký kůň', 'ŁÓDŹ']],
    [1251, ['Средняя температура', 'Время, с']],
    [1251, ['ОТЧЕТ', 'ИТОГО', 'да', 'нет']],
    [1253, ['Μέση θερμοκρασία']],
  ])('%i is not taken for East Asian in %j', async (page, texts) => {
    expect(await spelled(inBytes(page, ...texts))).not.toMatch(/[\u2e80-\uffff]/);
  });
});

test("a browser's larger decoders do not change the text", () => {
  const decode = vi.spyOn(TextDecoder.prototype, 'decode').mockReturnValue('?');
  onTestFinished(() => decode.mockRestore());
  expect(decodeText(Uint8Array.of(0xa4, 0x40, 0x88, 0x40), 950).text).toBe('?\ufffd');
  expect(decodeText(Uint8Array.of(0xb0, 0xa1, 0xfe, 0x50), 936).text).toMatch(/^\?[^?]$/);
});

test("Big5 has ETEN's kana where Windows leaves room for the user's characters", async () => {
  expect(await spelled(saying('Arial', 136, '\xc6\xe8\xc7\x7a'))).toBe('あん');
});

test('a lead byte with nothing behind it is warned about', async () => {
  expect((await draw(saying('Arial', 128, 'a\x93'))).warnings).toMatchObject([{ code: 'missing-glyph' }]);
});

describe('glyph indexes', () => {
  const indexed = (name, indexes) =>
    emf([et.font(name, -20), et.textOut(0, 0, indexes, { options: Eto.GlyphIndex })], SIZE);

  test.each([
    ['Courier New', [43, 76, 3, 20, 112], 'Hi 1é'],
    ['Arial', [182, 225, 261, 570, 602, 634, 302], '’łąАаёα'],
    ['Calibri', [4, 17, 18, 24, 38, 44, 47, 62, 87, 90, 94, 97, 109, 116, 127, 129], 'ABCDFHILPRSŠÜWZŽ'],
    ['Calibri', [258, 268, 271, 275, 282, 288, 296, 349, 371, 374, 386, 393, 400, 442, 449, 460], 'aąbčdéfiłnöpsüwz'],
    ['Calibri', [1005, 1081, 859, 856, 1089], '1%’.='],
    ['Calibri', [400, 381, 332, 3, 258, 272, 415, 381, 374], 'soft action'],
    ['Calibri Light', [299, 302, 312, 327, 414, 425, 427], 'fffiffifltftttti'],
  ])('of %s are recovered', async (name, indexes, text) => {
    expect(await spelled(indexed(name, indexes))).toBe(text);
    expect((await draw(indexed(name, indexes))).warnings).toEqual([]);
  });

  test('of an unknown face are warned about', async () => {
    expect((await draw(indexed('Unheard Of', [43, 900]))).warnings.map(({ code }) => code)).toEqual([
      'glyph-index-text',
      'glyph-index-text',
    ]);
  });
});

describe('right-to-left text', () => {
  const line = (text, options) => emf([et.font('Arial', -40), et.textOut(0, 0, text, { options })], SIZE);

  test('is put in order, with its brackets mirrored', async () => {
    expect(textsIn(await svgOf(line('ab אב (גד) 12'), { text: 'text' }))).toEqual(['ab 12 (', 'גד', ')', 'אב']);
    expect(textsIn(await svgOf(line('אב ab', Eto.Rtl), { text: 'text' }))).toEqual(['ab', 'אב']);
  });

  test('joins its Arabic letters', async () => {
    const picture = await draw(line('سسس'));
    const [left, , right] = picture.boundsOf();
    const columns = Array.from({ length: right - left }, (_, x) => picture.column(left + x));
    expect(columns.filter((column) => column.every((color) => color === 0xffffff))).toEqual([]);
  });
});
