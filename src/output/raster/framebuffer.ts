import type { Bitmap } from '../../base/bitmap.js';
import type { Color } from '../../base/color.js';
import { unpremultiply } from '../../bitmap/edit.js';
import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import { applyRop3 } from '../../scene/raster-op.js';
import { over, premultiply } from './pixel-math.js';

const OPAQUE = 0xff000000 | 0;
const RGB = 0xffffff;
const PAPER = -1;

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
      pixels[index + i] = pixel >>> 24 === 255 ? pixel : over(pixel, pixels[index + i]);
      if (onBlack) onBlack[index + i] = 0;
    }
  }

  blendLayer(layer: Int32Array, place: Rect): void {
    const width = widthOf(place);
    for (let y = 0; y < heightOf(place); y++)
      this.blendRow((place.top + y) * this.width + place.left, layer, y * width, width);
  }

  fillRow(index: number, count: number, opaquePixel: number): void {
    this.pixels.fill(opaquePixel, index, index + count);
    this.seeThrough?.onBlack.fill(0, index, index + count);
  }

  /** Applies a raster operation to `count` pixels, skipping those whose pattern or source is transparent. */
  combineRow(index: number, count: number, table: number, pattern: Int32Array, source: Int32Array): void {
    const { pixels } = this;
    for (let i = 0, at = index; i < count; i++, at++) {
      if (pattern[i] >>> 24 === 0 || source[i] >>> 24 === 0) continue;
      if (pixels[at] >>> 24 === 255 && !this.seeThrough?.onBlack[at]) {
        pixels[at] = applyRop3(table, pattern[i], source[i], pixels[at]) | OPAQUE;
      } else this.combineSeeThrough(at, table, pattern[i], source[i]);
    }
  }

  /** A pixel turns transparent again when the operations on it add up to nothing on a white page and on a black one. */
  private combineSeeThrough(at: number, table: number, pattern: number, source: number): void {
    const { pixels } = this;
    this.seeThrough ??= { original: new Int32Array(pixels.length), onBlack: new Int32Array(pixels.length) };
    const { original, onBlack } = this.seeThrough;
    if (!onBlack[at]) original[at] = pixels[at];
    const white = applyRop3(table, pattern, source, this.colorAt(at));
    const black = applyRop3(table, pattern, source, onBlack[at] || pixels[at]);
    const isUndone = black === (original[at] & RGB) && white === (over(original[at], PAPER) & RGB);
    pixels[at] = isUndone ? original[at] : white | OPAQUE;
    onBlack[at] = isUndone ? 0 : black | OPAQUE;
  }

  /** Ends the drawing: the pixels are turned to straight alpha in place. */
  finish(): Bitmap {
    const { width, height, pixels } = this;
    if (this.background >>> 24 !== 255) {
      for (let i = 0; i < pixels.length; i++) {
        const pixel = pixels[i];
        if (pixel !== 0 && pixel >> 24 !== -1) pixels[i] = unpremultiply(pixel);
      }
    }
    return { width, height, pixels: new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length) };
  }
}
