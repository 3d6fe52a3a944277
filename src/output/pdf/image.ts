import type { Bitmap } from '../../base/bitmap.js';
import { chain, type Matrix, xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { ImageFigure } from '../../scene/scene.js';
import { samplesOf } from './bitmap.js';
import type { Canvas } from './canvas.js';
import type { Stream } from './objects.js';
import { formatMatrix, reference } from './syntax.js';

/** In pixels. Viewers widen an image to the pixels that it touches, and count one that it only reaches. */
const INSET = 0.004;

/** Embeds each bitmap of a page once, at its own resolution. */
export class ImageWriter {
  private readonly sharp = new Map<Bitmap, number>();
  private readonly smooth = new Map<Bitmap, number>();

  constructor(private readonly canvas: Canvas) {}

  draw({ bitmap, transform, smooth, opacity }: Omit<ImageFigure, 'kind'>): void {
    const { canvas } = this;
    const name = canvas.resources.nameOf('XObject', this.objectOf(bitmap, smooth));
    canvas.setOpacity(Math.round(opacity * 255), 'fill');
    const inset = (scale: number, side: number): number => Math.min(INSET / scale, INSET * side);
    const square = squareOnto(
      bitmap,
      inset(xScaleOf(transform), bitmap.width),
      inset(yScaleOf(transform), bitmap.height),
    );
    canvas.operators.write(`q ${formatMatrix(chain(square, transform))} cm ${name} Do Q`);
  }

  objectOf(bitmap: Bitmap, smooth: boolean): number {
    const known = smooth ? this.smooth : this.sharp;
    const object = known.get(bitmap) ?? this.embed(bitmap, smooth);
    known.set(bitmap, object);
    return object;
  }

  private embed(bitmap: Bitmap, smooth: boolean): number {
    const { colors, alphas } = samplesOf(bitmap);
    const common = `/Subtype/Image/Width ${bitmap.width}/Height ${bitmap.height}${smooth ? '/Interpolate true' : ''}`;
    const share = ({ entries, data }: Stream, mask = ''): number =>
      this.canvas.objects.shareStream({ entries: common + entries + mask, data });
    if (!alphas) return share(colors);
    this.canvas.hasTransparency = true;
    return share(colors, `/SMask ${reference(share(alphas))}`);
  }
}

/** From the unit square, in which PDF has an image with its top row last, to the bitmap's pixels. */
export function squareOnto({ width, height }: Bitmap, insetX = 0, insetY = 0): Matrix {
  return { a: width - 2 * insetX, b: 0, c: 0, d: 2 * insetY - height, e: insetX, f: height - insetY };
}
