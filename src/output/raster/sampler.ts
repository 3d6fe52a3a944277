import type { Bitmap } from '../../base/bitmap.js';
import { clamp, wrapIndex } from '../../scene/geometry.js';
import { chain, IDENTITY, invert, type Matrix, scaling, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { PatternPaint, SolidPaint } from '../../scene/paint.js';
import type { PlacedBitmap } from '../../scene/scene.js';
import { interpolate, premultiply } from './pixel-math.js';
import { shrinkBitmap } from './shrink.js';

/** Writes the premultiplied pixels of output row `y`, from `x` on, to the first `count` places of `row`. */
export type Sampler = (x: number, y: number, count: number, row: Int32Array) => void;

interface Sampling {
  readonly repeat: boolean;
  /** `exact` never mixes pixels, as raster operations need; the other two average when shrinking. */
  readonly filter: 'exact' | 'blocky' | 'smooth';
}

export function paintSampler(paint: SolidPaint | PatternPaint): Sampler {
  if (paint.kind === 'pattern') {
    return bitmapSampler(
      { bitmap: paint.tile, transform: paint.transform },
      { repeat: true, filter: paint.smooth ? 'smooth' : 'blocky' },
    );
  }
  const pixel = premultiply(paint.color);
  return (_x, _y, count, row) => row.fill(pixel, 0, count);
}

export function bitmapSampler(placed: PlacedBitmap, { repeat, filter }: Sampling): Sampler {
  const { bitmap, transform } = filter === 'exact' ? placed : atOutputResolution(placed);
  const toBitmap = invert(transform) ?? IDENTITY;
  const confine = repeat ? wrapIndex : (index: number, size: number): number => clamp(index, 0, size - 1);
  return (filter === 'smooth' ? bilinear : nearest)(bitmap, toBitmap, confine);
}

type Confine = (index: number, size: number) => number;

/** One texture or image is often drawn many times at one size. */
const lastShrunk = new WeakMap<Bitmap, Bitmap>();

function atOutputResolution({ bitmap, transform }: PlacedBitmap): PlacedBitmap {
  const width = clamp(Math.round(bitmap.width * xScaleOf(transform)), 1, bitmap.width);
  const height = clamp(Math.round(bitmap.height * yScaleOf(transform)), 1, bitmap.height);
  if (width === bitmap.width && height === bitmap.height) return { bitmap, transform };
  let small = lastShrunk.get(bitmap);
  if (small?.width !== width || small.height !== height) {
    small = shrinkBitmap(bitmap, width, height);
    lastShrunk.set(bitmap, small);
  }
  return {
    bitmap: small,
    transform: chain(scaling(bitmap.width / width, bitmap.height / height), transform),
  };
}

function nearest({ width, height, pixels }: Bitmap, { a, b, c, d, e, f }: Matrix, confine: Confine): Sampler {
  return (x, y, count, row) => {
    let u = a * (x + 0.5) + c * (y + 0.5) + e;
    let v = b * (x + 0.5) + d * (y + 0.5) + f;
    for (let i = 0; i < count; i++, u += a, v += b) {
      const column = u >= 0 && u < width ? u | 0 : confine(Math.floor(u), width);
      const line = v >= 0 && v < height ? v | 0 : confine(Math.floor(v), height);
      row[i] = premultiply(pixels[line * width + column] | 0);
    }
  };
}

function bilinear({ width, height, pixels }: Bitmap, { a, b, c, d, e, f }: Matrix, confine: Confine): Sampler {
  const mixColumns = (line: number, left: number, right: number, share: number): number =>
    interpolate(premultiply(pixels[line + left] | 0), premultiply(pixels[line + right] | 0), share);
  return (x, y, count, row) => {
    let u = a * (x + 0.5) + c * (y + 0.5) + e - 0.5;
    let v = b * (x + 0.5) + d * (y + 0.5) + f - 0.5;
    for (let i = 0; i < count; i++, u += a, v += b) {
      const column = Math.floor(u);
      const line = Math.floor(v);
      const left = confine(column, width);
      const right = confine(column + 1, width);
      const across = ((u - column) * 256 + 0.5) | 0;
      const above = mixColumns(confine(line, height) * width, left, right, across);
      const below = mixColumns(confine(line + 1, height) * width, left, right, across);
      row[i] = interpolate(above, below, ((v - line) * 256 + 0.5) | 0);
    }
  };
}
