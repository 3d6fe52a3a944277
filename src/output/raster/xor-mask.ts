import { alphaOf, BLACK, type Color } from '../../base/color.js';
import { sameNumbers } from '../../base/same-numbers.js';
import { mapPixels } from '../../bitmap/edit.js';
import { type Clip, clipOfArea, clipPixels, combineClips, UNCLIPPED } from '../../scene/clip.js';
import { enclosingPixels, intersectRects, isEmptyRect } from '../../scene/geometry.js';
import type { Paint } from '../../scene/paint.js';
import type { Area } from '../../scene/path.js';
import { Rop3 } from '../../scene/raster-op.js';
import { combineRegions, type Region } from '../../scene/region.js';
import { sameArea, sameClip, sameMatrix } from '../../scene/same.js';
import type { Figure, Item, RasterOpFigure } from '../../scene/scene.js';
import { strokeOutline } from '../../scene/stroker.js';
import { isOperation, type OperationItem } from './fold.js';

const MAX_MASK_ITEMS = 64;

/**
 * Old programs clip by drawing a picture with XOR, blacking out a shape, and drawing the picture with XOR again.
 * Outside the shape the two cancel; inside it the picture lands on black. This rewrites that as the clip it means.
 */
export function rewriteXorMasks(items: readonly Item[]): Item[] {
  const result: Item[] = [];
  for (let index = 0; index < items.length; ) {
    const run = takeWhile(items, index, isXor);
    const masks = takeWhile(items, index + run.length, isBlackMask, MAX_MASK_ITEMS);
    const repeatStart = index + run.length + masks.length;
    const first = items[repeatStart];
    // The run may start with other XORs; the idiom starts at the one that is drawn again.
    const skipped = masks.length > 0 ? run.findIndex((item) => isRepeat(item, first)) : -1;
    const picture = skipped < 0 ? [] : run.slice(skipped);
    const isIdiom = picture.length > 0 && picture.every((item, i) => isRepeat(item, items[repeatStart + i]));
    const rewritten = isIdiom ? rewrite(picture, masks.flatMap(asFills)) : undefined;
    const kept = rewritten ? skipped : Math.max(1, run.length);
    for (const item of items.slice(index, index + kept)) result.push(item);
    for (const item of rewritten ?? []) result.push(item);
    index = rewritten ? repeatStart + picture.length : index + kept;
  }
  return result;
}

function takeWhile<Taken extends Item>(
  items: readonly Item[],
  start: number,
  test: (item: Item) => item is Taken,
  most = Infinity,
): Taken[] {
  const taken: Taken[] = [];
  for (let item = items[start]; item && taken.length < most && test(item); item = items[start + taken.length])
    taken.push(item);
  return taken;
}

function isXor(item: Item): item is OperationItem {
  if (!isOperation(item)) return false;
  const { table, pattern } = item.figure;
  return table === Rop3.SrcInvert || (table === Rop3.PatInvert && pattern?.kind === 'solid');
}

function isBlackMask(item: Item): item is Item {
  const { figure } = item;
  const isBlackOrClear = (color: Color): boolean => color === BLACK || alphaOf(color) === 0;
  if (figure.kind === 'image')
    return !figure.bitmap.encoded && figure.opacity === 1 && figure.bitmap.pixels.every(isBlackOrClear);
  if (figure.kind !== 'shape') return false;
  const isBlack = (paint: Paint | undefined): boolean =>
    !paint ||
    (paint.kind === 'solid'
      ? paint.color === BLACK
      : paint.kind === 'pattern' && paint.tile.pixels.every(isBlackOrClear));
  return isBlack(figure.fill) && isBlack(figure.stroke?.paint);
}

/** A clip needs an area, so a line becomes the area that it covers. */
function asFills(item: Item): Item[] {
  const { figure } = item;
  if (figure.kind !== 'shape' || !figure.stroke) return [item];
  const line: Figure = {
    kind: 'shape',
    path: strokeOutline(figure.path, figure.stroke),
    rule: 'nonzero',
    fill: figure.stroke.paint,
  };
  return (figure.fill ? [{ ...figure, stroke: undefined }, line] : [line]).map((part) => ({ ...item, figure: part }));
}

function colorOf({ pattern, source }: RasterOpFigure): Color | undefined {
  return !source && pattern?.kind === 'solid' ? pattern.color : undefined;
}

function isRepeat(item: OperationItem, other: Item | undefined): boolean {
  if (!isOperation(other) || other.figure.table !== item.figure.table) return false;
  const a = item.figure;
  const b = other.figure;
  if (colorOf(a) !== colorOf(b) || !sameArea(a.area, b.area) || !sameClip(item.clip, other.clip)) return false;
  return (
    !a.source ||
    !b.source ||
    (sameMatrix(a.source.transform, b.source.transform) && sameNumbers(a.source.bitmap.pixels, b.source.bitmap.pixels))
  );
}

function rewrite(picture: readonly OperationItem[], masks: readonly Item[]): Item[] | undefined {
  let covered: Region = [];
  for (const item of picture) {
    const pixels = pixelsOf(item, item.figure.area);
    // Where two parts overlap their colours mix, which no clip can say.
    if (combineRegions(covered, pixels, 'intersect').length > 0) return undefined;
    covered = combineRegions(covered, pixels, 'union');
  }
  const color = picture.length === 1 ? colorOf(picture[0].figure) : undefined;
  const rewritten: Item[] = [];
  for (const mask of masks) {
    const { figure } = mask;
    const area = figure.kind === 'shape' ? figure : undefined;
    const isCovered = combineRegions(pixelsOf(mask, area), covered, 'exclude').length === 0;
    if (color !== undefined && isCovered) rewritten.push({ ...mask, figure: inColor(figure, color) });
    else if (area?.fill?.kind !== 'solid') return undefined;
    else {
      if (!isCovered) rewritten.push(mask);
      for (const item of picture) rewritten.push(...clippedCopy(item, clipOf(mask, area), mask));
    }
  }
  return rewritten;
}

function clipOf({ clip, bounds }: Item, area: Area | undefined): Clip {
  return area
    ? combineClips(clip ?? UNCLIPPED, clipOfArea(area), 'intersect', enclosingPixels(bounds))
    : (clip ?? UNCLIPPED);
}

function pixelsOf(item: Item, area: Area | undefined): Region {
  return clipPixels(clipOf(item, area), item.bounds);
}

function inColor(mask: Figure, color: Color): Figure {
  const paint = (pixel: Color): Color => (alphaOf(pixel) ? color : pixel);
  if (mask.kind === 'image') return { ...mask, bitmap: mapPixels(mask.bitmap, paint) };
  if (mask.kind !== 'shape') return mask;
  return {
    ...mask,
    fill:
      mask.fill?.kind === 'pattern'
        ? { ...mask.fill, tile: mapPixels(mask.fill.tile, paint) }
        : { kind: 'solid', color },
  };
}

function clippedCopy(item: OperationItem, clip: Clip, mask: Item): Item[] {
  const { area, pattern, source } = item.figure;
  const bounds = intersectRects(item.bounds, mask.bounds);
  if (isEmptyRect(bounds)) return [];
  const figure: Figure = source
    ? { kind: 'image', ...source, smooth: false, opacity: 1 }
    : { kind: 'shape', ...area, fill: pattern, crisp: true };
  return [{ figure, bounds, clip: combineClips(clip, item.clip ?? UNCLIPPED, 'intersect', enclosingPixels(bounds)) }];
}
