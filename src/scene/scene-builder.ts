import type { Bitmap } from '../base/bitmap.js';
import { enforceLimit } from '../base/limits.js';
import type { WarningLog } from '../base/warnings.js';
import { figureBounds } from './bounds.js';
import { type Clip, clipBounds, UNCLIPPED } from './clip.js';
import { flatten } from './flatten.js';
import {
  clamp,
  enclosingPixels,
  heightOf,
  inflateRect,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectContains,
  rectsOverlap,
  widthOf,
} from './geometry.js';
import { confinePath } from './guard.js';
import { invert } from './matrix.js';
import type { Paint, Stroke } from './paint.js';
import { type Area, pathAsRect, pathBounds, rectPath } from './path.js';
import { cropRegion, EVERYWHERE, isRectangular, regionBounds } from './region.js';
import type { Figure, Item, ShapeFigure } from './scene.js';
import { canDash, strokeOutline } from './stroker.js';
import { type PlacedGlyph, textBounds, textOutline } from './text.js';

const MAX_MITER_LIMIT = 100;

/** A clip as items carry it: near the canvas, with its bounds worked out. */
interface PreparedClip {
  readonly clip: Clip;
  readonly bounds: Rect;
  readonly isRect: boolean;
  readonly areasOnly: Clip | undefined;
}

/**
 * Collects figures into a display list that is safe to render: what cannot be seen or is not finite is dropped,
 * far coordinates are brought near, and a clip that cuts nothing off is left out.
 */
export class SceneBuilder {
  readonly items: Item[] = [];
  private readonly guard: Rect;
  private readonly margin: number;
  private readonly bitmaps = new WeakSet<Bitmap>();
  private readonly confinedAreas = new WeakMap<Area, Area>();
  private lastClip?: { readonly given: Clip; readonly prepared: PreparedClip };
  private pointCount = 0;
  private bitmapPixelCount = 0;

  constructor(
    readonly canvas: Rect,
    private readonly warnings: WarningLog,
  ) {
    this.margin = Math.max(widthOf(canvas), heightOf(canvas), 1024);
    this.guard = inflateRect(canvas, this.margin);
  }

  add(given: Figure, clip: Clip = UNCLIPPED): void {
    const reach = figureBounds(given, this.canvas);
    if (!Number.isFinite(reach.left + reach.top + reach.right + reach.bottom) || !isDrawable(given)) {
      if (reach.left !== Infinity) this.warnings.add('damaged-record', 'skipped a figure whose geometry is not valid');
      return;
    }
    const prepared = this.prepare(clip);
    const bounds = intersectRects(reach, prepared.bounds);
    if (isEmptyRect(bounds)) return;
    if (isRectFill(given) && prepared.isRect && !rectContains(prepared.bounds, reach)) {
      // A clip costs a renderer a layer of its own, and here the overlap says the same.
      this.add({ ...given, path: rectPath(bounds) });
      return;
    }
    const figures = rectContains(this.guard, reach) ? [given] : this.confine(given);
    for (const figure of figures) {
      this.count(figure);
      this.items.push({
        figure: figure.kind === 'shape' && figure.stroke ? this.withSafeStroke(figure, figure.stroke) : figure,
        clip: clipWithin(prepared, enclosingPixels(intersectRects(reach, this.canvas))),
        bounds,
      });
    }
  }

  boundsOf(index: number): Rect {
    return this.items[index].bounds;
  }

  private prepare(given: Clip): PreparedClip {
    if (this.lastClip?.given === given) return this.lastClip.prepared;
    const areas = given.areas.map((area) => this.confineArea(area));
    const clip = { region: given.region, areas };
    const prepared = {
      clip,
      bounds: intersectRects(clipBounds(clip), this.canvas),
      isRect: areas.length === 0 && isRectangular(clip.region),
      areasOnly: areas.length > 0 ? { region: EVERYWHERE, areas } : undefined,
    };
    this.lastClip = { given, prepared };
    return prepared;
  }

  private confineArea(area: Area): Area {
    let confined = this.confinedAreas.get(area);
    if (!confined) {
      const isNear = rectContains(this.guard, pathBounds(area.path));
      confined = isNear ? area : { path: confinePath(area.path, this.guard, true), rule: area.rule };
      this.confinedAreas.set(area, confined);
    }
    return confined;
  }

  private confine(figure: Figure): Figure[] {
    if (figure.kind === 'raster-op') return [{ ...figure, area: this.confineArea(figure.area) }];
    if (figure.kind === 'text') {
      const isSeen = (glyph: PlacedGlyph): boolean =>
        rectsOverlap(textBounds({ ...figure, glyphs: [glyph] }), this.canvas);
      const seen = { ...figure, glyphs: keepBetween(figure.glyphs, isSeen) };
      if (seen.glyphs.length === 0) return [];
      if (rectContains(this.guard, textBounds(seen))) return [seen];
      return this.confine({ kind: 'shape', path: textOutline(seen), rule: 'nonzero', fill: figure.paint });
    }
    if (figure.kind !== 'shape') return [figure];
    const { path, fill, stroke } = figure;
    const parts: Figure[] = fill ? [{ ...figure, path: confinePath(path, this.guard, true), stroke: undefined }] : [];
    if (stroke && stroke.width > this.margin / MAX_MITER_LIMIT) {
      const outline = confinePath(strokeOutline(path, stroke), this.guard, true);
      parts.push({ kind: 'shape', path: outline, rule: 'nonzero', fill: stroke.paint });
    } else if (stroke) parts.push({ ...figure, path: confinePath(path, this.guard, false), fill: undefined });
    return parts;
  }

  private withSafeStroke(figure: ShapeFigure, stroke: Stroke): ShapeFigure {
    const miterLimit = clamp(stroke.miterLimit || 1, 1, MAX_MITER_LIMIT);
    if (stroke.dashes && !canDash(flatten(figure.path, 1), stroke.dashes)) {
      this.warnings.add('approximated', 'a line whose dashes are too many or not valid is drawn solid');
      return { ...figure, stroke: { ...stroke, miterLimit, dashes: undefined } };
    }
    return miterLimit === stroke.miterLimit ? figure : { ...figure, stroke: { ...stroke, miterLimit } };
  }

  private count(figure: Figure): void {
    enforceLimit('items', this.items.length + 1);
    const path = figure.kind === 'shape' ? figure.path : figure.kind === 'raster-op' ? figure.area.path : undefined;
    this.pointCount += figure.kind === 'text' ? figure.glyphs.length : (path?.coords.length ?? 0) / 2;
    enforceLimit('totalPoints', this.pointCount);
    if (figure.kind === 'image') this.countBitmap(figure.bitmap);
    else if (figure.kind === 'text') this.countTile(figure.paint);
    else if (figure.kind === 'shape') {
      this.countTile(figure.fill);
      this.countTile(figure.stroke?.paint);
    } else this.countTile(figure.pattern);
    if (figure.kind === 'raster-op' && figure.source) this.countBitmap(figure.source.bitmap);
  }

  private countTile(paint: Paint | undefined): void {
    if (paint?.kind === 'pattern') this.countBitmap(paint.tile);
  }

  private countBitmap(bitmap: Bitmap): void {
    if (this.bitmaps.has(bitmap)) return;
    this.bitmaps.add(bitmap);
    this.bitmapPixelCount += bitmap.width * bitmap.height;
    enforceLimit('totalBitmapPixels', this.bitmapPixelCount);
  }
}

/** The glyphs that are seen, and the blanks between them. */
function keepBetween(glyphs: readonly PlacedGlyph[], isSeen: (glyph: PlacedGlyph) => boolean): PlacedGlyph[] {
  return glyphs
    .slice(Math.max(0, glyphs.findIndex(isSeen)), glyphs.findLastIndex(isSeen) + 1)
    .filter((placed) => !placed.glyph.bounds || isSeen(placed));
}

function isRectFill(figure: Figure): figure is ShapeFigure {
  return figure.kind === 'shape' && !figure.stroke && pathAsRect(figure.path) !== undefined;
}

function isUsable(paint: Paint | undefined): boolean {
  return !paint || paint.kind === 'solid' || invert(paint.transform) !== undefined;
}

function isDrawable(figure: Figure): boolean {
  if (figure.kind === 'text') return isUsable(figure.paint);
  if (figure.kind !== 'shape') return true;
  return isUsable(figure.fill) && isUsable(figure.stroke?.paint) && !(figure.stroke && figure.stroke.width < 0);
}

/** The least of the clip that matters inside `pixels`. A single rectangle is kept whole, so that items can share it. */
function clipWithin({ clip, areasOnly }: PreparedClip, pixels: Rect): Clip | undefined {
  if (clip.region === EVERYWHERE) return areasOnly;
  const region = cropRegion(clip.region, pixels);
  if (isRectangular(region) && rectContains(regionBounds(region), pixels)) return areasOnly;
  return isRectangular(clip.region) ? clip : { region, areas: clip.areas };
}
