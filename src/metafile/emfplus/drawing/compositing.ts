import type { Bitmap } from '../../../base/bitmap.js';
import { alphaOf, WHITE } from '../../../base/color.js';
import { figureBounds } from '../../../scene/bounds.js';
import type { Clip } from '../../../scene/clip.js';
import { rectOfSize, rectsOverlap } from '../../../scene/geometry.js';
import { type Paint, solid } from '../../../scene/paint.js';
import { rectPath, transformPath } from '../../../scene/path.js';
import type { ImageFigure, ShapeFigure } from '../../../scene/scene.js';
import type { TextFigure } from '../../../scene/text.js';
import type { Graphics } from '../graphics.js';

type Drawing = ShapeFigure | ImageFigure | TextFigure;

const opaqueBitmaps = new WeakMap<Bitmap, boolean>();

/** Adds a figure in output pixels to the picture, under the current clip and `within`. */
export function emit(graphics: Graphics, figure: Drawing, within?: Clip, copies = graphics.state.sourceCopy): void {
  const { scene, warnings } = graphics.playback;
  const clip = within ? graphics.intersect(graphics.visibleArea, within) : graphics.visibleArea;
  const ink = copies && graphics.inkBounds;
  if (ink && figure.kind !== 'text' && rectsOverlap(ink, figureBounds(figure, scene.canvas)) && !isOpaque(figure)) {
    warnings.add('approximated', 'what a transparent colour erases is painted white instead');
    scene.add(whitened(figure), clip);
  }
  if (figure.kind !== 'shape' || !isInvisible(paintOf(figure))) scene.add(figure, clip);
}

/** EMF+ never fills and strokes in one figure. */
function paintOf({ fill, stroke }: ShapeFigure): Paint | undefined {
  return fill ?? stroke?.paint;
}

function isInvisible(paint: Paint | undefined): boolean {
  return paint?.kind === 'solid' && alphaOf(paint.color) === 0;
}

function isOpaque(figure: ShapeFigure | ImageFigure): boolean {
  if (figure.kind === 'image') return isOpaqueBitmap(figure.bitmap);
  const paint = paintOf(figure);
  if (!paint) return true;
  if (paint.kind === 'pattern') return isOpaqueBitmap(paint.tile);
  return (paint.kind === 'solid' ? [paint] : paint.stops).every(({ color }) => alphaOf(color) === 255);
}

function isOpaqueBitmap(bitmap: Bitmap): boolean {
  const opaque =
    opaqueBitmaps.get(bitmap) ?? (bitmap.jpeg !== undefined || bitmap.pixels.every((color) => alphaOf(color) === 255));
  opaqueBitmaps.set(bitmap, opaque);
  return opaque;
}

function whitened(figure: ShapeFigure | ImageFigure): ShapeFigure {
  const paint = solid(WHITE);
  if (figure.kind === 'shape')
    return { ...figure, fill: figure.fill && paint, stroke: figure.stroke && { ...figure.stroke, paint } };
  return {
    kind: 'shape',
    path: transformPath(rectPath(rectOfSize(figure.bitmap)), figure.transform),
    rule: 'nonzero',
    fill: paint,
  };
}
