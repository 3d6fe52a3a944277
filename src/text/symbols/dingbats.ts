import { host } from '../../host/index.js';
import { DEJAVU_SANS, NOTO_SYMBOLS, STIX_MATH } from '../files/bundled.js';
import type { LineMetrics } from '../files/font-file.js';
import { lineMetrics } from '../known-faces.js';
import { type Box, borrowed, centered, fitted, symbolShape, UNITS } from './drawing.js';
import { characterIn, type Encoding, remembered, type SymbolSet } from './symbol-set.js';

const SPACE = 0x20;
const SOURCES = [NOTO_SYMBOLS, DEJAVU_SANS, STIX_MATH];
/** For the few characters that no bundled font has. */
const LOOK_ALIKES: Readonly<Record<string, string | undefined>> = {
  '🕆': '✞',
  '🕇': '✝',
  '🕈': '✟',
  '🕉': '☸',
  '🄋': '⓪',
  '🄌': '⓿',
  '⸿': '¶',
};
const MARGIN_SHARE = 0.08;
const WIDTH_STEPS = 13;

interface Design {
  readonly metrics: LineMetrics;
  readonly space: number;
  /** The advances from byte 0x21 on, as base-36 digits in thirteenths of an em. */
  readonly widths?: string;
  /** The advance of a byte beyond `widths`; by default the stand-in's own. */
  readonly usualWidth?: number;
  /** The exact advance and ink of the common bullets, boxes and ticks. */
  readonly boxes?: Readonly<Record<number, Box | undefined>>;
  /** By default `dingbat-to-unicode` has it. */
  readonly encoding?: (byte: number) => string | undefined;
}

function dingbatSet(
  name: string,
  { metrics, space, widths = '', usualWidth, boxes = {}, encoding }: Design,
): SymbolSet {
  const symbol = remembered((byte, fonts) => {
    if (byte === SPACE) return symbolShape(' ', space);
    const text = encoding
      ? encoding(byte)
      : host.loadPackage<typeof import('dingbat-to-unicode')>('dingbat-to-unicode').codePoint(name, byte)?.string;
    if (!text) return symbolShape('', space);
    const shape = borrowed(fonts, text, SOURCES) ?? borrowed(fonts, LOOK_ALIKES[text] ?? text, SOURCES);
    if (!shape) return undefined;
    const [exactAdvance, ...box] = boxes[byte] ?? [];
    if (exactAdvance) return symbolShape(text, exactAdvance, fitted(shape.outline, box));
    const stated = (Number.parseInt(widths.charAt(byte - SPACE - 1), 36) * UNITS) / WIDTH_STEPS;
    const advance = stated || usualWidth || shape.advance * UNITS;
    return symbolShape(text, advance, centered(shape.outline, advance, advance * MARGIN_SHARE));
  });
  return { name, family: NOTO_SYMBOLS, metrics, hasTrueWidths: false, symbol };
}

const SQUARE: Box = [891, 84, 0, 807, 723];

export const WINGDINGS = dingbatSet('Wingdings', {
  metrics: lineMetrics([1841, 432, 1822]),
  space: 1000,
  widths:
    'dfhhcg6ecffffjjeh99c78ececcccccc8a99cc77cbbbe9becb8baa99a0cccfedecccdceeaehacacccc6adc8eeccc777c' +
    'cccccccccccccccccccccdddddddd460cccccc6ccccc0ccccccccccccccccccccccccceeeeddddddddddggaaccccccdd' +
    'ccaaaaeeccbbbbccbbebaaaa658accd',
  usualWidth: 891,
  boxes: {
    108: [747, 84, 73, 663, 651],
    110: [747, 84, 72, 663, 650],
    111: SQUARE,
    112: SQUARE,
    113: SQUARE,
    114: SQUARE,
    115: [458, 86, 155, 369, 564],
    116: [747, 90, -42, 658, 759],
    117: [986, 84, -54, 899, 761],
    118: SQUARE,
    119: [577, 83, 120, 508, 546],
    158: [313, 84, 289, 229, 434],
    159: [458, 84, 217, 374, 506],
    160: [313, 84, 289, 229, 434],
    161: SQUARE,
    167: [458, 84, 217, 374, 506],
    168: SQUARE,
    215: [794, 84, 0, 710, 723],
    216: [794, 84, 0, 710, 723],
    223: [979, 83, 0, 894, 713],
    224: [979, 86, 0, 896, 713],
    231: [1067, 81, 0, 981, 723],
    232: [1067, 86, 0, 987, 723],
    252: [786, 76, 0, 749, 723],
    253: SQUARE,
    254: [891, 84, 0, 863, 762],
  },
});

export const WINGDINGS_2 = dingbatSet('Wingdings 2', {
  metrics: lineMetrics([1727, 432, 1700]),
  space: 1000,
  widths:
    'ddddfde699c99c99c98fecccfee99cccccccc77777777c8acccccccce0aa6756ddddddddcccccccccccccccccccccc7c' +
    'c99b89ccccccccccccdd357ccccccc307ccccccccc4509ddddd3457aa77',
  usualWidth: 891,
});

export const WINGDINGS_3 = dingbatSet('Wingdings 3', {
  metrics: lineMetrics([1900, 432, 1580]),
  space: 1000,
  usualWidth: 891,
});

export const WEBDINGS = dingbatSet('Webdings', {
  metrics: lineMetrics([1638, 410, 1989]),
  space: 500,
  usualWidth: 1000,
});

/** Unicode took its Dingbats block from this font in order, but for these, which it had already. */
const ZAPF_ELSEWHERE: Encoding = { 37: '☎    ☛☞', 72: '★', 108: '● ■    ▲▼◆ ◗', 168: '♣♦♥♠①②③④⑤⑥⑦⑧⑨⑩', 213: '→↔↕' };

const ZAPF_STRETCHES = [
  { first: 0x21, last: 0x7e, firstCodePoint: 0x2701 },
  { first: 0x80, last: 0x8d, firstCodePoint: 0x2768 },
  { first: 0xa1, last: 0xfe, firstCodePoint: 0x2761 },
];

function zapfCharacter(byte: number): string | undefined {
  const stretch = ZAPF_STRETCHES.find(({ first, last }) => byte >= first && byte <= last);
  if (!stretch) return undefined;
  return characterIn(ZAPF_ELSEWHERE, byte) ?? String.fromCharCode(stretch.firstCodePoint + byte - stretch.first);
}

export const ZAPF_DINGBATS = dingbatSet('Zapf Dingbats', {
  metrics: lineMetrics([1679, 369, 1530]),
  space: 278,
  encoding: zapfCharacter,
});
