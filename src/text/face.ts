import type { WarningLog } from '../base/warnings.js';
import { PathBuilder, pathBounds } from '../scene/path.js';
import type { FontStyle, Glyph } from '../scene/text.js';
import type { BundledFonts } from './files/bundled.js';
import type { FontFile, LineMetrics } from './files/font-file.js';
import { fullWidthShape } from './full-width.js';
import { characterAtIndex } from './glyph-order.js';
import { isInvisible, isWide, missingGlyphMessage } from './scripts.js';
import { NO_OUTLINE, restyled, type Shape, type Style } from './shape.js';
import { SYMBOL_AREA, type SymbolSet, symbolByte } from './symbols/symbol-set.js';

export interface FaceGlyph extends Glyph {
  /** Whether it comes from another design than the file was laid out with, and so may not fit its room. */
  readonly isStandIn: boolean;
  /** Whether it is a piece of a wide brace or arrow, which must reach the next one. */
  readonly joinsNext?: boolean;
}

/** A line across the text: how far its middle is below the baseline, and how thick it is, in ems. */
export interface Rule {
  readonly offset: number;
  readonly thickness: number;
}

export interface FaceSource {
  /** As the file names it. */
  readonly name: string;
  /** The family that draws it. */
  readonly drawnWith: string;
  readonly font: FontStyle;
  readonly metrics: LineMetrics;
  /** Undefined for a symbol face that is drawn from its set alone. */
  readonly file?: FontFile;
  readonly symbols?: SymbolSet;
  readonly bundled: BundledFonts;
  readonly stretch: number;
  readonly codePage?: number;
  /** `original` is the very font that was asked for; a `twin` has its widths. */
  readonly likeness: 'original' | 'twin' | 'stand-in';
  /** Another font that has the character. */
  fallback(codePoint: number): FontFile | undefined;
}

const UNDECODABLE = '\ufffd';
const LONE_SURROGATE = /\p{Surrogate}/u;

/** A font family in one style, which finds a glyph for any character. All its lengths are in ems. */
export class Face {
  readonly font: FontStyle;
  readonly metrics: LineMetrics;
  readonly underline: Rule;
  readonly strikeOut: Rule = { offset: -0.26, thickness: 0.05 };
  private readonly glyphs = new Map<number | string, FaceGlyph>();

  constructor(
    readonly source: FaceSource,
    private readonly warnings: WarningLog,
    /** Shared by the faces of one conversion. */
    private readonly shaping: { lettersLeft: number },
  ) {
    this.font = source.font;
    this.metrics = source.metrics;
    const thickness = (source.font.generic === 'sans-serif' ? 0.07 : 0.05) * (source.font.bold ? 1.5 : 1);
    this.underline = { offset: 0.11 + thickness / 2, thickness };
  }

  /** Whether its text is bytes that stand for symbols, not characters of a code page. */
  get isSymbol(): boolean {
    return this.source.symbols !== undefined || this.source.file?.isSymbol === true;
  }

  glyph(codePoint: number): FaceGlyph {
    return this.glyphs.get(codePoint) ?? this.keep(codePoint, this.findGlyph(codePoint));
  }

  /** One glyph for a word whose letters join or change places; undefined if no one font has them all. */
  word(text: string): FaceGlyph | undefined {
    const known = this.glyphs.get(text);
    if (known) return known;
    const file = this.fileWith(text.codePointAt(0) ?? 0);
    const isComplete = [...text].every((letter) => file?.has(letter.codePointAt(0) ?? 0) || isInvisible(letter));
    if (!file || !isComplete) return undefined;
    this.shaping.lettersLeft -= text.length;
    const shape = this.shaping.lettersLeft >= 0 ? file.shapeOfWord(text) : undefined;
    if (!shape) this.warnings.add('approximated', 'some words are drawn letter by letter, without joining');
    return shape && this.keep(text, this.fromFile(file, shape, text));
  }

  /** The glyph that has this number in the original font; a blank, after a warning, if that cannot be known. */
  glyphAt(index: number): FaceGlyph {
    const { name, file, likeness, symbols } = this.source;
    const known = characterAtIndex(name, index, symbols !== undefined);
    const shape = likeness === 'original' ? file?.shapeAt(index) : undefined;
    if (file && shape) {
      if (known && file.shapeOf(known.text.charCodeAt(0)) === shape) return this.glyph(known.text.charCodeAt(0));
      const key = `#${index}`;
      return this.glyphs.get(key) ?? this.keep(key, this.fromFile(file, shape, ''));
    }
    if (!known?.isCertain) {
      const outcome = known ? 'guessed' : 'left out';
      const cure = 'put that font in a font folder';
      this.warnings.add('glyph-index-text', `${outcome} text that is stored as glyph numbers of "${name}"; ${cure}`);
    }
    if (!known) return this.blank('', this.metrics.averageWidth);
    return (known.text.length > 1 && this.word(known.text)) || this.glyph(known.text.charCodeAt(0));
  }

  forgetGlyphs(): void {
    this.glyphs.clear();
  }

  private keep(key: number | string, glyph: FaceGlyph): FaceGlyph {
    this.glyphs.set(key, glyph);
    return glyph;
  }

  private findGlyph(codePoint: number): FaceGlyph {
    const byte = this.isSymbol ? symbolByte(codePoint) : undefined;
    if (byte !== undefined) return this.findSymbol(byte);
    const text = String.fromCodePoint(codePoint);
    if (isInvisible(text)) return this.blank('', 0);
    if (text === UNDECODABLE) return this.missing(text, 'some text is not valid in its code page');
    if (LONE_SURROGATE.test(text)) return this.missing(UNDECODABLE, 'some text holds only half of a character');
    const file = this.fileWith(codePoint);
    const shape = file?.shapeOf(codePoint);
    if (file && shape) return this.fromFile(file, shape, text);
    const wide = fullWidthShape(text, this.source.codePage, (narrow) => this.glyph(narrow.charCodeAt(0)));
    return wide ? { ...glyphOf(wide, text), isStandIn: true } : this.missing(text, missingGlyphMessage(text));
  }

  private findSymbol(byte: number): FaceGlyph {
    const { file, symbols, name, font, bundled } = this.source;
    if (byte < ' '.charCodeAt(0)) return this.blank('', 0);
    const symbol = symbols?.symbol(byte, bundled);
    const text = symbol?.text ?? String.fromCharCode(SYMBOL_AREA + byte);
    const own = file?.shapeOf(file.isSymbol ? SYMBOL_AREA + byte : (text.codePointAt(0) ?? 0));
    if (file && own) return this.fromFile(file, own, text);
    if (!symbol) {
      const message = `no glyph is known for a character of "${name}"; put that font in a font folder`;
      return this.missing(UNDECODABLE, message);
    }
    const glyph = glyphOf(restyled(symbol, font, 1), text);
    return { ...glyph, isStandIn: symbols?.hasTrueWidths === false, joinsNext: symbol.joinsNext };
  }

  private fileWith(codePoint: number): FontFile | undefined {
    const { file, fallback } = this.source;
    return file?.has(codePoint) ? file : fallback(codePoint);
  }

  private fromFile(file: FontFile, shape: Shape, text: string): FaceGlyph {
    const isPrimary = file === this.source.file;
    const stretch = isPrimary ? this.source.stretch : 1;
    const styled = restyled(shape, lacking(this.font, file.style), stretch);
    const isStandIn = !isPrimary || this.source.likeness === 'stand-in';
    return { ...glyphOf(styled, text), stretch, isStandIn };
  }

  private blank(text: string, advance: number): FaceGlyph {
    return glyphOf({ outline: NO_OUTLINE, advance }, text);
  }

  /** An empty box shows where something is missing. */
  private missing(text: string, message: string): FaceGlyph {
    if (/\s/.test(text)) return this.blank(text, isWide(text) ? 1 : 0.25);
    this.warnings.add('missing-glyph', message);
    const advance = isWide(text) ? 1 : 0.6;
    const outline = new PathBuilder()
      .rect({ left: 0.1, top: -0.72, right: advance - 0.1, bottom: 0 })
      .rect({ left: advance - 0.14, top: -0.68, right: 0.14, bottom: -0.04 });
    return { ...glyphOf({ outline, advance }, text), isStandIn: true };
  }
}

function lacking(wanted: Style, present: Style): Style {
  return { bold: wanted.bold && !present.bold, italic: wanted.italic && !present.italic };
}

function glyphOf({ outline, advance }: Shape, text: string): FaceGlyph {
  const bounds = outline.coords.length > 0 ? pathBounds(outline) : undefined;
  return { outline, bounds, advance, text, stretch: 1, isStandIn: false };
}
