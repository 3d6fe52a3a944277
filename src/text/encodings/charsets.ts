import { nameKey } from '../files/names.js';
import { knownFace } from '../known-faces.js';
import { CodePage, DOUBLE_BYTE_PAGES, decodeText, isAscii } from './code-pages.js';

export const Charset = {
  Ansi: 0,
  Default: 1,
  Symbol: 2,
  Mac: 77,
  ShiftJis: 128,
  Hangul: 129,
  Johab: 130,
  Gb2312: 134,
  ChineseBig5: 136,
  Greek: 161,
  Turkish: 162,
  Vietnamese: 163,
  Hebrew: 177,
  Arabic: 178,
  Baltic: 186,
  Russian: 204,
  Thai: 222,
  EastEurope: 238,
  Oem: 255,
} as const;

const CODE_PAGES: Readonly<Record<number, number | undefined>> = {
  [Charset.Mac]: CodePage.MacRoman,
  [Charset.ShiftJis]: CodePage.Japanese,
  [Charset.Hangul]: CodePage.Korean,
  [Charset.Johab]: CodePage.Johab,
  [Charset.Gb2312]: CodePage.SimplifiedChinese,
  [Charset.ChineseBig5]: CodePage.TraditionalChinese,
  [Charset.Greek]: CodePage.Greek,
  [Charset.Turkish]: CodePage.Turkish,
  [Charset.Vietnamese]: CodePage.Vietnamese,
  [Charset.Hebrew]: CodePage.Hebrew,
  [Charset.Arabic]: CodePage.Arabic,
  [Charset.Baltic]: CodePage.Baltic,
  [Charset.Russian]: CodePage.Cyrillic,
  [Charset.Thai]: CodePage.Thai,
  [Charset.EastEurope]: CodePage.CentralEuropean,
  [Charset.Oem]: CodePage.Oem,
};

/** Windows keeps names such as "Arial Cyr" as aliases for a face in one charset. */
const SCRIPT_SUFFIXES: readonly (readonly [RegExp, number])[] = [
  [/ cyr$/i, CodePage.Cyrillic],
  [/ ce$/i, CodePage.CentralEuropean],
  [/ greek$/i, CodePage.Greek],
  [/ tur$/i, CodePage.Turkish],
  [/ baltic$/i, CodePage.Baltic],
  [/\(hebrew\)$/i, CodePage.Hebrew],
  [/\(arabic\)$/i, CodePage.Arabic],
  [/\(vietnamese\)$/i, CodePage.Vietnamese],
];

const faceNamed = (name: string) => knownFace(nameKey(name.replace(/^@/, '')));

/** Programs make the same font anew for every string. */
let lastNamed: { readonly name: string; readonly alias?: number; readonly native?: number } = { name: '' };

function codePagesOfName(name: string): typeof lastNamed {
  if (name !== lastNamed.name) {
    const alias = SCRIPT_SUFFIXES.find(([suffix]) => suffix.test(name))?.[1];
    lastNamed = { name, alias, native: faceNamed(name)?.codePage };
  }
  return lastNamed;
}

/** The code page that a font's charset or name implies; undefined if it is left to the system. */
export function codePageOfFont(charset: number, name: string): number | undefined {
  if (CODE_PAGES[charset]) return CODE_PAGES[charset];
  const { alias, native } = codePagesOfName(name);
  if (alias) return alias;
  if (charset !== Charset.Ansi) return native;
  // Programs often leave the charset at 0 beside an East Asian face, and their text is still in that language.
  return native && DOUBLE_BYTE_PAGES.includes(native) ? native : CodePage.Western;
}

/** A name is in the code page of the system that wrote it, which need not be the font's own. */
export function decodeFaceName(
  bytes: Uint8Array,
  charset: number,
  systemCodePage: (name: Uint8Array) => number,
): string {
  if (isAscii(bytes)) return decodeText(bytes, CodePage.Western).text;
  for (const codePage of new Set([CODE_PAGES[charset] ?? CodePage.Western, ...DOUBLE_BYTE_PAGES])) {
    const { text } = decodeText(bytes, codePage);
    if (faceNamed(text)?.codePage === codePage) return text;
  }
  return decodeText(bytes, CODE_PAGES[charset] ?? systemCodePage(bytes)).text;
}
