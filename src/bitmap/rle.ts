import { type Bitmap, createBitmap } from '../base/bitmap.js';
import type { Color } from '../base/color.js';
import type { WarningLog } from '../base/warnings.js';
import { Compression, type Dib } from './dib-header.js';

const Escape = { EndOfLine: 0, EndOfBitmap: 1, Delta: 2 } as const;

export function decodeRle(dib: Dib, colors: Uint32Array, gapColor: Color, warnings: WarningLog): Bitmap {
  const { width, height, bits } = dib;
  const bitmap = createBitmap(width, height);
  const pixels = bitmap.pixels.fill(gapColor);
  const hasNibbles = dib.compression === Compression.Rle4;
  let x = 0;
  let y = 0;
  let at = 0;
  const put = (byte: number, indexInRun: number): void => {
    const index = hasNibbles ? (indexInRun & 1 ? byte & 0x0f : byte >> 4) : byte;
    if (x < width) pixels[(dib.topDown ? y : height - 1 - y) * width + x] = colors[index];
    x++;
  };
  while (at + 1 < bits.length && y < height) {
    const count = bits[at++];
    const value = bits[at++];
    if (count > 0) for (let i = 0; i < count; i++) put(value, i);
    else if (value === Escape.EndOfBitmap) return bitmap;
    else if (value === Escape.EndOfLine) [x, y] = [0, y + 1];
    else if (value === Escape.Delta) [x, y] = [x + bits[at++], y + bits[at++]];
    else {
      for (let i = 0; i < value; i++) put(bits[at + (hasNibbles ? i >> 1 : i)] ?? 0, i);
      at += Math.ceil(value / (hasNibbles ? 4 : 2)) * 2;
    }
  }
  if (y < height - 1) warnings.add('truncated', 'a bitmap is cut short; its missing rows are left blank');
  return bitmap;
}
