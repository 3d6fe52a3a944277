import iconv from 'iconv-lite';
import { CodePage } from '../../src/text/encodings/code-pages.ts';

/** The first and the last pair of bytes. */
type Stretch = readonly [number, number];

/** Where a code page keeps the parts of its national standard. */
interface Standard {
  readonly signs: Stretch;
  /** The characters in daily use: level 1, or the Hangul syllables. */
  readonly common: Stretch;
  /** All that is bundled in this region's forms and in bold. */
  readonly bundled: Stretch;
  /** Lower trail bytes belong to the code page's extensions. */
  readonly firstTrail: number;
}

const STANDARDS: Readonly<Record<number, Standard>> = {
  // GB2312
  [CodePage.SimplifiedChinese]: {
    signs: [0xa1a1, 0xa3fe],
    common: [0xb0a1, 0xd7fe],
    bundled: [0xa1a1, 0xf7fe],
    firstTrail: 0xa1,
  },
  // Big5, level 1
  [CodePage.TraditionalChinese]: {
    signs: [0xa140, 0xa343],
    common: [0xa440, 0xc67e],
    bundled: [0xa140, 0xc67e],
    firstTrail: 0x40,
  },
  // JIS X 0208, with the additions of NEC and IBM
  [CodePage.Japanese]: {
    signs: [0x8140, 0x829a],
    common: [0x889f, 0x9872],
    bundled: [0x8140, 0xfc4b],
    firstTrail: 0x40,
  },
  // KS X 1001
  [CodePage.Korean]: { signs: [0xa1a1, 0xa3fe], common: [0xb0a1, 0xc8fe], bundled: [0xa1a1, 0xfdfe], firstTrail: 0xa1 },
};

const ALL_PAIRS: Stretch = [0x8140, 0xfefe];
const UNASSIGNED = /[\ue000-\uf8ff\ufffd]/;
const decoded = new Map<number, Map<number, string>>();

/** Every character of two bytes, by those bytes. */
export function charactersOf(page: number): ReadonlyMap<number, string> {
  const characters = decoded.get(page) ?? new Map<number, string>();
  if (decoded.has(page)) return characters;
  const decoder = iconv.getDecoder(`cp${page}`);
  for (let pair = ALL_PAIRS[0]; pair <= ALL_PAIRS[1]; pair++) {
    const character = decoder.write(Buffer.of(pair >> 8, pair & 0xff)) + (decoder.end() ?? '');
    if (character.length === 1 && !UNASSIGNED.test(character)) characters.set(pair, character);
  }
  decoded.set(page, characters);
  return characters;
}

export function isIn(page: number, part: 'signs' | 'common' | 'bundled', pair: number): boolean {
  const { firstTrail, [part]: stretch } = STANDARDS[page];
  return pair >= stretch[0] && pair <= stretch[1] && (pair & 0xff) >= firstTrail;
}
