import type { Bitmap } from '../base/bitmap.js';
import { sameNumbers } from '../base/same-numbers.js';
import type { Clip } from './clip.js';
import type { Matrix } from './matrix.js';
import type { Area } from './path.js';

// Whether two parts of a scene are equal by value.

export function sameMatrix(one: Matrix, other: Matrix): boolean {
  return (
    one.a === other.a &&
    one.b === other.b &&
    one.c === other.c &&
    one.d === other.d &&
    one.e === other.e &&
    one.f === other.f
  );
}

export function sameSize(a: Bitmap, b: Bitmap): boolean {
  return a.width === b.width && a.height === b.height;
}

export function sameArea(a: Area, b: Area): boolean {
  return sameNumbers(a.path.coords, b.path.coords) && sameNumbers(a.path.verbs, b.path.verbs) && a.rule === b.rule;
}

export function sameClip(a: Clip | undefined, b: Clip | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return (
    a.areas.length === b.areas.length &&
    a.region.length === b.region.length &&
    a.areas.every((area, i) => sameArea(area, b.areas[i])) &&
    a.region.every(
      ({ top, bottom, spans }, i) =>
        top === b.region[i].top && bottom === b.region[i].bottom && sameNumbers(spans, b.region[i].spans),
    )
  );
}
