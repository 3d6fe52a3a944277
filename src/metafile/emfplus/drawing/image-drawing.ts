import type { Bitmap } from '../../../base/bitmap.js';
import { cropBitmap } from '../../../bitmap/edit.js';
import { type Clip, clipOfArea, combineClips } from '../../../scene/clip.js';
import {
  enclosingPixels,
  heightOf,
  inflateRect,
  intersectRects,
  isEmptyRect,
  normalizeRect,
  type Rect,
  rectContains,
  rectOfSize,
  widthOf,
} from '../../../scene/geometry.js';
import { onWholePixels } from '../../../scene/hinting.js';
import {
  chain,
  invert,
  isAxisAligned,
  type Matrix,
  rectToParallelogram,
  rectToRect,
  scaling,
  transformRect,
  translation,
  xScaleOf,
  yScaleOf,
} from '../../../scene/matrix.js';
import { solid } from '../../../scene/paint.js';
import { type Area, rectPath, transformPath } from '../../../scene/path.js';
import { CSS_DPI } from '../../playback/frame.js';
import type { Graphics } from '../graphics.js';
import { applyEffect } from '../objects/effects.js';
import type { Image, ImageAttributes, MetafileImage } from '../objects/images.js';
import { unitToPixels } from '../units.js';
import { emit } from './compositing.js';
import { tileFor, WrapMode } from './tiling.js';

const SCREEN = { dpi: { x: CSS_DPI, y: CSS_DPI }, isPrinter: false };
/** From this size on, a source that is one pixel too large is taken to mean the whole image. */
const LEAST_SIDE_FOR_SLACK = 16;
/** A smaller part of an image is cut out, so that drawing it does not cost as much as drawing the whole. */
const LEAST_SHARE_TO_CLIP = 1 / 16;
/** Without its last pixel, a shorter side would be next to nothing. */
const LEAST_INCLUSIVE_SIDE = 2;

export interface ImageSource {
  readonly image: Image;
  readonly attributes: ImageAttributes | undefined;
  readonly unit: number;
  /** The part to draw, in `unit`. */
  readonly rect: Rect;
  /** The data of a SerializableObject. */
  readonly effect: Uint8Array | undefined;
}

/** `corners` holds x and y of where the source's top left, top right and bottom left go, in world units. */
export function drawImage(graphics: Graphics, source: ImageSource, corners: readonly number[]): void {
  const { image, attributes, effect } = source;
  const [topLeft, topRight, bottomLeft] = [0, 2, 4].map((at) => ({ x: corners[at], y: corners[at + 1] }));
  const placing = (rect: Rect): Matrix =>
    chain(rectToParallelogram(rect, topLeft, topRight, bottomLeft), graphics.toOutput);
  const { a: unitX, d: unitY } = unitToPixels(source.unit, SCREEN);
  const { left, top, right, bottom } = source.rect;
  const rect = { left: left * unitX, top: top * unitY, right: right * unitX, bottom: bottom * unitY };
  if (image.kind === 'metafile') {
    const part = unitX === 1 ? rect : inMetafileUnits(rect, image);
    drawMetafile(graphics, image, part, placing(part));
    return;
  }
  const bitmap = effect ? applyEffect(image.bitmap, effect, graphics.playback.warnings) : image.bitmap;
  const part = withoutOvershoot(rect, bitmap);
  drawBitmap(graphics, bitmap, attributes, normalizeRect(part), placing(part));
}

function inMetafileUnits(pixels: Rect, { metafile, bounds }: MetafileImage): Rect {
  if (!metafile || !bounds) return pixels;
  const { width, height } = metafile.naturalSize;
  return transformRect(pixels, scaling(widthOf(bounds) / width, heightOf(bounds) / height));
}

function drawMetafile(graphics: Graphics, image: MetafileImage, part: Rect, toOutput: Matrix): void {
  const { metafile, bounds = part } = image;
  if (!metafile || !invert(toOutput)) return;
  // A line on the edge of the picture keeps all of its width.
  const window = isAxisAligned(toOutput)
    ? clipOfArea({ path: rectPath(inflateRect(transformRect(part, toOutput), 1)), rule: 'evenodd' })
    : clipOfArea(areaOf(part, toOutput));
  metafile.play({
    transform: chain(rectToRect(metafile.frame, bounds), image.isEmf ? countingLastPixel(part, toOutput) : toOutput),
    clip: graphics.intersect(graphics.visibleArea, window),
  });
}

/** An EMF's source and destination both include their last pixel, so it is the starts of those pixels that meet. */
function countingLastPixel(part: Rect, toOutput: Matrix): Matrix {
  const correction = (side: number, scale: number): number => {
    const [source, destination] = [Math.abs(side), Math.abs(side) * scale];
    return Math.min(source, destination) < LEAST_INCLUSIVE_SIDE ? 1 : (destination - 1) / (source - 1) / scale;
  };
  const stretch = scaling(
    correction(widthOf(part), xScaleOf(toOutput)),
    correction(heightOf(part), yScaleOf(toOutput)),
  );
  return chain(chain(chain(translation(-part.left, -part.top), stretch), translation(part.left, part.top)), toOutput);
}

/** Writers move or widen the source a little to make up for how GDI+ samples, which needs no making up for here. */
function withoutOvershoot(rect: Rect, { width, height }: Bitmap): Rect {
  const fit = (start: number, end: number, size: number): number[] => {
    const slack = size < LEAST_SIDE_FOR_SLACK ? 0.5 : 1;
    const before = start < 0 && start >= -slack ? -start : 0;
    return [start + before, end <= size + slack ? Math.min(end + before, size) : end];
  };
  const [[left, right], [top, bottom]] = [fit(rect.left, rect.right, width), fit(rect.top, rect.bottom, height)];
  return { left, top, right, bottom };
}

function drawBitmap(
  graphics: Graphics,
  bitmap: Bitmap,
  attributes: ImageAttributes | undefined,
  part: Rect,
  exact: Matrix,
): void {
  if (!invert(exact)) return;
  const transform = isAxisAligned(exact) ? onWholePixels(part, exact) : exact;
  const smooth = graphics.state.smoothImages;
  const [whole, area] = [rectOfSize(bitmap), areaOf(part, transform)];
  if (attributes && !rectContains(whole, part)) {
    const { wrapMode, clampColor } = attributes;
    if (wrapMode !== WrapMode.Clamp) {
      emit(graphics, {
        kind: 'shape',
        ...area,
        fill: { kind: 'pattern', tile: tileFor(bitmap, wrapMode), transform, smooth },
      });
      return;
    }
    const outside: Clip = combineClips(
      clipOfArea(area),
      clipOfArea(areaOf(whole, transform)),
      'exclude',
      graphics.playback.scene.canvas,
    );
    emit(graphics, { kind: 'shape', ...area, fill: solid(clampColor) }, outside);
  }
  const needed = intersectRects(enclosingPixels(part), whole);
  if (isEmptyRect(needed)) return;
  const isSmall = widthOf(needed) * heightOf(needed) < bitmap.width * bitmap.height * LEAST_SHARE_TO_CLIP;
  const kept = (bitmap.encoded || bitmap.jpeg) && !isSmall ? whole : needed;
  const placed = {
    bitmap: cropBitmap(bitmap, kept.left, kept.top, widthOf(kept), heightOf(kept)),
    transform: chain(translation(kept.left, kept.top), transform),
  };
  emit(
    graphics,
    { kind: 'image', ...placed, smooth, opacity: 1 },
    rectContains(part, kept) ? undefined : clipOfArea(area),
  );
}

function areaOf(rect: Rect, toOutput: Matrix): Area {
  return { path: transformPath(rectPath(rect), toOutput), rule: 'evenodd' };
}
