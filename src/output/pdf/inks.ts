import type { Bitmap } from '../../base/bitmap.js';
import { alphaOf, BLACK, type Color } from '../../base/color.js';
import { type Rect, rectOfSize } from '../../scene/geometry.js';
import { chain } from '../../scene/matrix.js';
import type { Paint, PatternPaint } from '../../scene/paint.js';
import { regionRects } from '../../scene/region.js';
import { colorsOfHatch, pixelsIn, shapeKeyOf } from '../hatch.js';
import type { Canvas, Ink } from './canvas.js';
import { gradientInk } from './gradient.js';
import { type ImageWriter, squareOnto } from './image.js';
import { Operators } from './operators.js';
import { Resources } from './resources.js';
import { formatMatrix, formatRect } from './syntax.js';

const PaintType = { Colored: 1, Stencil: 2 } as const;

/** Turns the paints of a page into inks. */
export class Inks {
  /** By shape and placement: a map has thousands of hatches, in a few shapes. */
  private readonly stencils = new Map<string, number>();

  constructor(
    private readonly canvas: Canvas,
    private readonly images: ImageWriter,
  ) {}

  /** To be laid down in turn. They are only right within `bounds`. */
  of(paint: Paint, bounds: Rect): Ink[] {
    if (paint.kind === 'solid') return [paint];
    if (paint.kind !== 'pattern') return [gradientInk(paint, bounds, this.canvas)];
    const colors = paint.smooth ? undefined : colorsOfHatch(paint.tile);
    if (!colors) return [this.tiledImage(paint)];
    // An opaque pair is a plain ground under one stencil, so that nothing shows between them.
    const hasGround = colors.every((color) => alphaOf(color) === 255) || colors.length === 1;
    return colors
      .map((color, i) => (i === 0 && hasGround ? { color } : this.stencil(paint, color)))
      .filter(({ color }) => alphaOf(color) > 0);
  }

  private stencil(paint: PatternPaint, color: Color): Ink {
    const { a, b, c, d, e, f } = paint.transform;
    const key = `${shapeKeyOf(paint.tile, color)} ${a} ${b} ${c} ${d} ${e} ${f}`;
    const object = this.stencils.get(key) ?? this.tiling(paint, PaintType.Stencil, pixelsAsRects(paint.tile, color));
    this.stencils.set(key, object);
    return { color, pattern: { object, isStencil: true } };
  }

  private tiledImage(paint: PatternPaint): Ink {
    const resources = new Resources();
    const name = resources.nameOf('XObject', this.images.objectOf(paint.tile, paint.smooth));
    const cell = new Operators().write(`${formatMatrix(squareOnto(paint.tile))} cm ${name} Do`);
    return {
      color: BLACK,
      pattern: { object: this.tiling(paint, PaintType.Colored, cell, resources), isStencil: false },
    };
  }

  private tiling(
    { tile, transform }: PatternPaint,
    type: number,
    cell: Operators,
    resources = new Resources(),
  ): number {
    const { objects, toPage } = this.canvas;
    const grid = `/BBox${formatRect(rectOfSize(tile))}/XStep ${tile.width}/YStep ${tile.height}`;
    const matrix = `/Matrix[${formatMatrix(chain(transform, toPage))}]`;
    const entries = `/PatternType 1/PaintType ${type}/TilingType 1${grid}${matrix}${resources.entry}`;
    return objects.shareStream({ entries, data: cell.take() });
  }
}

function pixelsAsRects(tile: Bitmap, color: Color): Operators {
  const cell = new Operators();
  for (const rect of regionRects(pixelsIn(tile, color))) cell.rect(rect);
  return cell.write('f');
}
