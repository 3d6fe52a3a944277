import { type Color, TRANSPARENT } from '../../base/color.js';
import {
  enclosingPixels,
  heightOf,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectOfSize,
  rectsOverlap,
  roundRect,
  type Size,
  uniteRects,
  widthOf,
} from '../../scene/geometry.js';
import { pathAsRect, rectPath } from '../../scene/path.js';
import type { Figure, Item, ShapeFigure } from '../../scene/scene.js';
import { DirectPainter } from './direct.js';
import { Framebuffer } from './framebuffer.js';
import { renderWithResvg } from './resvg.js';

/** A longer run is taken to overlap whatever its bounds do, so that the test stays cheap. */
const MAX_ITEMS_TO_SEARCH = 256;

/**
 * Draws items in order. Ordinary vectors wait in a run for resvg; bitmaps and whatever reads the destination go
 * straight to the framebuffer, and force the run out only if they overlap it.
 */
export class Renderer {
  readonly framebuffer: Framebuffer;
  private readonly direct: DirectPainter;
  private run: Item[] = [];
  private runBounds: Rect | undefined;

  constructor({ width, height }: Size, background: Color) {
    this.framebuffer = new Framebuffer(width, height, background);
    this.direct = new DirectPainter(this.framebuffer);
  }

  draw(item: Item): void {
    const { figure } = item;
    if (figure.kind === 'shape') this.drawShape(item, figure);
    else if (figure.kind === 'text' && figure.paint.kind !== 'pattern') this.enqueue(item);
    else this.drawDirectly(item);
  }

  /** Makes the framebuffer current inside `bounds`, or everywhere. */
  flush(bounds?: Rect): void {
    if (!this.runBounds || (bounds && !this.runOverlaps(bounds))) return;
    const { framebuffer } = this;
    const canvas = rectOfSize(framebuffer);
    const view = intersectRects(enclosingPixels(this.runBounds), canvas);
    const isMostOfCanvas = widthOf(view) * heightOf(view) * 2 > framebuffer.width * framebuffer.height;
    if (framebuffer.isUntouched && isMostOfCanvas)
      framebuffer.adopt(renderWithResvg(this.run, canvas, framebuffer.background));
    else if (!isEmptyRect(view)) framebuffer.blendLayer(renderWithResvg(this.run, view, TRANSPARENT), view);
    this.run = [];
    this.runBounds = undefined;
  }

  private drawShape(item: Item, shape: ShapeFigure): void {
    const { fill, stroke } = shape;
    if (fill?.kind === 'pattern' || stroke?.paint.kind === 'pattern') {
      if (!fill || !stroke) this.drawDirectly(item);
      else
        for (const part of [{ stroke: undefined }, { fill: undefined }])
          this.draw({ ...item, figure: { ...shape, ...part } });
      return;
    }
    const rect = shape.crisp && !stroke && fill?.kind === 'solid' && !item.clip?.areas.length && pathAsRect(shape.path);
    if (!rect) {
      this.enqueue(item);
      return;
    }
    // Rounded here, so that a rectangle covers the same pixels whichever way it is drawn.
    const figure: Figure = { ...shape, path: rectPath(roundRect(rect)) };
    if (this.framebuffer.isUntouched || this.runOverlaps(item.bounds)) this.enqueue({ ...item, figure });
    else this.direct.draw({ ...item, figure });
  }

  private drawDirectly(item: Item): void {
    this.flush(item.bounds);
    this.direct.draw(item);
  }

  private enqueue(item: Item): void {
    this.run.push(item);
    this.runBounds = uniteRects(this.runBounds, item.bounds);
  }

  private runOverlaps(bounds: Rect): boolean {
    const pixels = enclosingPixels(bounds);
    if (!this.runBounds || !rectsOverlap(this.runBounds, pixels)) return false;
    return this.run.length > MAX_ITEMS_TO_SEARCH || this.run.some((item) => rectsOverlap(item.bounds, pixels));
  }
}
