import { type Bitmap, createBitmap } from '../../base/bitmap.js';
import { type Color, TRANSPARENT, WHITE } from '../../base/color.js';
import { mapPixels } from '../../bitmap/edit.js';
import { transformPoint, translation } from '../../scene/matrix.js';
import { type PatternPaint, type SolidPaint, solid } from '../../scene/paint.js';
import type { DeviceContext } from './device-context.js';
import type { Brush } from './objects.js';

export type BrushPaint = SolidPaint | PatternPaint;

const HATCH_SIZE = 8;
const MAX_SHARED_HATCHES = 1024;
/** A tile up to this size is checked, each time it paints, for being just one colour. */
const MAX_SEARCHED_PIXELS = 1024;

/** Which pixels of the tile are line, from HS_HORIZONTAL to HS_DIAGCROSS. */
const HATCH_LINES: readonly ((x: number, y: number) => boolean)[] = [
  (_, y) => y === 3,
  (x) => x === 4,
  (x, y) => x === y,
  (x, y) => x + y === 7,
  (x, y) => x === 4 || y === 3,
  (x, y) => x === y || x + y === 7,
];

/** The tile that each brush last painted with: many figures then share one bitmap. */
const lastTiles = new WeakMap<Brush, { readonly ink: Color; readonly paper: Color; readonly tile: Bitmap }>();

/** Undefined for the null brush. A blit passes `opaqueHatch`, as it paints a hatch's background in either mode. */
export function brushPaint(
  dc: DeviceContext,
  brush: Brush,
  opaqueHatch = dc.state.opaqueBackground,
): BrushPaint | undefined {
  if (brush.style === 'null') return undefined;
  if (brush.style === 'solid') return solid(dc.color(brush.color));
  if (brush.style === 'pattern') return patternPaint(dc, brush.tile);
  if (brush.style === 'indexed') return patternPaint(dc, brush.tileIn(dc.state.palette.entries));
  const background = dc.color(dc.state.backgroundColor);
  if (brush.style === 'monochrome') {
    const ink = dc.color(dc.state.textColor);
    const recolor = (): Bitmap => mapPixels(brush.tile, (color) => (color === WHITE ? background : ink));
    return patternPaint(dc, cachedTile(brush, ink, background, recolor));
  }
  const ink = dc.color(brush.color);
  const paper = opaqueHatch ? background : TRANSPARENT;
  if (!HATCH_LINES[brush.hatch]) return solid(ink);
  return patternPaint(
    dc,
    cachedTile(brush, ink, paper, () => hatchTile(dc, brush.hatch, ink, paper)),
  );
}

function hatchTile({ hatchTiles }: DeviceContext, hatch: number, ink: Color, paper: Color): Bitmap {
  const key = `${hatch} ${ink} ${paper}`;
  let tile = hatchTiles.get(key);
  if (tile) return tile;
  tile = createBitmap(HATCH_SIZE, HATCH_SIZE);
  for (let i = 0; i < tile.pixels.length; i++) {
    tile.pixels[i] = HATCH_LINES[hatch](i % HATCH_SIZE, Math.floor(i / HATCH_SIZE)) ? ink : paper;
  }
  if (hatchTiles.size < MAX_SHARED_HATCHES) hatchTiles.set(key, tile);
  return tile;
}

function cachedTile(brush: Brush, ink: Color, paper: Color, draw: () => Bitmap): Bitmap {
  const last = lastTiles.get(brush);
  if (last?.ink === ink && last.paper === paper) return last.tile;
  const tile = draw();
  lastTiles.set(brush, { ink, paper, tile });
  return tile;
}

/** Patterns tile in output pixels from the brush origin, whatever the mapping. */
function patternPaint(dc: DeviceContext, tile: Bitmap): BrushPaint {
  const { pixels } = tile;
  if (pixels.length <= MAX_SEARCHED_PIXELS && pixels.every((color) => color === pixels[0])) return solid(pixels[0]);
  const { x, y } = transformPoint(dc.state.brushOrigin, dc.placement.transform);
  const transform = translation(Math.round(x) % tile.width, Math.round(y) % tile.height);
  return { kind: 'pattern', tile, transform, smooth: false };
}
