/** A drawing is flat, a photograph or a gradient is smooth, and a dither or a page of small print is busy. */
export type Texture = 'flat' | 'smooth' | 'busy';

/** A prime, so that the samples fall in step with no row or pattern. */
const SAMPLE_STEP = 211;
/** Shares of the pixels that differ from the one on their left. */
const LEAST_SMOOTH_SHARE = 0.03;
const LEAST_BUSY_SHARE = 0.2;
/** The share of those that differ only slightly from the one above. */
const LEAST_GRADUAL_SHARE = 0.35;
const SLIGHT_STEP = 16;

/** Judged from a sample of the pixels. */
export function textureOf(colors: Int32Array, width: number): Texture {
  let changes = 0;
  let gradual = 0;
  for (let at = width + 1; at < colors.length; at += SAMPLE_STEP) {
    const color = colors[at];
    if (color === colors[at - 1]) continue;
    changes++;
    const above = colors[at - width];
    const greenStep = Math.abs(((color >> 8) & 0xff) - ((above >> 8) & 0xff));
    if (color !== above && color >> 24 === above >> 24 && greenStep < SLIGHT_STEP) gradual++;
  }
  const share = (changes * SAMPLE_STEP) / colors.length;
  if (share >= LEAST_SMOOTH_SHARE && gradual >= changes * LEAST_GRADUAL_SHARE) return 'smooth';
  return share >= LEAST_BUSY_SHARE ? 'busy' : 'flat';
}
