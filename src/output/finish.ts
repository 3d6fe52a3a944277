import type { ItemList } from '../scene/item-list.js';
import { joinPixelRuns } from '../scene/pixel-runs.js';
import type { Scene } from '../scene/scene.js';
import { closeSeams } from '../scene/seams.js';
import { foldOperations } from './raster/fold.js';
import { rewriteXorMasks } from './raster/xor-mask.js';

/** Readies a played scene for any writer: idioms become what they mean, runs of pixels images, and seams are closed. */
export function finishScene(played: Scene): Scene {
  return { ...played, items: closeSeams(joinPixelRuns(simplifyRasterOps(played))) };
}

/** Rewrites raster operations that only spell transparency or clipping, so that they stay vectors and scale well. */
function simplifyRasterOps({ items, background }: Scene): ItemList {
  return items.has('raster-op') ? rewriteXorMasks(foldOperations(items, background)) : items;
}
