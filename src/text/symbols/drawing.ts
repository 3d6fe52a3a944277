import { flatten, polylinesToPath } from '../../scene/flatten.js';
import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import { chain, rectToRect, scaling, translation } from '../../scene/matrix.js';
import { type Path, PathBuilder, pathBounds, transformPath, Verb } from '../../scene/path.js';
import type { BundledFamily, BundledFonts } from '../files/bundled.js';
import { NO_OUTLINE, REGULAR, type Shape } from '../shape.js';
import type { SymbolShape } from './symbol-set.js';

// Symbols are specified as type designers do: in thousandths of an em, with y up. The results are in ems, y down.

export const UNITS = 1000;
const TO_EMS = scaling(1 / UNITS, -1 / UNITS);
const INK_PRECISION = 0.001;

/** Left, bottom, right, top. */
export type Box = readonly number[];

export function symbolShape(text: string, advance: number, outline: Path = NO_OUTLINE): SymbolShape {
  return { text, advance: advance / UNITS, outline };
}

/** Closed clockwise figures in SVG's notation, with the absolute commands M, L and C only. */
export function drawn(data: string): Path {
  const path = new PathBuilder();
  for (const [, command, list] of data.matchAll(/([MLC])([^MLC]+)/g)) {
    const numbers = list.trim().split(' ').map(Number);
    const [x1, y1, x2, y2, x3, y3] = numbers;
    if (command === 'M') path.close().polyline(numbers);
    else if (command === 'C') path.cubicTo(x1, y1, x2, y2, x3, y3);
    else for (let i = 0; i < numbers.length; i += 2) path.lineTo(numbers[i], numbers[i + 1]);
  }
  return transformPath(path.close(), TO_EMS);
}

export function bar(left: number, bottom: number, right: number, top: number): Path {
  return drawn(`M${left} ${bottom} ${left} ${top} ${right} ${top} ${right} ${bottom}`);
}

/** An ellipse, or with `thickness` its rim. */
export function oval(x: number, y: number, radiusX: number, radiusY = radiusX, thickness = 0): Path {
  const path = new PathBuilder().arc({ x, y }, radiusX, radiusY, 0, -2 * Math.PI).close();
  if (thickness) path.arc({ x, y }, radiusX - thickness, radiusY - thickness, 0, 2 * Math.PI).close();
  return transformPath(path, TO_EMS);
}

/** Parts that overlap must run the same way round. */
export function together(...parts: Path[]): Path {
  return parts.reduce<PathBuilder>((all, part) => all.append(part), new PathBuilder());
}

export function moved(path: Path, x: number, y: number): Path {
  return transformPath(path, translation(x / UNITS, -y / UNITS));
}

/** A reflection turns figures the other way round, and they would then cut holes in the pieces that they overlap. */
function reversed({ verbs, coords }: Path): Path {
  const path = new PathBuilder();
  let at = coords.length;
  const back = (): [number, number] => {
    at -= 2;
    return [coords[at], coords[at + 1]];
  };
  for (const verb of verbs.toReversed()) {
    if (verb === Verb.Close) path.moveTo(...back());
    else if (verb === Verb.Line) path.lineTo(...back());
    else if (verb === Verb.Cubic) path.cubicTo(...back(), ...back(), ...back());
    else path.close();
  }
  return path;
}

/** Left for right, within a width. */
export function mirrored(path: Path, width: number): Path {
  return moved(reversed(transformPath(path, scaling(-1, 1))), width, 0);
}

/** Top for bottom, about a height. */
export function flipped(path: Path, axis: number): Path {
  return moved(reversed(transformPath(path, scaling(1, -1))), 0, 2 * axis);
}

/** The character from the first of the bundled families that has it. */
export function borrowed(
  fonts: BundledFonts,
  character: string,
  families: readonly BundledFamily[],
): Shape | undefined {
  for (const family of families) {
    const shape = fonts.font(family, REGULAR).shapeOf(character.codePointAt(0) ?? 0);
    if (shape) return shape;
  }
  return undefined;
}

function inkOf(path: Path): Rect {
  return pathBounds(polylinesToPath(flatten(path, INK_PRECISION)));
}

/** Stretched so that its ink fills the box. */
export function fitted(path: Path, [left, bottom, right, top]: Box): Path {
  if (path.coords.length === 0) return path;
  return transformPath(path, chain(rectToRect(inkOf(path), { left, top, right, bottom }), TO_EMS));
}

/** In the middle of an advance, and shrunk as far as it takes to leave a margin on both sides. */
export function centered(path: Path, advance: number, margin: number): Path {
  if (path.coords.length === 0) return path;
  const ink = inkOf(path);
  const width = Math.min(widthOf(ink) * UNITS, advance - 2 * margin);
  const height = (heightOf(ink) * width) / widthOf(ink);
  const middle = (-(ink.top + ink.bottom) / 2) * UNITS;
  return fitted(path, [(advance - width) / 2, middle - height / 2, (advance + width) / 2, middle + height / 2]);
}
