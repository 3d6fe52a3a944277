import { type Bitmap, createBitmap } from '../../base/bitmap.js';
import { blueOf, greenOf, redOf, WHITE } from '../../base/color.js';
import { mapPixels } from '../../bitmap/edit.js';
import { clamp } from '../../scene/geometry.js';
import { chain, scaling, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { PlacedBitmap } from '../../scene/scene.js';
import { over, premultiply } from './pixel-math.js';

/** GDI's stretch modes would blot a photograph, a scanned page or a dithered strip, so only an icon follows them. */
const [LEAST_ICON_SIDE, MAX_ICON_SIDE, MAX_ICON_SHRINKING] = [8, 48, 2.5];

/** One texture or image is often drawn many times at one size. */
const lastShrunk = new WeakMap<Bitmap, Bitmap>();

/** The same picture with no more pixels than it covers. */
export function atOutputResolution(placed: PlacedBitmap): PlacedBitmap {
  const { bitmap, transform, prevailing } = placed;
  const width = clamp(Math.round(bitmap.width * xScaleOf(transform)), 1, bitmap.width);
  const height = clamp(Math.round(bitmap.height * yScaleOf(transform)), 1, bitmap.height);
  if (width === bitmap.width && height === bitmap.height) return placed;
  const isIconSide = (side: number, shrunk: number): boolean =>
    side >= LEAST_ICON_SIDE && side <= Math.min(MAX_ICON_SIDE, shrunk * MAX_ICON_SHRINKING);
  const isIcon = prevailing && isIconSide(bitmap.width, width) && isIconSide(bitmap.height, height);
  let small = isIcon ? shrinkIcon(bitmap, width, height, prevailing === 'dark' ? -1 : 1) : lastShrunk.get(bitmap);
  if (small?.width !== width || small.height !== height) {
    small = shrinkBitmap(bitmap, width, height);
    lastShrunk.set(bitmap, small);
  }
  return { bitmap: small, transform: chain(scaling(bitmap.width / width, bitmap.height / height), transform) };
}

/** Each target pixel is the darkest (`sign` -1) or lightest (1) of those whose centres it holds, so no line fades. */
function shrinkIcon(source: Bitmap, width: number, height: number, sign: number): Bitmap {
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

/** Averages each target pixel over the source area that it covers. Neither side may grow. */
function shrinkBitmap(source: Bitmap, width: number, height: number): Bitmap {
  const target = createBitmap(width, height);
  const { pixels } = source;
  const rowSums = new Float32Array((width + 1) * 4);
  const sums = new Float32Array(width * 4);
  const columns = splitCells(source.width, width);
  const rows = splitCells(source.height, height);
  const area = (source.width / width) * (source.height / height);
  for (let y = 0; y < source.height; y++) {
    sumRow(pixels.subarray(y * source.width, (y + 1) * source.width), columns, rowSums);
    const share = rows.shares[y];
    for (let i = 0; i < sums.length; i++) sums[i] += rowSums[i] * share;
    const line = rows.targets[y];
    if (y + 1 < source.height && rows.targets[y + 1] === line) continue;
    writeRow(sums, area, target.pixels.subarray(line * width, (line + 1) * width));
    for (let i = 0; i < sums.length; i++) sums[i] = rowSums[i] * (1 - share);
  }
  return target;
}

/** For each source cell, the target cell that it starts in and how much of it lies there; the rest is in the next. */
interface Cells {
  readonly targets: Int32Array;
  readonly shares: Float32Array;
}

function splitCells(from: number, to: number): Cells {
  const targets = new Int32Array(from);
  const shares = new Float32Array(from);
  for (let i = 0; i < from; i++) {
    targets[i] = Math.floor((i * to) / from);
    shares[i] = Math.min(1, ((targets[i] + 1) * from) / to - i);
  }
  return { targets, shares };
}

/** Colours are weighted by alpha, so that transparent pixels do not tint their neighbours. */
function sumRow(row: Uint32Array, { targets, shares }: Cells, sums: Float32Array): void {
  sums.fill(0);
  for (let x = 0; x < row.length; x++) {
    const pixel = row[x] | 0;
    const alpha = pixel >>> 24;
    const here = alpha * shares[x];
    addWeighted(sums, targets[x] * 4, pixel, here);
    if (here < alpha) addWeighted(sums, targets[x] * 4 + 4, pixel, alpha - here);
  }
}

function addWeighted(sums: Float32Array, at: number, pixel: number, weight: number): void {
  sums[at] += (pixel & 0xff) * weight;
  sums[at + 1] += ((pixel >> 8) & 0xff) * weight;
  sums[at + 2] += ((pixel >> 16) & 0xff) * weight;
  sums[at + 3] += weight;
}

function writeRow(sums: Float32Array, area: number, row: Uint32Array): void {
  for (let x = 0, at = 0; x < row.length; x++, at += 4) {
    const weight = sums[at + 3];
    if (weight === 0) continue;
    const red = sums[at] / weight + 0.5;
    const green = sums[at + 1] / weight + 0.5;
    const blue = sums[at + 2] / weight + 0.5;
    row[x] = red | (green << 8) | (blue << 16) | (Math.min(255, weight / area + 0.5) << 24);
  }
}
