import { enforceLimit } from '../../base/limits.js';
import { clipOfArea } from '../../scene/clip.js';
import { flatten, polylinesToPath } from '../../scene/flatten.js';
import { type Path, PathBuilder, Verb } from '../../scene/path.js';
import { type ClipMode, combineClip } from './clipping.js';
import type { DeviceContext } from './device-context.js';
import { widen } from './nib.js';
import { type Painting, paintPath } from './painting.js';
import { penLine } from './pens.js';

export function beginPath({ path }: DeviceContext): void {
  path.open = new PathBuilder();
  path.ended = undefined;
}

export function endPath({ path }: DeviceContext): void {
  if (!path.open) return;
  enforceLimit('pathPoints', path.open.coords.length / 2);
  path.ended = path.open;
  path.open = undefined;
}

export function abortPath({ path }: DeviceContext): void {
  path.open = undefined;
  path.ended = undefined;
}

export function flattenPath({ path }: DeviceContext): void {
  if (!path.ended) return;
  path.ended = polylinesToPath(flatten(path.ended));
  path.countWorkOn(path.ended);
}

export function widenPath(dc: DeviceContext): void {
  const { path } = dc;
  if (!path.ended) return;
  path.ended = widen(withoutLonePoints(path.ended, false), penLine(dc));
  path.countWorkOn(path.ended);
}

export function drawPath(dc: DeviceContext, painting: Painting): void {
  const path = takePath(dc, painting.fill);
  if (path) paintPath(dc, path, painting);
}

export function selectClipPath(dc: DeviceContext, mode: ClipMode): void {
  const path = takePath(dc, true);
  if (path) combineClip(dc, clipOfArea({ path, rule: dc.state.fillRule }), mode);
}

function takePath(dc: DeviceContext, closeFigures: boolean): Path | undefined {
  const path = dc.path.ended;
  dc.path.ended = undefined;
  if (!path?.verbs.length) return undefined;
  dc.path.countWorkOn(path);
  return withoutLonePoints(path, closeFigures);
}

/** Drops each move that starts no line, since it would count towards bounds and could be drawn as a dot. */
function withoutLonePoints(path: Path, closeFigures: boolean): Path {
  const verbs: number[] = [];
  const coords: number[] = [];
  let at = 0;
  path.verbs.forEach((verb, i) => {
    const next = path.verbs[i + 1] ?? Verb.Move;
    const end = at + (verb === Verb.Cubic ? 6 : verb === Verb.Close ? 0 : 2);
    const isLone =
      verb === Verb.Move
        ? next === Verb.Move || next === Verb.Close
        : verb === Verb.Close && path.verbs[i - 1] === Verb.Move;
    if (isLone) at = end;
    else {
      verbs.push(verb);
      while (at < end) coords.push(path.coords[at++]);
      if (closeFigures && verb !== Verb.Close && next === Verb.Move) verbs.push(Verb.Close);
    }
  });
  return { verbs, coords };
}
