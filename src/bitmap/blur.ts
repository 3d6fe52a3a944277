import { type Bitmap, createBitmap } from '../base/bitmap.js';
import { alphaOf, blueOf, greenOf, redOf, rgba } from '../base/color.js';
import { mapPixels, unpremultiply } from './edit.js';

const MAX_RADIUS = 255;
const CHANNELS = 4;

/** Close to a Gaussian blur that reaches `radius` pixels: two box blurs each way, at a cost that no radius changes. */
export function blurBitmap(bitmap: Bitmap, radius: number): Bitmap {
  const reach = Math.round(Math.min(radius, MAX_RADIUS) / 2);
  if (!(reach > 0)) return bitmap;
  let result = mapPixels(bitmap, (color) => {
    const scale = alphaOf(color) / 255;
    return rgba(redOf(color) * scale + 0.5, greenOf(color) * scale + 0.5, blueOf(color) * scale + 0.5, alphaOf(color));
  });
  for (let pass = 0; pass < 4; pass++) result = blurRowsIntoColumns(result, reach);
  return mapPixels(result, unpremultiply);
}

function blurRowsIntoColumns({ width, height, pixels }: Bitmap, reach: number): Bitmap {
  const result = createBitmap(height, width);
  const from = new Uint8Array(pixels.buffer);
  const to = new Uint8Array(result.pixels.buffer);
  for (let y = 0; y < height; y++) {
    for (let channel = 0; channel < CHANNELS; channel++) {
      const start = y * width * CHANNELS + channel;
      let sum = 0;
      let first = 0;
      let end = 0;
      for (let x = 0; x < width; x++) {
        for (; end < width && end <= x + reach; end++) sum += from[start + end * CHANNELS];
        for (; first < x - reach; first++) sum -= from[start + first * CHANNELS];
        to[(x * height + y) * CHANNELS + channel] = sum / (end - first) + 0.5;
      }
    }
  }
  return result;
}
