import type { Bitmap } from '../base/bitmap.js';
import type { Color } from '../base/color.js';
import { appendBand, type Band } from '../scene/region.js';

const MAX_VECTOR_PIXELS = 16 * 16;

/** The one or two colours of a hatch or other small tile, which can be drawn as shapes. Undefined for any other bitmap. */
export function colorsOfHatch({ width, height, pixels }: Bitmap): Color[] | undefined {
  if (width * height > MAX_VECTOR_PIXELS) return undefined;
  const first = pixels[0];
  const second = pixels.find((color) => color !== first);
  if (second === undefined) return [first];
  return pixels.some((color) => color !== first && color !== second) ? undefined : [first, second];
}

/** The same for all tiles of one size that have a colour in the same pixels. */
export function shapeKeyOf({ width, pixels }: Bitmap, color: Color): string {
  let shape = `${width} ${pixels.length}`;
  for (let at = 0, bits = 0; at < pixels.length; at++) {
    bits = ((bits << 1) | (pixels[at] === color ? 1 : 0)) & 0xffff;
    if (at % 16 === 15 || at === pixels.length - 1) shape += ` ${bits}`;
  }
  return shape;
}

export function pixelsIn({ width, height, pixels }: Bitmap, color: Color): Band[] {
  const bands: Band[] = [];
  for (let y = 0; y < height; y++) {
    const spans: number[] = [];
    for (let x = 0; x <= width; x++) {
      if ((x < width && pixels[y * width + x] === color) !== (spans.length % 2 === 1)) spans.push(x);
    }
    appendBand(bands, { top: y, bottom: y + 1, spans });
  }
  return bands;
}
