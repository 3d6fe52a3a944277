import { THIN_LIMIT } from '../../scene/hinting.js';
import { type Matrix, xScaleOf } from '../../scene/matrix.js';
import { looksOval, type Oval, ovalOf } from '../playback/oval.js';
import type { DeviceContext } from './device-context.js';
import { flattening, type PenLine } from './nib.js';
import { type Pen, PenStyle } from './objects.js';

type DashTable = Readonly<Record<number, readonly number[] | undefined>>;

/** In pixels. */
const THIN_DASHES: DashTable = {
  [PenStyle.Dash]: [18, 6],
  [PenStyle.Dot]: [3, 3],
  [PenStyle.DashDot]: [9, 6, 3, 6],
  [PenStyle.DashDotDot]: [9, 3, 3, 3, 3, 3],
  [PenStyle.Alternate]: [1, 1],
};

/** In pen widths. */
const GEOMETRIC_DASHES: DashTable = {
  [PenStyle.Dash]: [3, 1],
  [PenStyle.Dot]: [1, 1],
  [PenStyle.DashDot]: [3, 1, 1, 1],
  [PenStyle.DashDotDot]: [3, 1, 1, 1, 1, 1],
};

/** A cosmetic pen's own dashes count in steps of this many pixels. */
const COSMETIC_STYLE_STEP = 3;

export function drawsLines({ style, brush }: Pen): boolean {
  return style !== PenStyle.Null && brush.style !== 'null';
}

/** The selected pen's line in output pixels. It is never thinner than one, so that it cannot fade away. */
export function penLine(dc: DeviceContext): PenLine {
  const { toOutput, lastPenLine: last } = dc;
  const { pen, miterLimit } = dc.state;
  if (last?.pen === pen && last.toOutput === toOutput && last.line.miterLimit === miterLimit) return last.line;
  const line = lineOf(pen, toOutput, miterLimit);
  dc.lastPenLine = { pen, toOutput, line };
  return line;
}

function lineOf(pen: Pen, toOutput: Matrix, miterLimit: number): PenLine {
  const xScale = xScaleOf(toOutput);
  const oval = visibleOval(pen, toOutput, xScale);
  const scale = oval?.major ?? xScale;
  const width = Math.max(1, pen.width * scale);
  const dashes = pen.type === 'geometric' ? geometricDashes(pen, width, scale) : thinDashes(pen, width);
  // On a thin line a cap would close the gaps between its dashes.
  const cap = dashes && (width < THIN_LIMIT || pen.type !== 'geometric') ? 'butt' : pen.cap;
  const nib = oval && flattening(oval.angle, Math.max(1, pen.width * oval.minor) / width);
  const hasLogicalDashes = oval && dashes && pen.style === PenStyle.UserStyle;
  const dashSpace = hasLogicalDashes ? flattening(oval.angle, oval.minor / oval.major) : undefined;
  return { width, cap, join: pen.join, miterLimit, dashes, nib, dashSpace };
}

/** Undefined where a round nib does as well. A CreatePen pen is a hairline by its width along x alone. */
function visibleOval({ type, width }: Pen, toOutput: Matrix, xScale: number): Oval | undefined {
  if (width === 0 || (type === 'simple' && width * xScale < THIN_LIMIT)) return undefined;
  const oval = ovalOf(toOutput);
  return looksOval(width * oval.major, width * oval.minor) ? oval : undefined;
}

function thinDashes(pen: Pen, width: number): readonly number[] | undefined {
  if (pen.style === PenStyle.UserStyle) return usable(pen.userDashes.map((dash) => dash * COSMETIC_STYLE_STEP));
  // Wider pens are solid. One of a single unit keeps its dashes when enlarged, as its author saw them.
  if (width >= THIN_LIMIT && pen.width > 1) return undefined;
  return THIN_DASHES[pen.style]?.map((dash) => dash * Math.round(width));
}

function geometricDashes(pen: Pen, width: number, scale: number): readonly number[] | undefined {
  if (pen.style === PenStyle.UserStyle) {
    const dashes = usable(pen.userDashes.map((dash) => dash * scale));
    return dashes && width < THIN_LIMIT && pen.cap !== 'butt' ? withCapsAsLength(dashes, width) : dashes;
  }
  const caps = pen.cap === 'butt' || width < THIN_LIMIT ? 0 : 1;
  return GEOMETRIC_DASHES[pen.style]?.map((dash, i) => (i % 2 ? dash + caps : dash - caps) * width);
}

/** A thin line is drawn without caps, so each dash takes their length out of the gap after it. */
function withCapsAsLength(given: readonly number[], caps: number): readonly number[] | undefined {
  const dashes = given.length % 2 ? [...given, ...given] : given;
  if (dashes.every((gap, i) => i % 2 === 0 || gap <= caps)) return undefined;
  return dashes.map((length, i) => (i % 2 ? Math.max(0, length - caps) : length + Math.min(caps, dashes[i + 1])));
}

function usable(dashes: readonly number[]): readonly number[] | undefined {
  return dashes.some((dash) => dash > 0) ? dashes : undefined;
}

/** Whether the gaps between dashes take the background colour in opaque mode. */
export function fillsGaps(pen: Pen): boolean {
  return pen.type === 'simple';
}
