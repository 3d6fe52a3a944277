import { inflateRect, type Rect, rectOfSize } from './geometry.js';
import { transformRect } from './matrix.js';
import type { LineStyle } from './paint.js';
import { isRectilinear, type Path, pathBounds } from './path.js';
import type { Figure, PlacedBitmap } from './scene.js';
import { textBounds } from './text.js';

/** How far from its path a line can reach. */
export function strokeReach({ width, join, cap, miterLimit }: LineStyle): number {
  return (width / 2) * Math.max(join === 'miter' ? miterLimit : 1, cap === 'square' ? Math.SQRT2 : 1);
}

/** Along the axes, square corners reach no further than the sides. Tight bounds let more figures do without their clip. */
function reachAlongAxes(path: Path, style: LineStyle): number {
  const reach = strokeReach(style);
  return reach > style.width / 2 && isRectilinear(path, false) ? style.width / 2 : reach;
}

export function bitmapBounds({ bitmap, transform }: PlacedBitmap): Rect {
  return transformRect(rectOfSize(bitmap), transform);
}

/** A box that the figure surely stays inside; it may be larger than the ink. */
export function figureBounds(figure: Figure, canvas: Rect): Rect {
  switch (figure.kind) {
    case 'shape':
      return inflateRect(pathBounds(figure.path), figure.stroke ? reachAlongAxes(figure.path, figure.stroke) : 0);
    case 'image':
      return bitmapBounds(figure);
    case 'text':
      return textBounds(figure);
    case 'raster-op':
      return pathBounds(figure.area.path);
    case 'flood':
      return canvas;
  }
}
