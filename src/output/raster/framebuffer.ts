import type { Bitmap } from '../../base/bitmap.js';
import type { Color } from '../../base/color.js';
import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import { applyRop3 } from '../../scene/raster-op.js';
import { over, premultiply } from './pixel-math.js';

const OPAQUE = 0xff000000 | 0;
const RGB = 0xffffff;
const PAPER = -1;
/** A shorter row is quicker to write in a loop than by a call. */
const LONG_ROW = 48;

/** For pixels that were not opaque when a raster operation first changed them. */
interface SeeThrough {
  readonly original: Int32Array;
  /** What the operations so far would have made of a black page; 0 where no operation has been. */
  readonly onBlack: Int32Array;
}

/** The picture so far, premultiplied. */
export class Framebuffer {
  private storage: Int32Array | undefined;
  private seeThrough: SeeThrough | undefined;
  private operated: Uint8Array | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly background: Color,
  ) {}

  get isUntouched(): boolean {
    return this.storage === undefined;
  }

  get pixels(): Int32Array {
    if (!this.storage) {
      this.storage = new Int32Array(this.width * this.height);
      if (this.background) this.storage.fill(premultiply(this.background));
    }
    return this.storage;
  }

  /** Takes over a finished picture of the same size, background included. */
  adopt(pixels: Int32Array): void {
    this.storage = pixels;
  }

  /** From now on, each pixel that a raster operation reaches is marked with a 1 in the result. */
  noteOperations(): Uint8Array {
    this.operated = new Uint8Array(this.width * this.height);
    return this.operated;
  }

  /** The pixel as a raster operation reads it: on white paper, without alpha. */
  colorAt(index: number): number {
    return over(this.pixels[index], PAPER) & RGB;
  }

  /** Lays `count` pixels of `row`, from `from` on, over those from `index` on. */
  blendRow(index: number, row: Int32Array, from: number, count: number): void {
    const { pixels } = this;
    const onBlack = this.seeThrough?.onBlack;
    for (let i = 0; i < count; i++) {
      const pixel = row[from + i];
      if (pixel === 0) continue;
      pixels[index + i] = pixel >> 24 === -1 ? pixel : over(pixel, pixels[index + i]);
      if (onBlack) onBlack[index + i] = 0;
    }
  }

  blendLayer(layer: Int32Array, place: Rect): void {
    const width = widthOf(place);
    for (let y = 0; y < heightOf(place); y++)
      this.blendRow((place.top + y) * this.width + place.left, layer, y * width, width);
  }

  /** The row must be opaque. */
  copyRow(index: number, row: Int32Array, count: number): void {
    if (count < LONG_ROW) this.blendRow(index, row, 0, count);
    else {
      this.pixels.set(row.subarray(0, count), index);
      this.seeThrough?.onBlack.fill(0, index, index + count);
    }
  }

  blendColor(index: number, count: number, pixel: number): void {
    const { pixels } = this;
    const end = index + count;
    if (pixel >> 24 !== -1) for (let at = index; at < end; at++) pixels[at] = over(pixel, pixels[at]);
    else if (count < LONG_ROW) for (let at = index; at < end; at++) pixels[at] = pixel;
    else pixels.fill(pixel, index, end);
    const onBlack = this.seeThrough?.onBlack;
    if (onBlack && pixel !== 0) for (let at = index; at < end; at++) onBlack[at] = 0;
  }

  /** Applies a raster operation to `count` pixels that have the same pattern and source. */
  combine(index: number, count: number, table: number, pattern: number, source: number): void {
    const { pixels } = this;
    // Each bit of the destination is kept or cleared, and then flipped or not.
    const flipped = applyRop3(table, pattern, source, 0);
    const kept = flipped ^ applyRop3(table, pattern, source, RGB);
    if (kept === RGB && flipped === 0) return;
    this.operated?.fill(1, index, index + count);
    let onBlack = this.seeThrough?.onBlack;
    for (let at = index; at < index + count; at++) {
      const pixel = pixels[at];
      if (pixel >> 24 === -1 && !onBlack?.[at]) pixels[at] = ((pixel & kept) ^ flipped) | OPAQUE;
      else onBlack = this.combineSeeThrough(at, kept, flipped);
    }
  }

  /** A pixel turns transparent again when the operations on it add up to nothing on a white page and on a black one. */
  private combineSeeThrough(at: number, kept: number, flipped: number): Int32Array {
    const { pixels } = this;
    this.seeThrough ??= { original: new Int32Array(pixels.length), onBlack: new Int32Array(pixels.length) };
    const { original, onBlack } = this.seeThrough;
    if (!onBlack[at]) original[at] = pixels[at];
    const white = (over(pixels[at], PAPER) & kept) ^ flipped;
    const black = ((onBlack[at] || pixels[at]) & kept) ^ flipped;
    const isUndone = black === (original[at] & RGB) && white === (over(original[at], PAPER) & RGB);
    pixels[at] = isUndone ? original[at] : white | OPAQUE;
    onBlack[at] = isUndone ? 0 : black | OPAQUE;
    return onBlack;
  }

  /** Ends the drawing. */
  finish(): Bitmap {
    const { width, height, pixels } = this;
    return { width, height, pixels: new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length) };
  }
}
