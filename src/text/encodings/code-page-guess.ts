import { CodePage } from './code-pages.js';

/** These come with a charset on any system, so they say nothing about it. */
const NO_EVIDENCE: readonly number[] = [CodePage.Western, CodePage.Oem, CodePage.MacRoman, CodePage.Johab];

/** The code page of the system that wrote a file, which DEFAULT_CHARSET stands for: the one most of its fonts imply. */
export class CodePageGuess {
  private readonly votes = new Map<number, number>();
  private lookAhead?: () => Iterable<number | undefined>;

  constructor(private readonly given: number | undefined) {}

  note(codePage: number | undefined): void {
    if (codePage && !NO_EVIDENCE.includes(codePage)) this.votes.set(codePage, (this.votes.get(codePage) ?? 0) + 1);
  }

  /** The telling font may come after the text. The scan runs only if a guess is ever needed. */
  noteWhenNeeded(scan: () => Iterable<number | undefined>): void {
    this.lookAhead = scan;
  }

  /** The code page for a font that implies `implied`, or none. The user's choice also beats a guess from a name. */
  resolve(implied: number | undefined, isDefaultCharset: boolean): number {
    if (isDefaultCharset && this.given) return this.given;
    return implied ?? this.given ?? this.best();
  }

  private best(): number {
    for (const codePage of this.lookAhead?.() ?? []) this.note(codePage);
    this.lookAhead = undefined;
    return [...this.votes].reduce((best, vote) => (vote[1] > best[1] ? vote : best), [CodePage.Western, 0])[0];
  }
}
