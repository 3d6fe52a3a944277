import type { CodePageGuess } from '../encodings/code-page-guess.js';
import { CodePage } from '../encodings/code-pages.js';

// A Chinese character has one code point but is written differently in each region. A region goes by its code page.

/** In the order in which they are tried when nothing tells. */
export const REGIONS: readonly number[] = [
  CodePage.SimplifiedChinese,
  CodePage.TraditionalChinese,
  CodePage.Japanese,
  CodePage.Korean,
];

/** Kana, Hangul and Bopomofo. */
const OWN_SCRIPTS: readonly (readonly [RegExp, number])[] = [
  [/[\u3041-\u30fa\uff66-\uff9d]/, CodePage.Japanese],
  [/[\u3131-\u318e\uac00-\ud7a3]/, CodePage.Korean],
  [/[\u3105-\u312f]/, CodePage.TraditionalChinese],
];
const IDEOGRAPHS = /[\u4e00-\u9fff]/g;

export function regionOfCodePage(codePage: number | undefined): number | undefined {
  return codePage === CodePage.Johab ? CodePage.Korean : REGIONS.find((region) => region === codePage);
}

/** Chooses the region of text whose charset and face name none. */
export class RegionGuess {
  /** What earlier text of the file has shown. */
  private last: number | undefined;

  constructor(private readonly codePages: CodePageGuess) {}

  /** `isStandard` says whether a region's standard holds a character. */
  of(text: string, isStandard: (codePoint: number, region: number) => boolean): number {
    const spoken = OWN_SCRIPTS.find(([letters]) => letters.test(text))?.[1];
    this.last = spoken ?? this.last;
    const told = spoken ?? regionOfCodePage(this.codePages.ofSystem());
    if (told) return told;
    const ideographs = [...new Set(text.match(IDEOGRAPHS))].map((ideograph) => ideograph.charCodeAt(0));
    const likeliest = this.last ?? REGIONS[0];
    const fitting = [likeliest, ...REGIONS].find((region) => ideographs.every((code) => isStandard(code, region)));
    if (fitting && fitting !== likeliest) this.last = fitting;
    return fitting ?? likeliest;
  }
}
