import { alphaOf, opaque } from '../base/color.js';
import { mapPixels } from '../bitmap/edit.js';
import { centerOf, heightOf, inflateRect, isEmptyRect, type Rect, widthOf } from '../scene/geometry.js';
import { invert, type Matrix, translation, xScaleOf, yScaleOf } from '../scene/matrix.js';
import { type LineStyle, solid } from '../scene/paint.js';
import { type Area, isRectilinear, type Path, pathAsRect, rectPath, transformPath, Verb } from '../scene/path.js';
import { applyRop3, Rop3, readsDestination, readsPattern } from '../scene/raster-op.js';
import { strokeOutline } from '../scene/stroker.js';
import { type BrushPaint, brushPaint } from './brushes.js';
import type { DeviceContext } from './device-context.js';
import { drawsLines, fillsGaps, penLineStyle, THIN_LIMIT } from './pens.js';

export interface Painting {
  readonly fill: boolean;
  readonly stroke: boolean;
  /** A wide CreatePen pen has round joins, except on a Rectangle. */
  readonly sharpCorners?: boolean;
}

export const FILL: Painting = { fill: true, stroke: false };
export const STROKE: Painting = { fill: false, stroke: true };
export const FILL_AND_STROKE: Painting = { fill: true, stroke: true };

/** Up to this width a level or upright line is set on whole pixels even if its ends are round. */
const MAX_CRISP_ROUND_WIDTH = 3.5;
/** Beyond this ratio between the axes' scales a pen's nib is visibly oval. */
const MAX_ROUND_NIB_RATIO = 1.25;

/** How large a logical unit is in the output, up to one pixel. */
export function unitSize(dc: DeviceContext): number {
  const size = xScaleOf(dc.toOutput);
  return size > 0.99 ? 1 : size;
}

/** Paints a path in output pixels with the selected brush and pen, or adds it to the open path bracket. */
export function paintPath(dc: DeviceContext, path: Path, painting: Painting): void {
  if (dc.openPath) {
    dc.openPath.append(path);
    return;
  }
  const { pen, brush, fillRule: rule, mixTable } = dc.state;
  const fill = painting.fill ? brushPaint(dc, brush) : undefined;
  const paint = painting.stroke && drawsLines(pen) ? brushPaint(dc, pen.brush) : undefined;
  if (!paint) {
    if (fill) fillArea(dc, { path, rule }, fill, mixTable);
    return;
  }
  const line = placeLine(dc, path, painting);
  const layers = [{ ...line.style, paint }];
  if (line.style.dashes && dc.state.opaqueBackground && fillsGaps(pen)) {
    layers.unshift({ ...line.style, dashes: undefined, paint: solid(dc.color(dc.state.backgroundColor)) });
  }
  if (mixTable === Rop3.PatCopy && !hasOvalNib(dc, line.style)) {
    layers.forEach((stroke, layer) => {
      dc.emit({
        kind: 'shape',
        path: line.path,
        rule,
        fill: layer === 0 ? fill : undefined,
        stroke,
        crisp: line.crisp,
      });
    });
    return;
  }
  if (fill) fillArea(dc, { path, rule }, fill, mixTable);
  for (const stroke of layers) mixLine(dc, line, stroke);
}

interface PlacedLine {
  readonly path: Path;
  readonly style: LineStyle;
  readonly crisp: boolean;
}

function mixLine(dc: DeviceContext, { path, crisp }: PlacedLine, stroke: LineStyle & { paint: BrushPaint }): void {
  const { mixTable } = dc.state;
  if (readsDestination(mixTable) || hasOvalNib(dc, stroke)) {
    fillArea(dc, { path: widen(dc, path, stroke), rule: 'nonzero' }, stroke.paint, mixTable);
  } else {
    dc.emit({
      kind: 'shape',
      path,
      rule: 'nonzero',
      stroke: { ...stroke, paint: recolor(stroke.paint, mixTable) },
      crisp,
    });
  }
}

/** GDI's coordinates name pixel centres, so a line of odd width moves half a unit to lie on whole pixels. */
function placeLine(dc: DeviceContext, path: Path, painting: Painting): PlacedLine {
  let style = penLineStyle(dc);
  const isThin = style.width < THIN_LIMIT;
  const isStraight = isRectilinear(path, painting.fill);
  if ((painting.sharpCorners && dc.state.pen.type === 'simple') || (isThin && isStraight)) {
    style = { ...style, join: 'miter', miterLimit: 2 };
  }
  const isOpen = path.verbs.at(-1) !== Verb.Close;
  const isRound = style.join === 'round' || (style.cap === 'round' && (isOpen || style.dashes !== undefined));
  const crisp = isStraight && (style.width < MAX_CRISP_ROUND_WIDTH || !isRound);
  if (crisp) style = { ...style, width: Math.round(style.width) };
  const unit = unitSize(dc);
  const shift = Math.round(style.width) % 2 ? unit / 2 : 0;
  const placed = transformPath(path, translation(shift, shift));
  if (!(crisp && isThin)) return { path: placed, style, crisp };
  if (unit < 1 || !isOpen)
    return { path: placed, style: style.cap === 'round' ? { ...style, cap: 'square' } : style, crisp };
  return { path: withoutLastPixel(placed), style: { ...style, cap: 'butt' }, crisp };
}

/** A thin line covers its first pixel but not its last: both ends of each open figure step half a pixel back. */
function withoutLastPixel({ verbs, coords }: Path): Path {
  const moved = coords.slice();
  const stepBack = (point: number, from: number): void => {
    for (const axis of [0, 1]) {
      const along = coords[from + 2 + axis] - coords[from + axis];
      if (Math.abs(along) > 0.5) moved[point + axis] -= Math.sign(along) / 2;
    }
  };
  let [at, start] = [0, 0];
  verbs.forEach((verb, i) => {
    if (verb === Verb.Move) start = at;
    if (verb === Verb.Line && (verbs[i + 1] ?? Verb.Move) === Verb.Move) {
      stepBack(start, start);
      stepBack(at, at - 2);
    }
    if (verb !== Verb.Close) at += 2;
  });
  return { verbs, coords: moved };
}

function hasOvalNib(dc: DeviceContext, { width }: LineStyle): boolean {
  const ratio = yScaleOf(dc.toOutput) / xScaleOf(dc.toOutput);
  if (dc.format === 'wmf' || Math.max(ratio, 1 / ratio) <= MAX_ROUND_NIB_RATIO) return false;
  return Math.min(width, width * ratio) >= THIN_LIMIT;
}

/** The area that a line covers. An EMF pen is round in logical units, which need not be round in the output. */
export function widen(dc: DeviceContext, path: Path, style: LineStyle): Path {
  const { a, b, c, d } = dc.toOutput;
  const scale = xScaleOf(dc.toOutput);
  const stretch: Matrix = { a: a / scale, b: b / scale, c: c / scale, d: d / scale, e: 0, f: 0 };
  const unstretch = hasOvalNib(dc, style) && invert(stretch);
  if (!unstretch) return strokeOutline(path, style);
  return transformPath(strokeOutline(transformPath(path, unstretch), style), stretch);
}

/** Lays a paint on an area in output pixels through a raster operation that has no source. */
export function fillArea(dc: DeviceContext, area: Area, paint: BrushPaint, table: number = Rop3.PatCopy): void {
  if (table === Rop3.Keep) return;
  const rect = pathAsRect(area.path);
  if (rect && isEmptyRect(rect)) return;
  const path = rect ? rectPath(atLeastOnePixel(rect, table)) : area.path;
  if (readsDestination(table)) {
    dc.emit({
      kind: 'raster-op',
      area: { path, rule: area.rule },
      table,
      pattern: readsPattern(table) ? paint : undefined,
    });
  } else {
    const crisp = rect !== undefined || isRectilinear(path, true);
    dc.emit({ kind: 'shape', path, rule: area.rule, fill: recolor(paint, table), crisp });
  }
}

/** Rules and borders are often thin rectangles, which would vanish at random between pixel centres. */
function atLeastOnePixel(rect: Rect, table: number): Rect {
  if ((widthOf(rect) >= 1 && heightOf(rect) >= 1) || readsDestination(table)) return rect;
  const { x, y } = centerOf(rect);
  const point = { left: x, top: y, right: x, bottom: y };
  return inflateRect(point, Math.max(1, widthOf(rect)) / 2, Math.max(1, heightOf(rect)) / 2);
}

/** What an operation that ignores the destination makes of a paint. */
function recolor(paint: BrushPaint, table: number): BrushPaint {
  if (table === Rop3.PatCopy) return paint;
  const mix = (color: number): number => (alphaOf(color) ? opaque(applyRop3(table, color, 0, 0)) : color);
  return paint.kind === 'solid' ? solid(mix(paint.color)) : { ...paint, tile: mapPixels(paint.tile, mix) };
}
