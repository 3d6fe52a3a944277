import { type Bitmap, createBitmap } from '../base/bitmap.js';
import { alphaOf, blueOf, type Color, greenOf, redOf, rgba } from '../base/color.js';

/** The part must lie inside the bitmap. */
export function cropBitmap(bitmap: Bitmap, left: number, top: number, width: number, height: number): Bitmap {
  if (width === bitmap.width && height === bitmap.height) return bitmap;
  const part = createBitmap(width, height);
  const { pixels } = bitmap;
  for (let y = 0; y < height; y++) {
    const start = (top + y) * bitmap.width + left;
    part.pixels.set(pixels.subarray(start, start + width), y * width);
  }
  return part;
}

export function mapPixels(bitmap: Bitmap, recolor: (color: Color, x: number, y: number) => Color): Bitmap {
  const { width, height, pixels } = bitmap;
  const result = createBitmap(width, height);
  for (let y = 0, i = 0; y < height; y++)
    for (let x = 0; x < width; x++, i++) result.pixels[i] = recolor(pixels[i], x, y);
  return result;
}

/** From colour channels that are already multiplied by alpha to straight ones. */
export function unpremultiply(pixel: number): Color {
  const alpha = alphaOf(pixel);
  if (alpha === 255) return pixel;
  if (alpha === 0) return 0;
  const scale = 255 / alpha;
  return rgba(
    Math.min(255, redOf(pixel) * scale + 0.5),
    Math.min(255, greenOf(pixel) * scale + 0.5),
    Math.min(255, blueOf(pixel) * scale + 0.5),
    alpha,
  );
}
