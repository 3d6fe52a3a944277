import { EMPTY_RECT, type Rect } from './geometry.js';
import { chain, type Matrix, transformRect } from './matrix.js';
import type { Paint } from './paint.js';
import { type Path, PathBuilder, transformPath } from './path.js';

/** The picture of a character, or of a word whose letters join. Lengths are in ems, y down from the baseline. */
export interface Glyph {
  /** Filled by the nonzero rule. */
  readonly outline: Path;
  /** Around the outline; undefined for a blank. */
  readonly bounds: Rect | undefined;
  readonly advance: number;
  /** What it spells in Unicode. */
  readonly text: string;
  /** How much wider the outline is than the letter that the run's font families would give. */
  readonly stretch: number;
}

export interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
  /** Scales its width, to fit the room that the file leaves for it. */
  readonly squeeze: number;
  /** Radians clockwise about its origin. */
  readonly turn: number;
  /** Given for every glyph of a run that holds right-to-left text. */
  readonly reading?: Reading;
}

/** How a glyph is read, where that differs from how it is drawn. */
export interface Reading {
  /** Orders the glyphs of the run. */
  readonly position: number;
  /** A bracket is drawn mirrored, but read as it was written. */
  readonly text: string;
  readonly isRightToLeft: boolean;
}

/** How far above the baseline an East Asian character has its middle, in ems. */
export const IDEOGRAPH_MIDDLE = 0.36;

/** How to ask a viewer for the run's font. */
export interface FontStyle {
  /** Best first. */
  readonly families: readonly string[];
  readonly generic: 'serif' | 'sans-serif' | 'monospace';
  readonly bold: boolean;
  readonly italic: boolean;
}

/** A run of glyphs in one font and paint. */
export interface TextFigure {
  readonly kind: 'text';
  readonly glyphs: readonly PlacedGlyph[];
  readonly font: FontStyle;
  /** Ems to output pixels. */
  readonly transform: Matrix;
  readonly paint: Paint;
}

/** From a glyph's own space to its run's. */
export function glyphPlacement({ x, y, squeeze, turn }: PlacedGlyph): Matrix {
  return glyphShape(squeeze, turn, x, y);
}

function glyphShape(squeeze: number, turn: number, x = 0, y = 0): Matrix {
  const sin = Math.sin(turn);
  const cos = Math.cos(turn);
  return { a: cos * squeeze, b: sin * squeeze, c: -sin, d: cos, e: x, f: y };
}

export function inReadingOrder(glyphs: readonly PlacedGlyph[]): readonly PlacedGlyph[] {
  if (!glyphs[0]?.reading) return glyphs;
  return glyphs.toSorted((a, b) => (a.reading?.position ?? 0) - (b.reading?.position ?? 0));
}

/** The ink of the run, in output pixels. */
export function textBounds({ glyphs, transform }: TextFigure): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { glyph, x, y, squeeze, turn } of glyphs) {
    if (!glyph.bounds) continue;
    const ink = turn === 0 && squeeze === 1 ? glyph.bounds : transformRect(glyph.bounds, glyphShape(squeeze, turn));
    left = Math.min(left, x + ink.left);
    top = Math.min(top, y + ink.top);
    right = Math.max(right, x + ink.right);
    bottom = Math.max(bottom, y + ink.bottom);
  }
  return left === Infinity ? EMPTY_RECT : transformRect({ left, top, right, bottom }, transform);
}

/** All glyphs as one path in output pixels, to be filled by the nonzero rule. */
export function textOutline({ glyphs, transform }: Pick<TextFigure, 'glyphs' | 'transform'>): Path {
  const path = new PathBuilder();
  for (const placed of glyphs) {
    path.append(transformPath(placed.glyph.outline, chain(glyphPlacement(placed), transform)));
  }
  return path;
}
