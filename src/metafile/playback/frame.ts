import { type Point, type Rect, rectAt, type Size } from '../../scene/geometry.js';

export const CSS_DPI = 96;
export const MM_PER_INCH = 25.4;
export const HUNDREDTHS_OF_MM_PER_INCH = 2540;

/** For finding ink wherever it lies. */
export const BOUNDLESS_CANVAS: Rect = rectAt(-(2 ** 20), -(2 ** 20), 2 ** 21, 2 ** 21);

/** Which part of a metafile's device space is its picture, and how large that is. */
export interface Frame {
  /** In device units. */
  readonly rect: Rect;
  /** In pixels at 96 dpi. */
  readonly naturalSize: Size;
}

/** `dpi` is in device units for each inch. */
export function frameAt(rect: Rect, dpi: Point): Frame {
  const width = ((rect.right - rect.left) * CSS_DPI) / dpi.x;
  return { rect, naturalSize: { width, height: ((rect.bottom - rect.top) * CSS_DPI) / dpi.y } };
}
