import type { Matrix } from '../../scene/matrix.js';

/** A pen is round in logical units, which unequal scales or a shear make oval in the output. */
export interface Oval {
  /** The long and the short diameter of a circle one logical unit wide, in output pixels. */
  readonly major: number;
  readonly minor: number;
  /** Of the long one, in radians. */
  readonly angle: number;
}

/** A flat nib of two pixels draws much like a round one. */
const MIN_OVAL_LENGTH = 2.5;
/** A nib counts as round unless its diameters differ by more than both of these: in pixels, and as a ratio. */
const MAX_ROUND_EXCESS = 0.75;
const MAX_ROUND_RATIO = 1.05;

export function ovalOf({ a, b, c, d }: Matrix): Oval {
  const across = a * a + c * c;
  const down = b * b + d * d;
  const skew = a * b + c * d;
  const major = Math.sqrt((across + down) / 2 + Math.hypot((across - down) / 2, skew));
  return { major, minor: Math.abs(a * d - b * c) / major, angle: Math.atan2(2 * skew, across - down) / 2 };
}

/** Whether a nib with these diameters in pixels shows its shape. */
export function looksOval(long: number, short: number): boolean {
  return long >= MIN_OVAL_LENGTH && long > short + MAX_ROUND_EXCESS && long > short * MAX_ROUND_RATIO;
}
