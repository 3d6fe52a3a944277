import type { Point } from '../../scene/geometry.js';
import {
  chain,
  determinant,
  isAxisAligned,
  type Matrix,
  rotation,
  scaling,
  transformPoint,
  xScaleOf,
  yScaleOf,
} from '../../scene/matrix.js';
import type { LineMetrics } from '../../text/files/font-file.js';
import { CSS_DPI } from '../playback/frame.js';
import type { DeviceContext } from './device-context.js';
import type { Font } from './font.js';

/** The em of a font whose height is 0, in screen pixels. */
const DEFAULT_EM = 16;
/** A mapping whose axes differ by less than this only rounds them differently. */
const MIN_EVEN_RATIO = 0.95;

/** The space in which a line of text is set: ems along and down from its baseline. */
export interface TextSpace {
  readonly toDevice: Matrix;
  /** How many ems one logical unit is, along and across the baseline. */
  readonly emsPerUnit: Point;
  /** Whether the letters' width follows from a stated average or an uneven mapping, and may not suit a dx array. */
  readonly isWidthEstimated: boolean;
  /** How far each character is turned against the baseline, in radians clockwise. */
  readonly turn: number;
}

/**
 * In the advanced graphics mode text is transformed like any shape. In the compatible mode, the only one of a WMF,
 * the mapping sets its size and place, but neither flips nor stretches the letters.
 */
export function textSpace(dc: DeviceContext, metrics: LineMetrics, origin: Point, isAdvanced: boolean): TextSpace {
  const { font } = dc.state.text;
  const { toDevice: mapping, settings } = dc.state.mapping;
  const isFlipped = determinant(mapping) < 0;
  const isUpright = !isAdvanced && isAxisAligned(mapping);

  const screenPixel = (dc.format === 'wmf' ? settings.dpi.y / CSS_DPI : 1) / yScaleOf(mapping);
  const height = emHeight(font, metrics) * (font.isStock || font.height === 0 ? screenPixel : 1);
  const width = font.width ? font.width / metrics.averageWidth : undefined;

  const linear = isUpright
    ? uprightEms(font, mapping, settings.world, height, width)
    : chain(
        chain(scaling(width ?? height, height), rotation(-font.escapement)),
        chain(scaling(1, !isAdvanced && isFlipped ? -1 : 1), mapping),
      );
  const { x: e, y: f } = transformPoint(origin, mapping);
  const baseline = chain(rotation(font.escapement), mapping);
  return {
    toDevice: { ...linear, e, f },
    emsPerUnit: { x: xScaleOf(baseline) / xScaleOf(linear), y: yScaleOf(baseline) / yScaleOf(linear) },
    isWidthEstimated: width !== undefined || (isUpright && xScaleOf(mapping) < yScaleOf(mapping) * MIN_EVEN_RATIO),
    // Many writers leave the orientation at 0 and mean it to follow the baseline.
    turn: isAdvanced && font.orientation !== 0 ? font.escapement - font.orientation : 0,
  };
}

function emHeight({ height }: Font, { ascent, descent }: LineMetrics): number {
  return height > 0 ? height / (ascent + descent) : -height || DEFAULT_EM;
}

function uprightEms(font: Font, mapping: Matrix, world: Matrix, height: number, width: number | undefined): Matrix {
  const deviceHeight = height * yScaleOf(mapping);
  // A world transform here was left by playing one picture into another, and stretches all of it.
  const deviceWidth = width ? width * xScaleOf(mapping) : (deviceHeight * xScaleOf(world)) / yScaleOf(world);
  const angle = determinant(mapping) < 0 ? font.escapement : -font.escapement;
  return chain(scaling(deviceWidth, deviceHeight), rotation(angle));
}
