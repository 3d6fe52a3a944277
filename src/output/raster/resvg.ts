import type { Color } from '../../base/color.js';
import type { Host } from '../../host/host.js';
import { host } from '../../host/index.js';
import { figureBounds } from '../../scene/bounds.js';
import { areaOf, type Rect } from '../../scene/geometry.js';
import type { Item } from '../../scene/scene.js';
import { writeSvg } from '../svg/document.js';

/** Runs resvg as the host does, but perhaps in another process. It gives a buffer of its own, aligned to four bytes. */
export type Rasterize = Host['rasterize'];

// About how many bytes resvg takes. They are only freed when the event loop turns, which is after the picture is done.
const ELEMENT_BYTES = 700;
const CLIP_BYTES = 4000;
const COORD_BYTES = 16;
/** Its canvas, and the copy that it hands over. */
const PIXEL_BYTES = 8;
/** A clipped group is drawn on a layer as large as its contents. That is soon freed, but takes as long as this many bytes. */
const LAYER_PIXEL_BYTES = 1;

export function itemCost({ figure, clip, bounds }: Item, previous: Item | undefined): number {
  let coords = figure.kind === 'shape' ? figure.path.coords.length : 0;
  if (figure.kind === 'text') for (const { glyph } of figure.glyphs) coords += glyph.outline.coords.length;
  if (!clip || clip === previous?.clip) return ELEMENT_BYTES + coords * COORD_BYTES;
  for (const { path } of clip.areas) coords += path.coords.length;
  for (const { spans } of clip.region) coords += spans.length * 4;
  const layer = areaOf(figureBounds(figure, bounds)) * LAYER_PIXEL_BYTES;
  return ELEMENT_BYTES + CLIP_BYTES + coords * COORD_BYTES + layer;
}

export function viewCost(view: Rect): number {
  return areaOf(view) * PIXEL_BYTES;
}

/** Draws shapes and text in solid colours and gradients, and returns the premultiplied pixels of `view`. */
export function renderWithResvg(
  items: readonly Item[],
  view: Rect,
  background: Color,
  rasterize: Rasterize = host.rasterize,
): Int32Array {
  const pixels = rasterize(writeSvg(items, { view, background, text: 'raster', idPrefix: 'r' }));
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}
