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

export function hasRightToLeft(text: string): boolean {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]|\u200f|\u202b|\u202e/.test(text);
}

/** Matches a word that needs its font's shaping rules: in Hebrew, Arabic or a script of South or South-East Asia. */
export const SHAPED_WORD =
  /(?:[\u0591-\u060b\u0610-\u061a\u0620-\u065f\u066e-\u06ef\u06fa-\u109f\u1780-\u17ff]|\u200c|\u200d)+/g;

/** Says what to install. */
export function missingGlyphMessage(character: string): string {
  if (isWide(character) || /[\uff61-\uffdc]/.test(character)) {
    return 'no font has the Chinese, Japanese or Korean characters; install Noto Sans CJK (fonts-noto-cjk)';
  }
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return `no font has ${code}; install one that does, such as Noto Sans (fonts-noto-core)`;
}
