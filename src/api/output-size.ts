import { enforceLimit, LIMITS, MAX_NATURAL_PNG_SIDE } from '../base/limits.js';
import { CSS_DPI } from '../metafile/playback/frame.js';
import type { Point, Size } from '../scene/geometry.js';
import { type ConvertOptions, isRaster } from './options.js';

interface OutputSize extends Size {
  /** Before it is rounded. */
  readonly exact: Size;
  /** The resolution at which these pixels have the picture's physical size. */
  readonly dpi: Point;
  /** Whether a natural size too large for a PNG or JPEG was reduced. */
  readonly scaledDown: boolean;
}

/** In whole pixels, at least one each way. */
export function outputSize(natural: Size, options: ConvertOptions): OutputSize {
  const wanted = scaled(requestedSize(natural, options), options.scale ?? 1);
  const capped = scaled(wanted, Math.min(1, (options.maxSize ?? Infinity) / longerSide(wanted)));
  const hasPixels = isRaster(options.format);
  const isNatural = options.width === undefined && options.height === undefined;
  const reduction = hasPixels && isNatural && pngReduction(natural) < 1 ? pngReduction(capped) : 1;
  const round = reduction < 1 ? Math.floor : Math.round;
  const [width, height] = [capped.width, capped.height].map((side) => Math.max(1, round(side * reduction + 1e-6)));
  enforceLimit('outputSide', Math.max(width, height));
  if (hasPixels) enforceLimit('outputPixels', width * height);
  const dpi = {
    x: (CSS_DPI * capped.width * reduction) / natural.width,
    y: (CSS_DPI * capped.height * reduction) / natural.height,
  };
  return { width, height, exact: scaled(capped, reduction), dpi, scaledDown: reduction < 1 };
}

function requestedSize(natural: Size, { width, height, fit, dpi }: ConvertOptions): Size {
  if (width === undefined && height === undefined) return scaled(natural, (dpi ?? CSS_DPI) / CSS_DPI);
  if (width !== undefined && height !== undefined && fit === 'fill') return { width, height };
  return scaled(natural, Math.min((width ?? Infinity) / natural.width, (height ?? Infinity) / natural.height));
}

function pngReduction(size: Size): number {
  return Math.min(
    1,
    MAX_NATURAL_PNG_SIDE / longerSide(size),
    Math.sqrt(LIMITS.outputPixels.most / (size.width * size.height)),
  );
}

function longerSide({ width, height }: Size): number {
  return Math.max(width, height);
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}
