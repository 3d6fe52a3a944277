import { createBitmap } from '../../base/bitmap.js';
import { opaque } from '../../base/color.js';
import type { Steps } from '../../base/steps.js';
import { cropBitmap } from '../../bitmap/edit.js';
import { bitmapBounds } from '../../scene/bounds.js';
import {
  enclosingPixels,
  heightOf,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectOfSize,
  rectsOverlap,
  uniteRects,
  widthOf,
} from '../../scene/geometry.js';
import { ItemList } from '../../scene/item-list.js';
import { chain, scaling, translation } from '../../scene/matrix.js';
import { scaleItem } from '../../scene/scale.js';
import type { ImageFigure, Item, Scene } from '../../scene/scene.js';
import type { Framebuffer } from './framebuffer.js';
import { Renderer } from './renderer.js';

/** Some headers claim tens of thousands of pixels; patches are cut from a picture of at most this many. */
const MAX_PATCH_CANVAS_PIXELS = 2048 * 2048;

function readsDestination({ figure }: Item): boolean {
  return figure.kind === 'raster-op' || figure.kind === 'flood';
}

/** Whether a finished scene has items that read the destination, so that writing it as vectors takes the rasteriser. */
export function needsPatches({ items }: Scene): boolean {
  return items.has('raster-op') || items.has('flood');
}

/** Replaces each run of items that read the destination, which SVG cannot say, by an image of the pixels it changes. */
export function* withPatches(scene: Scene): Steps<ItemList> {
  if (!needsPatches(scene)) return scene.items;
  const items = [...scene.items];
  const lastToPatch = items.findLastIndex(readsDestination);
  const factor = Math.min(1, Math.sqrt(MAX_PATCH_CANVAS_PIXELS / (scene.width * scene.height)));
  const scaled = (item: Item): Item => (factor < 1 ? scaleItem(item, factor) : item);
  const renderer = new Renderer(
    { width: Math.ceil(scene.width * factor), height: Math.ceil(scene.height * factor) },
    scene.background,
  );
  const readArea = boundsOf(items.filter(readsDestination));
  const result = new ItemList();
  let run: Item[] = [];
  for (const [index, item] of items.entries()) {
    if (readsDestination(item)) run.push(scaled(item));
    else {
      result.push(item);
      if (index < lastToPatch && rectsOverlap(item.bounds, readArea)) renderer.draw(scaled(item));
    }
    if (run.length > 0 && !(index < lastToPatch && readsDestination(items[index + 1]))) {
      const patch = yield* drawAndCutPatch(renderer, run, factor);
      if (patch) result.push({ figure: patch, bounds: bitmapBounds(patch) });
      run = [];
    }
  }
  return result;
}

function boundsOf(items: readonly Item[]): Rect {
  return enclosingPixels(items.reduce((bounds, item) => uniteRects(bounds, item.bounds), items[0].bounds));
}

function* drawAndCutPatch(renderer: Renderer, run: readonly Item[], factor: number): Steps<ImageFigure | undefined> {
  const { framebuffer } = renderer;
  const window = intersectRects(boundsOf(run), rectOfSize(framebuffer));
  if (isEmptyRect(window)) return undefined;
  renderer.flushUnder(window);
  const { width, height, pixels } = framebuffer;
  const whole = { width, height, pixels: new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length) };
  const before = cropBitmap(whole, window.left, window.top, widthOf(window), heightOf(window)).pixels.slice();
  for (const item of run) {
    renderer.draw(item);
    yield;
  }
  return changedPixels(framebuffer, window, before, factor);
}

function changedPixels(
  framebuffer: Framebuffer,
  window: Rect,
  before: Uint32Array,
  factor: number,
): ImageFigure | undefined {
  const patch = createBitmap(widthOf(window), heightOf(window));
  const { pixels } = framebuffer;
  let left = patch.width;
  let top = patch.height;
  let right = 0;
  let bottom = 0;
  for (let y = 0, i = 0; y < patch.height; y++) {
    for (let x = 0, index = (window.top + y) * framebuffer.width + window.left; x < patch.width; x++, i++, index++) {
      if (pixels[index] === (before[i] | 0)) continue;
      patch.pixels[i] = opaque(framebuffer.colorAt(index));
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (right === 0) return undefined;
  const transform = chain(translation(window.left + left, window.top + top), scaling(1 / factor));
  return {
    kind: 'image',
    bitmap: cropBitmap(patch, left, top, right - left, bottom - top),
    transform,
    smooth: false,
    opacity: 1,
  };
}
