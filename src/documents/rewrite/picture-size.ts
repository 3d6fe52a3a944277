/** In inches. */
export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** One place where a document shows a picture. */
export interface Use {
  /** Of the whole picture. Undefined where the picture has its natural size, or the document does not say. */
  readonly extent?: Extent;
  /** How much is cut off at the picture's natural size; `extent` is then that of what is left. */
  readonly clipped?: Extent;
  readonly isThumbnail?: boolean;
}

export interface SizeOptions {
  width?: number;
  height?: number;
  fit?: 'contain' | 'fill';
  dpi?: number;
  scale?: number;
  maxSize?: number;
}

const PRINT_DPI = 300;
const MAX_SIDE = 4000;
const MAX_THUMBNAIL_SIDE = 256;
const UNITS_PER_INCH: Readonly<Record<string, number>> = { in: 1, cm: 2.54, mm: 25.4, pt: 72, pc: 6, pi: 6, px: 96 };
export const EMUS_PER_INCH = 914_400;

/** The size options that make a picture sharp in each of its uses, stretched as the document stretches it. */
export async function sizeFor(
  uses: readonly Use[],
  options: SizeOptions,
  naturalExtent: () => Promise<Extent>,
): Promise<SizeOptions> {
  if (options.width !== undefined || options.height !== undefined) return {};
  const isThumbnail = uses.length > 0 && uses.every((use) => use.isThumbnail);
  const { dpi = PRINT_DPI, maxSize = isThumbnail ? MAX_THUMBNAIL_SIDE : MAX_SIDE } = options;
  if (!uses.some(({ extent }) => extent)) return { dpi, maxSize };
  const natural = uses.some(({ extent, clipped }) => !extent || clipped) ? await naturalExtent() : undefined;
  const pixels = (side: keyof Extent): number =>
    dpi * uses.reduce((longest, use) => Math.max(longest, wholeLength(use, side, natural?.[side] ?? 0)), 0);
  return { width: pixels('width'), height: pixels('height'), fit: 'fill', dpi: undefined, maxSize };
}

function wholeLength({ extent, clipped }: Use, side: keyof Extent, natural: number): number {
  if (!extent) return natural;
  return clipped && clipped[side] < natural ? (extent[side] * natural) / (natural - clipped[side]) : extent[side];
}

/** Undefined unless both sides are real lengths. */
export function extentOf(width: number, height: number): Extent | undefined {
  const isReal = (length: number): boolean => length > 0 && length < Number.MAX_SAFE_INTEGER;
  return isReal(width) && isReal(height) ? { width, height } : undefined;
}

export function scaledBy(extent: Extent | undefined, x: number, y: number): Extent | undefined {
  return extent && (extentOf(extent.width * x, extent.height * y) ?? extent);
}

/** A length such as `2.5cm`. NaN if it is none. */
export function inches(length: string | undefined, bareUnitsPerInch: number): number {
  const [, number, unit] = /^\s*([-+.\d]+(?:e[-+]?\d+)?)\s*([a-z]*|%)/.exec(length?.toLowerCase() ?? '') ?? [];
  return Number(number) / (unit === '' ? bareUnitsPerInch : UNITS_PER_INCH[unit]);
}
