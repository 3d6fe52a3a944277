import { alphaOf, opaque } from '../../base/color.js';
import { mapPixels } from '../../bitmap/edit.js';
import { type Clip, clipOfArea, combineClips } from '../../scene/clip.js';
import { centerOf, heightOf, inflateRect, isEmptyRect, type Rect, widthOf } from '../../scene/geometry.js';
import { THIN_LIMIT } from '../../scene/hinting.js';
import { type LineStyle, type Stroke, solid } from '../../scene/paint.js';
import { type Area, isRectilinear, type Path, pathAsRect, rectPath } from '../../scene/path.js';
import { applyRop3, Rop3, readsDestination, readsPattern } from '../../scene/raster-op.js';
import { type BrushPaint, brushPaint } from './brushes.js';
import type { DeviceContext } from './device-context.js';
import { widen } from './nib.js';
import { drawsLines, fillsGaps } from './pens.js';
import { type PlacedLine, placeLine } from './placed-line.js';

export interface Painting {
  readonly fill: boolean;
  readonly stroke: boolean;
  /** A wide CreatePen pen has round joins, except on a Rectangle. */
  readonly sharpCorners: boolean;
}

export const FILL: Painting = { fill: true, stroke: false, sharpCorners: false };
export const STROKE: Painting = { fill: false, stroke: true, sharpCorners: false };
export const FILL_AND_STROKE: Painting = { fill: true, stroke: true, sharpCorners: false };

/** Paints a path in output pixels with the selected brush and pen, or adds it to the open path bracket. */
export function paintPath(dc: DeviceContext, path: Path, painting: Painting): void {
  if (dc.path.open) {
    dc.path.addFigures(path);
    return;
  }
  const { pen, brush, fillRule: rule, mixTable, opaqueBackground, backgroundColor } = dc.state;
  const fill = painting.fill ? brushPaint(dc, brush) : undefined;
  const paint = painting.stroke && drawsLines(pen) ? brushPaint(dc, pen.brush) : undefined;
  const line = paint && placeLine(dc, path, fill !== undefined, painting.sharpCorners);
  const hasGapColor = line?.dashes && opaqueBackground && fillsGaps(pen);
  if (line && !hasGapColor && mixTable === Rop3.PatCopy && !line.nib) {
    dc.emit({ kind: 'shape', path: line.path, rule, fill, stroke: strokeOf(line, paint), crisp: line.crisp });
    return;
  }
  // Only the hairline of a figure other than a rectangle is drawn over its fill, which shows when both mix with the page.
  const stopsAtLine = line && readsDestination(mixTable) && (line.width >= THIN_LIMIT || painting.sharpCorners);
  if (fill) fillArea(dc, { path, rule }, fill, mixTable, stopsAtLine ? outside(dc, line, !hasGapColor) : undefined);
  if (hasGapColor) paintLine(dc, gapsOf(line, mixTable), solid(dc.color(backgroundColor)));
  if (line) paintLine(dc, line, paint);
}

/** The visible area without what the line covers. */
function outside(dc: DeviceContext, line: PlacedLine, hasOpenGaps: boolean): Clip {
  const path = widen(line.path, hasOpenGaps ? line : { ...line, dashes: undefined });
  return combineClips(dc.visibleArea, clipOfArea({ path, rule: 'nonzero' }), 'exclude', dc.playback.scene.canvas);
}

function strokeOf({ width, cap, join, miterLimit, dashes, dashOffset }: LineStyle, paint: BrushPaint): Stroke {
  return { paint, width, cap, join, miterLimit, dashes, dashOffset };
}

/** A solid line under the dashes is simplest, but an operation that reads the destination must meet each pixel once. */
function gapsOf(line: PlacedLine, table: number): PlacedLine {
  const [first, ...rest] = line.dashes ?? [];
  return readsDestination(table)
    ? { ...line, dashes: [...rest, first], dashOffset: -first }
    : { ...line, dashes: undefined };
}

function paintLine(dc: DeviceContext, line: PlacedLine, paint: BrushPaint): void {
  const { mixTable } = dc.state;
  if (readsDestination(mixTable)) {
    fillArea(dc, { path: widen(line.path, line), rule: 'nonzero' }, paint, mixTable);
  } else if (line.nib) {
    const fill = recolor(paint, mixTable);
    dc.emit({
      kind: 'shape',
      path: widen(line.path, line),
      rule: 'nonzero',
      fill,
      stroke: undefined,
      crisp: line.crisp,
    });
  } else {
    const stroke = strokeOf(line, recolor(paint, mixTable));
    dc.emit({ kind: 'shape', path: line.path, rule: 'nonzero', fill: undefined, stroke, crisp: line.crisp });
  }
}

/** Lays a paint on an area in output pixels through a raster operation that has no source. */
export function fillArea(
  dc: DeviceContext,
  area: Area,
  paint: BrushPaint,
  table: number = Rop3.PatCopy,
  clip?: Clip,
): void {
  if (table === Rop3.Keep) return;
  const rect = pathAsRect(area.path);
  if (rect && isEmptyRect(rect)) return;
  const path = rect ? rectPath(atLeastOnePixel(rect, table)) : area.path;
  if (readsDestination(table)) {
    dc.emit(
      {
        kind: 'raster-op',
        area: { path, rule: area.rule },
        table,
        pattern: readsPattern(table) ? paint : undefined,
      },
      clip,
    );
  } else {
    const crisp = rect !== undefined || isRectilinear(path, true);
    dc.emit({ kind: 'shape', path, rule: area.rule, fill: recolor(paint, table), stroke: undefined, crisp }, clip);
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
