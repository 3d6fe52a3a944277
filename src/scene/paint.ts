import type { Bitmap } from '../base/bitmap.js';
import type { Color } from '../base/color.js';
import type { Matrix } from './matrix.js';

export interface SolidPaint {
  readonly kind: 'solid';
  readonly color: Color;
}

export interface GradientStop {
  /** From 0 to 1, never less than the stop before. */
  readonly offset: number;
  readonly color: Color;
}

/** In its own space a linear gradient runs from x = 0 to x = 1, and a radial one from `focus` out to the unit circle. */
export interface GradientPaint {
  readonly kind: 'linear' | 'radial';
  readonly stops: readonly GradientStop[];
  readonly spread: 'pad' | 'repeat' | 'reflect';
  /** The gradient's own space to output pixels. */
  readonly transform: Matrix;
  /** The origin if left out. */
  readonly focus?: { readonly x: number; readonly y: number };
}

/** A bitmap repeated in both directions. */
export interface PatternPaint {
  readonly kind: 'pattern';
  readonly tile: Bitmap;
  /** Tile pixels to output pixels. */
  readonly transform: Matrix;
  /** Whether enlarged pixels blend into each other. */
  readonly smooth: boolean;
}

export type Paint = SolidPaint | GradientPaint | PatternPaint;

export function solid(color: Color): SolidPaint {
  return { kind: 'solid', color };
}

export type LineCap = 'butt' | 'round' | 'square';
export type LineJoin = 'miter' | 'round' | 'bevel';

/** The geometry of a line, with SVG's meanings. */
export interface LineStyle {
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
  readonly miterLimit: number;
  /** Lengths drawn and left out in turn, in the same units as the width. */
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

export interface Stroke extends LineStyle {
  readonly paint: Paint;
}
