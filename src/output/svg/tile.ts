import type { Bitmap } from '../../base/bitmap.js';
import { alphaOf, type Color } from '../../base/color.js';
import { appendBand, type Band, regionPath } from '../../scene/region.js';
import { colorAttributes } from './format.js';
import { pathData } from './path-data.js';

const MAX_VECTOR_PIXELS = 16 * 16;
const MAX_REMEMBERED_SHAPES = 256;

/** By size and a bit for each pixel: a map has thousands of hatches, in a few shapes. */
const dataOfShape = new Map<string, string>();

/** A hatch or other small two-colour tile as paths, which stay sharp in every viewer. Undefined for any other bitmap. */
export function vectorTile(tile: Bitmap): string | undefined {
  const { width, height, pixels } = tile;
  if (width * height > MAX_VECTOR_PIXELS) return undefined;
  const first = pixels[0];
  const second = pixels.find((color) => color !== first) ?? first;
  if (pixels.some((color) => color !== first && color !== second)) return undefined;
  const pathIn = (color: Color): string =>
    alphaOf(color) > 0
      ? `<path${colorAttributes(color, 'fill')} shape-rendering="crispEdges" d="${dataOfPixelsIn(tile, color)}"/>`
      : '';
  return second === first ? pathIn(first) : pathIn(first) + pathIn(second);
}

function dataOfPixelsIn(tile: Bitmap, color: Color): string {
  const { width, pixels } = tile;
  let shape = `${width} ${pixels.length}`;
  for (let at = 0, bits = 0; at < pixels.length; at++) {
    bits = ((bits << 1) | (pixels[at] === color ? 1 : 0)) & 0xffff;
    if (at % 16 === 15 || at === pixels.length - 1) shape += ` ${bits}`;
  }
  let data = dataOfShape.get(shape);
  if (data === undefined) {
    if (dataOfShape.size === MAX_REMEMBERED_SHAPES) dataOfShape.clear();
    data = pathData(regionPath(pixelsIn(tile, color)));
    dataOfShape.set(shape, data);
  }
  return data;
}

function pixelsIn({ width, height, pixels }: Bitmap, color: Color): Band[] {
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
