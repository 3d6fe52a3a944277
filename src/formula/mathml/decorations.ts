import { ACCENT_SIGNS, ARROW_MARK, braceSign } from '../marks.js';
import type { Accent, Box, Brace, Strike } from '../tree.js';
import { element } from '../xml.js';
import { mo, type Writer } from './markup.js';

const LINE = 'transparent calc(50% - 0.04em),currentColor 0 calc(50% + 0.04em),transparent 0';
/** The notations of `menclose`, and for each the direction of a gradient that draws it. */
const STRIKES = {
  horizontal: { horizontalstrike: 'bottom' },
  up: { updiagonalstrike: 'bottom right' },
  down: { downdiagonalstrike: 'top right' },
  cross: { updiagonalstrike: 'bottom right', downdiagonalstrike: 'top right' },
} as const;
const ALL_EDGES = 4;
/** Chromium sets these so close that they merge with their base. */
const TOUCHING = /^bar$|Harpoon$/;

export function accentMathml({ base, mark, side, isWide }: Accent, writer: Writer): string {
  // Fonts differ in which bar they can stretch, if any.
  if (mark === 'bar' && isWide) {
    const edge = side === 'over' ? 'top' : 'bottom';
    return element('menclose', writer.row(base), {
      notation: edge,
      style: `padding-${edge}:0.15em;border-${edge}:0.06em solid`,
    });
  }
  const { combining, spacing, spacingUnder = spacing } = ACCENT_SIGNS[mark];
  const isArrow = ARROW_MARK.test(mark);
  // Only the combining forms stretch from a small size, and only the others are centred when they do not stretch.
  // A combining harpoon is too faint to be told from a bar.
  const over = isWide && (mark.endsWith('Arrow') || mark === 'hat') ? combining : spacing;
  const sign = mo(side === 'over' ? over : spacingUnder, {
    stretchy: isWide,
    mathsize: isArrow && !isWide ? '70%' : undefined,
    style: TOUCHING.test(mark) ? `padding-${side === 'over' ? 'bottom' : 'top'}:0.1em` : undefined,
  });
  // Full stops would touch the base if they were set as closely as an accent.
  const isAccent = !(side === 'over' ? over : spacingUnder).includes('.');
  return element(`m${side}`, writer.slot(base) + sign, { [side === 'over' ? 'accent' : 'accentunder']: isAccent });
}

export function braceMathml(brace: Brace, writer: Writer): string {
  const { base, label, side } = brace;
  const braced = element(`m${side}`, writer.slot(base) + mo(braceSign(brace), { stretchy: true }));
  return label.length > 0 ? element(`m${side}`, braced + writer.slot(label)) : braced;
}

// MathML Core has no menclose. Browsers take it for a row, so the style draws there what the notation says elsewhere.

export function boxMathml({ body, edges, isRound }: Box, writer: Writer): string {
  const isWhole = edges.length === ALL_EDGES;
  const borders = isWhole ? ['border'] : edges.map((edge) => `border-${edge}`);
  const style = `padding:0.2em;${borders.map((name) => `${name}:0.06em solid`).join(';')}${isRound ? ';border-radius:0.3em' : ''}`;
  const notation = isWhole ? (isRound ? 'roundedbox' : 'box') : edges.join(' ');
  return element('menclose', writer.row(body), { notation, style });
}

export function strikeMathml({ body, line }: Strike, writer: Writer): string {
  const gradients = Object.values(STRIKES[line]).map((direction) => `linear-gradient(to ${direction},${LINE})`);
  const notation = Object.keys(STRIKES[line]).join(' ');
  return element('menclose', writer.row(body), { notation, style: `background:${gradients.join(',')}` });
}
