import type { WarningLog } from '../base/warnings.js';
import { figureBounds } from './bounds.js';
import { type Clip, UNCLIPPED } from './clip.js';
import { mayHaveDots, withSquareDots } from './dots.js';
import { flatten } from './flatten.js';
import {
  clamp,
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
import { ItemList } from './item-list.js';
import { invert } from './matrix.js';
import type { Paint } from './paint.js';
import { type Area, pathAsRect, pathBounds, rectPath } from './path.js';
import { PreparedClip } from './prepared-clip.js';
import type { Figure, ShapeFigure } from './scene.js';
import { SceneBudget } from './scene-budget.js';
import { canDash, strokeOutline } from './stroker.js';
import { type PlacedGlyph, textBounds, textOutline } from './text.js';
import { hasThinParts, keepingRule } from './thin-parts.js';

const MAX_MITER_LIMIT = 100;
/** The players see to it that a lone rectangle is a pixel thick. */
const RECT_COORDS = 8;

/**
 * Collects figures into a display list that is safe to render: what cannot be seen or is not finite is dropped,
 * far coordinates are brought near, and a clip that cuts nothing off is left out.
 */
export class SceneBuilder {
  readonly items = new ItemList();
  private readonly budget = new SceneBudget(this.items);
  private readonly guard: Rect;
  private readonly margin: number;
  private readonly confinedAreas = new WeakMap<Area, Area>();
  private lastClip?: { readonly given: Clip; readonly prepared: PreparedClip };

  /** `onOverflow` hears of each figure that reaches beyond the canvas, before it is cut or dropped. */
  constructor(
    readonly canvas: Rect,
    private readonly warnings: WarningLog,
    private readonly onOverflow?: (figure: Figure, reach: Rect, clip: Clip) => void,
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
    if (!rectContains(this.canvas, reach)) this.onOverflow?.(given, reach, clip);
    const prepared = this.prepare(clip);
    const isInside = rectContains(prepared.bounds, reach);
    const bounds = isInside ? reach : intersectRects(reach, prepared.bounds);
    if (isEmptyRect(bounds)) return;
    // A clip costs a renderer a layer of its own, and for a rectangle the overlap says the same.
    if (!isInside && prepared.isRect && isRectFill(given)) {
      const overlap = given.crisp ? keepingRule(reach, bounds) : bounds;
      this.push({ ...given, path: rectPath(overlap) }, undefined, overlap);
    } else if (rectContains(this.guard, reach)) this.push(given, prepared.within(reach), bounds);
    else for (const figure of this.confine(given)) this.push(figure, prepared.within(reach), bounds);
  }

  boundsOf(index: number): Rect {
    return this.items.boundsAt(index);
  }

  /** Call it before decoding a bitmap: it throws if the scene has no room for the pixels. */
  expectPixels(count: number): void {
    this.budget.expectPixels(count);
  }

  private push(figure: Figure, clip: Clip | undefined, bounds: Rect): void {
    if (figure.kind === 'shape' && figure.stroke?.cap === 'square' && mayHaveDots(figure.path))
      for (const part of withSquareDots(figure, figure.stroke)) this.store(part, clip, bounds);
    else this.store(figure, clip, bounds);
  }

  private store(figure: Figure, clip: Clip | undefined, bounds: Rect): void {
    this.budget.countFigure(figure);
    this.items.push({ figure: figure.kind === 'shape' ? this.madeSafe(figure) : figure, clip, bounds });
  }

  private prepare(given: Clip): PreparedClip {
    if (this.lastClip?.given === given) return this.lastClip.prepared;
    const clip =
      given.areas.length > 0 ? { ...given, areas: given.areas.map((area) => this.confineArea(area)) } : given;
    const prepared = new PreparedClip(clip, this.canvas);
    this.lastClip = { given, prepared };
    return prepared;
  }

  private confineArea(area: Area): Area {
    let confined = this.confinedAreas.get(area);
    if (!confined) {
      const isNear = rectContains(this.guard, pathBounds(area.path));
      confined = isNear ? area : { path: confinePath(area.path, this.guard, true), rule: area.rule };
      this.confinedAreas.set(area, confined);
      this.budget.countArea(confined);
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

  private madeSafe(figure: ShapeFigure): ShapeFigure {
    const { path, stroke, crisp } = figure;
    // Without anti-aliasing, the stem of a small letter that is stored as an outline could miss every pixel.
    if (!stroke)
      return crisp && path.coords.length > RECT_COORDS && hasThinParts(path) ? { ...figure, crisp: false } : figure;
    const miterLimit = clamp(stroke.miterLimit || 1, 1, MAX_MITER_LIMIT);
    if (stroke.dashes && !canDash(flatten(path, 1), stroke.dashes)) {
      this.warnings.add('approximated', 'a line whose dashes are too many or not valid is drawn solid');
      return { ...figure, stroke: { ...stroke, miterLimit, dashes: undefined } };
    }
    return miterLimit === stroke.miterLimit ? figure : { ...figure, stroke: { ...stroke, miterLimit } };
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
