import { joinPixelRuns } from '../scene/pixel-runs.js';
import type { Scene } from '../scene/scene.js';
import { closeSeams } from '../scene/seams.js';
import { simplifyRasterOps } from './raster/idioms.js';

/** Readies a played scene for any writer: idioms become what they mean, runs of pixels images, and seams are closed. */
export function finishScene(played: Scene): Scene {
  return { ...played, items: closeSeams(joinPixelRuns(simplifyRasterOps(played))) };
}
