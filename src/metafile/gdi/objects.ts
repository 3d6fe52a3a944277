import type { Bitmap } from '../../base/bitmap.js';
import type { Color } from '../../base/color.js';
import type { Rect } from '../../scene/geometry.js';
import type { LineCap, LineJoin } from '../../scene/paint.js';
import type { Font } from './font.js';
import { type ColorRef, DEFAULT_PALETTE, type Palette } from './palette.js';

export const BrushStyle = { Solid: 0, Null: 1, Hatched: 2, Pattern: 3, DibPattern: 5, DibPatternPt: 6 } as const;

export const PenStyle = {
  Solid: 0,
  Dash: 1,
  Dot: 2,
  DashDot: 3,
  DashDotDot: 4,
  Null: 5,
  InsideFrame: 6,
  UserStyle: 7,
  Alternate: 8,
} as const;

export type Brush = { readonly kind: 'brush' } & (
  | { readonly style: 'null' }
  | { readonly style: 'solid'; readonly color: ColorRef }
  | { readonly style: 'hatch'; readonly color: ColorRef; readonly hatch: number }
  | { readonly style: 'pattern'; readonly tile: Bitmap }
  /** Its colours are those of the palette that is selected when it paints. */
  | { readonly style: 'indexed'; tileIn(palette: readonly Color[]): Bitmap }
  /** White pixels take the background colour and all others the text colour, as they are when it paints. */
  | { readonly style: 'monochrome'; readonly tile: Bitmap }
);

export interface Pen {
  readonly kind: 'pen';
  /** A `simple` pen comes from CreatePen, the other two from ExtCreatePen. */
  readonly type: 'simple' | 'cosmetic' | 'geometric';
  readonly style: number;
  /** In logical units; 0 is one pixel at any scale. */
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
  readonly brush: Brush;
  readonly userDashes: readonly number[];
}

interface RegionObject {
  readonly kind: 'region';
  readonly rects: readonly Rect[];
}

/** Holds a slot for an object that changes nothing when selected. */
export const INERT_OBJECT = { kind: 'inert' } as const;

export type GdiObject = Brush | Pen | Font | Palette | RegionObject | typeof INERT_OBJECT;

const NULL_BRUSH: Brush = { kind: 'brush', style: 'null' };

export function solidBrush(color: ColorRef): Brush {
  return { kind: 'brush', style: 'solid', color };
}

/** From the three fields of a LOGBRUSH. */
export function createBrush(style: number, color: ColorRef, hatch: number): Brush {
  if (style === BrushStyle.Null) return NULL_BRUSH;
  return style === BrushStyle.Hatched ? { kind: 'brush', style: 'hatch', color, hatch } : solidBrush(color);
}

export const PEN_STYLE_MASK = 0xf;
const CAPS: readonly LineCap[] = ['round', 'square', 'butt'];
const JOINS: readonly LineJoin[] = ['round', 'bevel', 'miter'];

/** `flags` holds the line style, the end cap and the join in its first, third and fourth nibbles. */
export function createPen(
  type: Pen['type'],
  flags: number,
  width: number,
  brush: Brush,
  userDashes: number[] = [],
): Pen {
  return {
    kind: 'pen',
    type,
    style: flags & PEN_STYLE_MASK,
    width: type === 'cosmetic' ? 0 : Math.abs(width),
    cap: CAPS[(flags >> 8) & 0xf] ?? 'round',
    join: JOINS[(flags >> 12) & 0xf] ?? 'round',
    brush,
    userDashes,
  };
}

export const WHITE_BRUSH = solidBrush(0xffffff);
export const BLACK_PEN = createPen('simple', PenStyle.Solid, 0, solidBrush(0));

const StockObject = {
  WhiteBrush: 0,
  LtGrayBrush: 1,
  GrayBrush: 2,
  DkGrayBrush: 3,
  BlackBrush: 4,
  NullBrush: 5,
  WhitePen: 6,
  BlackPen: 7,
  NullPen: 8,
  DefaultPalette: 15,
  DcBrush: 18,
  DcPen: 19,
} as const;

/** The stock objects other than fonts. */
export const STOCK_OBJECTS: Readonly<Record<number, GdiObject | undefined>> = {
  [StockObject.WhiteBrush]: WHITE_BRUSH,
  [StockObject.LtGrayBrush]: solidBrush(0xc0c0c0),
  [StockObject.GrayBrush]: solidBrush(0x808080),
  [StockObject.DkGrayBrush]: solidBrush(0x404040),
  [StockObject.BlackBrush]: solidBrush(0),
  [StockObject.NullBrush]: NULL_BRUSH,
  [StockObject.WhitePen]: createPen('simple', PenStyle.Solid, 0, WHITE_BRUSH),
  [StockObject.BlackPen]: BLACK_PEN,
  [StockObject.NullPen]: createPen('simple', PenStyle.Null, 0, NULL_BRUSH),
  [StockObject.DefaultPalette]: DEFAULT_PALETTE,
  [StockObject.DcBrush]: WHITE_BRUSH,
  [StockObject.DcPen]: BLACK_PEN,
};
