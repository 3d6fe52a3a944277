import { flatten } from '../../../scene/flatten.js';
import type { Path } from '../../../scene/path.js';
import { canDash } from '../../../scene/stroker.js';
import type { Playback } from '../../playback/playback.js';
import type { Pen } from '../objects/pens.js';

/** A record of 16 bytes draws a stored path again, so a limit for each line is not enough. */
const MAX_ORNAMENT_POINTS = 2_000_000;

const ornamentPoints = new WeakMap<Playback, number>();

/** Stripes and the caps of dashes may have to be outlined one by one. */
function isOrnate({ stripes, dashes, dashCap }: Pen): boolean {
  return stripes !== undefined || (dashes !== undefined && dashCap.fill !== undefined);
}

/** Counts an outline that was made for a pen towards the limit of the whole picture. */
export function countOutline(playback: Playback, pen: Pen, { coords }: Path): void {
  if (isOrnate(pen)) ornamentPoints.set(playback, (ornamentPoints.get(playback) ?? 0) + coords.length / 2);
}

/** The pen, or after a warning a plainer one. The path and the width are in the same units. */
export function drawablePen(playback: Playback, pen: Pen, path: Path, width: number): Pen {
  if (isOrnate(pen) && (ornamentPoints.get(playback) ?? 0) > MAX_ORNAMENT_POINTS) {
    playback.warnings.add('approximated', 'there are too many stripes and capped dashes; the rest are drawn solid');
    return { ...pen, dashes: undefined, stripes: undefined };
  }
  // Each stripe and each cap of a dash is as much work as a dash of its own.
  const parts = (pen.stripes?.length ?? 1) + (pen.dashCap.fill ? 2 : 0);
  const dashes = pen.dashes?.map((dash) => (dash * width) / parts);
  if (!dashes || canDash(flatten(path, 1), dashes)) return pen;
  playback.warnings.add('approximated', 'a line whose dashes are too many or not valid is drawn solid');
  return { ...pen, dashes: undefined };
}
