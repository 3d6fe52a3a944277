import type { WarningLog } from '../base/warnings.js';
import type { FontStyle } from '../scene/text.js';
import { regionOfCodePage } from './east-asian/regions.js';
import { CodePage } from './encodings/code-pages.js';
import { blankGlyph, type FaceGlyph, glyphOf, missingGlyph } from './face-glyph.js';
import type { FaceSource } from './face-source.js';
import type { Look } from './fallbacks.js';
import type { LineMetrics } from './files/font-file.js';
import { characterAtIndex } from './glyph-order.js';
import { isDoubleStruck, isEastAsian, isInvisible, isWide, isWideInEastAsia, missingGlyphMessage } from './scripts.js';
import { centeredInSquare, type GlyphFont, restyled, type Shape, type Style } from './shape.js';
import { SYMBOL_AREA, symbolByte } from './symbols/symbol-set.js';

/** A line across the text: how far its middle is below the baseline, and how thick it is, in ems. */
export interface Rule {
  readonly offset: number;
  readonly thickness: number;
}

const UNDECODABLE = '\ufffd';
const LONE_SURROGATE = /\p{Surrogate}/u;
const IDEOGRAPHIC_SPACE = '\u3000';
const SPACE = 0x20;
/** Below it lies ASCII, which is most text and needs none of the rules for other characters. */
const FIRST_UNCOMMON = 0x7f;
const CODE_POINTS = 0x110000;
/** The strokes of a square face are thin, and Windows thickens them only a little. */
const SQUARE_BOLDNESS = 0.5;
/** Japanese and Korean faces draw the backslash as their currency sign. */
const BACKSLASHES: Readonly<Record<number, string | undefined>> = { [CodePage.Japanese]: '¥', [CodePage.Korean]: '₩' };

/** A font family in one style, which finds a glyph for any character. All its lengths are in ems. */
export class Face {
  readonly font: FontStyle;
  readonly metrics: LineMetrics;
  /** Whether its text is bytes that stand for symbols, not characters of a code page. */
  readonly isSymbol: boolean;
  readonly underline: Rule;
  readonly strikeOut: Rule = { offset: -0.26, thickness: 0.05 };
  /** The older East Asian faces, whose cell is exactly an em, give each sign a square and have no bold of their own. */
  private readonly isSquare: boolean;
  /** What to ask of the fonts that stand in. */
  private readonly look: Look;
  private openedStandIn?: GlyphFont;
  private readonly glyphs = new Map<number | string, FaceGlyph>();

  constructor(
    readonly source: FaceSource,
    private readonly warnings: WarningLog,
    /** Shared by the faces of one conversion. */
    private readonly shaping: { lettersLeft: number },
  ) {
    this.font = source.font;
    this.metrics = source.metrics;
    this.isSymbol = source.symbols !== undefined || source.ownFile?.isSymbol === true;
    this.isSquare = !!source.nativeRegion && !source.ownFile && source.metrics.ascent + source.metrics.descent === 1;
    this.look = this.isSquare ? { ...source.font, bold: false } : source.font;
    const thickness = (source.font.generic === 'sans-serif' ? 0.07 : 0.05) * (source.font.bold ? 1.5 : 1);
    this.underline = { offset: 0.11 + thickness / 2, thickness };
  }

  /** Whose forms the Chinese characters of this text take; undefined if it has none. */
  regionOf(text: string): number | undefined {
    const { codePage, nativeRegion, fallbacks } = this.source;
    if (!isEastAsian(text)) return undefined;
    return regionOfCodePage(codePage) ?? nativeRegion ?? fallbacks.regionOf(text, this.look);
  }

  glyph(codePoint: number, region = 0): FaceGlyph {
    const key = region * CODE_POINTS + codePoint;
    return this.glyphs.get(key) ?? this.keep(key, this.findGlyph(codePoint, region || this.source.nativeRegion));
  }

  /** One glyph for a word whose letters join or change places; undefined if no one font has them all. */
  word(text: string): FaceGlyph | undefined {
    const known = this.glyphs.get(text);
    if (known) return known;
    const file = this.fontWith(text.codePointAt(0) ?? 0, undefined);
    const isComplete = [...text].every((letter) => file?.has(letter.codePointAt(0) ?? 0) || isInvisible(letter));
    if (!file || !isComplete) return undefined;
    const shape = this.shaping.lettersLeft >= text.length ? file.shapeOfWord?.(text) : undefined;
    this.shaping.lettersLeft -= text.length;
    if (!shape) this.warnings.add('approximated', 'some words are drawn letter by letter, without joining');
    return shape && this.keep(text, this.fromFont(file, shape, text));
  }

  /** The glyph that has this number in the original font; a blank, after a warning, if that cannot be known. */
  glyphAt(index: number): FaceGlyph {
    const { name, ownFile, likeness, symbols } = this.source;
    const known = characterAtIndex(name, index, symbols !== undefined);
    const shape = likeness === 'original' ? ownFile?.shapeAt(index) : undefined;
    if (ownFile && shape) {
      const isLetter = known?.text.length === 1 && ownFile.shapeOf(known.text.charCodeAt(0)) === shape;
      if (isLetter) return this.glyph(known.text.charCodeAt(0));
      const key = `#${index}`;
      const ligature = known?.isCertain && known.text.length > 1 ? known.text : '';
      return this.glyphs.get(key) ?? this.keep(key, this.fromFont(ownFile, shape, ligature));
    }
    if (!known?.isCertain) {
      const outcome = known ? 'guessed' : 'left out';
      const cure = 'put that font in a font folder';
      this.warnings.add('glyph-index-text', `${outcome} text that is stored as glyph numbers of "${name}"; ${cure}`);
    }
    if (!known) return blankGlyph('', this.metrics.averageWidth);
    return (known.text.length > 1 && this.word(known.text)) || this.glyph(known.text.charCodeAt(0));
  }

  forgetGlyphs(): void {
    this.glyphs.clear();
  }

  private keep(key: number | string, glyph: FaceGlyph): FaceGlyph {
    this.glyphs.set(key, glyph);
    return glyph;
  }

  private findGlyph(codePoint: number, region: number | undefined): FaceGlyph {
    const byte = this.isSymbol ? symbolByte(codePoint) : undefined;
    if (byte !== undefined) return this.findSymbol(byte);
    const text = String.fromCodePoint(codePoint);
    const ascii = codePoint < FIRST_UNCOMMON && codePoint >= SPACE && text !== '\\' ? this.primary : undefined;
    const plain = ascii?.shapeOf(codePoint);
    if (ascii && plain) return this.fromFont(ascii, plain, text);
    if (isInvisible(text)) return blankGlyph('', 0);
    if (text === IDEOGRAPHIC_SPACE) return blankGlyph(text, 1);
    if (text === UNDECODABLE) return this.missing(text, 'some text is not valid in its code page');
    if (LONE_SURROGATE.test(text)) return this.missing(UNDECODABLE, 'some text holds only half of a character');
    const { nativeRegion = 0, ownFile } = this.source;
    const drawn = (text === '\\' && !ownFile && BACKSLASHES[nativeRegion]?.charCodeAt(0)) || codePoint;
    const font = this.fontWith(drawn, region);
    const shape = font?.shapeOf(drawn);
    return font && shape ? this.fromFont(font, shape, text) : this.missing(text, missingGlyphMessage(text));
  }

  private findSymbol(byte: number): FaceGlyph {
    const { ownFile, symbols, name, font, bundled } = this.source;
    if (byte < SPACE) return blankGlyph('', 0);
    const symbol = symbols?.symbol(byte, bundled);
    const text = symbol?.text ?? String.fromCharCode(SYMBOL_AREA + byte);
    const own = ownFile?.shapeOf(ownFile.isSymbol ? SYMBOL_AREA + byte : (text.codePointAt(0) ?? 0));
    if (ownFile && own) return this.fromFont(ownFile, own, text);
    if (!symbol)
      return this.missing(
        UNDECODABLE,
        `no glyph is known for a character of "${name}"; put that font in a font folder`,
      );
    const styled = restyled(symbol, lacking(font, { bold: symbols?.staysLight === true, italic: false }, text), 1);
    return glyphOf(styled, text, { isStandIn: symbols?.hasTrueWidths === false, joinsNext: symbol.joinsNext === true });
  }

  private get primary(): GlyphFont | undefined {
    const { ownFile, standIn, bundled } = this.source;
    this.openedStandIn ??= standIn && bundled.font(standIn, this.look);
    return ownFile ?? this.openedStandIn;
  }

  private fontWith(codePoint: number, region: number | undefined): GlyphFont | undefined {
    const { ownFile, nativeRegion, fallbacks } = this.source;
    if (ownFile?.has(codePoint)) return ownFile;
    const text = String.fromCodePoint(codePoint);
    const isSign = nativeRegion && !ownFile && isWideInEastAsia(text);
    const square = isSign ? fallbacks.findEastAsian(codePoint, this.look, nativeRegion) : undefined;
    // The few East Asian characters in the other bundled fonts are drawn as signs, and would not match the rest.
    const primary = square || isEastAsian(text) ? undefined : this.primary;
    return square ?? (primary?.has(codePoint) ? primary : fallbacks.find(codePoint, this.look, region));
  }

  private fromFont(font: GlyphFont, shape: Shape, text: string): FaceGlyph {
    const { ownFile, standIn, nativeRegion, likeness } = this.source;
    const isPrimary = ownFile ? font === ownFile : font.family === standIn?.name;
    const stretch = isPrimary ? this.source.stretch : 1;
    const styled = restyled(shape, lacking(this.font, font.style, text), stretch, this.isSquare ? SQUARE_BOLDNESS : 1);
    const isSign = nativeRegion !== undefined && isWideInEastAsia(text);
    const sized = isSign && this.isSquare ? centeredInSquare(styled) : styled;
    const isStandIn = !isPrimary || likeness === 'stand-in';
    return glyphOf(sized, text, { stretch, isStandIn, isEastAsian: isWide(text) || (isSign && sized.advance === 1) });
  }

  private missing(text: string, message: string): FaceGlyph {
    if (/\s/.test(text)) return blankGlyph(text, 0.25);
    this.warnings.add('missing-glyph', message);
    return missingGlyph(text);
  }
}

/** The styles to make up. A thickened double-struck letter would close. */
function lacking(wanted: Style, present: Style, text: string): Style {
  return { bold: wanted.bold && !present.bold && !isDoubleStruck(text), italic: wanted.italic && !present.italic };
}
