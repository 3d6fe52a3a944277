import type { BundledFonts } from '../files/bundled.js';
import { CodePage } from './code-pages.js';
import { DoubleByteGuess } from './double-byte-guess.js';

/** These come with a charset on any system, so they say nothing about it. */
const NO_EVIDENCE: readonly number[] = [CodePage.Western, CodePage.Oem, CodePage.MacRoman, CodePage.Johab];

/**
 * The code page of the system that wrote a file, which DEFAULT_CHARSET stands for: the one that most of its fonts
 * imply, or else the one that its strings read best in.
 */
export class CodePageGuess {
  private readonly votes = new Map<number, number>();
  private lookAhead?: () => Iterable<number | undefined>;
  private readonly fromBytes: DoubleByteGuess;
  private readonly answers = new Set<number>();

  constructor(
    private readonly given: number | undefined,
    bundled: BundledFonts,
  ) {
    this.fromBytes = new DoubleByteGuess(bundled);
  }

  note(codePage: number | undefined): void {
    if (codePage && !NO_EVIDENCE.includes(codePage)) this.votes.set(codePage, (this.votes.get(codePage) ?? 0) + 1);
  }

  /** The telling font may come after the text. The scan runs only if a guess is ever needed. */
  noteWhenNeeded(scan: () => Iterable<number | undefined>): void {
    this.lookAhead = scan;
  }

  /** The code page of a string whose font implies `implied`, or none. The user's choice also beats a font's name. */
  resolve(implied: number | undefined, isDefaultCharset: boolean, string?: Uint8Array): number {
    if (isDefaultCharset && this.given) return this.given;
    const told = implied ?? this.given ?? this.mostVoted();
    if (told) return told;
    if (string) this.fromBytes.note(string);
    this.answers.add(this.fromBytes.best);
    return this.fromBytes.best;
  }

  ofSystem(): number {
    return this.given ?? this.mostVoted() ?? this.fromBytes.best;
  }

  /** The code page to play the file again with, if later strings have shown that an earlier one was misread. */
  get correction(): number | undefined {
    return this.answers.size > 1 ? this.fromBytes.best : undefined;
  }

  private mostVoted(): number | undefined {
    for (const codePage of this.lookAhead?.() ?? []) this.note(codePage);
    this.lookAhead = undefined;
    return [...this.votes].sort((a, b) => b[1] - a[1])[0]?.[0];
  }
}
