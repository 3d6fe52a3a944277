import { viewOf } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import { translation } from '../../scene/matrix.js';
import { transformPath } from '../../scene/path.js';
import { DOUBLE_BYTE_PAGES } from '../encodings/code-pages.js';
import type { BundledFonts } from '../files/bundled.js';
import { readTrueTypeOutline } from '../files/glyf.js';
import { subview } from '../files/sfnt.js';
import type { GlyphFont, Shape, Style } from '../shape.js';

// The bundled Chinese, Japanese and Korean glyphs come in small files, each for a stretch of code points in all
// four regions, which share the glyphs that they draw alike. A piece is deflated, and holds:
//   for each code point, for each of DOUBLE_BYTE_PAGES: the 32-bit offset of its glyph, or 0
//   for each glyph: its 16-bit advance, and its bytes as in a `glyf` table

export const PIECE_LENGTH = 0x200;
export const OFFSET_SIZE = 4;
export const ADVANCE_SIZE = 2;
export const PIECE_UNITS_PER_EM = 1000;
const MAX_PIECE_SIZE = 1 << 21;
/** Hangul is designed a little narrower than the em that Windows' fonts give it. */
const MIN_FULL_WIDTH = 0.9;

/** The first code point and the one after the last. Every cut has a piece for all of them. */
export const PIECE_RANGES = [
  [0x2000, 0x2800],
  [0x2e00, 0x3400],
  [0x4e00, 0xa000],
  [0xac00, 0xd800],
  [0xf800, 0xfc00],
  [0xfe00, 0x10000],
] as const;

/** `Rare` has what lies beyond the national standards, in one form and one weight. */
export type Cut = 'Regular' | 'Bold' | 'Rare';

export function pieceName(cut: Cut, codePoint: number): string {
  return `NotoSansCJK-${cut}-${(codePoint - (codePoint % PIECE_LENGTH)).toString(16)}.bin`;
}

/** Where a piece keeps the offset of a character's glyph. */
export function slotOf(codePoint: number, region: number): number {
  return ((codePoint % PIECE_LENGTH) * DOUBLE_BYTE_PAGES.length + DOUBLE_BYTE_PAGES.indexOf(region)) * OFFSET_SIZE;
}

class Piece {
  private readonly data: DataView;
  private readonly shapes = new Map<number, Shape>();

  constructor(bytes: Uint8Array) {
    this.data = viewOf(bytes);
  }

  offsetOf(codePoint: number, region: number): number {
    return this.data.getUint32(slotOf(codePoint, region));
  }

  shapeAt(offset: number): Shape {
    let shape = this.shapes.get(offset);
    if (!shape) {
      const outline = readTrueTypeOutline(() => subview(this.data, offset + ADVANCE_SIZE), 0, PIECE_UNITS_PER_EM);
      const advance = this.data.getUint16(offset) / PIECE_UNITS_PER_EM;
      const isNearlyFull = advance >= MIN_FULL_WIDTH && advance < 1;
      shape = isNearlyFull
        ? { outline: transformPath(outline, translation((1 - advance) / 2, 0)), advance: 1 }
        : { outline, advance };
      this.shapes.set(offset, shape);
    }
    return shape;
  }
}

function readPiece(deflated: Uint8Array): Piece | undefined {
  const bytes = host.inflate('zlib', deflated, MAX_PIECE_SIZE);
  return bytes && bytes.length >= PIECE_LENGTH * DOUBLE_BYTE_PAGES.length * OFFSET_SIZE ? new Piece(bytes) : undefined;
}

/** The characters of one region's standard, by its code page, in one cut. */
export class EastAsianFont implements GlyphFont {
  readonly style: Style;

  constructor(
    private readonly bundled: BundledFonts,
    private readonly cut: Cut,
    private readonly region: number,
  ) {
    this.style = { bold: cut === 'Bold', italic: false };
  }

  has(codePoint: number): boolean {
    return (this.pieceOf(codePoint)?.offsetOf(codePoint, this.region) ?? 0) > 0;
  }

  shapeOf(codePoint: number): Shape | undefined {
    const piece = this.pieceOf(codePoint);
    const offset = piece?.offsetOf(codePoint, this.region);
    return offset ? piece?.shapeAt(offset) : undefined;
  }

  private pieceOf(codePoint: number): Piece | undefined {
    const isHeld = PIECE_RANGES.some(([first, end]) => codePoint >= first && codePoint < end);
    return isHeld ? this.bundled.open(pieceName(this.cut, codePoint), readPiece) : undefined;
  }
}
