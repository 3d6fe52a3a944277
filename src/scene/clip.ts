import {
  enclosingPixels,
  heightOf,
  inflateRect,
  intersectRects,
  isEmptyRect,
  type Rect,
  uniteRects,
  widthOf,
} from './geometry.js';
import { translation } from './matrix.js';
import { type Area, PathBuilder, pathAsRect, pathBounds, transformPath } from './path.js';
import {
  combineRegions,
  cropRegion,
  EVERYWHERE,
  isRectangular,
  offsetRegion,
  type Region,
  regionBounds,
  regionOfRect,
  type SetOperation,
} from './region.js';
import { scanArea } from './scan.js';

/** What lies in the region and in every one of the areas. The areas stay vectors for as long as they can. */
export interface Clip {
  readonly region: Region;
  readonly areas: readonly Area[];
}

export const UNCLIPPED: Clip = { region: EVERYWHERE, areas: [] };

/** Each area costs a renderer one more mask, so a longer chain is turned into pixels. */
const MAX_AREAS = 8;

export function clipOfRegion(region: Region): Clip {
  return { region, areas: [] };
}

export function clipOfArea(area: Area): Clip {
  const rect = pathAsRect(area.path);
  if (rect) return clipOfRegion(regionOfRect(rect));
  const bounds = pathBounds(area.path);
  if (isEmptyRect(bounds) || !Number.isFinite(bounds.left + bounds.top + bounds.right + bounds.bottom)) {
    return clipOfRegion([]);
  }
  return { region: EVERYWHERE, areas: [area] };
}

/** What vectors cannot express becomes whole pixels, as in GDI, and is then only right inside `canvas`. */
export function combineClips(first: Clip, second: Clip, operation: SetOperation, canvas: Rect): Clip {
  if (operation === 'intersect') return intersectClips(first, second, canvas);
  if (operation === 'exclude' && second.areas.length > 0)
    return intersectClips(first, invertClip(second, canvas), canvas);
  if (operation === 'exclude') {
    // Holes far from the canvas would only make the region grow.
    const holes = cropRegion(second.region, inflateRect(canvas, Math.max(widthOf(canvas), heightOf(canvas))));
    return { region: combineRegions(first.region, holes, 'exclude'), areas: first.areas };
  }
  return clipOfRegion(combineRegions(asRegion(first, canvas), asRegion(second, canvas), operation));
}

function intersectClips(first: Clip, second: Clip, canvas: Rect): Clip {
  if (first === UNCLIPPED) return second;
  if (second === UNCLIPPED) return first;
  const region = combineRegions(first.region, second.region, 'intersect');
  const clip = { region, areas: [...first.areas, ...second.areas] };
  return clip.areas.length > MAX_AREAS ? clipOfRegion(clipPixels(clip, canvas)) : clip;
}

function invertClip(clip: Clip, canvas: Rect): Clip {
  const [area] = clip.areas;
  if (clip.region !== EVERYWHERE || clip.areas.length !== 1 || area.rule !== 'evenodd') {
    return clipOfRegion(combineRegions(EVERYWHERE, clipPixels(clip, canvas), 'exclude'));
  }
  const around = inflateRect(uniteRects(canvas, pathBounds(area.path)), 1);
  return clipOfArea({ path: new PathBuilder().rect(around).append(area.path), rule: 'evenodd' });
}

function asRegion(clip: Clip, canvas: Rect): Region {
  return clip.areas.length === 0 ? clip.region : clipPixels(clip, canvas);
}

/** The pixels of `window` that the clip lets through. */
export function clipPixels(clip: Clip, window: Rect): Region {
  let region = cropRegion(clip.region, enclosingPixels(window));
  for (const area of clip.areas) {
    const covered = scanArea(area, regionBounds(region));
    region = isRectangular(region) ? covered : combineRegions(region, covered, 'intersect');
  }
  return region;
}

export function offsetClip(clip: Clip, x: number, y: number): Clip {
  if (!Number.isFinite(x + y) || clip === UNCLIPPED) return clip;
  return {
    region: clip.region === EVERYWHERE ? EVERYWHERE : offsetRegion(clip.region, Math.round(x), Math.round(y)),
    areas: clip.areas.map(({ path, rule }) => ({ path: transformPath(path, translation(x, y)), rule })),
  };
}

export function clipBounds(clip: Clip): Rect {
  return clip.areas.reduce((bounds, area) => intersectRects(bounds, pathBounds(area.path)), regionBounds(clip.region));
}
