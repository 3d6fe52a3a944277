import type { Scene } from '../scene/scene.js';
import { closeSeams } from '../scene/seams.js';
import { simplifyRasterOps } from './raster/idioms.js';

/** Readies a played scene for any writer: raster-operation idioms become what they mean, and seams are closed. */
export function finishScene(played: Scene): Scene {
  return { ...played, items: closeSeams(simplifyRasterOps(played)) };
}
