import { type Bitmap, createBitmap } from '../../base/bitmap.js';
import { alphaOf, BLACK, type Color, opaque, TRANSPARENT } from '../../base/color.js';
import { mapPixels } from '../../bitmap/edit.js';
import { rectContains, rectsOverlap, roundRect, type Size } from '../../scene/geometry.js';
import type { ItemList } from '../../scene/item-list.js';
import { type Paint, solid } from '../../scene/paint.js';
import { pathAsRect } from '../../scene/path.js';
import { applyRop3, Rop3 } from '../../scene/raster-op.js';
import { sameArea, sameClip, sameMatrix, sameSize } from '../../scene/same.js';
import type { Figure, Item, PlacedBitmap, RasterOpFigure } from '../../scene/scene.js';

export type OperationItem = Item<RasterOpFigure>;

/** XOR, mask, XOR is the longest idiom that stays on one rectangle. */
const MAX_STACK = 3;
const MAX_ITEMS_TO_SEARCH = 200;
const RGB = 0xffffff;

export function isOperation(item: Item | undefined): item is OperationItem {
  return item?.figure.kind === 'raster-op';
}

/**
 * Turns operations stacked on one area into a plain fill or image, where together they either replace each pixel
 * or leave it alone. A mask and its sprite are such a stack, and so is a lone AND with black and white.
 */
export function foldOperations(items: ItemList, background: Color): ItemList {
  const result = items.successor();
  for (let index = 0; index < items.length; ) {
    const item = items.kindAt(index) === 'raster-op' ? items.at(index) : undefined;
    const folded = isOperation(item) ? foldLongest(stackAt(items, index, item), result, background) : undefined;
    if (!item || !folded) result.takeOver(items, index);
    else if (!isInvisible(folded.figure)) result.push({ figure: folded.figure, clip: item.clip, bounds: item.bounds });
    index += folded?.length ?? 1;
  }
  return result;
}

function foldLongest(
  stack: readonly OperationItem[],
  before: ItemList,
  background: Color,
): { figure: Figure; length: number } | undefined {
  const { source, table } = stack[0].figure;
  // Over one flat colour any result is known. But a later XOR may be meant to undo this one, down to transparency.
  const backdrop = source && table !== Rop3.SrcInvert ? flatColorUnder(stack[0], before, background) : undefined;
  for (let length = stack.length; length > 0; length--) {
    const figure = fold(
      stack.slice(0, length).map((item) => item.figure),
      backdrop,
    );
    if (figure) return { figure, length };
  }
  return undefined;
}

function isInvisible(figure: Figure): boolean {
  return figure.kind === 'shape' && figure.fill?.kind === 'solid' && figure.fill.color === TRANSPARENT;
}

function stackAt(items: ItemList, start: number, first: OperationItem): OperationItem[] {
  const stack = [first];
  const end = Math.min(items.length, start + MAX_STACK);
  for (let index = start + 1; index < end && items.kindAt(index) === 'raster-op'; index++) {
    const next = items.at(index);
    if (!isOperation(next) || !sameArea(next.figure.area, first.figure.area) || !sameClip(next.clip, first.clip)) break;
    stack.push(next);
  }
  return stack;
}

function flatColorUnder({ bounds }: Item, before: ItemList, background: Color): Color | undefined {
  let index = before.length - 1;
  for (; index >= 0 && !rectsOverlap(before.boundsAt(index), bounds); index--)
    if (before.length - index > MAX_ITEMS_TO_SEARCH) return undefined;
  if (index < 0) return alphaOf(background) % 255 === 0 ? background || RGB : undefined;
  const { figure, clip } = before.at(index);
  if (clip || figure.kind !== 'shape' || figure.stroke || figure.fill?.kind !== 'solid') return undefined;
  const rect = pathAsRect(figure.path);
  return rect && rectContains(roundRect(rect), bounds) && alphaOf(figure.fill.color) === 255
    ? figure.fill.color
    : undefined;
}

function fold(operations: readonly RasterOpFigure[], backdrop: Color | undefined): Figure | undefined {
  const sources = operations.flatMap(({ source }) => source ?? []);
  const tiles = operations.flatMap(({ pattern }) => (pattern?.kind === 'pattern' ? pattern : []));
  if (sources.length > 0) return tiles.length === 0 ? foldSources(operations, sources, backdrop) : undefined;
  const tile = tiles.at(0);
  if (tile && !tiles.every((other) => sameSize(other.tile, tile.tile) && sameMatrix(other.transform, tile.transform)))
    return undefined;
  const result = evaluate(operations, tile?.tile ?? { width: 1, height: 1 }, backdrop);
  if (!result) return undefined;
  const fill: Paint = tile ? { ...tile, tile: result } : solid(result.pixels[0]);
  return {
    kind: 'shape',
    path: operations[0].area.path,
    rule: operations[0].area.rule,
    fill,
    stroke: undefined,
    crisp: true,
  };
}

/** Sources on one area span it exactly, but a mask may have another resolution than its picture. */
function foldSources(
  operations: readonly RasterOpFigure[],
  sources: readonly PlacedBitmap[],
  backdrop: Color | undefined,
): Figure | undefined {
  const pixelCount = ({ bitmap }: PlacedBitmap): number => bitmap.width * bitmap.height;
  const finest = sources.reduce((best, source) => (pixelCount(source) > pixelCount(best) ? source : best));
  const bitmap = evaluate(operations, finest.bitmap, backdrop);
  return bitmap && { kind: 'image', ...finest, bitmap, smooth: false, opacity: 1 };
}

function pixelsAtSize(bitmap: Bitmap, { width, height }: Size): Uint32Array {
  if (bitmap.width === width && bitmap.height === height) return bitmap.pixels;
  const nearest = (index: number, from: number, to: number): number => Math.floor(((index + 0.5) * to) / from);
  const { pixels } = bitmap;
  return mapPixels(
    createBitmap(width, height),
    (_, x, y) => pixels[nearest(y, height, bitmap.height) * bitmap.width + nearest(x, width, bitmap.width)],
  ).pixels;
}

/** Bitwise operations are known from their effect on black and on white. Undefined if a pixel depends on what is unknown. */
function evaluate(operations: readonly RasterOpFigure[], size: Size, backdrop: Color | undefined): Bitmap | undefined {
  const bitmap = createBitmap(size.width, size.height);
  const result = bitmap.pixels;
  const inputs = operations.map(({ table, pattern, source }) => ({
    table,
    color: pattern?.kind === 'solid' ? pattern.color : BLACK,
    tile: pattern?.kind === 'pattern' ? pattern.tile.pixels : undefined,
    source: source && pixelsAtSize(source.bitmap, size),
  }));
  const layers = inputs.flatMap(({ tile, source }) => [tile, source]).filter((pixels) => pixels !== undefined);
  for (let i = 0; i < result.length; i++) {
    if (i > 0 && repeatsAt(layers, i)) {
      result[i] = result[i - 1];
      continue;
    }
    let onBlack = 0;
    let onWhite = RGB;
    for (const input of inputs) {
      const pattern = (input.tile ? input.tile[i] : input.color) | 0;
      const source = (input.source ? input.source[i] : BLACK) | 0;
      if (pattern >>> 24 === 0 || source >>> 24 === 0) continue;
      onBlack = applyRop3(input.table, pattern, source, onBlack);
      onWhite = applyRop3(input.table, pattern, source, onWhite);
    }
    if (onBlack === 0 && onWhite === RGB) continue;
    if (onBlack !== onWhite && backdrop === undefined) return undefined;
    result[i] = opaque((onWhite & (backdrop ?? 0)) | (onBlack & ~(backdrop ?? 0)));
  }
  return bitmap;
}

function repeatsAt(layers: readonly Uint32Array[], index: number): boolean {
  for (let i = 0; i < layers.length; i++) if (layers[i][index] !== layers[i][index - 1]) return false;
  return true;
}
