import { BLACK } from '../../base/color.js';
import { inflateRect, type Point, type Rect, type Size } from '../../scene/geometry.js';
import { transformPoint } from '../../scene/matrix.js';
import { solid } from '../../scene/paint.js';
import { transformPath } from '../../scene/path.js';
import { Rop3 } from '../../scene/raster-op.js';
import {
  combineRegions,
  type Region,
  regionBounds,
  regionOfRect,
  regionOfRects,
  regionPath,
  regionRects,
} from '../../scene/region.js';
import { type BrushPaint, brushPaint } from './brushes.js';
import type { DeviceContext } from './device-context.js';
import type { Brush } from './objects.js';
import { fillArea } from './painting.js';
import type { ColorRef } from './palette.js';

const FLOOD_FILL_SURFACE = 1;

// Regions that are painted, unlike those that clip, are in logical units.

export function fillRegion(dc: DeviceContext, rects: readonly Rect[], brush: Brush | undefined): void {
  paintRegion(dc, regionOfRects(rects), brush && brushPaint(dc, brush), dc.state.mixTable);
}

export function invertRegion(dc: DeviceContext, rects: readonly Rect[]): void {
  paintRegion(dc, regionOfRects(rects), solid(BLACK), Rop3.DstInvert);
}

export function frameRegion(dc: DeviceContext, rects: readonly Rect[], brush: Brush | undefined, border: Size): void {
  const region = regionOfRects(rects);
  const [x, y] = [Math.abs(border.width), Math.abs(border.height)];
  const around = combineRegions(regionOfRect(inflateRect(regionBounds(region), 1)), region, 'exclude');
  const nearAnEdge = regionOfRects(regionRects(around).map((rect) => inflateRect(rect, x, y)));
  paintRegion(dc, combineRegions(region, nearAnEdge, 'intersect'), brush && brushPaint(dc, brush), dc.state.mixTable);
}

export function floodFill(dc: DeviceContext, start: Point, color: ColorRef, mode = 0): void {
  const pattern = brushPaint(dc, dc.state.brush);
  if (!pattern) return;
  dc.emit({
    kind: 'flood',
    seed: transformPoint(start, dc.toOutput),
    mode: mode === FLOOD_FILL_SURFACE ? 'surface' : 'border',
    color: dc.color(color),
    pattern,
    table: dc.state.mixTable,
  });
}

function paintRegion(dc: DeviceContext, region: Region, paint: BrushPaint | undefined, table: number): void {
  if (paint) fillArea(dc, { path: transformPath(regionPath(region), dc.toOutput), rule: 'nonzero' }, paint, table);
}
