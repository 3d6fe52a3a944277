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
import { type Cell, cellInEms, emOfCell } from '../../text/pixel-cell.js';
import { CSS_DPI } from '../playback/frame.js';
import type { DeviceContext } from './device-context.js';
import type { Font } from './font.js';
import type { Mapping } from './mapping.js';
import type { TextSteps } from './text-content.js';

/** The em of a font whose height is 0, in screen pixels. */
const DEFAULT_EM = 16;
/** A mapping whose axes differ by less than this only rounds them differently. */
const MIN_EVEN_RATIO = 0.95;
const MIRROR: Matrix = { a: -1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** The space in which a line of text is set: ems along and down from its baseline. */
export interface TextSpace {
  readonly toDevice: Matrix;
  readonly cell: Cell;
  /** How many ems one logical unit is, along and across the baseline. */
  readonly emsPerUnit: Point;
  /** Whether the letters' width follows from a stated average or an uneven mapping, and may not suit a dx array. */
  readonly isWidthEstimated: boolean;
  /** How far each character is turned against the baseline, in radians clockwise. */
  readonly turn: number;
}

/** How an EMF text record was recorded. */
export interface GraphicsMode {
  readonly isAdvanced: boolean;
  /** How much longer a logical unit was down the page than across it; undefined if the record does not say. */
  readonly unitAspect: number | undefined;
}

interface Recording extends TextSteps {
  readonly mode?: GraphicsMode;
}

/**
 * In the advanced graphics mode text is transformed like any shape. In the compatible mode, the only one of a WMF,
 * the mapping sets its size and place, but neither flips nor stretches the letters.
 */
export function textSpace(dc: DeviceContext, metrics: LineMetrics, origin: Point, { mode, dx }: Recording): TextSpace {
  const { font } = dc.state.text;
  const { toDevice, settings, isMirrored } = dc.state.mapping;
  const mapping = isMirrored ? chain(toDevice, MIRROR) : toDevice;
  const isAdvanced = mode?.isAdvanced ?? false;
  const isFlipped = !isAdvanced && determinant(mapping) < 0;
  const isUpright = !isAdvanced && isAxisAligned(mapping);

  const screenPixel = (dc.format === 'wmf' ? settings.dpi.y / CSS_DPI : 1) / yScaleOf(mapping);
  const unit = font.isStock || font.height === 0 ? screenPixel : 1;
  // A font is made in the pixels of the output. But a dx array suits the em that its cell had when it was recorded.
  const pixelsPerUnit = unit * yScaleOf(font.height > 0 && dx ? mapping : dc.toOutput);
  const emPixels = emInPixels(font, metrics, pixelsPerUnit);
  const height = (emPixels / pixelsPerUnit) * unit;
  const width = font.width ? font.width / metrics.averageWidth : undefined;
  const aspect = isAdvanced ? 1 : (mode?.unitAspect ?? unitAspectOf(dc.state.mapping)) * outputAspectOf(dc);

  // Letters are shaped and turned on the page that they were recorded for, where a unit is as wide as it is high.
  const onPage = chain(
    scaling(width ? width / aspect : height, height),
    rotation(isUpright && isFlipped ? font.escapement : -font.escapement),
  );
  const pageToDevice = isUpright
    ? scaling(aspect * xScaleOf(mapping), yScaleOf(mapping))
    : chain(scaling(aspect, isFlipped ? -1 : 1), mapping);
  const linear = chain(onPage, pageToDevice);
  // A right-to-left layout mirrors the place and the slope of a line, but not its letters.
  const { a, b, c, d } = isMirrored ? chain(chain(MIRROR, linear), MIRROR) : linear;
  const { x: e, y: f } = transformPoint(origin, toDevice);
  const baseline = chain(rotation(font.escapement), mapping);
  return {
    toDevice: { a, b, c, d, e, f },
    cell: cellInEms(metrics, emPixels),
    emsPerUnit: { x: xScaleOf(baseline) / xScaleOf(linear), y: yScaleOf(baseline) / yScaleOf(linear) },
    isWidthEstimated: width !== undefined || aspect * MIN_EVEN_RATIO > 1,
    // Many writers leave the orientation at 0 and mean it to follow the baseline.
    turn: isAdvanced && font.orientation !== 0 ? font.escapement - font.orientation : 0,
  };
}

function emInPixels({ height }: Font, metrics: LineMetrics, pixelsPerUnit: number): number {
  return height > 0 ? emOfCell(metrics, height * pixelsPerUnit) : (-height || DEFAULT_EM) * pixelsPerUnit;
}

/** A WMF is stretched to the output by its mapping, which spares the letters. An EMF is stretched with them. */
function outputAspectOf({ format, placement: { transform } }: DeviceContext): number {
  const aspect = format === 'wmf' ? yScaleOf(transform) / xScaleOf(transform) : 1;
  return aspect < MIN_EVEN_RATIO || aspect * MIN_EVEN_RATIO > 1 ? aspect : 1;
}

/** The world transform does not count: it was left by playing one picture into another, and stretches all of it. */
function unitAspectOf({ settings: { window, viewport, dpi } }: Mapping): number {
  const inchesAcross = viewport.extent.width / window.extent.width / dpi.x;
  const inchesDown = viewport.extent.height / window.extent.height / dpi.y;
  return Math.abs(inchesDown / inchesAcross);
}
