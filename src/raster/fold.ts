import { createBitmap } from '../base/bitmap.js';
import { alphaOf, BLACK, type Color, opaque, TRANSPARENT } from '../base/color.js';
import { rectContains, rectsOverlap, roundRect } from '../scene/geometry.js';
import { type Paint, solid } from '../scene/paint.js';
import { pathAsRect } from '../scene/path.js';
import { applyRop3, Rop3 } from '../scene/raster-op.js';
import { sameArea, sameClip, sameMatrix, sameSize } from '../scene/same.js';
import type { Figure, Item, PlacedBitmap, RasterOpFigure } from '../scene/scene.js';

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
export function foldOperations(items: readonly Item[]): Item[] {
  return foldStacks(items, (stack) => {
    for (let length = stack.length; length > 0; length--) {
      const figure = fold(stack.slice(0, length), undefined);
      if (figure) return { figure, length };
    }
    return undefined;
  });
}

/** Where a bitmap is combined with nothing but one flat colour, the result is known at the bitmap's own resolution. */
export function foldOnKnownBackdrop(items: readonly Item[], background: Color): Item[] {
  return foldStacks(items, (stack, before) => {
    // A later XOR may be meant to undo this one, and has to find the page still transparent.
    if (!stack[0].figure.source || stack[0].figure.table === Rop3.SrcInvert) return undefined;
    const backdrop = flatColorUnder(stack[0], before, background);
    const figure = backdrop === undefined ? undefined : fold(stack, backdrop);
    return figure && { figure, length: stack.length };
  });
}

type Folder = (stack: OperationItem[], before: readonly Item[]) => { figure: Figure; length: number } | undefined;

function foldStacks(items: readonly Item[], tryFold: Folder): Item[] {
  const result: Item[] = [];
  for (let index = 0; index < items.length; ) {
    const item = items[index];
    const folded = isOperation(item) ? tryFold(stackAt(items, index, item), result) : undefined;
    if (!folded) result.push(item);
    else if (!isInvisible(folded.figure)) result.push({ ...item, figure: folded.figure });
    index += folded?.length ?? 1;
  }
  return result;
}

function isInvisible(figure: Figure): boolean {
  return figure.kind === 'shape' && figure.fill?.kind === 'solid' && figure.fill.color === TRANSPARENT;
}

function stackAt(items: readonly Item[], start: number, first: OperationItem): OperationItem[] {
  const stack = [first];
  for (const next of items.slice(start + 1, start + MAX_STACK)) {
    if (!isOperation(next) || !sameArea(next.figure.area, first.figure.area) || !sameClip(next.clip, first.clip)) break;
    stack.push(next);
  }
  return stack;
}

function flatColorUnder({ bounds }: Item, before: readonly Item[], background: Color): Color | undefined {
  const recent = before.slice(-MAX_ITEMS_TO_SEARCH);
  const under = recent.findLast((item) => rectsOverlap(item.bounds, bounds));
  if (!under) return recent.length === before.length && alphaOf(background) % 255 === 0 ? background || RGB : undefined;
  const { figure, clip } = under;
  if (clip || figure.kind !== 'shape' || figure.stroke || figure.fill?.kind !== 'solid') return undefined;
  const rect = pathAsRect(figure.path);
  return rect && rectContains(roundRect(rect), bounds) && alphaOf(figure.fill.color) === 255
    ? figure.fill.color
    : undefined;
}

function fold(stack: readonly OperationItem[], backdrop: Color | undefined): Figure | undefined {
  const operations = stack.map(({ figure }) => figure);
  const sources = operations.flatMap(({ source }) => source ?? []);
  const tiles = operations.flatMap(({ pattern }) =>
    pattern?.kind === 'pattern' ? { bitmap: pattern.tile, transform: pattern.transform } : [],
  );
  const grids: PlacedBitmap[] = [...sources, ...tiles];
  const grid = grids.at(0);
  if (sources.length > 0 && tiles.length > 0) return undefined;
  if (
    grid &&
    !grids.every(({ bitmap, transform }) => sameSize(bitmap, grid.bitmap) && sameMatrix(transform, grid.transform))
  ) {
    return undefined;
  }
  const bitmap = createBitmap(grid?.bitmap.width ?? 1, grid?.bitmap.height ?? 1);
  if (!evaluate(operations, backdrop, bitmap.pixels)) return undefined;
  if (grid && sources.length > 0)
    return { kind: 'image', bitmap, transform: grid.transform, smooth: false, opacity: 1 };
  const fill: Paint = grid
    ? { kind: 'pattern', tile: bitmap, transform: grid.transform, smooth: false }
    : solid(bitmap.pixels[0]);
  return { kind: 'shape', ...operations[0].area, fill, crisp: true };
}

/** Bitwise operations are known from their effect on black and on white. False if a pixel depends on what is unknown. */
function evaluate(operations: readonly RasterOpFigure[], backdrop: Color | undefined, result: Uint32Array): boolean {
  const inputs = operations.map(({ table, pattern, source }) => ({
    table,
    color: pattern?.kind === 'solid' ? pattern.color : BLACK,
    tile: pattern?.kind === 'pattern' ? pattern.tile.pixels : undefined,
    source: source?.bitmap.pixels,
  }));
  for (let i = 0; i < result.length; i++) {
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
    if (onBlack !== onWhite && backdrop === undefined) return false;
    result[i] = opaque((onWhite & (backdrop ?? 0)) | (onBlack & ~(backdrop ?? 0)));
  }
  return true;
}
