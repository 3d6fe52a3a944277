import { inAlphabet } from '../alphabets.js';
import { CLOSING, OPENING } from '../nodes.js';
import type { Token } from '../tree.js';
import { element, escapeXml } from '../xml.js';
import { mo } from './markup.js';

/** Browsers slant these when they stand alone. */
const SLANTED = /^[a-zA-ZıȷΑ-Ωα-ωϑϕϖϰϱϵ∇]$/;
/** Signs that browsers would space as if they stood between two things. */
const UNSPACED = /^[|‖/.%°△□∠…⋯⋮⋰⋱]$/;
/** Typed characters keep their size, whatever stands beside them. */
const STRETCHY = /^[|‖∣∥↑↓↕⇑⇓⇕]$/;
const NO_BREAK_SPACE = '\u00a0';

/** MathML Core has no `mathvariant` but `normal`: bold letters are characters of their own. */
export function tokenMathml({ kind, text, isBold, isItalic }: Token): string {
  if (kind === 'text') {
    const style = [isBold ? 'font-weight:bold' : '', isItalic ? 'font-style:italic' : ''].filter(Boolean).join(';');
    // Ordinary spaces at its ends would be dropped.
    return element('mtext', escapeXml(text.replace(/^ | $| (?= )/g, NO_BREAK_SPACE)), { style: style || undefined });
  }
  const written = isBold ? [...text].map((one) => inAlphabet(one, isItalic ? 'boldItalic' : 'bold')).join('') : text;
  if (kind === 'number') return element('mn', written);
  if (kind !== 'operator')
    return element('mi', escapeXml(written), {
      mathvariant: !isItalic && SLANTED.test(written) ? 'normal' : undefined,
    });
  const space = UNSPACED.test(text) ? 0 : undefined;
  const stretchy = OPENING.test(text) || CLOSING.test(text) || STRETCHY.test(text) ? false : undefined;
  return mo(text, { stretchy, lspace: space, rspace: space, style: isBold ? 'font-weight:bold' : undefined });
}
