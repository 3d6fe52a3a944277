import type { Color } from '../../base/color.js';
import { loadPackage } from '../../host/node/packages.js';
import type { Rect } from '../../scene/geometry.js';
import type { Item } from '../../scene/scene.js';
import { writeSvg } from '../svg/document.js';

const OPTIONS = { font: { loadSystemFonts: false }, logLevel: 'off' } as const;

/** Draws shapes and text in solid colours and gradients, and returns the premultiplied pixels of `view`. */
export function renderWithResvg(items: readonly Item[], view: Rect, background: Color): Int32Array {
  const { Resvg } = loadPackage<typeof import('@resvg/resvg-js')>('@resvg/resvg-js');
  const { pixels } = new Resvg(writeSvg(items, { view, background, text: 'raster', idPrefix: 'r' }), OPTIONS).render();
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}
