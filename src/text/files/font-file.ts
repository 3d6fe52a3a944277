import { translation } from '../../scene/matrix.js';
import { PathBuilder, transformPath } from '../../scene/path.js';
import type { GlyphFont, Shape, Style } from '../shape.js';
import { type CharacterMap, readCharacterMap } from './cmap.js';
import { FontkitFont } from './fontkit.js';
import { glyphAdvance, glyphData, readTrueTypeOutline } from './glyf.js';
import type { Variation } from './instances.js';
import { type Sfnt, unlessDamaged } from './sfnt.js';

const Head = { UnitsPerEm: 18 } as const;
const Hhea = { Ascender: 4, Descender: 6, LineGap: 8 } as const;
const Os2 = { AvgCharWidth: 2, WinAscent: 74, WinDescent: 76, Size: 78 } as const;
const Maxp = { NumGlyphs: 4 } as const;

/** In ems, as Windows reports them. */
export interface LineMetrics {
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  readonly lineGap: number;
  /** What a LOGFONT's width is compared with. */
  readonly averageWidth: number;
  /** Whether hints make its smallest sizes taller than their design. */
  readonly isTallWhenSmall?: boolean;
}

/** The glyphs and metrics of one font. Its constructor throws if the font is damaged. */
export class FontFile implements GlyphFont {
  readonly metrics: LineMetrics;
  private readonly unitsPerEm: number;
  private readonly glyphCount: number;
  private readonly characters: CharacterMap;
  private readonly shapes = new Map<number, Shape | undefined>();
  private readonly indexes = new Map<number, number>();
  private opened?: FontkitFont;

  constructor(
    private readonly sfnt: Sfnt,
    readonly family: string,
    readonly style: Style,
    /** For an instance of a variable font other than its default one. */
    private readonly variation?: Variation,
  ) {
    this.unitsPerEm = sfnt.table('head').getUint16(Head.UnitsPerEm);
    this.glyphCount = sfnt.table('maxp').getUint16(Maxp.NumGlyphs);
    this.characters = readCharacterMap(sfnt.table('cmap'));
    this.metrics = this.readMetrics();
    const cell = this.metrics.ascent + this.metrics.descent;
    if (!(cell > 0 && Number.isFinite(cell))) throw new RangeError('the font has no height');
  }

  get isSymbol(): boolean {
    return this.characters.isSymbol;
  }

  has(codePoint: number): boolean {
    return this.indexOf(codePoint) > 0;
  }

  shapeOf(codePoint: number): Shape | undefined {
    const index = this.indexOf(codePoint);
    return index > 0 ? this.shapeAt(index) : undefined;
  }

  shapeAt(index: number): Shape | undefined {
    if (index >= this.glyphCount) return undefined;
    if (!this.shapes.has(index)) this.shapes.set(index, this.readShape(index));
    return this.shapes.get(index);
  }

  shapeOfWord(word: string): Shape | undefined {
    const shaped = this.fontkit.shapeWord(word);
    if (!shaped) return undefined;
    const outline = new PathBuilder();
    for (const { index, x, y } of shaped.glyphs) {
      const shape = this.shapeAt(index);
      if (shape) outline.append(transformPath(shape.outline, translation(x, y)));
    }
    return { outline, advance: shaped.advance };
  }

  private indexOf(codePoint: number): number {
    let index = this.indexes.get(codePoint);
    if (index === undefined) {
      index = unlessDamaged(() => this.characters.glyphIndex(codePoint)) ?? 0;
      if (index > 0) this.indexes.set(codePoint, index);
    }
    return index;
  }

  private readMetrics(): LineMetrics {
    const hhea = this.sfnt.table('hhea');
    const os2 = this.sfnt.table('OS/2');
    const em = this.unitsPerEm;
    const ascender = hhea.getInt16(Hhea.Ascender);
    const descender = -hhea.getInt16(Hhea.Descender);
    const hasOs2 = os2.byteLength >= Os2.Size;
    const ascent = hasOs2 ? os2.getUint16(Os2.WinAscent) : ascender;
    const descent = hasOs2 ? os2.getUint16(Os2.WinDescent) : descender;
    const lineGap = Math.max(0, ascender + descender + hhea.getInt16(Hhea.LineGap) - ascent - descent);
    const averageWidth = (hasOs2 && os2.getUint16(Os2.AvgCharWidth)) || em / 2;
    return { ascent: ascent / em, descent: descent / em, lineGap: lineGap / em, averageWidth: averageWidth / em };
  }

  private get fontkit(): FontkitFont {
    this.opened ??= new FontkitFont(this.sfnt, this.variation);
    return this.opened;
  }

  private readShape(index: number): Shape | undefined {
    const { sfnt, unitsPerEm } = this;
    if (this.variation || !sfnt.has('glyf')) return this.fontkit.shapeAt(index);
    return unlessDamaged(() => ({
      outline: readTrueTypeOutline((part) => glyphData(sfnt, part), index, unitsPerEm),
      advance: glyphAdvance(sfnt, index) / unitsPerEm,
    }));
  }
}
