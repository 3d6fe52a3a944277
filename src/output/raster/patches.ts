import { createBitmap } from '../../base/bitmap.js';
import { opaque } from '../../base/color.js';
import type { Steps } from '../../base/steps.js';
import { cropBitmap } from '../../bitmap/edit.js';
import { bitmapBounds } from '../../scene/bounds.js';
import {
  areaOf,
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
import type { ItemList } from '../../scene/item-list.js';
import { chain, scaling, transformRect, translation } from '../../scene/matrix.js';
import { scaleItem } from '../../scene/scale.js';
import type { ImageFigure, Item, Scene } from '../../scene/scene.js';
import type { Framebuffer } from './framebuffer.js';
import { Renderer } from './renderer.js';
import type { Rasterize } from './resvg.js';

/** Some headers claim tens of thousands of pixels; patches are cut from a picture of at most this many. */
const MAX_PATCH_CANVAS_PIXELS = 2048 * 2048;
/** Past either of these, one patch stands for all. */
const MAX_PATCHES = 500;
const MAX_PATCH_PIXELS = 16_000_000;

/** The items from `start` up to `end`. Those that read the destination lie in `bounds`. */
interface Run {
  readonly start: number;
  end: number;
  bounds: Rect;
}

/** Replaces each run of items that read the destination, which vectors cannot say, by an image of the pixels it changes. */
export function* withPatches(scene: Scene, rasterize?: Rasterize): Steps<ItemList> {
  const { items, width, height } = scene;
  if (!items.has('raster-op') && !items.has('flood')) return items;
  const factor = Math.min(1, Math.sqrt(MAX_PATCH_CANVAS_PIXELS / (width * height)));
  const { runs, whole } = runsOf(items, factor);
  const scaled = { ...scene, width: Math.ceil(width * factor), height: Math.ceil(height * factor) };
  // Between so many operations there are only short runs of vectors, which are not worth starting resvg for.
  const renderer = runs[0] === whole ? new Renderer(scaled, rasterize, true) : new Renderer(scaled, rasterize);
  const { framebuffer } = renderer;
  const readArea = enclosingPixels(whole.bounds);
  const result = items.successor();
  let index = 0;
  function* passUpTo(end: number): Steps {
    for (; index < end; index++) {
      const item = items.at(index);
      if (!readsDestination(items, index)) result.takeOver(items, index);
      if (rectsOverlap(item.bounds, readArea)) renderer.draw(factor < 1 ? scaleItem(item, factor) : item);
      yield;
    }
  }
  for (const run of runs) {
    yield* passUpTo(run.start);
    const window = intersectRects(enclosingPixels(transformRect(run.bounds, scaling(factor))), rectOfSize(framebuffer));
    if (isEmptyRect(window)) continue;
    renderer.flushUnder(window);
    const isChanged = run === whole ? watchOperations(framebuffer) : watchPixels(framebuffer, window);
    yield* passUpTo(run.end);
    renderer.flushUnder(window);
    const patch = cutPatch(framebuffer, window, isChanged, factor);
    if (patch) result.push(patch);
  }
  for (; index < items.length; index++) if (!readsDestination(items, index)) result.takeOver(items, index);
  return result;
}

function readsDestination(items: ItemList, index: number): boolean {
  const kind = items.kindAt(index);
  return kind === 'raster-op' || kind === 'flood';
}

/** `whole` reaches from the first to the last, and is the only run if there would be too many. */
function runsOf(items: ItemList, factor: number): { runs: Run[]; whole: Run } {
  const runs: Run[] = [];
  let last: Run | undefined;
  for (let index = 0; index < items.length; index++) {
    if (!readsDestination(items, index)) continue;
    const bounds = items.boundsAt(index);
    if (!last || (last.end < index && runs.length <= MAX_PATCHES)) {
      last = { start: index, end: index, bounds };
      runs.push(last);
    }
    last.end = index + 1;
    last.bounds = uniteRects(last.bounds, bounds);
  }
  const bounds = runs.map((run) => run.bounds).reduce((all, next) => uniteRects(all, next));
  const whole = { start: runs[0].start, end: runs[runs.length - 1].end, bounds };
  const pixels = runs.reduce((sum, run) => sum + areaOf(run.bounds) * factor * factor, 0);
  return { runs: runs.length > MAX_PATCHES || pixels > MAX_PATCH_PIXELS ? [whole] : runs, whole };
}

/** Given a pixel's index in the framebuffer and in the window, tells whether it belongs in the patch. */
type ChangeTest = (index: number, indexInWindow: number) => boolean;

function watchPixels({ width, pixels }: Framebuffer, window: Rect): ChangeTest {
  const before = new Int32Array(areaOf(window));
  for (let y = window.top; y < window.bottom; y++)
    before.set(pixels.subarray(y * width + window.left, y * width + window.right), (y - window.top) * widthOf(window));
  return (index, indexInWindow) => pixels[index] !== before[indexInWindow];
}

/** Among vectors, the patch is all that an operation touched, as the vectors after it left it. */
function watchOperations(framebuffer: Framebuffer): ChangeTest {
  const { pixels } = framebuffer;
  const operated = framebuffer.noteOperations();
  return (index) => operated[index] !== 0 && pixels[index] >> 24 === -1;
}

function cutPatch(framebuffer: Framebuffer, window: Rect, isChanged: ChangeTest, factor: number): Item | undefined {
  const patch = createBitmap(widthOf(window), heightOf(window));
  let left = patch.width;
  let top = patch.height;
  let right = 0;
  let bottom = 0;
  for (let y = 0, i = 0; y < patch.height; y++) {
    for (let x = 0, index = (window.top + y) * framebuffer.width + window.left; x < patch.width; x++, i++, index++) {
      if (!isChanged(index, i)) continue;
      patch.pixels[i] = opaque(framebuffer.colorAt(index));
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (right === 0) return undefined;
  const figure: ImageFigure = {
    kind: 'image',
    bitmap: cropBitmap(patch, left, top, right - left, bottom - top),
    transform: chain(translation(window.left + left, window.top + top), scaling(1 / factor)),
    smooth: false,
    opacity: 1,
  };
  return { figure, bounds: bitmapBounds(figure) };
}
