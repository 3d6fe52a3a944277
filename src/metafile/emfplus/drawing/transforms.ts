import type { Rect } from '../../../scene/geometry.js';
import { chain, IDENTITY, invert, type Matrix, rectToRect, scaling, transformRect } from '../../../scene/matrix.js';
import type { Graphics } from '../graphics.js';
import { RecordFlag } from '../records/record-types.js';
import { Unit, unitToPixels } from '../units.js';

/** GDI+ refuses a singular transform and keeps the one it has. */
export function setWorld(graphics: Graphics, world: Matrix): void {
  if (invert(world)) graphics.set({ world });
}

export function multiplyWorld(graphics: Graphics, matrix: Matrix, flags: number): void {
  const { world } = graphics.state;
  setWorld(graphics, flags & RecordFlag.Append ? chain(world, matrix) : chain(matrix, world));
}

export function setPage(graphics: Graphics, unit: number, scale: number): void {
  const page = chain(unit === Unit.Display ? IDENTITY : scaling(scale), unitToPixels(unit, graphics.device));
  if (invert(page)) graphics.set({ page, pageUnit: unit });
}

/** Inside the container, `source` in `unit` covers what `destination` covers outside it. */
export function beginMappedContainer(
  graphics: Graphics,
  unit: number,
  destination: Rect,
  source: Rect,
  stackIndex: number,
): void {
  const inner = rectToRect(transformRect(source, unitToPixels(unit, graphics.device)), destination);
  graphics.beginContainer(stackIndex, invert(inner) && inner);
}

/** A length that a pen states in its own unit, as the matrix that takes it to output pixels. */
export function lengthToOutput(graphics: Graphics, unit: number): Matrix {
  return unit === Unit.World ? graphics.toOutput : chain(unitToPixels(unit, graphics.device), graphics.state.container);
}
