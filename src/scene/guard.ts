import { flatten, polylinesToPath } from './flatten.js';
import type { Rect } from './geometry.js';
import type { Path } from './path.js';

const [X, Y] = [0, 1];

/**
 * Presses the parts of a path that lie outside `guard` onto its edges, which changes nothing inside it.
 * Renderers lose precision, or abort, on coordinates far from the canvas.
 */
export function confinePath(path: Path, guard: Rect, filled: boolean): Path {
  return polylinesToPath(
    flatten(path).map(({ coords, closed }) => {
      let line = closed || filled ? [...coords, coords[0], coords[1]] : coords;
      line = pressOntoEdge(pressOntoEdge(line, X, guard.left, 1), X, guard.right, -1);
      line = pressOntoEdge(pressOntoEdge(line, Y, guard.top, 1), Y, guard.bottom, -1);
      return { coords: line, closed };
    }),
  );
}

function pressOntoEdge(coords: readonly number[], axis: number, edge: number, inwards: number): number[] {
  const pressed: number[] = [];
  const push = (along: number, across: number): number =>
    axis === X ? pressed.push(along, across) : pressed.push(across, along);
  const isInside = (along: number): boolean => (along - edge) * inwards >= 0;
  for (let i = 0; i < coords.length; i += 2) {
    const along = coords[i + axis];
    const across = coords[i + 1 - axis];
    if (i > 0 && isInside(along) !== isInside(coords[i - 2 + axis])) {
      const lastAlong = coords[i - 2 + axis];
      const lastAcross = coords[i - 1 - axis];
      push(edge, lastAcross + ((across - lastAcross) * (edge - lastAlong)) / (along - lastAlong));
    }
    push(isInside(along) ? along : edge, across);
  }
  return pressed;
}
