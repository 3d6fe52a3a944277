import { type Clip, clipOfArea } from '../../../scene/clip.js';
import { heightOf, type Rect, type Size, widthOf } from '../../../scene/geometry.js';
import { chain, IDENTITY, invert, type Matrix, scaling, translation } from '../../../scene/matrix.js';
import { rectPath, transformPath } from '../../../scene/path.js';
import { layOutLine } from '../../../text/layout.js';
import { FormatFlag, HotkeyPrefix, type StringFormat, Trimming } from '../objects/fonts.js';
import { breakLines, type Room } from './line-breaking.js';
import { Ruler } from './ruler.js';
import { QUARTER_TURN, type TextPainter } from './text-painter.js';

/** Stands before a character that is underlined as a hotkey; like any control, it draws nothing. */
const HOTKEY_MARK = '\u0001';
/**
 * Boxes are often measured to fit their text exactly. It is squeezed by up to this much, not wrapped or cut, since our
 * widths are unhinted and may be another font's.
 */
const WIDTH_TOLERANCE = { sameWidths: 1.02, standIn: 1.15 };
/** The same for heights, in lines. */
const HEIGHT_TOLERANCE = 0.15;
/** In ems, kept free after the last line for letters that overhang it. */
const BOTTOM_MARGIN = 1 / 8;

/** Lays a string out in a box of world units. A side of no length sets no limit, and text is aligned about it. */
export function drawString(painter: TextPainter, text: string, format: StringFormat, box: Rect): void {
  const { face, emSize, graphics } = painter;
  const { flags, leadingMargin, trailingMargin } = format;
  const [isVertical, isRightToLeft] = [(flags & FormatFlag.Vertical) !== 0, (flags & FormatFlag.RightToLeft) !== 0];
  // From here on lengths are in ems, x runs along the lines and y down the letters.
  const corner = translation(isVertical ? box.right : box.left, box.top);
  const toOutput = chain(
    chain(chain(scaling(emSize), isVertical ? QUARTER_TURN : IDENTITY), corner),
    graphics.toOutput,
  );
  if (!(emSize > 0) || !invert(toOutput)) return;
  const sides = [widthOf(box) / emSize, heightOf(box) / emSize];
  const [width, height] = isVertical ? sides.reverse() : sides;
  const { ascent, descent, lineGap } = face.metrics;
  const lineHeight = ascent + descent + lineGap;
  const innerWidth = width - leadingMargin - trailingMargin;
  const tolerance = face.source.likeness === 'stand-in' ? WIDTH_TOLERANCE.standIn : WIDTH_TOLERANCE.sameWidths;
  const room: Room = {
    width: width > 0 ? innerWidth * tolerance : Infinity,
    lines: linesIn(height / lineHeight, format),
  };

  const ruler = new Ruler(face, format, emSize);
  const lines = breakLines(prepare(text, format), ruler, format, room);
  // Columns follow each other from the left unless the text runs from the right, and y runs leftwards.
  const runsUp = isVertical && !isRightToLeft;
  if (runsUp) lines.reverse();
  const depth = lines.length * lineHeight - lineGap;
  const before = (height - depth - (flags & FormatFlag.NoFitBlackBox ? 0 : BOTTOM_MARGIN)) * format.lineAlignment;
  const top = runsUp ? height - before - depth : before;
  const alignment = isRightToLeft && !isVertical ? 1 - format.alignment : format.alignment;
  const clip = flags & FormatFlag.NoClip ? undefined : clipOfBox({ width, height }, toOutput);
  lines.forEach((given, index) => {
    const line = flags & FormatFlag.MeasureTrailingSpaces ? given : given.trimEnd();
    const natural = ruler.advance(line);
    const squeeze = width > 0 && natural > innerWidth && natural <= room.width ? innerWidth / natural : 1;
    const start = translation(
      leadingMargin + (innerWidth - natural * squeeze) * alignment,
      top + index * lineHeight + ascent,
    );
    drawLine(painter, ruler, line, format, chain(chain(scaling(squeeze, 1), start), toOutput), clip);
  });
}

function linesIn(room: number, { flags, trimming }: StringFormat): number {
  if (!(room > 0)) return Infinity;
  if (flags & FormatFlag.LineLimit) return Math.floor(room + HEIGHT_TOLERANCE);
  if (flags & FormatFlag.NoClip && trimming === Trimming.None) return Infinity;
  return Math.max(1, Math.ceil(room - HEIGHT_TOLERANCE));
}

function prepare(given: string, { hotkeyPrefix, zero }: StringFormat): string {
  let text = given.replaceAll(HOTKEY_MARK, '');
  if (zero) text = text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
  if (hotkeyPrefix === HotkeyPrefix.None) return text;
  return text.replace(/&(.?)/gu, (_, next) =>
    next !== '&' && hotkeyPrefix === HotkeyPrefix.Show ? HOTKEY_MARK + next : next,
  );
}

function clipOfBox({ width, height }: Size, toOutput: Matrix): Clip | undefined {
  if (!(width > 0 && height > 0)) return undefined;
  return clipOfArea({
    path: transformPath(rectPath({ left: 0, top: 0, right: width, bottom: height }), toOutput),
    rule: 'evenodd',
  });
}

function drawLine(
  painter: TextPainter,
  ruler: Ruler,
  line: string,
  { flags, tracking }: StringFormat,
  toOutput: Matrix,
  clip?: Clip,
): void {
  const vertical = (flags & FormatFlag.Vertical) !== 0;
  const direction = flags & FormatFlag.RightToLeft && !vertical ? 'rtl' : 'ltr';
  let x = 0;
  for (const cell of line.split('\t')) {
    const { glyphs, width } = layOutLine(painter.face, cell, { direction, vertical });
    const transform = chain(translation(x, 0), toOutput);
    painter.drawRun(
      glyphs.map((glyph) => ({ ...glyph, x: glyph.x * tracking })),
      width * tracking,
      transform,
      clip,
    );
    const [first, ...hotkeyed] = cell.split(HOTKEY_MARK);
    let left = hotkeyed.length > 0 ? ruler.advance(first) : 0;
    for (const part of hotkeyed) {
      painter.drawRule(painter.face.underline, left, ruler.advance(part.slice(0, 1), left), transform, clip);
      left = ruler.advance(part, left);
    }
    x = ruler.tabStopAfter(x + width * tracking);
  }
}
