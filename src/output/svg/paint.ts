import type { GradientPaint, Paint, PatternPaint, Stroke } from '../../scene/paint.js';
import type { Definitions } from './definitions.js';
import { colorAttributes, formatFactor, formatLength, formatMatrix } from './format.js';
import { defineBitmap } from './image.js';
import { vectorTile } from './tile.js';

/** Set on the root, as most GDI pens have them. */
export const DEFAULT_LINE_ATTRIBUTES = ' stroke-linecap="round" stroke-linejoin="round"';

export function paintAttributes(paint: Paint, name: 'fill' | 'stroke', definitions: Definitions): string {
  if (paint.kind === 'solid') return colorAttributes(paint.color, name);
  const id = paint.kind === 'pattern' ? definePattern(paint, definitions) : defineGradient(paint, definitions);
  return ` ${name}="url(#${id})"`;
}

export function strokeAttributes(stroke: Stroke, definitions: Definitions): string {
  const { paint, width, cap, join, miterLimit, dashes, dashOffset } = stroke;
  let attributes = paintAttributes(paint, 'stroke', definitions);
  if (width !== 1) attributes += ` stroke-width="${formatLength(width)}"`;
  if (cap !== 'round') attributes += ` stroke-linecap="${cap}"`;
  if (join !== 'round') attributes += ` stroke-linejoin="${join}"`;
  if (join === 'miter' && miterLimit !== 4) attributes += ` stroke-miterlimit="${formatLength(miterLimit)}"`;
  if (dashes) attributes += ` stroke-dasharray="${dashes.map(formatLength).join(' ')}"`;
  if (dashes && dashOffset && Number.isFinite(dashOffset))
    attributes += ` stroke-dashoffset="${formatLength(dashOffset)}"`;
  return attributes;
}

function defineGradient({ kind, stops, spread, transform, focus }: GradientPaint, definitions: Definitions): string {
  const tag = `${kind}Gradient`;
  const focusAttributes = focus ? ` fx="${formatFactor(focus.x)}" fy="${formatFactor(focus.y)}"` : '';
  const geometry = kind === 'linear' ? ' x2="1"' : ` cx="0" cy="0" r="1"${focusAttributes}`;
  const spreading = spread === 'pad' ? '' : ` spreadMethod="${spread}"`;
  const colors = stops.map(
    ({ offset, color }) =>
      `<stop offset="${formatFactor(offset)}"${colorAttributes(color, 'stop-color', 'stop-opacity')}/>`,
  );
  return definitions.define(
    tag,
    ` gradientUnits="userSpaceOnUse"${geometry}${spreading} gradientTransform="${formatMatrix(transform)}">${colors.join('')}</${tag}>`,
  );
}

function definePattern({ tile, transform, smooth }: PatternPaint, definitions: Definitions): string {
  const placing = ` width="${tile.width}" height="${tile.height}" patternUnits="userSpaceOnUse" patternTransform="${formatMatrix(transform)}"`;
  const image = (): string => `<use xlink:href="#${defineBitmap({ bitmap: tile, transform }, smooth, definitions)}"/>`;
  const markup = (): string => `${placing}>${(smooth ? undefined : vectorTile(tile)) ?? image()}</pattern>`;
  return definitions.defineOnce(tile, 'pattern', markup, `${smooth}${placing}`);
}
