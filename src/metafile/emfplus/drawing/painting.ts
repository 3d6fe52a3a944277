import type { Color } from '../../../base/color.js';
import { type Clip, clipBounds, clipOfArea } from '../../../scene/clip.js';
import { heightOf, inflateRect, intersectRects, isEmptyRect, widthOf } from '../../../scene/geometry.js';
import { solid } from '../../../scene/paint.js';
import { type Area, isRectilinear, pathAsRect, pathBounds, rectPath, transformPath } from '../../../scene/path.js';
import type { Graphics } from '../graphics.js';
import type { Brush } from '../objects/brushes.js';
import { clipOfTree, type RegionTree } from '../objects/regions.js';
import { fillAliased } from './aliased-fill.js';
import { brushPaint } from './brush-paint.js';
import { emit } from './compositing.js';

/** The area is in world units. */
export function fillPath(graphics: Graphics, brush: Brush, { path: given, rule }: Area): void {
  let path = transformPath(given, graphics.toOutput);
  const bounds = pathBounds(path);
  if (widthOf(bounds) <= 0 || heightOf(bounds) <= 0) return;
  const [lackX, lackY] = [widthOf(bounds), heightOf(bounds)].map((side) => Math.max(0, 1 - side) / 2);
  const isThin = lackX + lackY > 0;
  // Without anti-aliasing a thin rule would vanish at random between pixel centres.
  const widens = isThin && !graphics.state.antiAlias && pathAsRect(path) !== undefined;
  if (widens) path = rectPath(inflateRect(bounds, lackX, lackY));
  const isSimple = !graphics.state.antiAlias || pathAsRect(path) !== undefined;
  const crisp = widens || (!isThin && isSimple && isRectilinear(path, true));
  const isAliased = !graphics.state.antiAlias && !isThin && pathAsRect(path) === undefined;
  fillArea(graphics, brush, { path, rule }, { crisp, isAliased });
}

/** The area is in output pixels. */
export function fillArea(
  graphics: Graphics,
  brush: Brush,
  area: Area,
  { crisp, isAliased, within }: { crisp?: boolean; isAliased?: boolean; within?: Clip } = {},
): void {
  const fill = brushPaint(graphics, brush, area.path);
  if (!Array.isArray(fill)) {
    emit(graphics, { kind: 'shape', ...area, fill, crisp }, within);
    return;
  }
  if (isAliased && !within) {
    fillAliased(graphics, fill, area);
    return;
  }
  const inside = within ? graphics.intersect(within, clipOfArea(area)) : clipOfArea(area);
  for (const figure of fill) emit(graphics, figure, inside);
}

export function fillRegion(graphics: Graphics, brush: Brush, region: RegionTree): void {
  const { canvas } = graphics.playback.scene;
  const within = clipOfTree(region, graphics.toOutput, canvas);
  const bounds = intersectRects(clipBounds(within), canvas);
  if (!isEmptyRect(bounds)) fillArea(graphics, brush, { path: rectPath(bounds), rule: 'nonzero' }, { within });
}

/** It replaces all that the clip lets through, in either compositing mode. */
export function clear(graphics: Graphics, color: Color): void {
  const path = rectPath(graphics.playback.scene.canvas);
  emit(graphics, { kind: 'shape', path, rule: 'nonzero', fill: solid(color), crisp: true }, undefined, true);
}
