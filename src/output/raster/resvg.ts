import type { Color } from '../../base/color.js';
import { host } from '../../host/index.js';
import type { Rect } from '../../scene/geometry.js';
import type { Item } from '../../scene/scene.js';
import { writeSvg } from '../svg/document.js';

/** Draws shapes and text in solid colours and gradients, and returns the premultiplied pixels of `view`. */
export function renderWithResvg(items: readonly Item[], view: Rect, background: Color): Int32Array {
  const pixels = host.rasterize(writeSvg(items, { view, background, text: 'raster', idPrefix: 'r' }));
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}
