import { inflateRect, type Rect } from '../../../scene/geometry.js';
import { chain, invert, meanScaleOf, transformPoint, transformRect, translation } from '../../../scene/matrix.js';
import { type Paint, solid } from '../../../scene/paint.js';
import { type Path, pathBounds, transformPath } from '../../../scene/path.js';
import type { ImageFigure, ShapeFigure } from '../../../scene/scene.js';
import type { Graphics } from '../graphics.js';
import type { Brush, LinearGradientBrush, TextureBrush } from '../objects/brushes.js';
import { pathGradientPaint } from './path-gradient.js';
import { tileFor, WrapMode } from './tiling.js';

/** A brush that has an edge, or that no one paint can express, is figures to be clipped to what it paints. */
export type BrushPaint = Paint | (ShapeFigure | ImageFigure)[];

/** `path` is what will be painted, in output pixels, and `reach` is how far beyond it the paint is needed. */
export function brushPaint(graphics: Graphics, brush: Brush, path: Path, reach = 0): BrushPaint {
  if (brush.kind === 'solid') return solid(brush.color);
  if (brush.kind === 'hatch') {
    // Hatches tile in output pixels, whatever the transform.
    const { tile } = brush;
    const { x, y } = transformPoint(graphics.state.renderingOrigin, graphics.placement.transform);
    return {
      kind: 'pattern',
      tile,
      transform: translation(Math.round(x) % tile.width, Math.round(y) % tile.height),
      smooth: false,
    };
  }
  const transform = chain(brush.transform, graphics.toOutput);
  const toBrush = invert(transform);
  if (!toBrush) return [];
  if (brush.kind === 'texture') return texturePaint({ ...brush, transform }, graphics.state.smoothImages);
  const margin = transformRect({ left: 0, top: 0, right: reach, bottom: reach }, { ...toBrush, e: 0, f: 0 });
  const extent = inflateRect(
    pathBounds(transformPath(path, toBrush)),
    margin.right - margin.left,
    margin.bottom - margin.top,
  );
  if (brush.kind === 'path')
    return pathGradientPaint(brush, transform, inflateRect(extent, -1 / meanScaleOf(transform)));
  return linearPaint({ ...brush, transform }, extent, Math.hypot(toBrush.a, toBrush.c));
}

function texturePaint({ bitmap, transform, wrapMode }: TextureBrush, smooth: boolean): BrushPaint {
  if (wrapMode === WrapMode.Clamp) return [{ kind: 'image', bitmap, transform, smooth, opacity: 1 }];
  return { kind: 'pattern', tile: tileFor(bitmap, wrapMode), transform, smooth };
}

/** `extent` and `pixelSize` are in the gradient's own space. */
function linearPaint({ stops, transform, wrapMode }: LinearGradientBrush, extent: Rect, pixelSize: number): Paint {
  // Repeating a gradient that just spans its shape would fringe each end with the colour of the other.
  const isSingle = wrapMode === WrapMode.Clamp || (extent.left >= -pixelSize && extent.right <= 1 + pixelSize);
  const spread = isSingle ? 'pad' : wrapMode & WrapMode.TileFlipX ? 'reflect' : 'repeat';
  return { kind: 'linear', stops, spread, transform };
}
