import { unpremultiply } from '../edit.js';
import { ColorType, SAMPLES_PER_PIXEL } from './format.js';

const MAX_PALETTE_SIZE = 256;
const SLOT_BITS = 11;
export const HASH_FACTOR = 0x9e3779b1 | 0;

/**
 * The smallest 8-bit pixel format that holds the colours so far. It starts as a palette, and widens when one does not
 * fit. Colours are signed here, since those stay small integers in V8.
 */
export class PixelFormat {
  colorType: number = ColorType.Indexed;
  pixelSize = 1;
  private readonly colors: number[] = [];
  /** A hash table of palette indexes, each one too high so that 0 is a free slot. */
  private readonly slots = new Uint16Array(1 << SLOT_BITS);

  constructor(private readonly isPremultiplied: boolean) {}

  /** The colour's bytes, the first one lowest. If `pixelSize` changes, all must be packed again. */
  pack(color: number): number {
    const { colorType } = this;
    if (colorType === ColorType.Indexed) return this.indexOf(color);
    if (colorType === ColorType.Rgb && isOpaque(color)) return color & 0xffffff;
    if (colorType === ColorType.GrayAlpha && isGray(color)) return this.straight(color) >>> 16;
    if (colorType !== ColorType.Rgba) this.widen(ColorType.Rgba);
    return this.straight(color);
  }

  get palette(): number[] {
    return this.colors.map((color) => this.straight(color));
  }

  private straight(color: number): number {
    return this.isPremultiplied ? unpremultiply(color) | 0 : color;
  }

  private indexOf(color: number): number {
    const { colors, slots } = this;
    let slot = Math.imul(color, HASH_FACTOR) >>> (32 - SLOT_BITS);
    while (slots[slot] !== 0 && colors[slots[slot] - 1] !== color) slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
    if (slots[slot] === 0) {
      slots[slot] = colors.push(color);
      // Opaque grey is not among these: it always fits a palette.
      if (colors.length > MAX_PALETTE_SIZE)
        this.widen(
          colors.every(isOpaque) ? ColorType.Rgb : colors.every(isGray) ? ColorType.GrayAlpha : ColorType.Rgba,
        );
    }
    return slots[slot] - 1;
  }

  private widen(colorType: number): void {
    this.colorType = colorType;
    this.pixelSize = SAMPLES_PER_PIXEL[colorType];
  }
}

function isOpaque(color: number): boolean {
  return color >> 24 === -1;
}

function isGray(color: number): boolean {
  return ((color ^ (color >> 8)) & 0xffff) === 0;
}
