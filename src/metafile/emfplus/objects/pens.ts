import type { ByteReader } from '../../../base/byte-reader.js';
import { RecordError } from '../../../base/errors.js';
import { IDENTITY, type Matrix, readMatrix } from '../../../scene/matrix.js';
import type { LineJoin } from '../../../scene/paint.js';
import type { Playback } from '../../playback/playback.js';
import { readFloats, skipVersion } from '../fields.js';
import { type Brush, readBrush } from './brushes.js';
import { type Cap, capOfType, joinOfType, LineCapType, readCustomCap } from './caps.js';

const PenData = {
  Transform: 0x0001,
  StartCap: 0x0002,
  EndCap: 0x0004,
  Join: 0x0008,
  MiterLimit: 0x0010,
  LineStyle: 0x0020,
  DashedLineCap: 0x0040,
  DashedLineOffset: 0x0080,
  DashedLine: 0x0100,
  NonCenter: 0x0200,
  CompoundLine: 0x0400,
  CustomStartCap: 0x0800,
  CustomEndCap: 0x1000,
} as const;

export const PenAlignment = { Center: 0, Inset: 1, Left: 2, Outset: 3, Right: 4 } as const;

/** From LineStyleSolid to LineStyleDashDotDot. */
const STYLE_DASHES = [undefined, [3, 1], [1, 1], [3, 1, 1, 1], [3, 1, 1, 1, 1, 1]];
const DEFAULT_MITER_LIMIT = 10;
/** Each stripe is a whole line to draw. */
const MAX_STRIPES = 16;
/** Every line repeats the pattern of its pen. */
const MAX_DASH_PATTERN = 1024;

export interface Pen {
  readonly unit: number;
  readonly width: number;
  /** Shapes the nib. */
  readonly transform: Matrix;
  readonly startCap: Cap;
  readonly endCap: Cap;
  readonly join: LineJoin;
  readonly miterLimit: number;
  readonly dashCap: Cap;
  /** In pen widths, like the dashes. */
  readonly dashOffset: number;
  readonly dashes: readonly number[] | undefined;
  readonly alignment: number;
  /** Where each stripe of a compound line starts and ends, from 0 to 1 across it; undefined for a plain line. */
  readonly stripes: readonly number[] | undefined;
  readonly brush: Brush;
}

export function readPen(data: ByteReader, playback: Playback): Pen {
  const [flags, unit, width] = [skipVersion(data).skip(4).u32(), data.u32(), Math.abs(data.f32())];
  const transform = flags & PenData.Transform ? readMatrix(data) : IDENTITY;
  const startCap = flags & PenData.StartCap ? data.u32() : LineCapType.Flat;
  const endCap = flags & PenData.EndCap ? data.u32() : LineCapType.Flat;
  const join = flags & PenData.Join ? joinOfType(data.u32()) : 'miter';
  const miterLimit = flags & PenData.MiterLimit ? data.f32() : DEFAULT_MITER_LIMIT;
  const styleDashes = flags & PenData.LineStyle ? STYLE_DASHES[data.u32()] : undefined;
  const dashCap = capOfType(flags & PenData.DashedLineCap ? data.u32() : LineCapType.Flat);
  const dashOffset = flags & PenData.DashedLineOffset ? data.f32() : 0;
  const dashes = flags & PenData.DashedLine ? readFloats(data) : styleDashes;
  if (dashes && dashes.length > MAX_DASH_PATTERN) throw new RecordError('its pen has too long a dash pattern');
  const alignment = flags & PenData.NonCenter ? data.u32() : PenAlignment.Center;
  const stripes = flags & PenData.CompoundLine ? readFloats(data) : [];
  if (stripes.length > MAX_STRIPES * 2)
    playback.warnings.add('approximated', 'a line with too many stripes is drawn as one');
  const isPlain = stripes.length < 2 || stripes.length > MAX_STRIPES * 2 || (stripes[0] === 0 && stripes[1] === 1);
  return {
    unit,
    width,
    transform,
    startCap: flags & PenData.CustomStartCap ? readCustomCap(data.take(data.u32())) : capOfType(startCap),
    endCap: flags & PenData.CustomEndCap ? readCustomCap(data.take(data.u32())) : capOfType(endCap),
    join,
    miterLimit,
    dashCap,
    dashOffset,
    dashes: dashes?.length ? dashes : undefined,
    alignment,
    stripes: isPlain ? undefined : stripes,
    brush: readBrush(data, playback),
  };
}
