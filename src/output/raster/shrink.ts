import { type Bitmap, createBitmap } from '../../base/bitmap.js';
import { BLACK, blueOf, type Color, greenOf, redOf, rgba, WHITE } from '../../base/color.js';
import { mapPixels } from '../../bitmap/edit.js';
import { clamp } from '../../scene/geometry.js';
import { chain, scaling, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { PlacedBitmap } from '../../scene/scene.js';
import { averaged } from './average.js';
import { over, premultiply } from './pixel-math.js';

/** GDI's stretch modes would blot a photograph, a scanned page or a dithered strip, so only an icon follows them. */
const [LEAST_ICON_SIDE, MAX_ICON_SIDE, MAX_ICON_SHRINKING] = [8, 48, 2.5];

/** A black-and-white bitmap with more black than this may be a dithered photograph, whose tones must stay. */
const MAX_LINE_ART_INK = 0.2;
/** Averaging would smear every line of a drawing for the sake of the few rows that must go. */
const SLIGHT_SHRINKING = 0.95;

/** One texture or image is often drawn many times at one size. */
const lastShrunk = new WeakMap<Bitmap, Omit<PlacedBitmap, 'transform'>>();

/** The same picture with no more pixels than it covers. */
export function atOutputResolution(placed: PlacedBitmap): PlacedBitmap {
  const { bitmap, transform, prevailing } = placed;
  const width = clamp(Math.round(bitmap.width * xScaleOf(transform)), 1, bitmap.width);
  const height = clamp(Math.round(bitmap.height * yScaleOf(transform)), 1, bitmap.height);
  if (width === bitmap.width && height === bitmap.height) return placed;
  const last = lastShrunk.get(bitmap);
  const isKnown = last?.bitmap.width === width && last.bitmap.height === height && last.prevailing === prevailing;
  const small = isKnown ? last.bitmap : shrunk(bitmap, width, height, prevailing);
  lastShrunk.set(bitmap, { bitmap: small, prevailing });
  return { bitmap: small, transform: chain(scaling(bitmap.width / width, bitmap.height / height), transform) };
}

function shrunk(bitmap: Bitmap, width: number, height: number, prevailing: PlacedBitmap['prevailing']): Bitmap {
  if (prevailing && isIconSide(bitmap.width, width) && isIconSide(bitmap.height, height))
    return keepingLines(bitmap, width, height, prevailing === 'dark' ? -1 : 1);
  const isSlight = Math.min(width / bitmap.width, height / bitmap.height) >= SLIGHT_SHRINKING;
  if (isSlight && prevailing !== 'light' && isLineArt(bitmap)) return keepingLines(bitmap, width, height, -1);
  const small = averaged(bitmap, width, height);
  return prevailing === 'dark' && isLineArt(bitmap) ? mapPixels(small, darkened) : small;
}

function isIconSide(side: number, shrunkSide: number): boolean {
  return side >= LEAST_ICON_SIDE && side <= Math.min(MAX_ICON_SIDE, shrunkSide * MAX_ICON_SHRINKING);
}

function isLineArt({ pixels }: Bitmap): boolean {
  let black = 0;
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] === BLACK) black++;
    else if (pixels[i] !== WHITE) return false;
  }
  return black <= pixels.length * MAX_LINE_ART_INK;
}

/** Halfway between the average, in which thin lines fade, and GDI's black, in which small print clogs. */
function darkened(gray: Color): Color {
  const level = Math.round(redOf(gray) ** 2 / 255);
  return rgba(level, level, level, 255);
}

/** Each target pixel is the darkest (`sign` -1) or lightest (1) of those whose centres it holds, so no line fades. */
function keepingLines(source: Bitmap, width: number, height: number, sign: number): Bitmap {
  const rank = (color: number): number => {
    const onPaper = over(premultiply(color), WHITE);
    return sign * (redOf(onPaper) + greenOf(onPaper) + blueOf(onPaper));
  };
  const firstColumn = (x: number): number => Math.round((x * source.width) / width);
  const firstRow = (y: number): number => Math.round((y * source.height) / height);
  return mapPixels(createBitmap(width, height), (_, x, y) => {
    let best = source.pixels[firstRow(y) * source.width + firstColumn(x)];
    for (let row = firstRow(y); row < firstRow(y + 1); row++) {
      for (let column = firstColumn(x); column < firstColumn(x + 1); column++) {
        const color = source.pixels[row * source.width + column];
        if (rank(color) > rank(best)) best = color;
      }
    }
    return best;
  });
}
