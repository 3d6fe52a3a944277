import { ACCENT_SIGNS, braceSign } from '../marks.js';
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

export function accentMathml({ base, mark, side, isWide }: Accent, writer: Writer): string {
  const { spacing, spacingUnder = spacing } = ACCENT_SIGNS[mark];
  const sign = mo(side === 'over' ? spacing : spacingUnder, { stretchy: isWide });
  return element(`m${side}`, writer.slot(base) + sign, { [side === 'over' ? 'accent' : 'accentunder']: true });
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
