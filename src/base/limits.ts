import { MetafileError } from './errors.js';

/** Each limit is far above any real file, and is checked before the memory is allocated. */
export const LIMITS = {
  inputBytes: { most: 512 * 1024 * 1024, of: 'bytes of input' },
  outputPixels: { most: 128_000_000, of: 'output pixels' },
  outputSide: { most: 1_000_000, of: 'pixels along one side' },
  bitmapPixels: { most: 128_000_000, of: 'pixels in one bitmap' },
  totalBitmapPixels: { most: 512_000_000, of: 'pixels in all bitmaps' },
  pathPoints: { most: 4_000_000, of: 'points in one figure' },
  totalPoints: { most: 25_000_000, of: 'points in all figures' },
  items: { most: 5_000_000, of: 'figures' },
  sceneBytes: { most: 512 * 1024 * 1024, of: 'bytes of figures, clips and decoded bitmaps' },
  savedStates: { most: 65_536, of: 'saved states' },
  regionRectangles: { most: 1_000_000, of: 'rectangles in one region' },
} as const;

/** A line with more dashes than this is drawn solid. */
export const MAX_DASHES = 100_000;
/** Metafiles inside metafiles are followed this deep. */
export const MAX_NESTING = 8;
/** A PNG whose natural size is longer than this is scaled down. */
export const MAX_NATURAL_PNG_SIDE = 16_384;

export function enforceLimit(limit: keyof typeof LIMITS, amount: number): void {
  const { most, of } = LIMITS[limit];
  if (amount <= most) return;
  throw new MetafileError('limit-exceeded', `${Math.ceil(amount)} ${of} is over the limit of ${most}`);
}
