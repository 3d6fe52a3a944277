import { hex } from '../base/names.js';

// What kind of writing a character belongs to. Plain ranges, since Unicode property classes are slow to compile.

/** Controls, joiners, direction marks, variation selectors and non-characters. */
export function isInvisible(character: string): boolean {
  return (
    !/[ -~\xa0-\uffff]/.test(character) ||
    /[\u200b-\u200f\u2028-\u202e\u2060-\u206f\ufeff\ufffe\uffff]|[\ufe00-\ufe0f]/.test(character)
  );
}

/** East Asian characters, which fill the em and stand upright in vertical writing. */
export function isWide(character: string): boolean {
  return /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u.test(
    character,
  );
}

/** Whether it holds a wide character, or the half-width form of one. */
export function isEastAsian(text: string): boolean {
  return /[\u1100-\uffff]/.test(text) && (isWide(text) || /[\uff61-\uffdc]/.test(text));
}

/** Signs, Greek and Cyrillic, which take two bytes in East Asian code pages and a whole square in their fonts. */
export function isWideInEastAsia(character: string): boolean {
  return /^[§¨°±´×÷\u0391-\u03c9\u0401-\u0451\u2010\u2014-\u2021\u2025-\u203b\u2103-\u2121\u212b-\u266f]$/.test(
    character,
  );
}

export function isDoubleStruck(character: string): boolean {
  return /[ℂℍℕℙℚℝℤ\u{1d538}-\u{1d56b}\u{1d7d8}-\u{1d7e1}]/u.test(character);
}

export function hasRightToLeft(text: string): boolean {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]|\u200f|\u202b|\u202e/.test(text);
}

/** What needs its font's shaping rules: a Hebrew, Arabic or South(-East) Asian word, or a letter with loose accents. */
export const SHAPED_WORD =
  /(?:[\u0591-\u060b\u0610-\u061a\u0620-\u065f\u066e-\u06ef\u06fa-\u109f\u1780-\u17ff]|\u200c|\u200d)+|[A-Za-z\xc0-\u024f\u0386-\u04ff][\u0300-\u036f]+/g;

/** Most scripts fill one such block, and so get one warning. */
const BLOCK_SIZE = 128;

/** Says what to install. */
export function missingGlyphMessage(character: string): string {
  if (isEastAsian(character)) {
    return 'no font has some rare Chinese, Japanese or Korean characters; install Noto Sans CJK (fonts-noto-cjk)';
  }
  const codePoint = character.codePointAt(0) ?? 0;
  const first = codePoint - (codePoint % BLOCK_SIZE);
  const block = [first, first + BLOCK_SIZE - 1].map((end) => hex(end).replace('0x', 'U+')).join(' to ');
  return `no font has some characters from ${block}; install one that does, such as Noto Sans (fonts-noto-core)`;
}
