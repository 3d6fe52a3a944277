import { type Clip, clipOfArea, clipOfRegion, clipPixels } from '../../../scene/clip.js';
import { flatten } from '../../../scene/flatten.js';
import { type Area, PathBuilder } from '../../../scene/path.js';
import { combineRegions } from '../../../scene/region.js';
import type { ImageFigure, ShapeFigure } from '../../../scene/scene.js';
import type { Graphics } from '../graphics.js';
import { emit } from './compositing.js';

const TRIANGLE_COORDS = 6;

/**
 * Fills an area with the figures of a brush, where GDI+ does not anti-alias. Clipping them to it would blur its edge
 * and leave a seam beside its neighbour, so the area is given an edge of its own.
 */
export function fillAliased(graphics: Graphics, figures: readonly (ShapeFigure | ImageFigure)[], area: Area): void {
  const { canvas } = graphics.playback.scene;
  const pixelsOf = (shape: Area): Clip => clipOfRegion(clipPixels(clipOfArea(shape), canvas));
  for (const figure of figures) {
    if (figure.kind === 'image') emit(graphics, figure, pixelsOf(area));
    else if (figure.fill?.kind === 'linear') {
      // One of the triangular facets of a polygon's gradient.
      const path = cutToTriangle(area, flatten(figure.path)[0].coords.slice(0, TRIANGLE_COORDS));
      if (path.verbs.length > 0) emit(graphics, { ...figure, path, rule: area.rule });
    } else {
      const staysInside = combineRegions(pixelsOf(area).region, pixelsOf(figure).region, 'exclude').length === 0;
      emit(graphics, { kind: 'shape', ...area, fill: figure.fill }, staysInside ? undefined : clipOfArea(figure));
    }
  }
}

/** Sutherland and Hodgman's way: each side cuts off what lies beyond it. */
function cutToTriangle({ path }: Area, [ax, ay, bx, by, cx, cy]: readonly number[]): PathBuilder {
  const result = new PathBuilder();
  const turn = Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
  const beside = (x0: number, y0: number, x1: number, y1: number) => (x: number, y: number) =>
    turn * ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
  const sides = [beside(ax, ay, bx, by), beside(bx, by, cx, cy), beside(cx, cy, ax, ay)];
  for (const { coords } of flatten(path)) {
    const kept = sides.reduce(cutPolygon, coords);
    if (kept.length >= TRIANGLE_COORDS) result.polyline(kept).close();
  }
  return result;
}

/** Keeps the part where `depthAt` is not negative. */
function cutPolygon(coords: readonly number[], depthAt: (x: number, y: number) => number): number[] {
  const kept: number[] = [];
  for (let to = 0, from = coords.length - 2; to < coords.length; from = to, to += 2) {
    const [x0, y0, x1, y1] = [coords[from], coords[from + 1], coords[to], coords[to + 1]];
    const [before, after] = [depthAt(x0, y0), depthAt(x1, y1)];
    const share = before / (before - after);
    if (before * after < 0) kept.push(x0 + (x1 - x0) * share, y0 + (y1 - y0) * share);
    if (after >= 0) kept.push(x1, y1);
  }
  return kept;
}
