import { alphaOf } from '../../base/color.js';
import { figureBounds } from '../../scene/bounds.js';
import { flatten, polylinesToPath } from '../../scene/flatten.js';
import { intersectRects } from '../../scene/geometry.js';
import { type Path, PathBuilder, Verb } from '../../scene/path.js';
import { pathPieces } from '../../scene/pieces.js';
import type { Item, ShapeFigure } from '../../scene/scene.js';
import { applyDashes } from '../../scene/stroker.js';
import { colorOf } from '../../scene/styles.js';

/** A path with fewer is drawn as it is. */
export const MANY_COORDS = 1024;
/** Of the points in one such column or row, only the first, the last and the two outermost show. */
const LANES_PER_PIXEL = 4;
/** A rasteriser's time grows with the square of the edges that cross a row, so a long line is drawn in pieces. */
const LONG_LINE_COORDS = 8192;
const PIECE_COORDS = 256;
/** Pieces of a translucent line show where they cross, so it is only cut where memory calls for that. */
const LONG_TRANSLUCENT_LINE_COORDS = 200_000;

/** Items that give the same pixels as a shape of many points, with less work. */
export function* lightened(item: Item, shape: ShapeFigure): Generator<Item<ShapeFigure>, void, void> {
  const { clip, bounds } = item;
  const { fill, stroke } = shape;
  if (stroke?.dashes) {
    // Dashes are measured along every point, so they are cut out before any is dropped.
    if (shape.path.coords.length < LONG_LINE_COORDS) return yield { figure: shape, clip, bounds };
    if (fill) yield* lightened(item, { ...shape, stroke: undefined });
    const path = polylinesToPath(applyDashes(flatten(shape.path), stroke));
    return yield* lightened(item, { ...shape, path, fill: undefined, stroke: { ...stroke, dashes: undefined } });
  }
  const path = thinned(thinned(shape.path, 0), 1);
  const most = alphaOf(colorOf(stroke?.paint)) === 255 ? LONG_LINE_COORDS : LONG_TRANSLUCENT_LINE_COORDS;
  if (!stroke || path.coords.length < most) {
    yield { figure: { ...shape, path }, clip, bounds };
    return;
  }
  if (fill) yield { figure: { ...shape, path, stroke: undefined }, clip, bounds };
  for (const piece of pathPieces(path, most === LONG_LINE_COORDS ? PIECE_COORDS : most)) {
    const figure = { ...shape, path: piece, fill: undefined };
    yield { figure, clip, bounds: intersectRects(figureBounds(figure, bounds), bounds) };
  }
}

/** `axis` is 0 for columns and 1 for rows. */
function thinned({ verbs, coords }: Path, axis: number): Path {
  const path = new PathBuilder();
  const laneOf = (at: number): number => Math.floor(coords[at + axis] * LANES_PER_PIXEL);
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) path.close();
    else if (verb === Verb.Move) path.moveTo(coords[at++], coords[at++]);
    else if (verb === Verb.Cubic) {
      path.cubicTo(coords[at++], coords[at++], coords[at++], coords[at++], coords[at++], coords[at++]);
    } else {
      const first = at;
      const lane = laneOf(first);
      for (at += 2; verbs[i + 1] === Verb.Line && laneOf(at) === lane; i++) at += 2;
      addOutermost(path, coords, first, at - 2, 1 - axis);
    }
  }
  return path;
}

function addOutermost(path: PathBuilder, coords: readonly number[], first: number, last: number, axis: number): void {
  let least = first;
  let most = first;
  for (let at = first + 2; at <= last; at += 2) {
    if (coords[at + axis] < coords[least + axis]) least = at;
    if (coords[at + axis] > coords[most + axis]) most = at;
  }
  let added = -1;
  for (const at of [first, Math.min(least, most), Math.max(least, most), last]) {
    if (at > added) path.lineTo(coords[at], coords[at + 1]);
    added = at;
  }
}
