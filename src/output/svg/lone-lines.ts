import { heightOf, type Rect, roundRect, type Size, widthOf } from '../../scene/geometry.js';
import type { ItemList } from '../../scene/item-list.js';
import { isRectilinear, type Path, PathBuilder, pathAsRect, rectPath } from '../../scene/path.js';
import { figuresOf } from '../../scene/pieces.js';
import type { Item, ShapeFigure } from '../../scene/scene.js';
import { Bars, lineOnPixels } from './bars.js';

/** A thicker line outlives any likely shrinking. */
const MAX_THICKNESS = 3;
/** A rectangle up to this thick beside a thin one makes both the strips of a gradient. */
const MAX_STRIP_THICKNESS = 8;
/** A smaller picture is more often enlarged than shrunk, and then a line that was moved would show. */
const LEAST_SHRUNK_SIDE = 200;
const UNSEEN_SHIFT = 0.15;

/**
 * A viewer that shrinks a picture drops the crisp lines that fall between its pixels. So thin lines and rules are set
 * on whole pixels, where they are as sharp with anti-aliasing. Those that lie side by side stay crisp, or seams would show.
 */
export function* withLoneLinesSmooth(items: ItemList, size: Size): Iterable<Item> {
  const bars = new Bars();
  for (const { figure } of items) {
    if (figure.kind !== 'shape' || !figure.crisp) continue;
    if (figure.stroke) bars.addLine(figure.path, figure.stroke.width);
    const rect = !figure.stroke && pathAsRect(figure.path);
    if (rect && thicknessOf(rect) <= MAX_STRIP_THICKNESS) bars.addRule(rect);
  }
  const mostShift = Math.min(size.width, size.height) < LEAST_SHRUNK_SIDE ? UNSEEN_SHIFT : 1;
  for (const item of items) {
    const { figure, clip, bounds } = item;
    if (figure.kind !== 'shape' || !figure.crisp) yield item;
    else
      for (const part of figure.stroke ? lineParts(figure, bars, mostShift) : [smoothRule(figure, bars, mostShift)])
        yield { figure: part, clip, bounds };
  }
}

const thicknessOf = (rect: Rect): number => Math.min(widthOf(rect), heightOf(rect));

function smoothRule(shape: ShapeFigure, bars: Bars, mostShift: number): ShapeFigure {
  const rect = pathAsRect(shape.path);
  if (!rect || thicknessOf(rect) > MAX_THICKNESS || !bars.isRuleLone(rect)) return shape;
  const path = rectPath(roundRect(rect));
  return isNear(path, rectPath(rect), mostShift) ? smooth(shape, path) : shape;
}

/** One path often holds all the lines of a table, of which only some are double. */
function lineParts(shape: ShapeFigure, bars: Bars, mostShift: number): ShapeFigure[] {
  const { fill, stroke } = shape;
  if (!stroke || stroke.width > MAX_THICKNESS || !isRectilinear(shape.path, false)) return [shape];
  const settled = (path: Path): Path | undefined => {
    const moved = bars.isLineLone(path, stroke.width) ? lineOnPixels(path, stroke) : undefined;
    return moved && isNear(moved, path, mostShift) ? moved : undefined;
  };
  const whole = settled(shape.path);
  if (whole || fill) return [whole ? smooth(shape, whole) : shape];
  const [lone, crisp] = [new PathBuilder(), new PathBuilder()];
  for (const figure of figuresOf(shape.path)) {
    const moved = settled(figure);
    (moved ? lone : crisp).append(moved ?? figure);
  }
  return lone.verbs.length > 0 ? [{ ...shape, path: crisp }, smooth(shape, lone)] : [shape];
}

function smooth({ rule, fill, stroke }: ShapeFigure, path: Path): ShapeFigure {
  return { kind: 'shape', path, rule, fill, stroke, crisp: false };
}

function isNear(moved: Path, { coords }: Path, mostShift: number): boolean {
  return moved.coords.every((value, i) => Math.abs(value - coords[i]) <= mostShift);
}
