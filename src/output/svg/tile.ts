import type { Bitmap } from '../../base/bitmap.js';
import { alphaOf, type Color } from '../../base/color.js';
import { regionPath } from '../../scene/region.js';
import { colorsOfHatch, pixelsIn, shapeKeyOf } from '../hatch.js';
import { colorAttributes } from './format.js';
import { pathData } from './path-data.js';

const MAX_REMEMBERED_SHAPES = 256;

/** By size and a bit for each pixel: a map has thousands of hatches, in a few shapes. */
const dataOfShape = new Map<string, string>();

/** A hatch or other small two-colour tile as paths, which stay sharp in every viewer. Undefined for any other bitmap. */
export function vectorTile(tile: Bitmap): string | undefined {
  const pathIn = (color: Color): string =>
    alphaOf(color) > 0
      ? `<path${colorAttributes(color, 'fill')} shape-rendering="crispEdges" d="${dataOfPixelsIn(tile, color)}"/>`
      : '';
  return colorsOfHatch(tile)?.map(pathIn).join('');
}

function dataOfPixelsIn(tile: Bitmap, color: Color): string {
  const shape = shapeKeyOf(tile, color);
  let data = dataOfShape.get(shape);
  if (data === undefined) {
    if (dataOfShape.size === MAX_REMEMBERED_SHAPES) dataOfShape.clear();
    data = pathData(regionPath(pixelsIn(tile, color)));
    dataOfShape.set(shape, data);
  }
  return data;
}
