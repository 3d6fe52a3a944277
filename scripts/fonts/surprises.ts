// The table by which a code page is guessed. common-characters.json lists each page's most used characters in four
// steps, as Google Fonts ranks them when it slices Noto Sans for the web.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { CodePage, DOUBLE_BYTE_PAGES } from '../../src/text/encodings/code-pages.ts';
import { PAIRS_IN_PAGE, PairSurprise, SURPRISES_FILE } from '../../src/text/encodings/double-byte-guess.ts';
import type { FontFiles } from './sources.ts';
import { charactersOf, isIn } from './standards.ts';

/** In bits. */
const BY_STEP = [9, 11, 12, 14];
const Surprise = { Punctuation: 8, Sign: 13, Common: 16, Standard: 19, Extension: 23 } as const;
/** Korean makes do with fewer syllables, so that each of them is likelier. */
const SMALLER_SET = 1;
const PUNCTUATION = /[\u3000、。，：（）]/;
const KANA = /[\u3041-\u30fc]/;

export function surpriseTable(): FontFiles {
  const steps: Record<number, string[]> = JSON.parse(
    readFileSync(new URL('common-characters.json', import.meta.url), 'utf8'),
  );
  const table = new Uint8Array(DOUBLE_BYTE_PAGES.length * PAIRS_IN_PAGE).fill(PairSurprise.Invalid);
  for (const [i, page] of DOUBLE_BYTE_PAGES.entries()) {
    for (const [pair, character] of charactersOf(page))
      table[i * PAIRS_IN_PAGE + (pair % PAIRS_IN_PAGE)] = surpriseOf(page, pair, character, steps[page]);
  }
  return [[SURPRISES_FILE, deflateSync(table)]];
}

function surpriseOf(page: number, pair: number, character: string, steps: readonly string[]): number {
  const step = steps.findIndex((characters) => characters.includes(character));
  if (step >= 0) return BY_STEP[step] - (page === CodePage.Korean ? SMALLER_SET : 0);
  if (page === CodePage.Japanese && KANA.test(character)) return PairSurprise.Least;
  if (PUNCTUATION.test(character)) return Surprise.Punctuation;
  if (isIn(page, 'signs', pair)) return Surprise.Sign;
  if (isIn(page, 'common', pair)) return Surprise.Common;
  return isIn(page, 'bundled', pair) ? Surprise.Standard : Surprise.Extension;
}
