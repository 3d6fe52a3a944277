import type { Bitmap } from '../base/bitmap.js';
import type { Color } from '../base/color.js';
import type { Clip } from './clip.js';
import type { Point, Rect } from './geometry.js';
import type { ItemList } from './item-list.js';
import type { Matrix } from './matrix.js';
import type { Paint, PatternPaint, SolidPaint, Stroke } from './paint.js';
import type { Area, FillRule, Path } from './path.js';
import type { TextFigure } from './text.js';

/** A path that is filled, then stroked. */
export interface ShapeFigure {
  readonly kind: 'shape';
  readonly path: Path;
  readonly rule: FillRule;
  readonly fill?: Paint;
  readonly stroke?: Stroke;
  /** Drawn without anti-aliasing, so that it meets its neighbours without a seam and a thin line does not fade. */
  readonly crisp?: boolean;
}

export interface PlacedBitmap {
  readonly bitmap: Bitmap;
  /** Bitmap pixels to output pixels. */
  readonly transform: Matrix;
  /** Which pixels win when an icon is shrunk, as GDI's stretch modes have it. Otherwise shrinking averages. */
  readonly prevailing?: 'dark' | 'light';
}

export interface ImageFigure extends PlacedBitmap {
  readonly kind: 'image';
  /** Whether enlarged pixels blend into each other. */
  readonly smooth: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
}

/** Combines pattern, source and destination bit by bit. It leaves a pixel alone where either input is transparent. */
export interface RasterOpFigure {
  readonly kind: 'raster-op';
  readonly area: Area;
  /** The truth table of a ternary raster operation. */
  readonly table: number;
  readonly pattern?: SolidPaint | PatternPaint;
  readonly source?: PlacedBitmap;
}

export interface FloodFigure {
  readonly kind: 'flood';
  readonly seed: Point;
  /** The fill spreads up to pixels of `color` (a border) or over them (a surface). */
  readonly mode: 'border' | 'surface';
  readonly color: Color;
  readonly pattern: SolidPaint | PatternPaint;
  /** The raster operation that lays the pattern down. */
  readonly table: number;
}

export type Figure = ShapeFigure | ImageFigure | TextFigure | RasterOpFigure | FloodFigure;

export interface Item<Kind extends Figure = Figure> {
  readonly figure: Kind;
  /** Left out where the clip cuts nothing off. */
  readonly clip?: Clip;
  /** Encloses all that the item can change, within its clip and the canvas. */
  readonly bounds: Rect;
}

export function pathOf(figure: Figure): Path | undefined {
  return figure.kind === 'shape' ? figure.path : figure.kind === 'raster-op' ? figure.area.path : undefined;
}

/** A picture as plain data in output pixels, in drawing order. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly background: Color;
  readonly items: ItemList;
}
