import type { FontStyle } from '../../scene/text.js';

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

const attributesByFont = new WeakMap<FontStyle, string>();

export function fontAttributes(font: FontStyle): string {
  let attributes = attributesByFont.get(font);
  if (!attributes) {
    const stack = [...font.families.flatMap(cssFamily), font.generic].join(',');
    attributes = ` font-family="${escapeText(stack)}"`;
    if (font.bold) attributes += ' font-weight="bold"';
    if (font.italic) attributes += ' font-style="italic"';
    attributesByFont.set(font, attributes);
  }
  return attributes;
}

/** A name comes from the file, so it keeps nothing that means something in CSS. */
function cssFamily(name: string): string[] {
  const safe = name.replace(/[^\w .+\xa0-\uffff-]/g, '').trim();
  if (!safe) return [];
  const needsQuotes =
    !/^[A-Z][A-Za-z]*( [A-Za-z]+)*$/.test(safe) || /default|inherit|initial|unset|revert|^serif/i.test(safe);
  return [needsQuotes ? `'${safe}'` : safe];
}
