import { textOfUnits } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import { johabToKorean } from './johab.js';

export const CodePage = {
  Oem: 437,
  Thai: 874,
  Japanese: 932,
  SimplifiedChinese: 936,
  Korean: 949,
  TraditionalChinese: 950,
  CentralEuropean: 1250,
  Cyrillic: 1251,
  Western: 1252,
  Greek: 1253,
  Turkish: 1254,
  Hebrew: 1255,
  Arabic: 1256,
  Baltic: 1257,
  Vietnamese: 1258,
  Johab: 1361,
  MacRoman: 10000,
  Utf8: 65001,
} as const;

export const DOUBLE_BYTE_PAGES: readonly number[] = [
  CodePage.Japanese,
  CodePage.SimplifiedChinese,
  CodePage.TraditionalChinese,
  CodePage.Korean,
];

export const FIRST_HIGH_BYTE = 0x80;
const LeadByte = { First: 0x81, FirstKatakana: 0xa0, LastKatakana: 0xdf, ThreeInUtf8: 0xe0, FourInUtf8: 0xf0 } as const;
const FIRST_UTF8_LEAD = 0xc2;
/** Code page 1252 from 0x80 on, as far as it differs from Latin-1. */
export const WESTERN_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const ICONV_NAMES: Readonly<Record<number, string | undefined>> = {
  [CodePage.MacRoman]: 'macroman',
  [CodePage.Utf8]: 'utf8',
};

const BUILT_IN_LABELS: Readonly<Record<number, string | undefined>> = {
  [CodePage.Japanese]: 'shift_jis',
  [CodePage.SimplifiedChinese]: 'gbk',
  [CodePage.Korean]: 'euc-kr',
  [CodePage.TraditionalChinese]: 'big5',
  [CodePage.MacRoman]: 'macintosh',
  [CodePage.Utf8]: 'utf-8',
};
/** What a built-in decoder gives for bytes that it has no character for. */
const UNSURE = /[\x80-\x9f\ue000-\uf8ff\ufffd]/;
/** The first and last pairs where a browser's decoder knows GB 18030 or HKSCS, which Windows' pages lack. */
const EXTENDED_IN_BROWSERS: Readonly<Record<number, readonly (readonly [number, number])[] | undefined>> = {
  [CodePage.SimplifiedChinese]: [
    [0xa2e3, 0xa2e3],
    [0xa3a0, 0xa3a0],
    [0xa6d9, 0xa6f3],
    [0xa8bc, 0xa8bf],
    [0xa989, 0xa995],
    [0xfe00, 0xfeff],
  ],
  [CodePage.TraditionalChinese]: [
    [0x8100, 0xa0ff],
    [0xa3c0, 0xa3e0],
    [0xc6a1, 0xc8ff],
    [0xf9fe, 0xfeff],
  ],
};
/** Windows leaves these pairs of Big5 to the user, who mostly has ETEN's kana, Cyrillic and numbers there. */
const Eten = { First: 0xc6a1, Last: 0xc8fe } as const;
const builtInDecoders = new Map<number, InstanceType<typeof TextDecoder> | undefined>();

/** The other pages that iconv-lite decodes: DOS, IBM, KOI8 and ISO 8859. */
const RARE_PAGES: readonly number[] = [
  367, 720, 737, 775, 808, 819, 850, 852, 855, 856, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869, 922, 1046, 1124,
  1125, 1129, 1133, 1161, 1162, 1163, 20866, 21866, 28591, 28592, 28593, 28594, 28595, 28596, 28597, 28598, 28599,
  28600, 28601, 28603, 28604, 28605, 28606,
];

const iconv = () => host.loadPackage<typeof import('iconv-lite')>('iconv-lite');
const iconvName = (codePage: number): string => ICONV_NAMES[codePage] ?? `cp${codePage}`;

export function isKnownCodePage(codePage: number): boolean {
  return Object.values<number>(CodePage).includes(codePage) || RARE_PAGES.includes(codePage);
}

export function isAscii(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte < FIRST_HIGH_BYTE);
}

/** Each byte as the character of the same number. */
export function latin1(bytes: Uint8Array): string {
  return textOfUnits(bytes);
}

interface DecodedText {
  readonly text: string;
  /** How many bytes each UTF-16 unit came from; left out if it is always one. */
  readonly byteCounts?: readonly number[];
}

export function decodeText(bytes: Uint8Array, codePage: number): DecodedText {
  if (codePage === CodePage.Western || isAscii(bytes)) {
    return {
      text: textOfUnits(bytes).replace(/[\x80-\x9f]/g, (c) => WESTERN_EXTRAS[c.charCodeAt(0) - FIRST_HIGH_BYTE]),
    };
  }
  let text = '';
  const byteCounts: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const sequence = bytes.subarray(at, at + sequenceLength(bytes[at], codePage));
    const character = decodeCharacter(sequence, codePage);
    text += character;
    for (let unit = 0; unit < character.length; unit++) byteCounts.push(unit === 0 ? sequence.length : 0);
    at += sequence.length;
  }
  return { text, byteCounts };
}

export function sequenceLength(lead: number, codePage: number): number {
  if (codePage === CodePage.Utf8) {
    return lead >= LeadByte.FourInUtf8 ? 4 : lead >= LeadByte.ThreeInUtf8 ? 3 : lead >= FIRST_UTF8_LEAD ? 2 : 1;
  }
  if (codePage === CodePage.Japanese && lead >= LeadByte.FirstKatakana && lead <= LeadByte.LastKatakana) return 1;
  return lead >= LeadByte.First && (DOUBLE_BYTE_PAGES.includes(codePage) || codePage === CodePage.Johab) ? 2 : 1;
}

function decodeCharacter(sequence: Uint8Array, codePage: number): string {
  if (sequence[0] < FIRST_HIGH_BYTE) return String.fromCharCode(sequence[0]);
  if (codePage === CodePage.Johab) {
    const korean = johabToKorean(sequence[0], sequence[1] ?? 0);
    return typeof korean === 'string' ? korean : decodeCharacter(korean, CodePage.Korean);
  }
  const pair = (sequence[0] << 8) | sequence[1];
  const isExtended = EXTENDED_IN_BROWSERS[codePage]?.some(([first, last]) => pair >= first && pair <= last);
  const known = isExtended ? undefined : builtInDecoder(codePage)?.decode(sequence);
  if (known?.length === 1 && !UNSURE.test(known)) return known;
  const isEten = codePage === CodePage.TraditionalChinese && pair >= Eten.First && pair <= Eten.Last;
  const [character = '\ufffd'] = iconv().decode(sequence, isEten ? 'big5hkscs' : iconvName(codePage), {
    stripBOM: false,
  });
  return character;
}

/** The platform's own decoders load much faster than iconv-lite's, and otherwise agree on every character they know. */
function builtInDecoder(codePage: number): InstanceType<typeof TextDecoder> | undefined {
  if (!builtInDecoders.has(codePage)) {
    try {
      builtInDecoders.set(codePage, new TextDecoder(BUILT_IN_LABELS[codePage] ?? `windows-${codePage}`));
    } catch {
      builtInDecoders.set(codePage, undefined);
    }
  }
  return builtInDecoders.get(codePage);
}
