import { chain, IDENTITY, type Matrix, rotation, scaling } from '../../../scene/matrix.js';

/** Beyond this ratio between its axes a nib is visibly oval. */
const MAX_ROUND_RATIO = 1.25;
/** A nib that is thinner than this across its long axis shows no shape. */
const LEAST_OVAL_LENGTH = 2;

/** A pen's tip in output pixels: a circle of `width`, drawn out by `stretch`, which is the identity if it is round. */
export interface Nib {
  readonly width: number;
  readonly stretch: Matrix;
}

/** It is never thinner than one pixel, so that a line cannot fade away. */
export function nibOf(width: number, { a, b, c, d }: Matrix): Nib {
  const [alongX, alongY, skew] = [a * a + c * c, b * b + d * d, a * b + c * d];
  const spread = Math.hypot((alongX - alongY) / 2, skew);
  const [long, short] = [spread, -spread].map((more) =>
    Math.max(1, width * Math.sqrt((alongX + alongY) / 2 + more) || 0),
  );
  if (long < LEAST_OVAL_LENGTH || long / short <= MAX_ROUND_RATIO)
    return { width: Math.sqrt(long * short), stretch: IDENTITY };
  return {
    width: short,
    stretch: chain(scaling(long / short, 1), rotation(Math.atan2(2 * skew, alongX - alongY) / 2)),
  };
}
