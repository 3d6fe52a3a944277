import { bytesFromHex } from '../../base/bytes.js';
import { isToken, only } from '../nodes.js';
import type { Accent, Arrow, Box, Brace, Edge, Mark, Strike, Styled } from '../tree.js';
import { command, joined, optional, script, stackedOn, type Writer } from './markup.js';
import { limitLatex } from './tables.js';

/** The commands for a mark over one character, over several, and under any; then the sign to set where there is none. */
const MARKS: Readonly<Record<Mark, { narrow?: string; wide?: string; under?: string; sign: string }>> = {
  dot: { narrow: 'dot', wide: 'dot', sign: '.' },
  twoDots: { narrow: 'ddot', wide: 'ddot', sign: '..' },
  threeDots: { narrow: 'dddot', sign: '...' },
  fourDots: { narrow: 'ddddot', sign: '....' },
  tilde: { narrow: 'tilde', wide: 'widetilde', sign: '\\sim' },
  hat: { narrow: 'hat', wide: 'widehat', sign: '\\wedge' },
  bar: { narrow: 'bar', wide: 'overline', under: 'underline', sign: '-' },
  frown: { sign: '\\frown' },
  smile: { narrow: 'breve', sign: '\\smile' },
  rightArrow: { narrow: 'vec', wide: 'overrightarrow', under: 'underrightarrow', sign: '\\to' },
  leftArrow: { narrow: 'overleftarrow', wide: 'overleftarrow', under: 'underleftarrow', sign: '\\leftarrow' },
  bothArrow: {
    narrow: 'overleftrightarrow',
    wide: 'overleftrightarrow',
    under: 'underleftrightarrow',
    sign: '\\leftrightarrow',
  },
  rightHarpoon: { sign: '\\rightharpoonup' },
  leftHarpoon: { sign: '\\leftharpoonup' },
};
const FIXED_ARROWS = { '↔': '\\longleftrightarrow', '⇄': '\\rightleftarrows', '⇌': '\\rightleftharpoons' } as const;
const STRIKES = { up: 'cancel', down: 'bcancel', cross: 'xcancel' } as const;
/** The names that both xcolor and KaTeX know, with xcolor's values. */
const COLORS = {
  black: '000000',
  white: 'FFFFFF',
  gray: '808080',
  red: 'FF0000',
  green: '00FF00',
  blue: '0000FF',
  cyan: '00FFFF',
  magenta: 'FF00FF',
  yellow: 'FFFF00',
  orange: 'FF8000',
  brown: 'BF8040',
  olive: '808000',
  teal: '008080',
  violet: '800080',
  purple: 'BF0040',
};
const SCRIPT_SCRIPT_SCALE = 0.5;

export function accentLatex({ base, mark, side, isWide }: Accent, writer: Writer): string {
  const { narrow, wide, under, sign } = MARKS[mark];
  const name = side === 'under' ? under : isWide ? wide : narrow;
  if (name) return command(name, writer.row(base));
  return side === 'over'
    ? stackedOn(writer.row(base), '', sign)
    : stackedOn(writer.row(base), sign.replace('harpoonup', 'harpoondown'), '');
}

export function braceLatex({ base, label, side, isSquare }: Brace, writer: Writer): string {
  const braced = command(`${side}${isSquare ? 'bracket' : 'brace'}`, writer.row(base));
  const labelled = braced + script(side === 'over' ? '^' : '_', limitLatex(label, writer));
  // Outside a group, the brackets of mathtools break `aligned`.
  return isSquare ? `{${labelled}}` : labelled;
}

export function arrowLatex({ sign, lower, upper }: Arrow, writer: Writer): string {
  const [under, over] = [writer.row(lower), writer.row(upper)];
  if (sign !== '→' && sign !== '←') return stackedOn(FIXED_ARROWS[sign], under, over, true);
  return command(`x${sign === '→' ? 'right' : 'left'}arrow${optional(under)}`, over);
}

export function boxLatex({ body, edges, isRound }: Box, writer: Writer): string {
  if (isRound) writer.warnings.add('approximated', 'the round corners of a box are square in LaTeX');
  const at = (edge: Edge, text: string): string => (edges.includes(edge) ? text : '');
  if (at('top', 't') && at('bottom', 'b') && at('left', 'l') && at('right', 'r'))
    return command('boxed', writer.row(body));
  const start = command('begin', 'array', `${at('left', '|')}c${at('right', '|')}`);
  return joined([start, at('top', '\\hline'), writer.row(body), at('bottom', '\\\\\\hline'), '\\end{array}']);
}

export function strikeLatex({ body, line }: Strike, writer: Writer): string {
  const inner = writer.row(body);
  // \sout works only in text.
  if (line === 'horizontal') return command('text', command('sout', `\\(${inner}\\)`));
  const node = only(body);
  const isOneSign = isToken(node) && /^([^\\]|\\[a-zA-Z]+)$/.test(inner) && node.kind === 'operator';
  return line === 'up' && isOneSign ? joined(['\\not', inner]) : command(STRIKES[line], inner);
}

export function styledLatex({ body, color, scale = 1 }: Styled, writer: Writer): string {
  let text = writer.row(body);
  if (scale > 1) writer.warnings.add('approximated', 'enlarged characters have the usual size in LaTeX');
  if (scale < 1) text = `{${joined([scale < SCRIPT_SCRIPT_SCALE ? '\\scriptscriptstyle' : '\\scriptstyle', text])}}`;
  if (!color) return text;
  const [name, value] = Object.entries(COLORS).reduce((best, entry) =>
    distance(entry[1], color) < distance(best[1], color) ? entry : best,
  );
  if (value !== color) writer.warnings.add('approximated', `the colour #${color} is written as ${name} in LaTeX`);
  return command('textcolor', name, text);
}

function distance(one: string, other: string): number {
  const others = bytesFromHex(other);
  return Math.hypot(...Array.from(bytesFromHex(one), (channel, i) => channel - others[i]));
}
