/** An element whose inherited attributes are kept apart, so that a group can state them for several. */
export interface StyledElement {
  readonly tag: string;
  readonly style: string;
  /** From its other attributes to its end. */
  readonly rest: string;
}

const ENTITIES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
/** Markup, and all that XML forbids: controls, lone surrogates and the last two code points of the first plane. */
const UNSAFE = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe as content and inside double quotes. A forbidden character becomes U+FFFD, so that positions still match. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');
}
