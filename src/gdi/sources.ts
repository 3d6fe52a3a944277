import type { Bitmap } from '../base/bitmap.js';
import { BLACK, type Color, WHITE } from '../base/color.js';
import { type DecodeOptions, decodeDib } from '../bitmap/dib.js';
import { ColorUsage, Compression, type Dib } from '../bitmap/dib-header.js';
import type { DeviceContext } from './device-context.js';
import type { Brush } from './objects.js';

export const BLACK_AND_WHITE: readonly Color[] = [BLACK, WHITE];

/** What the 0 and 1 bits of a monochrome bitmap become when it is blitted. */
export function monochromeColors(dc: DeviceContext): Color[] {
  return [dc.color(dc.state.textColor), dc.color(dc.state.backgroundColor)];
}

/** Decodes a DIB that a record draws, and lists it for `inspect`. */
export function loadDib(dc: DeviceContext, dib: Dib, usage: number, options: DecodeOptions = {}): Bitmap {
  const { width, height, bitCount: bitsPerPixel, compression } = dib;
  const format = compression === Compression.Png ? 'png' : compression === Compression.Jpeg ? 'jpeg' : 'dib';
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

export function patternBrush(dc: DeviceContext, dib: Dib): Brush {
  if (dib.bitCount === 1 && dib.colors.length === 0) return monochromeBrush(dc, dib, BLACK_AND_WHITE);
  const colors = dib.colors.length > 0 ? dib.colors : dc.state.palette.entries;
  return { kind: 'brush', style: 'pattern', tile: decodeDib(dib, dc.playback.warnings, { colors }) };
}

export function monochromeBrush(dc: DeviceContext, dib: Dib, colors: readonly Color[] | undefined): Brush {
  return { kind: 'brush', style: 'monochrome', tile: decodeDib(dib, dc.playback.warnings, { colors }) };
}
