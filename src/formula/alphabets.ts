/** Where each of Unicode's mathematical alphabets has its A, its Alpha and its zero. */
const STARTS = {
  bold: { latin: 0x1d400, greek: 0x1d6a8, digit: 0x1d7ce },
  boldItalic: { latin: 0x1d468, greek: 0x1d71c, digit: 0x1d7ce },
  script: { latin: 0x1d49c },
  fraktur: { latin: 0x1d504 },
  doubleStruck: { latin: 0x1d538, digit: 0x1d7d8 },
} as const;

export type Alphabet = keyof typeof STARTS;

export const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
export const DIGITS = '0123456789';
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ';
/** The letters that Unicode had before it had the alphabets, which have gaps in their places. */
const OLDER: Partial<Record<Alphabet, string>> = { script: 'ℬℰℱℋℐℒℳℛℯℊℴ', fraktur: 'ℭℌℑℜℨ', doubleStruck: 'ℂℍℕℙℚℝℤ' };
const MAY_BE_IN_ALPHABET = /^[ℂ-ℴ\u{1d400}-\u{1d7ff}]$/u;

/** The character itself if the alphabet lacks it. */
export function inAlphabet(character: string, alphabet: Alphabet): string {
  const older = [...(OLDER[alphabet] ?? '')].find((letter) => letter.normalize('NFKC') === character);
  if (older) return older;
  const starts: { latin: number; greek?: number; digit?: number } = STARTS[alphabet];
  const from = (letters: string, start: number | undefined): string | undefined =>
    start && letters.includes(character) ? String.fromCodePoint(start + letters.indexOf(character)) : undefined;
  return from(LATIN, starts.latin) ?? from(GREEK, starts.greek) ?? from(DIGITS, starts.digit) ?? character;
}

export function alphabetOf(character: string): { alphabet: Alphabet; letter: string } | undefined {
  if (!MAY_BE_IN_ALPHABET.test(character)) return undefined;
  const letter = character.normalize('NFKC');
  const alphabet = (Object.keys(STARTS) as Alphabet[]).find((name) => inAlphabet(letter, name) === character);
  return alphabet && letter !== character ? { alphabet, letter } : undefined;
}
