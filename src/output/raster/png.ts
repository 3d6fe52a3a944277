import type { Steps } from '../../base/steps.js';
import { encodePicture } from '../../bitmap/png-encoder.js';
import type { Point } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { Renderer } from './renderer.js';

export function* renderPng(scene: Scene, dpi: Point): Steps<Uint8Array> {
  const renderer = new Renderer(scene, scene.background);
  for (const item of scene.items) {
    renderer.draw(item);
    yield;
  }
  renderer.flush();
  yield;
  return encodePicture(renderer.framebuffer.finish(), dpi);
}
