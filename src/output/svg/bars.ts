import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import type { LineStyle } from '../../scene/paint.js';
import { type Path, Verb } from '../../scene/path.js';

/** Bars that run side by side for no longer than this only meet at a corner. */
const CORNER_LENGTH = 4;

/** `axis` is 0 for an upright bar and 1 for a level one. It lies between two pixel boundaries on that axis. */
type BarTest = (axis: number, near: number, far: number, start: number, end: number) => boolean;

/** How far the bars along one pixel boundary reach. */
interface Extent {
  start: number;
  end: number;
}

/** The level and upright lines and rules of a picture, by the pixel boundaries along their sides. */
export class Bars {
  private readonly nearSides = new Map<number, Extent>();
  private readonly farSides = new Map<number, Extent>();

  private readonly add: BarTest = (axis, near, far, start, end) => {
    extend(this.nearSides, near * 2 + axis, start, end);
    extend(this.farSides, far * 2 + axis, start, end);
    return true;
  };

  private readonly isLone: BarTest = (axis, near, far, start, end) =>
    !runsAlong(this.farSides.get(near * 2 + axis), start, end) &&
    !runsAlong(this.nearSides.get(far * 2 + axis), start, end);

  addLine(path: Path, width: number): void {
    everyBarOfLine(path, width, this.add);
  }

  addRule(rect: Rect): void {
    testRule(rect, this.add);
  }

  isLineLone(path: Path, width: number): boolean {
    return everyBarOfLine(path, width, this.isLone);
  }

  isRuleLone(rect: Rect): boolean {
    return testRule(rect, this.isLone);
  }
}

function extend(sides: Map<number, Extent>, key: number, start: number, end: number): void {
  const extent = sides.get(key);
  if (!extent) sides.set(key, { start, end });
  else {
    extent.start = Math.min(extent.start, start);
    extent.end = Math.max(extent.end, end);
  }
}

/** The overlap counts if it is more than a corner, or all of a short bar. */
function runsAlong(extent: Extent | undefined, start: number, end: number): boolean {
  const overlap = extent ? Math.min(extent.end, end) - Math.max(extent.start, start) : 0;
  return overlap > 0 && overlap >= Math.min(CORNER_LENGTH, end - start);
}

function testRule(rect: Rect, test: BarTest): boolean {
  const { left, top, right, bottom } = rect;
  const isLevelLone = heightOf(rect) > widthOf(rect) || test(1, Math.round(top), Math.round(bottom), left, right);
  return isLevelLone && (widthOf(rect) > heightOf(rect) || test(0, Math.round(left), Math.round(right), top, bottom));
}

function everyBarOfLine({ verbs, coords }: Path, width: number, test: BarTest): boolean {
  for (let i = 0, at = 0, start = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Move) start = at;
    else if (verb !== Verb.Cubic) {
      const to = verb === Verb.Close ? start : at;
      const axis = isLevel(coords, at - 2, to) ? 1 : 0;
      const near = Math.round(coords[to + axis] - width / 2);
      const a = coords[at - 1 - axis];
      const b = coords[to + 1 - axis];
      if (!test(axis, near, near + Math.round(width), Math.min(a, b), Math.max(a, b))) return false;
    }
    at += verb === Verb.Cubic ? 6 : verb === Verb.Close ? 0 : 2;
  }
  return true;
}

function isLevel(coords: readonly number[], from: number, to: number): boolean {
  return Math.abs(coords[to] - coords[from]) >= Math.abs(coords[to + 1] - coords[from + 1]);
}

/** A path of level and upright lines, moved so that it covers the whole pixels that it would without anti-aliasing. */
export function lineOnPixels({ verbs, coords }: Path, { width, cap }: LineStyle): Path {
  const moved = coords.map((value) => Math.round(value - width / 2) + width / 2);
  // A flat end lies on a boundary, not in the middle of a pixel.
  const placeEnd = (end: number, neighbour: number): void => {
    const along = end + (isLevel(coords, end, neighbour) ? 0 : 1);
    moved[along] = Math.round(coords[along]);
  };
  for (let i = 0, at = 0, start = 0; i < verbs.length && cap === 'butt'; i++) {
    if (verbs[i] === Verb.Move) start = at;
    if (verbs[i] === Verb.Line && (verbs[i + 1] ?? Verb.Move) === Verb.Move) {
      placeEnd(start, start + 2);
      placeEnd(at, at - 2);
    }
    if (verbs[i] !== Verb.Close) at += 2;
  }
  return { verbs, coords: moved };
}
