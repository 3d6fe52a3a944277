import { chain, scaling } from '../../scene/matrix.js';
import { transformPath } from '../../scene/path.js';
import { glyphPlacement, type PlacedGlyph, type TextFigure, textOutline } from '../../scene/text.js';
import type { Definitions } from './definitions.js';
import { formatLength, formatMatrix } from './format.js';
import { paintAttributes } from './paint.js';
import { pathData } from './path-data.js';
import { escapeText, type StyledElement } from './text-markup.js';

/** Lengths are written in hundredths, so this gives short numbers that are exact to a thousandth of an em. */
const UNITS_PER_EM = 10;
const [TO_UNITS, TO_EMS] = [scaling(UNITS_PER_EM), scaling(1 / UNITS_PER_EM)];

/** Each glyph is defined once. A label says in Unicode what the run spells. */
export function outlineElement(figure: TextFigure, definitions: Definitions): StyledElement | undefined {
  const inked = figure.glyphs.filter(({ glyph }) => glyph.bounds);
  if (inked.length === 0) return undefined;
  const text = figure.glyphs.map(({ glyph }) => glyph.text).join('');
  const label = text && ` aria-label="${escapeText(text)}"`;
  const style = paintAttributes(figure.paint, 'fill', definitions);
  // A gradient or pattern would start afresh in each used glyph.
  if (figure.paint.kind !== 'solid')
    return { tag: 'path', style, rest: `${label} d="${pathData(textOutline(figure))}"/>` };
  if (inked.length === 1) {
    const transform = formatMatrix(chain(TO_EMS, chain(glyphPlacement(inked[0]), figure.transform)));
    return { tag: 'use', style, rest: `${reference(inked[0], definitions)}${label} transform="${transform}"/>` };
  }
  const uses = inked.map((placed) => `<use${reference(placed, definitions)}${position(placed)}/>`);
  const transform = formatMatrix(chain(TO_EMS, figure.transform));
  return { tag: 'g', style, rest: `${label} transform="${transform}">${uses.join('')}</g>` };
}

function reference({ glyph: { outline } }: PlacedGlyph, definitions: Definitions): string {
  const id = definitions.defineOnce(outline, 'path', () => ` d="${pathData(transformPath(outline, TO_UNITS))}"/>`);
  return ` xlink:href="#${id}"`;
}

function position(placed: PlacedGlyph): string {
  const x = placed.x * UNITS_PER_EM;
  const y = placed.y * UNITS_PER_EM;
  if (placed.squeeze !== 1 || placed.turn !== 0) {
    return ` transform="${formatMatrix({ ...glyphPlacement(placed), e: x, f: y })}"`;
  }
  return `${x ? ` x="${formatLength(x)}"` : ''}${y ? ` y="${formatLength(y)}"` : ''}`;
}
