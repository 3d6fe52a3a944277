import type { Bitmap } from '../../base/bitmap.js';
import { alphaOf, BLACK, type Color, opaque, TRANSPARENT, WHITE } from '../../base/color.js';
import { cropBitmap, mapPixels, unpremultiply } from '../../bitmap/edit.js';
import {
  heightOf,
  intersectRects,
  isEmptyRect,
  normalizeRect,
  type Point,
  type Rect,
  rectAt,
  rectOfSize,
  roundRect,
  widthOf,
  wrapIndex,
} from '../../scene/geometry.js';
import { onWholePixels } from '../../scene/hinting.js';
import {
  chain,
  invert,
  isAxisAligned,
  type Matrix,
  rectToParallelogram,
  rectToRect,
  transformPoint,
  translation,
} from '../../scene/matrix.js';
import { solid } from '../../scene/paint.js';
import { rectPath, transformPath } from '../../scene/path.js';
import { applyRop3, Rop3, readsDestination, readsPattern, readsSource } from '../../scene/raster-op.js';
import type { PlacedBitmap } from '../../scene/scene.js';
import { brushPaint } from './brushes.js';
import { type DeviceContext, StretchMode } from './device-context.js';
import { fillArea } from './painting.js';

/** The part of a bitmap that a blit reads, counted from its top left. Swapped edges mirror it. */
export interface Source {
  readonly bitmap: Bitmap;
  readonly rect: Rect;
}

/** A black and white bitmap laid over the source from `origin` on, and repeated if it is too small. */
export interface Mask {
  readonly bitmap: Bitmap;
  readonly origin: Point;
}

/** Which pixels survive when several are shrunk into one. */
const PREVAILING: Readonly<Record<number, PlacedBitmap['prevailing']>> = {
  [StretchMode.BlackOnWhite]: 'dark',
  [StretchMode.WhiteOnBlack]: 'light',
};

const NOMIRRORBITMAP = 0x80000000;

/**
 * A right-to-left layout mirrors a bitmap unless told not to, which swapping the destination's edges undoes. A DIB
 * heeds only the flag in its own operation.
 */
export function inLayout({ state }: DeviceContext, destination: Rect, operation: number, isDib: boolean): Rect {
  const keepsOrientation = (operation & NOMIRRORBITMAP) !== 0 || (!isDib && state.keepsBitmapOrientation);
  if (!state.mapping.isMirrored || !keepsOrientation) return destination;
  return { ...destination, left: destination.right, right: destination.left };
}

/** `destination` is in logical units, here and below. */
export function patBlt(dc: DeviceContext, destination: Rect, table: number): void {
  if (readsSource(table)) return;
  const paint = readsPattern(table) ? brushPaint(dc, dc.state.brush, true) : solid(BLACK);
  if (paint) fillArea(dc, { path: transformPath(rectPath(destination), dc.toOutput), rule: 'nonzero' }, paint, table);
}

export function stretchBlt(dc: DeviceContext, destination: Rect, source: Source, table: number): void {
  if (readsSource(table)) blit(dc, place(source, chain(rectToRect(source.rect, destination), dc.toOutput)), table);
  else patBlt(dc, destination, table);
}

/**
 * A BitBlt has one size for both sides. Where that is more than its whole bitmap, the writer has counted in the
 * destination's units, and GDI+, through which Office and Paint play, stretches the bitmap to fit.
 */
export function asBitBltSource({ bitmap, rect }: Source): Source {
  const isOversized = rect.left === 0 && rect.top === 0 && rect.right >= bitmap.width && rect.bottom >= bitmap.height;
  return { bitmap, rect: isOversized ? rectOfSize(bitmap) : rect };
}

/** One source pixel becomes one device pixel, whatever the mapping and the layout; only the corner is logical. */
export function blitToDevice(dc: DeviceContext, corner: Point, source: Source): void {
  const { mapping } = dc.state;
  const { x, y } = transformPoint(corner, mapping.toDevice);
  const width = widthOf(source.rect) * dc.device.pixel.width;
  const onDevice = rectAt(mapping.isMirrored ? x - width : x, y, width, heightOf(source.rect) * dc.device.pixel.height);
  blit(dc, place(source, chain(rectToRect(source.rect, onDevice), dc.placement.transform)), Rop3.SrcCopy);
}

/** The first table applies where the mask is 1, the second where it is 0. */
export function maskBlt(
  dc: DeviceContext,
  destination: Rect,
  given: Source | undefined,
  mask: Mask,
  tables: [number, number],
): void {
  // Without a source only brush operations make sense, and the mask alone gives them their shape.
  const { x, y } = mask.origin;
  const source = given ?? {
    bitmap: mask.bitmap,
    rect: rectAt(x, y, Math.abs(widthOf(destination)), Math.abs(heightOf(destination))),
  };
  const transform = chain(rectToRect(source.rect, destination), dc.toOutput);
  blit(dc, place(masked(source, mask, WHITE), transform), tables[0]);
  blit(dc, place(masked(source, mask, BLACK), transform), tables[1]);
}

/** The corners take the source's top left, top right and bottom left; the fourth follows from them. */
export function plgBlt(dc: DeviceContext, corners: readonly [Point, Point, Point], source: Source, mask?: Mask): void {
  const transform = chain(rectToParallelogram(source.rect, ...corners), dc.toOutput);
  blit(dc, place(mask ? masked(source, mask, WHITE) : source, transform), Rop3.SrcCopy);
}

/** With `perPixel`, the source has an alpha channel that its colours are already multiplied by. */
export function alphaBlend(
  dc: DeviceContext,
  destination: Rect,
  source: Source,
  alpha: number,
  perPixel: boolean,
): void {
  const placed = place(source, chain(rectToRect(source.rect, destination), dc.toOutput));
  if (!placed) return;
  const bitmap = perPixel && !placed.bitmap.encoded ? mapPixels(placed.bitmap, unpremultiply) : placed.bitmap;
  emitImage(dc, { bitmap, transform: placed.transform }, alpha / 255);
}

export function transparentBlt(dc: DeviceContext, destination: Rect, source: Source, key: Color): void {
  const bitmap = mapPixels(source.bitmap, (color) => (color === key ? TRANSPARENT : color));
  stretchBlt(dc, destination, { bitmap, rect: source.rect }, Rop3.SrcCopy);
}

function masked({ bitmap, rect }: Source, mask: Mask, keep: Color): Source {
  const { width, height, pixels } = mask.bitmap;
  const { left, top } = roundRect(normalizeRect(rect));
  const isKept = (x: number, y: number): boolean =>
    pixels[wrapIndex(y - top + mask.origin.y, height) * width + wrapIndex(x - left + mask.origin.x, width)] === keep;
  return { bitmap: mapPixels(bitmap, (color, x, y) => (isKept(x, y) ? color : TRANSPARENT)), rect };
}

/** Cuts the source out of its bitmap. */
function place({ bitmap, rect }: Source, toOutput: Matrix): PlacedBitmap | undefined {
  const part = intersectRects(roundRect(normalizeRect(rect)), rectOfSize(bitmap));
  if (isEmptyRect(part) || !invert(toOutput)) return undefined;
  const transform = isAxisAligned(toOutput) ? onWholePixels(part, toOutput) : toOutput;
  return {
    bitmap: cropBitmap(bitmap, part.left, part.top, widthOf(part), heightOf(part)),
    transform: chain(translation(part.left, part.top), transform),
  };
}

function blit(dc: DeviceContext, placed: PlacedBitmap | undefined, table: number): void {
  if (!placed || table === Rop3.Keep) return;
  const source = { ...placed, prevailing: PREVAILING[dc.state.stretchMode] };
  const pattern = readsPattern(table) ? brushPaint(dc, dc.state.brush, true) : solid(BLACK);
  if (!pattern) return;
  if (table === Rop3.SrcCopy) emitImage(dc, source, 1);
  else if (pattern.kind === 'solid' && !readsDestination(table)) {
    const mix = (color: Color): Color => (alphaOf(color) ? opaque(applyRop3(table, pattern.color, color, 0)) : color);
    emitImage(dc, { ...source, bitmap: mapPixels(source.bitmap, mix) }, 1);
  } else {
    const path = transformPath(rectPath(rectOfSize(source.bitmap)), source.transform);
    dc.emit({ kind: 'raster-op', area: { path, rule: 'nonzero' }, table, pattern, source });
  }
}

function emitImage(dc: DeviceContext, { bitmap, transform, prevailing }: PlacedBitmap, opacity: number): void {
  const smooth = dc.state.stretchMode === StretchMode.Halftone;
  dc.emit({ kind: 'image', bitmap, transform, prevailing, smooth, opacity });
}
