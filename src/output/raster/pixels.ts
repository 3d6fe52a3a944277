import type { Bitmap } from '../../base/bitmap.js';
import type { Steps } from '../../base/steps.js';
import { mapPixels, unpremultiply } from '../../bitmap/edit.js';
import type { Scene } from '../../scene/scene.js';
import { Renderer } from './renderer.js';
import type { Rasterize } from './resvg.js';

/** The pixels of a finished scene, with their colours multiplied by alpha. */
export function* renderPremultiplied(scene: Scene, rasterize?: Rasterize): Steps<Bitmap> {
  const renderer = new Renderer(scene, rasterize);
  for (const item of scene.items) {
    renderer.draw(item);
    yield;
  }
  renderer.flush();
  yield;
  return renderer.framebuffer.finish();
}

/** The pixels of a finished scene, with straight alpha. */
export function* renderPixels(scene: Scene, rasterize?: Rasterize): Steps<Bitmap> {
  return mapPixels(yield* renderPremultiplied(scene, rasterize), unpremultiply);
}
