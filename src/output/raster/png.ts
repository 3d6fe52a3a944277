import type { Steps } from '../../base/steps.js';
import { encodePicture } from '../../bitmap/png-encoder.js';
import type { Point } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { renderPixels } from './pixels.js';

export function* renderPng(scene: Scene, dpi: Point): Steps<Uint8Array> {
  return encodePicture(yield* renderPixels(scene), dpi);
}
