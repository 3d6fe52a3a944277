// Code page 1361, which iconv-lite lacks. A Hangul syllable is three 5-bit fields; the rest is KS X 1001, moved.

const FIRST_SYLLABLE = 0xac00;
const FIRST_INITIAL = 2;
const INITIALS = 19;
/** The field values in use, in Unicode's order. */
const VOWELS = [3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 18, 19, 20, 21, 22, 23, 26, 27, 28, 29];
const FINALS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29];
const Lead = { Symbols: 0xd9, Hanja: 0xe0 } as const;
const Trail = { First: 0x31, AfterGap: 0x91, Gap: 0x12 } as const;
const Wansung = { SymbolRow: 0xa1, HanjaRow: 0xca, FirstCell: 0xa1, CellsInRow: 94 } as const;

/** The character, or its two bytes in code page 949. */
export function johabToKorean(lead: number, trail: number): string | Uint8Array {
  if (lead >= Lead.Symbols) {
    // Each lead byte holds two rows.
    const cell = trail - Trail.First - (trail >= Trail.AfterGap ? Trail.Gap : 0);
    const [firstLead, firstRow] =
      lead >= Lead.Hanja ? [Lead.Hanja, Wansung.HanjaRow] : [Lead.Symbols, Wansung.SymbolRow];
    const row = firstRow + (lead - firstLead) * 2 + Math.floor(cell / Wansung.CellsInRow);
    return Uint8Array.of(row, Wansung.FirstCell + (cell % Wansung.CellsInRow));
  }
  const code = (lead << 8) | trail;
  const initial = ((code >> 10) & 31) - FIRST_INITIAL;
  const [vowel, final] = [VOWELS.indexOf((code >> 5) & 31), FINALS.indexOf(code & 31)];
  if (initial < 0 || initial >= INITIALS || vowel < 0 || final < 0) return '\ufffd';
  return String.fromCharCode(FIRST_SYLLABLE + (initial * VOWELS.length + vowel) * FINALS.length + final);
}
