/** In what way a picture may be incomplete. The codes are stable; the messages are for people. */
export type WarningCode =
  | 'truncated'
  | 'damaged-record'
  | 'unsupported-record'
  | 'unsupported-image'
  | 'approximated'
  | 'missing-glyph'
  | 'glyph-index-text'
  | 'fallback'
  | 'nesting-too-deep'
  | 'scaled-down'
  | 'blank'
  | 'cropped'
  | 'damaged-document'
  | 'signed'
  | 'kept-as-picture';

export interface Warning {
  code: WarningCode;
  message: string;
  /** How many times it happened. */
  count: number;
}

/** Messages can quote the file, so a hostile one could otherwise grow the list without end. */
const MAX_MESSAGES_PER_CODE = 20;

/** Collects warnings, counting repeats of one message. */
export class WarningLog {
  private readonly byCode = new Map<WarningCode, Map<string, Warning>>();

  add(code: WarningCode, message: string, count = 1): void {
    const known = this.byCode.get(code) ?? new Map<string, Warning>();
    this.byCode.set(code, known);
    const text = known.has(message) || known.size < MAX_MESSAGES_PER_CODE ? message : 'more warnings of this kind';
    const warning = known.get(text);
    if (warning) warning.count += count;
    else known.set(text, { code, message: text, count });
  }

  countOf(code: WarningCode): number {
    return [...(this.byCode.get(code)?.values() ?? [])].reduce((sum, { count }) => sum + count, 0);
  }

  list(): Warning[] {
    return [...this.byCode.values()].flatMap((known) => [...known.values()].map((warning) => ({ ...warning })));
  }

  /** Goes back to an earlier `list()`, before falling back to another description of the picture. */
  rollBackTo(earlier: readonly Warning[]): void {
    this.byCode.clear();
    for (const { code, message, count } of earlier) this.add(code, message, count);
  }
}
