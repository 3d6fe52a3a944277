import type { Bitmap } from '../../base/bitmap.js';
import type { Steps } from '../../base/steps.js';
import type { Scene } from '../../scene/scene.js';
import { Renderer } from './renderer.js';

/** The pixels of a finished scene, with straight alpha. */
export function* renderPixels(scene: Scene): Steps<Bitmap> {
  const renderer = new Renderer(scene, scene.background);
  for (const item of scene.items) {
    renderer.draw(item);
    yield;
  }
  renderer.flush();
  yield;
  return renderer.framebuffer.finish();
}
