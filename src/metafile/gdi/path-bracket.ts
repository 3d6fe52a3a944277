import { enforceLimit } from '../../base/limits.js';
import { clipOfArea } from '../../scene/clip.js';
import { flatten, polylinesToPath } from '../../scene/flatten.js';
import { type Path, PathBuilder, Verb } from '../../scene/path.js';
import { type ClipMode, combineClip } from './clipping.js';
import type { DeviceContext } from './device-context.js';
import { type Painting, paintPath } from './painting.js';
import { penLineStyle } from './pens.js';
import { widen } from './placed-line.js';

export function beginPath(dc: DeviceContext): void {
  dc.openPath = new PathBuilder();
  dc.endedPath = undefined;
}

export function endPath(dc: DeviceContext): void {
  if (!dc.openPath) return;
  enforceLimit('pathPoints', dc.openPath.coords.length / 2);
  dc.endedPath = dc.openPath;
  dc.openPath = undefined;
}

export function abortPath(dc: DeviceContext): void {
  dc.openPath = undefined;
  dc.endedPath = undefined;
}

export function flattenPath(dc: DeviceContext): void {
  if (dc.endedPath) dc.endedPath = polylinesToPath(flatten(dc.endedPath));
}

export function widenPath(dc: DeviceContext): void {
  if (!dc.endedPath) return;
  dc.endedPath = widen(dc, withoutLonePoints(dc.endedPath, false), penLineStyle(dc));
  enforceLimit('pathPoints', dc.endedPath.coords.length / 2);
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
  const path = dc.endedPath;
  dc.endedPath = undefined;
  return path?.verbs.length ? withoutLonePoints(path, closeFigures) : undefined;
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
