import { TRANSPARENT } from '../../base/color.js';
import {
  enclosingPixels,
  inflateRect,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectOfSize,
  rectsOverlap,
  roundRect,
  uniteRects,
} from '../../scene/geometry.js';
import { pathAsRect, rectPath } from '../../scene/path.js';
import type { Item, Scene, ShapeFigure } from '../../scene/scene.js';
import { lightened, MANY_COORDS } from './dense-paths.js';
import { DirectPainter } from './direct.js';
import { Framebuffer } from './framebuffer.js';
import { itemCost, type Rasterize, renderWithResvg, viewCost } from './resvg.js';

/** A longer run is taken to overlap whatever its bounds do, so that the test stays cheap. */
const MAX_ITEMS_TO_SEARCH = 256;
/** resvg drops a curved hairline that runs along the edge of its view. */
const VIEW_MARGIN = 2;
const MEBIBYTE = 1024 * 1024;
/** What resvg may take for the items of one call, and for all calls of a picture; a large canvas is allowed more. */
const MAX_RUN_COST = 24 * MEBIBYTE;
const ALLOWANCE = 32 * MEBIBYTE;
const ALLOWED_CANVASES = 2;
/** resvg takes three times as long as the framebuffer over a small figure, and a picture of more is made of those. */
const MAX_RESVG_ITEMS = 10_000;
/** A run that is forced out before it has this much is not worth a call. */
const LEAST_RUN_COST = 64 * 1024;

/**
 * Draws items in order. Ordinary vectors wait in a run for resvg; bitmaps and whatever reads the destination go
 * straight to the framebuffer, and force the run out only if they overlap it. The framebuffer also draws the runs that
 * are not worth a call, all that is left once resvg has used up its allowance of memory, and all of a crowded plot.
 */
export class Renderer {
  readonly framebuffer: Framebuffer;
  private readonly direct: DirectPainter;
  private readonly canvas: Rect;
  private allowance: number;
  private run: Item[] = [];
  private runBounds: Rect | undefined;
  private runCost = 0;

  constructor(
    { width, height, background, items }: Scene,
    private readonly rasterize?: Rasterize,
    isCrowded = items.length > MAX_RESVG_ITEMS,
  ) {
    this.framebuffer = new Framebuffer(width, height, background);
    this.direct = new DirectPainter(this.framebuffer);
    this.canvas = rectOfSize(this.framebuffer);
    this.allowance = isCrowded ? 0 : Math.max(ALLOWANCE, ALLOWED_CANVASES * viewCost(this.canvas));
  }

  draw(item: Item): void {
    const { figure } = item;
    if (figure.kind === 'text' && figure.paint.kind !== 'pattern') this.enqueue(item);
    else if (figure.kind !== 'shape') this.drawDirectly(item);
    else if (figure.path.coords.length < MANY_COORDS) this.drawShape(item, figure);
    else for (const part of lightened(item, figure)) this.drawShape(part, part.figure);
  }

  /** Makes the framebuffer current inside `bounds`. */
  flushUnder(bounds: Rect): void {
    if (!this.runOverlaps(bounds)) return;
    // Only resvg smooths the edge of a clip.
    if (this.runCost >= LEAST_RUN_COST || this.run.some(({ clip }) => clip?.areas.length)) this.flush();
    else for (const item of this.takeRun()) this.direct.draw(item);
  }

  /** Makes the framebuffer current everywhere. */
  flush(): void {
    if (!this.runBounds) return;
    const { framebuffer, canvas } = this;
    const inked = intersectRects(enclosingPixels(inflateRect(this.runBounds, VIEW_MARGIN)), canvas);
    const takesCanvas = framebuffer.isUntouched && viewCost(inked) * 2 > viewCost(canvas);
    const view = takesCanvas ? canvas : inked;
    this.allowance -= this.runCost + viewCost(view);
    const run = this.takeRun();
    if (takesCanvas) framebuffer.adopt(renderWithResvg(run, view, framebuffer.background, this.rasterize));
    else if (!isEmptyRect(view)) framebuffer.blendLayer(renderWithResvg(run, view, TRANSPARENT, this.rasterize), view);
  }

  private drawShape(item: Item, shape: ShapeFigure): void {
    const { path, rule, fill, stroke, crisp } = shape;
    const { clip, bounds } = item;
    if (fill?.kind === 'pattern' && stroke && stroke.paint.kind !== 'pattern') {
      this.drawDirectly({ figure: { kind: 'shape', path, rule, fill, stroke: undefined, crisp }, clip, bounds });
      this.enqueue({ figure: { kind: 'shape', path, rule, fill: undefined, stroke, crisp }, clip, bounds });
    } else if (fill?.kind === 'pattern' || stroke?.paint.kind === 'pattern') this.drawDirectly(item);
    else {
      const rect = crisp && !stroke && fill?.kind === 'solid' && !clip?.areas.length && pathAsRect(path);
      // Rounded here, so that a rectangle covers the same pixels whichever way it is drawn.
      if (rect)
        this.drawRect({
          figure: { kind: 'shape', path: rectPath(roundRect(rect)), rule, fill, stroke, crisp },
          clip,
          bounds,
        });
      else this.enqueue(item);
    }
  }

  private drawRect(item: Item): void {
    if (this.framebuffer.isUntouched || this.runOverlaps(item.bounds)) this.enqueue(item);
    else this.direct.draw(item);
  }

  private drawDirectly(item: Item): void {
    this.flushUnder(item.bounds);
    this.direct.draw(item);
  }

  private enqueue(item: Item): void {
    const cost = this.allowance > 0 ? itemCost(item, this.run.at(-1)) : Infinity;
    if (this.runCost + cost > MAX_RUN_COST) this.flush();
    if (cost > MAX_RUN_COST || this.allowance <= 0) this.direct.draw(item);
    else {
      this.run.push(item);
      this.runBounds = uniteRects(this.runBounds, item.bounds);
      this.runCost += cost;
    }
  }

  private takeRun(): Item[] {
    const { run } = this;
    this.run = [];
    this.runBounds = undefined;
    this.runCost = 0;
    return run;
  }

  private runOverlaps(bounds: Rect): boolean {
    if (!this.runBounds) return false;
    const pixels = enclosingPixels(bounds);
    if (!rectsOverlap(this.runBounds, pixels)) return false;
    return this.run.length > MAX_ITEMS_TO_SEARCH || this.run.some((item) => rectsOverlap(item.bounds, pixels));
  }
}
