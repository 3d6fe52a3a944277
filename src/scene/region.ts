import { enforceLimit } from '../base/limits.js';
import { sameNumbers } from '../base/same-numbers.js';
import { clamp, EMPTY_RECT, isEmptyRect, type Rect, roundRect } from './geometry.js';
import { type Path, PathBuilder } from './path.js';

/** Rows from `top` up to `bottom` that all cover the same spans. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
  /** Left and right edges in turn, ascending. */
  readonly spans: readonly number[];
}

/** A set of whole pixels, as bands from the top down. */
export type Region = readonly Band[];

export type SetOperation = 'intersect' | 'union' | 'xor' | 'exclude';

const FAR = 2 ** 30;
export const EVERYWHERE: Region = [{ top: -FAR, bottom: FAR, spans: [-FAR, FAR] }];

/** Bit (2 × in the first + in the second) says whether a pixel is in the result. */
const MEMBERSHIP: Record<SetOperation, number> = { intersect: 0b1000, union: 0b1110, xor: 0b0110, exclude: 0b0100 };
const NO_SPANS: readonly number[] = [];

/** The pixels whose centres lie in the rectangle. */
export function regionOfRect(rect: Rect): Region {
  const { left, top, right, bottom } = roundRect(rect);
  const near = (edge: number): number => clamp(edge, -FAR, FAR);
  const pixels = { left: near(left), top: near(top), right: near(right), bottom: near(bottom) };
  return isEmptyRect(pixels) ? [] : [{ top: pixels.top, bottom: pixels.bottom, spans: [pixels.left, pixels.right] }];
}

/** Unites by halves, since one by one would take quadratic time. */
export function regionOfRects(rects: readonly Rect[], from = 0, to = rects.length): Region {
  if (to - from <= 1) return to > from ? regionOfRect(rects[from]) : [];
  const middle = (from + to) >>> 1;
  return combineRegions(regionOfRects(rects, from, middle), regionOfRects(rects, middle, to), 'union');
}

/** Only the bands that `second` reaches are worked through, so that many small changes to a large region stay cheap. */
export function combineRegions(first: Region, second: Region, operation: SetOperation): Region {
  const keepsTheRest = operation !== 'intersect';
  if (second.length === 0) return keepsTheRest ? first : second;
  // One more band on each side, as it may merge with a changed one.
  const from = Math.max(0, firstBandBelow(first, second[0].top) - 1);
  const to = firstBandBelow(first, second[second.length - 1].bottom) + 2;
  const changed = combineBands(first.slice(from, to), second, MEMBERSHIP[operation]);
  return keepsTheRest ? first.slice(0, from).concat(changed, first.slice(to)) : changed;
}

/** The index of the first band that has rows from `y` down. */
export function firstBandBelow(region: Region, y: number): number {
  let low = 0;
  let high = region.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (region[middle].bottom <= y) low = middle + 1;
    else high = middle;
  }
  return low;
}

function combineBands(first: Region, second: Region, membership: number): Region {
  const result: Band[] = [];
  let i = 0;
  let j = 0;
  let y = -Infinity;
  let edges = 0;
  while (i < first.length || j < second.length) {
    const a: Band | undefined = first[i];
    const b: Band | undefined = second[j];
    const inA = a !== undefined && a.top <= y;
    const inB = b !== undefined && b.top <= y;
    const next = Math.min(a ? (inA ? a.bottom : a.top) : Infinity, b ? (inB ? b.bottom : b.top) : Infinity);
    const spans = combineSpans(inA ? a.spans : NO_SPANS, inB ? b.spans : NO_SPANS, membership);
    appendBand(
      result,
      inA && spans === a.spans && a.top === y && a.bottom === next ? a : { top: y, bottom: next, spans },
    );
    edges += spans.length;
    y = next;
    if (a && a.bottom <= y) i++;
    if (b && b.bottom <= y) j++;
    enforceLimit('regionRectangles', edges / 2);
  }
  return result;
}

/** Adds a band below the others, merging it with an equal one that it touches. */
export function appendBand(bands: Band[], band: Band): void {
  if (band.spans.length === 0) return;
  const last = bands.at(-1);
  if (last?.bottom === band.top && sameNumbers(last.spans, band.spans)) {
    bands[bands.length - 1] = { top: last.top, bottom: band.bottom, spans: last.spans };
  } else bands.push(band);
}

function combineSpans(a: readonly number[], b: readonly number[], membership: number): readonly number[] {
  if (b.length === 0) return membership & 0b0100 ? a : NO_SPANS;
  if (a.length === 0) return membership & 0b0010 ? b : NO_SPANS;
  const spans: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const x = Math.min(i < a.length ? a[i] : Infinity, j < b.length ? b[j] : Infinity);
    if (i < a.length && a[i] === x) i++;
    if (j < b.length && b[j] === x) j++;
    const inside = (membership >> ((i & 1) * 2 + (j & 1))) & 1;
    if (inside !== (spans.length & 1)) spans.push(x);
  }
  return spans;
}

/** The part inside a rectangle of whole pixels. It visits only the bands that the rectangle crosses. */
export function cropRegion(region: Region, rect: Rect): Region {
  const result: Band[] = [];
  const window = [rect.left, rect.right];
  for (let i = firstBandBelow(region, rect.top); i < region.length && region[i].top < rect.bottom; i++) {
    const { top, bottom, spans } = region[i];
    appendBand(result, {
      top: Math.max(top, rect.top),
      bottom: Math.min(bottom, rect.bottom),
      spans: combineSpans(spans, window, MEMBERSHIP.intersect),
    });
  }
  return result;
}

export function offsetRegion(region: Region, x: number, y: number): Region {
  return region.map(({ top, bottom, spans }) => ({
    top: top + y,
    bottom: bottom + y,
    spans: spans.map((edge) => edge + x),
  }));
}

export function regionBounds(region: Region): Rect {
  if (region.length === 0) return EMPTY_RECT;
  let left = Infinity;
  let right = -Infinity;
  for (const { spans } of region) {
    left = Math.min(left, spans[0]);
    right = Math.max(right, spans[spans.length - 1]);
  }
  return { left, top: region[0].top, right, bottom: region[region.length - 1].bottom };
}

export function isRectangular(region: Region): boolean {
  return region.length === 1 && region[0].spans.length === 2;
}

export function regionRects(region: Region): Rect[] {
  const rects: Rect[] = [];
  for (const { top, bottom, spans } of region) {
    for (let i = 0; i < spans.length; i += 2) rects.push({ left: spans[i], top, right: spans[i + 1], bottom });
  }
  return rects;
}

export function regionPath(region: Region): Path {
  const path = new PathBuilder();
  for (const rect of regionRects(region)) path.rect(rect);
  return path;
}
