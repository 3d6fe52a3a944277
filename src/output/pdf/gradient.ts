import { alphaOf, BLACK, type Color, mixColors } from '../../base/color.js';
import { enclosingPixels, type Rect } from '../../scene/geometry.js';
import { chain, IDENTITY, invert, transformRect } from '../../scene/matrix.js';
import type { GradientPaint, GradientStop } from '../../scene/paint.js';
import { type Canvas, formatRgb, type Ink } from './canvas.js';
import type { Objects } from './objects.js';
import { Resources } from './resources.js';
import {
  bytesOfSyntax,
  formatLevel,
  formatMatrix,
  formatNumber,
  formatNumbers,
  formatRect,
  reference,
} from './syntax.js';

/** A shading does not repeat, so each round is listed. No page shows more stripes than this. */
const MAX_ROUNDS = 10_000;
/** The bounds of a function's pieces must grow. */
const LEAST_SPAN = 1e-5;

/** The colour of a gradient, or its opacity. */
interface Channel {
  readonly space: string;
  format(color: Color): string;
}

const COLOR: Channel = { space: '/DeviceRGB', format: formatRgb };
const OPACITY: Channel = { space: '/DeviceGray', format: (color) => formatLevel(alphaOf(color)) };

export function gradientInk(paint: GradientPaint, bounds: Rect, { objects, toPage, warnings }: Canvas): Ink {
  const [first, end] = roundsOver(paint, bounds);
  if (!(end - first <= MAX_ROUNDS)) {
    warnings.add('approximated', 'a gradient that repeats too often for a PDF is drawn in one colour');
    return { color: mixColors(paint.stops[0].color, paint.stops[paint.stops.length - 1].color, 0.5) };
  }
  const matrix = formatMatrix(chain(paint.transform, toPage));
  const shading = reference(shadingOf(paint, COLOR, bounds, objects));
  const pattern = {
    object: objects.share(`<</PatternType 2/Shading ${shading}/Matrix[${matrix}]>>`),
    isStencil: false,
  };
  // Even one opacity for all stops takes a mask, since Poppler does not apply a constant one to a shading.
  const isOpaque = paint.stops.every(({ color }) => alphaOf(color) === 255);
  return { color: BLACK, pattern, mask: isOpaque ? undefined : maskOf(paint, bounds, objects) };
}

function maskOf(paint: GradientPaint, bounds: Rect, objects: Objects): number {
  const resources = new Resources();
  const shading = resources.nameOf('Shading', shadingOf(paint, OPACITY, bounds, objects));
  const group = `/Group<</S/Transparency/CS${OPACITY.space}>>`;
  return objects.shareStream({
    entries: `/Subtype/Form/BBox${formatRect(enclosingPixels(bounds))}${group}${resources.entry}`,
    data: bytesOfSyntax(`${formatMatrix(paint.transform)} cm ${shading} sh`),
  });
}

function shadingOf(paint: GradientPaint, channel: Channel, bounds: Rect, objects: Objects): number {
  const { kind, spread, focus: { x, y } = { x: 0, y: 0 } } = paint;
  const [first, end] = roundsOver(paint, bounds);
  const round = reference(objects.share(roundOf(paint.stops, channel)));
  const colors = spread === 'pad' ? round : repeated(round, first, end, spread === 'reflect');
  const coords = kind === 'linear' ? [first, 0, end, 0] : [x, y, 0, x * (1 - end), y * (1 - end), end];
  const shape = `/ShadingType ${kind === 'linear' ? 2 : 3}/Coords[${formatNumbers(coords)}]/Domain[${formatNumbers([first, end])}]`;
  return objects.share(`<<${shape}/ColorSpace${channel.space}/Extend[true true]/Function ${colors}>>`);
}

/** The whole numbers between which the gradient's offset stays within `bounds`. */
function roundsOver({ kind, spread, transform, focus }: GradientPaint, bounds: Rect): [first: number, end: number] {
  if (spread === 'pad') return [0, 1];
  const { left, top, right, bottom } = transformRect(bounds, invert(transform) ?? IDENTITY);
  const offCenter = Math.hypot(focus?.x ?? 0, focus?.y ?? 0);
  const farthest = Math.hypot(Math.max(-left, right), Math.max(-top, bottom)) + offCenter;
  const first = kind === 'linear' ? Math.floor(left) : 0;
  const end = kind === 'linear' ? right : farthest / Math.max(1 - offCenter, LEAST_SPAN);
  return [first, Math.max(first + 1, Math.ceil(end))];
}

function repeated(round: string, first: number, end: number, isReflected: boolean): string {
  const starts = Array.from({ length: end - first }, (_, i) => first + i);
  const pieces = starts.map((start) => ({ start, colors: round, isReversed: isReflected && start % 2 !== 0 }));
  return stitched(pieces, end);
}

/** The function from 0 to 1. */
function roundOf(stops: readonly GradientStop[], { format }: Channel): string {
  const pieces: Piece[] = [];
  let from = { offset: 0, color: stops[0].color };
  for (const { offset, color } of [...stops, { offset: 1, color: stops[stops.length - 1].color }]) {
    const isStep = offset - from.offset < LEAST_SPAN;
    const colors = `<</FunctionType 2/Domain[0 1]/N 1/C0[${format(from.color)}]/C1[${format(color)}]>>`;
    if (!isStep) pieces.push({ start: from.offset, colors });
    from = { offset: isStep ? from.offset : offset, color };
  }
  return pieces.length === 1 ? pieces[0].colors : stitched(pieces, 1);
}

interface Piece {
  readonly start: number;
  readonly colors: string;
  readonly isReversed?: boolean;
}

function stitched(pieces: readonly Piece[], end: number): string {
  const [first, ...bounds] = pieces.map(({ start }) => formatNumber(start));
  const functions = pieces.map(({ colors }) => colors).join(' ');
  const directions = pieces.map(({ isReversed }) => (isReversed ? '1 0' : '0 1')).join(' ');
  return `<</FunctionType 3/Domain[${first} ${formatNumber(end)}]/Bounds[${bounds.join(' ')}]/Encode[${directions}]/Functions[${functions}]>>`;
}
