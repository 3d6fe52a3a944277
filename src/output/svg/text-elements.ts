import { chain, IDENTITY, invert, isAxisAligned, type Matrix, scaling, yScaleOf } from '../../scene/matrix.js';
import type { Paint } from '../../scene/paint.js';
import { glyphPlacement, type PlacedGlyph, type TextFigure } from '../../scene/text.js';
import type { Definitions } from './definitions.js';
import { formatLength, formatMatrix } from './format.js';
import { paintAttributes } from './paint.js';
import { escapeText, fontAttributes, type StyledElement } from './text-markup.js';

/** One UTF-16 unit of a left-to-right script. Viewers differ in how they count and order anything else. */
const PLAIN_CHARACTER = /^[^\u0590-\u08ff\ud800-\udfff\ufb1d-\ufdff\ufe70-\ufefc]$/;
/** Some viewers read only the first of a list of positions, so a new list starts before they stray this many ems. */
const MAX_DRIFT = 0.1;
/** Letters are stretched only if they would be off by more than this share. */
const MAX_UNNOTICED_STRETCH = 0.015;
const MIN_FONT_SIZE = 1;

/** The run as `<text>`, with the position of every character. */
export function textElements(figure: TextFigure, definitions: Definitions): StyledElement[] {
  const pieces: PlacedGlyph[][] = [];
  let last: PlacedGlyph | undefined;
  for (const placed of figure.glyphs) {
    if (last && canFollow(last, placed)) pieces[pieces.length - 1].push(placed);
    else pieces.push([placed]);
    last = placed;
  }
  return pieces
    .map(withoutOuterBlanks)
    .flatMap((piece) => (piece.length > 0 ? textElement(piece, figure, definitions) : []));
}

function canFollow(last: PlacedGlyph, next: PlacedGlyph): boolean {
  const isPlain = ({ glyph, turn }: PlacedGlyph): boolean => turn === 0 && PLAIN_CHARACTER.test(glyph.text);
  return last.y === next.y && last.glyph.stretch === next.glyph.stretch && isPlain(last) && isPlain(next);
}

function withoutOuterBlanks(glyphs: PlacedGlyph[]): PlacedGlyph[] {
  const isInked = ({ glyph }: PlacedGlyph): boolean => glyph.bounds !== undefined;
  return glyphs.slice(Math.max(0, glyphs.findIndex(isInked)), glyphs.findLastIndex(isInked) + 1);
}

function textElement(glyphs: readonly PlacedGlyph[], figure: TextFigure, definitions: Definitions): StyledElement {
  const [first] = glyphs;
  const squeeze = meanSqueeze(glyphs);
  const stretch = squeeze * first.glyph.stretch;
  const toOutput = chain(glyphPlacement({ ...first, squeeze: stretch }), figure.transform);
  const { a, d, e, f } = toOutput;
  const size = Math.max(yScaleOf(toOutput), MIN_FONT_SIZE);
  const isPlain = isAxisAligned(toOutput) && d >= MIN_FONT_SIZE && Math.abs(a / d - 1) < MAX_UNNOTICED_STRETCH;
  const transform = isPlain ? IDENTITY : chain(scaling(1 / size), toOutput);
  const [left, pixelsPerEm] = isPlain ? [e, a / stretch] : [0, size / stretch];

  const spans = splitAtJumps(glyphs, squeeze).map((span) => ({
    x: ` x="${span.map(({ x }) => formatLength(left + (x - first.x) * pixelsPerEm)).join(' ')}"`,
    text: escapeText(span.map(({ glyph }) => glyph.text).join('')),
  }));
  let attributes = spans[0].x + (isPlain ? ` y="${formatLength(f)}"` : ` transform="${formatMatrix(transform)}"`);
  if ([...first.glyph.text].length > 1) {
    const length = formatLength(first.glyph.advance * first.squeeze * pixelsPerEm);
    attributes += ` textLength="${length}" lengthAdjust="spacingAndGlyphs"`;
  }
  if (
    spans
      .map(({ text }) => text)
      .join('')
      .includes('  ')
  )
    attributes += ' xml:space="preserve"';
  const content = spans.map(({ x, text }, i) => (i === 0 ? text : `<tspan${x}>${text}</tspan>`));
  const fill = paintAttributes(paintUnder(transform, figure.paint), 'fill', definitions);
  const style = `${fontAttributes(figure.font)} font-size="${formatLength(size)}"${fill}`;
  return { tag: 'text', style, rest: `${attributes}>${content.join('')}</text>` };
}

function meanSqueeze(glyphs: readonly PlacedGlyph[]): number {
  const inked = glyphs.filter(({ glyph }) => glyph.bounds);
  return inked.reduce((sum, { squeeze }) => sum + squeeze, 0) / inked.length;
}

function splitAtJumps(glyphs: readonly PlacedGlyph[], squeeze: number): PlacedGlyph[][] {
  const spans: PlacedGlyph[][] = [];
  let pen = Infinity;
  for (const placed of glyphs) {
    if (spans.length === 0 || (placed.glyph.bounds && Math.abs(placed.x - pen) > MAX_DRIFT)) {
      spans.push([]);
      pen = placed.x;
    }
    spans[spans.length - 1].push(placed);
    pen += placed.glyph.advance * squeeze;
  }
  return spans;
}

/** A paint is placed in output pixels, but an element's transform would move it along. */
function paintUnder(transform: Matrix, paint: Paint): Paint {
  return paint.kind === 'solid'
    ? paint
    : { ...paint, transform: chain(paint.transform, invert(transform) ?? IDENTITY) };
}
