import { chain, IDENTITY, type Matrix, rotation, scaling } from '../../../scene/matrix.js';
import { looksOval, ovalOf } from '../../playback/oval.js';

/** A pen's tip in output pixels: a circle of `width`, drawn out by `stretch`, which is the identity if it is round. */
export interface Nib {
  readonly width: number;
  readonly stretch: Matrix;
}

/** It is never thinner than one pixel, so that a line cannot fade away. */
export function nibOf(width: number, toOutput: Matrix): Nib {
  const { major, minor, angle } = ovalOf(toOutput);
  const long = Math.max(1, width * major || 0);
  const short = Math.max(1, width * minor || 0);
  if (!looksOval(long, short)) return { width: Math.sqrt(long * short), stretch: IDENTITY };
  return { width: short, stretch: chain(scaling(long / short, 1), rotation(angle)) };
}
