import type { Color } from '../base/color.js';
import { sameNumbers } from '../base/same-numbers.js';
import { type Paint, type Stroke, solid } from './paint.js';
import type { Path } from './path.js';
import { sameMatrix } from './same.js';
import type { Figure } from './scene.js';
import type { TextFigure } from './text.js';

// A style is what the figures of a plot have in common: a figure without its geometry, solid colours and line width.

export const NO_PATH: Path = { verbs: [], coords: [] };

export function fillOf(figure: Figure): Paint | undefined {
  if (figure.kind === 'text') return figure.paint;
  return figure.kind === 'shape' ? figure.fill : figure.kind === 'raster-op' ? figure.pattern : undefined;
}

/** 0 for a paint that is part of the style. */
export function colorOf(paint: Paint | undefined): Color {
  return paint?.kind === 'solid' ? paint.color : 0;
}

/** Other text is its own style. */
export function isPlainText(figure: Figure): figure is TextFigure {
  return figure.kind === 'text' && figure.paint.kind === 'solid' && !figure.glyphs[0]?.reading;
}

export function styleOf(figure: Figure): Figure {
  return isPlainText(figure) ? { ...figure, glyphs: [] } : withStyle(figure, NO_PATH, 0, 0, 0);
}

export function hasStyle(figure: Figure, style: Figure): boolean {
  if (figure.kind === 'shape' && style.kind === 'shape') {
    const isFillAlike = figure.rule === style.rule && isPaintAlike(figure.fill, style.fill);
    return isFillAlike && !figure.crisp === !style.crisp && isStrokeAlike(figure.stroke, style.stroke);
  }
  if (style.kind === 'text') return isPlainText(figure) && figure.font === style.font;
  if (figure.kind !== 'raster-op' || style.kind !== 'raster-op') return false;
  const isSameOperation = figure.table === style.table && figure.source === style.source;
  return isSameOperation && figure.area.rule === style.area.rule && isPaintAlike(figure.pattern, style.pattern);
}

export function withStyle(style: Figure, path: Path, fillColor: Color, lineColor: Color, width: number): Figure {
  if (style.kind === 'raster-op') {
    const { area, table, pattern, source } = style;
    const paint = pattern?.kind === 'solid' ? solid(fillColor) : pattern;
    return { kind: 'raster-op', area: { path, rule: area.rule }, table, pattern: paint, source };
  }
  if (style.kind !== 'shape') return style;
  const { rule, fill, stroke, crisp } = style;
  return {
    kind: 'shape',
    path,
    rule,
    fill: fill?.kind === 'solid' ? solid(fillColor) : fill,
    stroke: stroke && withLine(stroke, lineColor, width),
    crisp,
  };
}

function withLine({ paint, cap, join, miterLimit, dashes, dashOffset }: Stroke, color: Color, width: number): Stroke {
  return { paint: paint.kind === 'solid' ? solid(color) : paint, width, cap, join, miterLimit, dashes, dashOffset };
}

function isPaintAlike(a: Paint | undefined, b: Paint | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  if (a.kind === 'solid') return b.kind === 'solid';
  if (a.kind !== 'pattern' || b.kind !== 'pattern') return false;
  return a.tile === b.tile && a.smooth === b.smooth && sameMatrix(a.transform, b.transform);
}

function isStrokeAlike(a: Stroke | undefined, b: Stroke | undefined): boolean {
  if (!a || !b) return a === b;
  const areDashesAlike = a.dashes && b.dashes ? sameNumbers(a.dashes, b.dashes) : a.dashes === b.dashes;
  const areCornersAlike = a.cap === b.cap && a.join === b.join && a.miterLimit === b.miterLimit;
  return areCornersAlike && areDashesAlike && a.dashOffset === b.dashOffset && isPaintAlike(a.paint, b.paint);
}
