import type { Bitmap } from '../../base/bitmap.js';
import { clamp, wrapIndex } from '../../scene/geometry.js';
import { IDENTITY, invert, type Matrix } from '../../scene/matrix.js';
import type { PlacedBitmap } from '../../scene/scene.js';
import { interpolate, premultiply } from './pixel-math.js';
import { atOutputResolution } from './shrink.js';

export interface Sampler {
  /** Whether the last row is known to be opaque. */
  readonly isOpaque: boolean;
  /** The premultiplied pixels of output row `y` from `x` on, in the first `count` places. Valid until the next call. */
  rowAt(x: number, y: number, count: number): Int32Array;
}

interface Sampling {
  readonly repeat: boolean;
  /** `exact` never mixes pixels, as raster operations need; the other two do when shrinking. */
  readonly filter: 'exact' | 'blocky' | 'smooth';
}

/** The sampler writes its rows into `row`, which nothing else may use meanwhile. */
export function bitmapSampler(placed: PlacedBitmap, { repeat, filter }: Sampling, row: Int32Array): Sampler {
  const { bitmap, transform } = filter === 'exact' ? placed : atOutputResolution(placed);
  const toBitmap = invert(transform) ?? IDENTITY;
  const { a, b, c, d, e, f } = toBitmap;
  const isPixelForPixel = b === 0 && c === 0 && Math.abs(a - 1) + Math.abs(d - 1) + offGrid(e) + offGrid(f) < 1e-7;
  return new BitmapSampler(bitmap, toBitmap, repeat, filter === 'smooth' && !isPixelForPixel, row);
}

const offGrid = (value: number): number => Math.abs(value - Math.round(value));

/** A row of an upright bitmap at the output's resolution, which the rows of an enlarged one share. */
interface StretchedLine {
  line: number;
  x: number;
  count: number;
  isOpaque: boolean;
  pixels: Int32Array;
}

class BitmapSampler implements Sampler {
  isOpaque = false;
  private readonly width: number;
  private readonly height: number;
  private readonly pixels: Uint32Array;
  private above: StretchedLine;
  private below: StretchedLine | undefined;

  constructor(
    { width, height, pixels }: Bitmap,
    private readonly toBitmap: Matrix,
    private readonly repeats: boolean,
    private readonly smooth: boolean,
    private readonly row: Int32Array,
  ) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    this.above = emptyLine(smooth ? new Int32Array(0) : row);
  }

  rowAt(x: number, y: number, count: number): Int32Array {
    const { b, c, d, f } = this.toBitmap;
    if (b !== 0 || c !== 0) return this.slantedRow(x, y, count);
    const v = d * (y + 0.5) + f;
    if (this.smooth) return this.smoothRow(x, v - 0.5, count);
    this.isOpaque = this.stretch(this.above, Math.floor(v), x, count).isOpaque;
    return this.row;
  }

  private smoothRow(x: number, v: number, count: number): Int32Array {
    const line = Math.floor(v);
    this.below ??= emptyLine(new Int32Array(0));
    if (this.below.line === this.confine(line, this.height)) [this.above, this.below] = [this.below, this.above];
    const above = this.stretch(this.above, line, x, count).pixels;
    const below = this.stretch(this.below, line + 1, x, count).pixels;
    const share = ((v - line) * 256 + 0.5) | 0;
    const { row } = this;
    for (let i = 0; i < count; i++) row[i] = above[i] === below[i] ? above[i] : interpolate(above[i], below[i], share);
    this.isOpaque = this.above.isOpaque && this.below.isOpaque;
    return row;
  }

  private stretch(into: StretchedLine, anyLine: number, x: number, count: number): StretchedLine {
    const line = this.confine(anyLine, this.height);
    if (into.line === line && into.x === x && into.count === count) return into;
    if (into.pixels.length < count) into.pixels = new Int32Array(count);
    const { a, e } = this.toBitmap;
    const u = a * (x + 0.5) + e;
    const start = line * this.width;
    let all = -1;
    if (this.smooth) for (let i = 0; i < count; i++) all &= into.pixels[i] = this.mixColumns(start, u + a * i - 0.5);
    else if (a === 1 && this.repeats) all = this.tileLine(start, wrapIndex(Math.floor(u), this.width), count);
    else all = this.blockyLine(start, u, count);
    into.line = line;
    into.x = x;
    into.count = count;
    into.isOpaque = all >> 24 === -1;
    return into;
  }

  /** Like the next, it gives all its pixels ANDed together. */
  private tileLine(start: number, firstColumn: number, count: number): number {
    const { row, pixels, width } = this;
    let all = -1;
    for (let i = 0, column = firstColumn; i < count && i < width; i++, column = column + 1 < width ? column + 1 : 0)
      all &= row[i] = premultiply(pixels[start + column] | 0);
    for (let i = width; i < count; i++) row[i] = row[i - width];
    return all;
  }

  private blockyLine(start: number, firstU: number, count: number): number {
    const { row, pixels, width } = this;
    const { a } = this.toBitmap;
    let all = -1;
    for (let i = 0, u = firstU; i < count; i++, u += a)
      all &= row[i] = premultiply(
        pixels[start + (u >= 0 && u < width ? u | 0 : this.confine(Math.floor(u), width))] | 0,
      );
    return all;
  }

  private slantedRow(x: number, y: number, count: number): Int32Array {
    const { row, pixels, width, height, smooth } = this;
    const { a, b, c, d, e, f } = this.toBitmap;
    let u = a * (x + 0.5) + c * (y + 0.5) + e - (smooth ? 0.5 : 0);
    let v = b * (x + 0.5) + d * (y + 0.5) + f - (smooth ? 0.5 : 0);
    for (let i = 0; i < count; i++, u += a, v += b) {
      const line = Math.floor(v);
      const start = this.confine(line, height) * width;
      if (smooth) {
        const below = this.mixColumns(this.confine(line + 1, height) * width, u);
        row[i] = interpolate(this.mixColumns(start, u), below, ((v - line) * 256 + 0.5) | 0);
      } else row[i] = premultiply(pixels[start + this.confine(Math.floor(u), width)] | 0);
    }
    return row;
  }

  private mixColumns(start: number, u: number): number {
    const { pixels, width } = this;
    const column = Math.floor(u);
    const left = premultiply(pixels[start + this.confine(column, width)] | 0);
    const right = premultiply(pixels[start + this.confine(column + 1, width)] | 0);
    return left === right ? left : interpolate(left, right, ((u - column) * 256 + 0.5) | 0);
  }

  private confine(index: number, size: number): number {
    if (index >= 0 && index < size) return index;
    return this.repeats ? wrapIndex(index, size) : clamp(index, 0, size - 1);
  }
}

function emptyLine(pixels: Int32Array): StretchedLine {
  return { line: -1, x: 0, count: 0, isOpaque: false, pixels };
}
