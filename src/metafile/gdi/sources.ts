import type { Bitmap } from '../../base/bitmap.js';
import { BLACK, type Color, WHITE } from '../../base/color.js';
import { RecordError } from '../../base/errors.js';
import { type DecodeOptions, decodeDib, MAX_RLE_PIXELS_PER_BYTE, requirePixelsForSize } from '../../bitmap/dib.js';
import { ColorUsage, Compression, type Dib } from '../../bitmap/dib-header.js';
import type { DeviceContext } from './device-context.js';
import type { Brush } from './objects.js';

const MAX_INDEX_BITS = 8;

export const BLACK_AND_WHITE: readonly Color[] = [BLACK, WHITE];

/** What the 0 and 1 bits of a monochrome bitmap become when it is blitted. */
export function monochromeColors(dc: DeviceContext): Color[] {
  return [dc.color(dc.state.textColor), dc.color(dc.state.backgroundColor)];
}

/** Decodes a DIB that a record draws, and lists it for `inspect`. */
export function loadDib(dc: DeviceContext, dib: Dib, usage: number, options: DecodeOptions = {}): Bitmap {
  const { width, height, bitCount: bitsPerPixel, compression } = dib;
  const format = compression === Compression.Png ? 'png' : compression === Compression.Jpeg ? 'jpeg' : 'dib';
  // A size that is only claimed must not count against the limits.
  requirePixelsForSize(dib);
  dc.playback.noteImage({ format, width, height, bitsPerPixel });
  return decodeDib(dib, dc.playback.warnings, { colors: impliedColors(dc, dib, usage, options), ...options });
}

function impliedColors(
  dc: DeviceContext,
  dib: Dib,
  usage: number,
  { background }: DecodeOptions,
): readonly Color[] | undefined {
  if (dib.colors.length > 0) return undefined;
  const [ink, paper] = monochromeColors(dc);
  if (dib.bitCount === 1) return [ink, background || paper];
  return usage === ColorUsage.PalIndices ? dc.state.palette.entries : undefined;
}

/** `read` gives the brush's DIB, with its table looked up in a palette if `usage` says so. */
export function patternBrush(dc: DeviceContext, usage: number, read: (palette: readonly Color[]) => Dib): Brush {
  const { entries } = dc.state.palette;
  const first = read(entries);
  if (first.bitCount === 1 && first.colors.length === 0) return monochromeBrush(dc, first, BLACK_AND_WHITE);
  const decode = (dib: Dib, palette: readonly Color[]): Bitmap =>
    decodeTile(dc, dib, dib.colors.length > 0 ? dib.colors : palette);
  let last = { palette: entries, tile: decode(first, entries) };
  if (usage === ColorUsage.RgbColors || first.bitCount > MAX_INDEX_BITS)
    return { kind: 'brush', style: 'pattern', tile: last.tile };
  const tileIn = (palette: readonly Color[]): Bitmap => {
    if (palette !== last.palette) last = { palette, tile: decode(read(palette), palette) };
    return last.tile;
  };
  return { kind: 'brush', style: 'indexed', tileIn };
}

export function monochromeBrush(dc: DeviceContext, dib: Dib, colors: readonly Color[] | undefined): Brush {
  return { kind: 'brush', style: 'monochrome', tile: decodeTile(dc, dib, colors) };
}

/** A brush keeps its pixels whether or not it paints, so a few bytes must not be able to claim many. */
function decodeTile(dc: DeviceContext, dib: Dib, colors: readonly Color[] | undefined): Bitmap {
  if (dib.width * dib.height > dib.bits.length * MAX_RLE_PIXELS_PER_BYTE) {
    throw new RecordError('its pattern has too few pixels for its size');
  }
  return decodeDib(dib, dc.playback.warnings, { colors });
}
