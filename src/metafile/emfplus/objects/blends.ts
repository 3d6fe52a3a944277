import type { ByteReader } from '../../../base/byte-reader.js';
import {
  alphaOf,
  blueOf,
  type Color,
  greenOf,
  mixColors,
  opaque,
  redOf,
  rgba,
  withAlpha,
} from '../../../base/color.js';
import { RecordError } from '../../../base/errors.js';
import { clamp } from '../../../scene/geometry.js';
import type { GradientStop } from '../../../scene/paint.js';
import { readColors, readFloats } from '../fields.js';

/** How a gradient gets from its first colour at position 0 to its second at 1. */
export interface Blend {
  /** Ascending. */
  readonly positions: readonly number[];
  /** The share of the second colour at each position. */
  readonly factors: readonly number[];
  /** A colour for each position, in place of the two. */
  readonly presetColors?: readonly Color[];
  readonly isGammaCorrected?: boolean;
}

export const EVEN_BLEND: Blend = { positions: [0, 1], factors: [0, 1] };

export const GAMMA = 2.2;
/** SVG viewers blend in sRGB, so a blend in linear light is written as this many short ones. */
const GAMMA_STEPS = 32;
/** Likewise where both colour and alpha change, with a stop for each such change of alpha. */
const ALPHA_STEP = 16;
/** Every figure repeats the stops of its brush. The bell-shaped blend of GDI+ has 511. */
const MAX_STOPS = 4096;

export function readBlendFactors(data: ByteReader): Blend {
  const positions = readPositions(data);
  const factors = readFloats(data, positions.length).map((factor) => clamp(factor || 0, 0, 1));
  return positions.length < 2 ? EVEN_BLEND : { positions, factors };
}

export function readPresetColors(data: ByteReader): Blend {
  const positions = readPositions(data);
  const presetColors = readColors(data, positions.length);
  return positions.length < 2 ? EVEN_BLEND : { positions, factors: positions, presetColors };
}

function readPositions(data: ByteReader): number[] {
  const count = data.u32();
  if (count > MAX_STOPS) throw new RecordError('its gradient has too many stops');
  let least = 0;
  return readFloats(data, count).map((position) => {
    least = clamp(position || 0, least, 1);
    return least;
  });
}

export function blendStops(blend: Blend, from: Color, to: Color): GradientStop[] {
  const { positions, factors, presetColors, isGammaCorrected } = blend;
  const mix = isGammaCorrected ? mixInLinearLight : mixPremultiplied;
  const stops = positions.map((offset, i) => ({ offset, color: presetColors?.[i] ?? mix(from, to, factors[i]) }));
  for (let step = 1; isGammaCorrected && step < GAMMA_STEPS; step++) {
    const offset = step / GAMMA_STEPS;
    if (!positions.includes(offset)) stops.push({ offset, color: blendColor(blend, from, to, offset) });
  }
  stops.sort((a, b) => a.offset - b.offset);
  const mostSteps = MAX_STOPS / stops.length;
  return stops.flatMap((stop, i) => (i === 0 ? stop : [...stopsBetween(stops[i - 1], stop, mostSteps), stop]));
}

/** Viewers blend colour and alpha apart, and need these to come out as a blend of premultiplied colours. */
function stopsBetween(from: GradientStop, to: GradientStop, mostSteps: number): GradientStop[] {
  const alphaChange = Math.abs(alphaOf(to.color) - alphaOf(from.color));
  if (alphaChange === 0 || from.offset === to.offset || opaque(from.color) === opaque(to.color)) return [];
  if (alphaOf(from.color) === 0) return [{ offset: from.offset, color: withAlpha(to.color, 0) }];
  if (alphaOf(to.color) === 0) return [{ offset: to.offset, color: withAlpha(from.color, 0) }];
  const steps = Math.ceil(Math.min(alphaChange / ALPHA_STEP, mostSteps));
  return Array.from({ length: steps - 1 }, (_, i) => ({
    offset: from.offset + ((to.offset - from.offset) * (i + 1)) / steps,
    color: mixPremultiplied(from.color, to.color, (i + 1) / steps),
  }));
}

export function blendColor(blend: Blend, from: Color, to: Color, position: number): Color {
  const { positions, factors, presetColors, isGammaCorrected } = blend;
  let [before, after] = [0, positions.length - 1];
  while (after - before > 1) {
    const middle = (before + after) >>> 1;
    if (positions[middle] <= position) before = middle;
    else after = middle;
  }
  const share = clamp((position - positions[before]) / (positions[after] - positions[before]) || 0, 0, 1);
  const mix = isGammaCorrected ? mixInLinearLight : mixPremultiplied;
  if (presetColors) return mix(presetColors[before], presetColors[after], share);
  return mix(from, to, factors[before] + (factors[after] - factors[before]) * share);
}

/** GDI+ weighs each colour by its alpha, so a transparent one gives no tint. */
export function mixPremultiplied(from: Color, to: Color, share: number): Color {
  const plain = mixColors(from, to, share);
  if (alphaOf(from) === alphaOf(to)) return plain;
  return withAlpha(mixColors(from, to, shareByAlpha(from, to, share)), alphaOf(plain));
}

function mixInLinearLight(from: Color, to: Color, share: number): Color {
  const weight = shareByAlpha(from, to, share);
  const mix = (channel: (color: Color) => number): number =>
    Math.round((channel(from) ** GAMMA * (1 - weight) + channel(to) ** GAMMA * weight) ** (1 / GAMMA));
  return rgba(mix(redOf), mix(greenOf), mix(blueOf), alphaOf(mixColors(from, to, share)));
}

function shareByAlpha(from: Color, to: Color, share: number): number {
  const alpha = alphaOf(from) * (1 - share) + alphaOf(to) * share;
  return alpha > 0 ? (alphaOf(to) * share) / alpha : share;
}
