import type { Bitmap } from '../../../base/bitmap.js';
import type { ByteReader } from '../../../base/byte-reader.js';
import type { Color } from '../../../base/color.js';
import { RecordError } from '../../../base/errors.js';
import { type Point, rectAt } from '../../../scene/geometry.js';
import { chain, IDENTITY, type Matrix, readMatrix, rectToRect } from '../../../scene/matrix.js';
import type { GradientStop } from '../../../scene/paint.js';
import type { Path } from '../../../scene/path.js';
import type { Playback } from '../../playback/playback.js';
import { linesPath } from '../drawing/shapes.js';
import { readColor, readColors, readPointF, readPoints, readRect, skipVersion } from '../fields.js';
import { type Blend, blendStops, EVEN_BLEND, readBlendFactors, readPresetColors } from './blends.js';
import { hatchTile } from './hatches.js';
import { readImage } from './images.js';
import { readSizedPath } from './paths.js';

const BrushType = { SolidColor: 0, HatchFill: 1, TextureFill: 2, PathGradient: 3, LinearGradient: 4 } as const;

const BrushData = {
  Path: 0x01,
  Transform: 0x02,
  PresetColors: 0x04,
  BlendFactorsH: 0x08,
  BlendFactorsV: 0x10,
  FocusScales: 0x40,
  IsGammaCorrected: 0x80,
} as const;

interface Wrapped {
  readonly wrapMode: number;
  /** The brush's own space to world units. */
  readonly transform: Matrix;
}

export interface TextureBrush extends Wrapped {
  readonly kind: 'texture';
  readonly bitmap: Bitmap;
}

/** In its own space it runs from x = 0 to x = 1. */
export interface LinearGradientBrush extends Wrapped {
  readonly kind: 'linear';
  readonly stops: readonly GradientStop[];
}

/** It blends from the boundary at position 0 to the centre at 1. */
export interface PathGradientBrush extends Wrapped {
  readonly kind: 'path';
  readonly centerColor: Color;
  readonly center: Point;
  /** One for each point of the boundary; the last also stands for those that are missing. */
  readonly surroundingColors: readonly Color[];
  readonly boundary: Path;
  readonly blend: Blend;
  /** The boundary, scaled by these about the centre, encloses what has the centre's colour. */
  readonly focusScales: Point;
}

export type Brush =
  | { readonly kind: 'solid'; readonly color: Color }
  | { readonly kind: 'hatch'; readonly tile: Bitmap }
  | TextureBrush
  | LinearGradientBrush
  | PathGradientBrush;

export function readBrush(data: ByteReader, playback: Playback): Brush {
  switch (skipVersion(data).u32()) {
    case BrushType.SolidColor:
      return { kind: 'solid', color: readColor(data) };
    case BrushType.HatchFill:
      return { kind: 'hatch', tile: hatchTile(data.u32(), readColor(data), readColor(data)) };
    case BrushType.TextureFill:
      return readTexture(data, playback);
    case BrushType.PathGradient:
      return readPathGradient(data);
    case BrushType.LinearGradient:
      return readLinearGradient(data, playback);
    default:
      throw new RecordError('its brush has an unknown type');
  }
}

function readTexture(data: ByteReader, playback: Playback): TextureBrush {
  const [flags, wrapMode] = [data.u32(), data.u32()];
  const transform = readTransform(data, flags);
  const image = readImage(data, playback);
  // GDI+ turns a metafile into pixels when it makes the brush.
  if (image.kind !== 'bitmap') throw new RecordError('its texture is not a bitmap');
  return { kind: 'texture', wrapMode, transform, bitmap: image.bitmap };
}

function readLinearGradient(data: ByteReader, { warnings }: Playback): LinearGradientBrush {
  const [flags, wrapMode, rect] = [data.u32(), data.u32(), readRect(data)];
  const [startColor, endColor] = [readColor(data), readColor(data)];
  const transform = readTransform(data.skip(8), flags);
  if (flags & BrushData.BlendFactorsV && !(flags & BrushData.PresetColors)) {
    readBlendFactors(data);
    warnings.add('approximated', 'the vertical blend factors of a gradient are left out');
  }
  const stops = blendStops(readBlend(data, flags), startColor, endColor);
  // Only the width says anything about the colours, and writers leave the height at 0.
  const span = rectToRect(rectAt(0, 0, 1, 1), { ...rect, bottom: rect.top + rect.right - rect.left });
  return { kind: 'linear', wrapMode, transform: chain(span, transform), stops };
}

function readPathGradient(data: ByteReader): PathGradientBrush {
  const flags = data.u32();
  return {
    kind: 'path',
    wrapMode: data.u32(),
    centerColor: readColor(data),
    center: readPointF(data),
    surroundingColors: readColors(data),
    boundary: flags & BrushData.Path ? readSizedPath(data).path : linesPath(readPoints(data, 0), true),
    transform: readTransform(data, flags),
    blend: readBlend(data, flags),
    focusScales: flags & BrushData.FocusScales ? readPointF(data.skip(4)) : { x: 0, y: 0 },
  };
}

function readTransform(data: ByteReader, flags: number): Matrix {
  return flags & BrushData.Transform ? readMatrix(data) : IDENTITY;
}

function readBlend(data: ByteReader, flags: number): Blend {
  const isGammaCorrected = (flags & BrushData.IsGammaCorrected) !== 0;
  if (flags & BrushData.PresetColors) return { ...readPresetColors(data), isGammaCorrected };
  return { ...(flags & BrushData.BlendFactorsH ? readBlendFactors(data) : EVEN_BLEND), isGammaCorrected };
}
