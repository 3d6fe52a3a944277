import { offsetClip } from '../../../scene/clip.js';
import type { Point, Rect } from '../../../scene/geometry.js';
import { PathBuilder } from '../../../scene/path.js';
import type { Graphics } from '../graphics.js';
import { clipOfTree, combineByMode, type RegionTree } from '../objects/regions.js';

/** The region is in world units, and stays where they put it now. */
export function combineClip(graphics: Graphics, region: RegionTree, mode: number): void {
  const { canvas } = graphics.playback.scene;
  const clip = clipOfTree(region, graphics.toOutput, canvas);
  graphics.set({ clip: combineByMode(graphics.state.clip, clip, mode, canvas) });
}

export function moveClip(graphics: Graphics, { x, y }: Point): void {
  const { a, b, c, d } = graphics.toOutput;
  graphics.set({ clip: offsetClip(graphics.state.clip, a * x + c * y, b * x + d * y) });
}

/** A terminal server's clip is in device pixels, and no later clip record widens it. */
export function clipToDeviceRects(graphics: Graphics, rects: readonly Rect[]): void {
  const path = new PathBuilder();
  for (const rect of rects) path.rect(rect);
  const clip = clipOfTree([{ path, rule: 'nonzero' }], graphics.placement.transform, graphics.playback.scene.canvas);
  graphics.set({ outerClip: graphics.intersect(graphics.visibleArea, clip) });
}
