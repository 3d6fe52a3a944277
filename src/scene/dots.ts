import { heightOf, widthOf } from './geometry.js';
import type { Stroke } from './paint.js';
import { type Path, PathBuilder, pathBounds, Verb } from './path.js';
import { figuresOf } from './pieces.js';
import type { ShapeFigure } from './scene.js';

/** A viewer may round a shorter line to nothing. */
const LEAST_LENGTH = 0.05;

/** Whether a figure may have no length. It looks only at first steps, so as to be quick. */
export function mayHaveDots({ verbs, coords }: Path): boolean {
  for (let i = 0, at = 0; i < verbs.length; i++) {
    if (
      verbs[i] === Verb.Move &&
      verbs[i + 1] === Verb.Line &&
      Math.abs(coords[at + 2] - coords[at]) < LEAST_LENGTH &&
      Math.abs(coords[at + 3] - coords[at + 1]) < LEAST_LENGTH
    )
      return true;
    at += verbs[i] === Verb.Cubic ? 6 : verbs[i] === Verb.Close ? 0 : 2;
  }
  return false;
}

/** cairo and PDF put no square caps on a line of no length, so each becomes a flat-ended line as long as it is wide. */
export function withSquareDots(shape: ShapeFigure, stroke: Stroke): ShapeFigure[] {
  const [dots, rest] = [new PathBuilder(), new PathBuilder()];
  for (const figure of figuresOf(shape.path)) {
    const bounds = pathBounds(figure);
    if (figure.coords.length > 2 && widthOf(bounds) < LEAST_LENGTH && heightOf(bounds) < LEAST_LENGTH)
      dots.moveTo(bounds.left - stroke.width / 2, bounds.top).lineTo(bounds.left + stroke.width / 2, bounds.top);
    else rest.append(figure);
  }
  const squares = {
    ...shape,
    path: dots,
    fill: undefined,
    stroke: { ...stroke, cap: 'butt', dashes: undefined },
  } as const;
  return [{ ...shape, path: rest }, squares].filter(({ path }) => path.verbs.length > 0);
}
