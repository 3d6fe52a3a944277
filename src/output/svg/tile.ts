import type { Bitmap } from '../../base/bitmap.js';
import { alphaOf, type Color } from '../../base/color.js';
import { appendBand, type Band, regionPath } from '../../scene/region.js';
import { colorAttributes } from './format.js';
import { pathData } from './path-data.js';

const MAX_VECTOR_PIXELS = 16 * 16;
const MAX_VECTOR_COLORS = 2;

/** A hatch or other small two-colour tile as paths, which stay sharp in every viewer. Undefined for any other bitmap. */
export function vectorTile(tile: Bitmap): string | undefined {
  if (tile.width * tile.height > MAX_VECTOR_PIXELS) return undefined;
  const colors = [...new Set(tile.pixels)];
  if (colors.length > MAX_VECTOR_COLORS) return undefined;
  return colors
    .filter((color) => alphaOf(color) > 0)
    .map(
      (color) =>
        `<path${colorAttributes(color, 'fill')} shape-rendering="crispEdges" d="${pathData(regionPath(pixelsIn(tile, color)))}"/>`,
    )
    .join('');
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
