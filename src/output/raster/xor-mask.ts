import { alphaOf, BLACK, type Color } from '../../base/color.js';
import { sameNumbers } from '../../base/same-numbers.js';
import { mapPixels } from '../../bitmap/edit.js';
import { type Clip, clipOfArea, clipPixels, combineClips, UNCLIPPED } from '../../scene/clip.js';
import { enclosingPixels, intersectRects, isEmptyRect } from '../../scene/geometry.js';
import type { ItemList } from '../../scene/item-list.js';
import type { Paint } from '../../scene/paint.js';
import type { Area } from '../../scene/path.js';
import { Rop3 } from '../../scene/raster-op.js';
import { combineRegions, type Region } from '../../scene/region.js';
import { sameArea, sameClip, sameMatrix } from '../../scene/same.js';
import type { Figure, Item, RasterOpFigure } from '../../scene/scene.js';
import { strokeOutline } from '../../scene/stroker.js';
import { isOperation, type OperationItem } from './fold.js';

const MAX_MASK_ITEMS = 64;

/** The items from `start` up to `end`, and what they mean. */
interface Idiom {
  readonly start: number;
  readonly end: number;
  readonly rewritten: readonly Item[];
}

/**
 * Old programs clip by drawing a picture with XOR, blacking out a shape, and drawing the picture with XOR again.
 * Outside the shape the two cancel; inside it the picture lands on black. This rewrites that as the clip it means.
 */
export function rewriteXorMasks(items: ItemList): ItemList {
  const result = items.successor();
  for (let index = 0; index < items.length; ) {
    const runEnd = items.kindAt(index) === 'raster-op' ? endOfRun(items, index, isXor, items.length) : index;
    const idiom = runEnd > index ? idiomIn(items, index, runEnd) : undefined;
    const keptEnd = idiom?.start ?? Math.max(index + 1, runEnd);
    result.takeOver(items, index, keptEnd);
    for (const item of idiom?.rewritten ?? []) result.push(item);
    index = idiom?.end ?? keptEnd;
  }
  return result;
}

/** The run of XORs may start with others; the idiom starts at the one that is drawn again. */
function idiomIn(items: ItemList, runStart: number, runEnd: number): Idiom | undefined {
  const repeatStart = endOfRun(items, runEnd, isBlackMask, MAX_MASK_ITEMS);
  if (repeatStart === runEnd || repeatStart === items.length) return undefined;
  const first = items.at(repeatStart);
  let start = runStart;
  while (start < runEnd && !isRepeat(items.at(start), first)) start++;
  const end = repeatStart + runEnd - start;
  if (start === runEnd || end > items.length) return undefined;
  const slice = (from: number, to: number): Item[] => Array.from({ length: to - from }, (_, i) => items.at(from + i));
  const picture = slice(start, runEnd).filter(isOperation);
  if (!picture.every((item, i) => isRepeat(item, items.at(repeatStart + i)))) return undefined;
  const rewritten = rewrite(picture, slice(runEnd, repeatStart).flatMap(asFills));
  return rewritten && { start, end, rewritten };
}

function endOfRun(items: ItemList, start: number, test: (item: Item) => boolean, most: number): number {
  let end = start;
  while (end < Math.min(items.length, start + most) && test(items.at(end))) end++;
  return end;
}

function isXor(item: Item): boolean {
  if (!isOperation(item)) return false;
  const { table, pattern } = item.figure;
  return table === Rop3.SrcInvert || (table === Rop3.PatInvert && pattern?.kind === 'solid');
}

function isBlackMask(item: Item): boolean {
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

function isRepeat(item: Item, other: Item): boolean {
  if (!isOperation(item) || !isOperation(other) || other.figure.table !== item.figure.table) return false;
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
