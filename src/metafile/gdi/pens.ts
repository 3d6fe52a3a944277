import { THIN_LIMIT } from '../../scene/hinting.js';
import { xScaleOf } from '../../scene/matrix.js';
import type { LineStyle } from '../../scene/paint.js';
import type { DeviceContext } from './device-context.js';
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
export function penLineStyle(dc: DeviceContext): LineStyle {
  const scale = xScaleOf(dc.toOutput);
  const { pen, miterLimit } = dc.state;
  const width = Math.max(1, pen.width * scale);
  const dashes = pen.type === 'geometric' ? geometricDashes(pen, width, scale) : thinDashes(pen, width);
  const isThin = width < THIN_LIMIT;
  // On a thin line a cap would close the gaps between its dashes.
  const cap = dashes && (isThin || pen.type !== 'geometric') ? 'butt' : pen.cap;
  return { width, cap, join: pen.join, miterLimit, dashes };
}

function thinDashes(pen: Pen, width: number): readonly number[] | undefined {
  if (pen.style === PenStyle.UserStyle) return usable(pen.userDashes.map((dash) => dash * COSMETIC_STYLE_STEP));
  // Wider pens are solid. One of a single unit keeps its dashes when enlarged, as its author saw them.
  if (width >= THIN_LIMIT && pen.width > 1) return undefined;
  return THIN_DASHES[pen.style]?.map((dash) => dash * Math.round(width));
}

function geometricDashes(pen: Pen, width: number, scale: number): readonly number[] | undefined {
  if (pen.style === PenStyle.UserStyle) return usable(pen.userDashes.map((dash) => dash * scale));
  const caps = pen.cap === 'butt' || width < THIN_LIMIT ? 0 : 1;
  return GEOMETRIC_DASHES[pen.style]?.map((dash, i) => (i % 2 ? dash + caps : dash - caps) * width);
}

function usable(dashes: readonly number[]): readonly number[] | undefined {
  return dashes.some((dash) => dash > 0) ? dashes : undefined;
}

/** Whether the gaps between dashes take the background colour in opaque mode. */
export function fillsGaps(pen: Pen): boolean {
  return pen.type === 'simple';
}
