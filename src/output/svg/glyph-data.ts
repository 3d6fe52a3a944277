import { type Path, Verb } from '../../scene/path.js';

/** Outlines are written in whole units of this grid, which is that of most TrueType fonts. */
export const UNITS_PER_EM = 2048;
/** In units. A curve that is this near to a shorter notation is written in it. */
const TOLERANCE = 1.01;

/** Where an outline starts, and the relative steps from there, which draw it wherever a move puts that start. */
export interface GlyphData {
  readonly x: number;
  readonly y: number;
  readonly steps: string;
}

const known = new WeakMap<Path, GlyphData>();

/** It suits any size, so it is worked out once in a process. */
export function glyphData(outline: Path): GlyphData {
  let data = known.get(outline);
  if (!data) {
    data = writeOutline(outline);
    known.set(outline, data);
  }
  return data;
}

const pair = (x: number, y: number): string => (y < 0 ? `${x}${y}` : `${x} ${y}`);

/** A path holds only cubics. Those of a TrueType font are quadratics again here, which take a third of the room. */
function writeOutline({ verbs, coords }: Path): GlyphData {
  const steps: string[] = [];
  const firstX = Math.round(coords[0] * UNITS_PER_EM);
  const firstY = Math.round(coords[1] * UNITS_PER_EM);
  let x = firstX;
  let y = firstY;
  let startX = x;
  let startY = y;
  // The control point that `t` implies, from the pen.
  let impliedX = NaN;
  let impliedY = NaN;
  for (let i = 1, at = 2; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) {
      steps.push('z');
      x = startX;
      y = startY;
      impliedX = NaN;
      continue;
    }
    at += verb === Verb.Cubic ? 6 : 2;
    const dx = Math.round(coords[at - 2] * UNITS_PER_EM) - x;
    const dy = Math.round(coords[at - 1] * UNITS_PER_EM) - y;
    if (verb === Verb.Cubic) {
      const controlX = (1.5 * coords[at - 6] - 0.5 * coords[at - 8]) * UNITS_PER_EM - x;
      const controlY = (1.5 * coords[at - 5] - 0.5 * coords[at - 7]) * UNITS_PER_EM - y;
      const otherX = (1.5 * coords[at - 4] - 0.5 * coords[at - 2]) * UNITS_PER_EM - x;
      const otherY = (1.5 * coords[at - 3] - 0.5 * coords[at - 1]) * UNITS_PER_EM - y;
      if (Math.abs(controlX - otherX) + Math.abs(controlY - otherY) > TOLERANCE) {
        steps.push(`c${pointFrom(coords, at - 6, x, y)} ${pointFrom(coords, at - 4, x, y)} ${pair(dx, dy)}`);
        impliedX = NaN;
      } else if (Math.abs(controlX - impliedX) <= TOLERANCE && Math.abs(controlY - impliedY) <= TOLERANCE) {
        steps.push(`t${pair(dx, dy)}`);
        impliedX = dx - impliedX;
        impliedY = dy - impliedY;
      } else {
        steps.push(`q${pair(Math.round(controlX), Math.round(controlY))}${dx < 0 ? '' : ' '}${pair(dx, dy)}`);
        impliedX = dx - Math.round(controlX);
        impliedY = dy - Math.round(controlY);
      }
    } else {
      steps.push(verb === Verb.Move ? `m${pair(dx, dy)}` : lineStep(dx, dy));
      impliedX = NaN;
    }
    x += dx;
    y += dy;
    if (verb === Verb.Move) {
      startX = x;
      startY = y;
    }
  }
  return { x: firstX, y: firstY, steps: steps.join('') };
}

function pointFrom(coords: Path['coords'], at: number, x: number, y: number): string {
  return pair(Math.round(coords[at] * UNITS_PER_EM) - x, Math.round(coords[at + 1] * UNITS_PER_EM) - y);
}

function lineStep(dx: number, dy: number): string {
  return dy === 0 ? `h${dx}` : dx === 0 ? `v${dy}` : `l${pair(dx, dy)}`;
}
