import { type Clip, clipOfArea, clipOfRegion, combineClips, offsetClip, UNCLIPPED } from '../../scene/clip.js';
import type { Point, Rect } from '../../scene/geometry.js';
import { chain, isAxisAligned, type Matrix, transformRect } from '../../scene/matrix.js';
import { PathBuilder, rectPath, transformPath } from '../../scene/path.js';
import { regionOfRects, type SetOperation } from '../../scene/region.js';
import type { DeviceContext } from './device-context.js';
import { mirroring } from './mapping.js';

export type ClipMode = SetOperation | 'copy';

export function combineClip(dc: DeviceContext, area: Clip, mode: ClipMode): void {
  const { state } = dc;
  state.clip = mode === 'copy' ? area : combineClips(state.clip ?? UNCLIPPED, area, mode, dc.playback.scene.canvas);
}

/** The rectangle is in logical units, and stays where they put it now. */
export function combineClipRect(dc: DeviceContext, rect: Rect, mode: ClipMode): void {
  combineClip(dc, clipOfArea({ path: transformPath(rectPath(rect), dc.toOutput), rule: 'evenodd' }), mode);
}

/** The rectangles are in device units. */
export function selectClipRegion(dc: DeviceContext, rects: readonly Rect[], mode: ClipMode): void {
  const { device, placement, state } = dc;
  const isMirrored = state.mapping.isMirrored && device.mirrorsRegions;
  const toOutput = isMirrored ? chain(mirroring(device.span), placement.transform) : placement.transform;
  combineClip(dc, clipOfRects(rects, toOutput), mode);
}

function clipOfRects(rects: readonly Rect[], matrix: Matrix): Clip {
  if (isAxisAligned(matrix)) return clipOfRegion(regionOfRects(rects.map((rect) => transformRect(rect, matrix))));
  const path = new PathBuilder();
  for (const rect of rects) path.rect(rect);
  return clipOfArea({ path: transformPath(path, matrix), rule: 'nonzero' });
}

export function offsetClipRegion(dc: DeviceContext, { x, y }: Point): void {
  const { a, b, c, d } = dc.toOutput;
  if (dc.state.clip) dc.state.clip = offsetClip(dc.state.clip, a * x + c * y, b * x + d * y);
}

export function setMetaRegion(dc: DeviceContext): void {
  dc.state.metaRegion = dc.visibleArea;
  dc.state.clip = undefined;
}
