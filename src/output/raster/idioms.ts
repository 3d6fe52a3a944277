import type { ItemList } from '../../scene/item-list.js';
import type { Scene } from '../../scene/scene.js';
import { foldOperations } from './fold.js';
import { rewriteXorMasks } from './xor-mask.js';

/** Rewrites raster operations that only spell transparency or clipping, so that they stay vectors and scale well. */
export function simplifyRasterOps(scene: Scene): ItemList {
  if (!scene.items.has('raster-op')) return scene.items;
  return rewriteXorMasks(foldOperations(scene.items, scene.background));
}
