// Damage to XML and RTF, token by token.
import type { Random } from './random.ts';

export interface Markup {
  /** Captures each token that is worth an edit. */
  readonly token: RegExp;
  readonly insertions: readonly string[];
}

export const XML: Markup = {
  token: /(<[^<>]*>)/,
  insertions: [
    '<',
    '"',
    '&x;',
    '&#0;',
    '&#x110000;',
    '<!--',
    '<![CDATA[',
    '<?',
    '<a:b>',
    '<!DOCTYPE a [<!ENTITY x "y">]>',
  ],
};

export const RTF: Markup = {
  // The start of a run of data holds the headers.
  token: /(\\[a-z]+-?\d* ?|[{}]|(?<![\da-f\r\n])[\da-f\r\n]{64,240})/,
  insertions:
    String.raw`{ } \ \bin9 \bin99999999 \pict \object \objdata \result \shppict \nonshppict \shpinst \shprslt \emfblip \wmetafile8 f`.split(
      ' ',
    ),
};

const NUMBERS = ['0', '-1', '1', '0.0001', '65536', '2147483648', '1e308', '9'.repeat(400), 'ffffffff', 'NaN', ''];
const VALUES = ['', '.', '..', '/', '../../a', '%', '%00', '#', 'rId1', '__proto__', 'constructor', 'External'];
const QUOTED = /"[^"]*"/g;
const NUMBER = /\d{1,8}/g;
const LONGEST_RUN = 12;
const MOST_REPEATS = 100;

export function markupMutator(file: Uint8Array, { token, insertions }: Markup): (random: Random) => Buffer {
  // Tokens have the odd places, and what lies between them the even ones.
  const original = Buffer.from(file).toString('latin1').split(token);
  return (random) => {
    const pieces = [...original];
    const anyToken = (): number => Math.min(pieces.length - 1, random.below(pieces.length) | 1);
    const runAt = (at: number): string => pieces.slice(at, at + 1 + random.below(LONGEST_RUN)).join('');
    const replacing = (pattern: RegExp, replacement: () => string) => (text: string) => {
      let left = random.below(text.match(pattern)?.length ?? 0);
      return text.replace(pattern, (match) => (left-- === 0 ? replacement() : match));
    };
    const edits: ((text: string, at: number) => string)[] = [
      () => '',
      (text) => text + random.pick(insertions),
      (text) => text + runAt(anyToken()),
      (text, at) => runAt(at).slice(0, 1000).repeat(random.below(MOST_REPEATS)) + text,
      replacing(NUMBER, () => random.pick(NUMBERS)),
      replacing(NUMBER, () => String(random.below(100_000))),
      replacing(QUOTED, () => `"${random.pick(VALUES)}"`),
      replacing(QUOTED, () => random.pick(pieces[anyToken()].match(QUOTED) ?? ['""'])),
    ];
    for (let count = random.editCount() * 2; count > 0; count--) {
      const at = anyToken();
      pieces[at] = random.pick(edits)(pieces[at], at);
    }
    return Buffer.from(pieces.join(''), 'latin1');
  };
}
