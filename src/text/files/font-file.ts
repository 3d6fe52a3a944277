import { scaling, translation } from '../../scene/matrix.js';
import { type Path, PathBuilder, transformPath } from '../../scene/path.js';
import type { Shape, Style } from '../shape.js';
import { type CharacterMap, readCharacterMap } from './cmap.js';
import { readCffOutline, shapeWord } from './fontkit.js';
import { readTrueTypeOutline } from './glyf.js';
import { type Sfnt, unlessDamaged } from './sfnt.js';

const Head = { UnitsPerEm: 18, MacStyle: 44, IndexToLocFormat: 50 } as const;
const MacStyle = { Bold: 1, Italic: 2 } as const;
const Hhea = { Ascender: 4, Descender: 6, LineGap: 8, NumberOfHMetrics: 34 } as const;
const Os2 = { AvgCharWidth: 2, WinAscent: 74, WinDescent: 76, Size: 78 } as const;
const Maxp = { NumGlyphs: 4 } as const;
const LONG_METRIC_SIZE = 4;

/** In ems, as Windows reports them. */
export interface LineMetrics {
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  readonly lineGap: number;
  /** What a LOGFONT's width is compared with. */
  readonly averageWidth: number;
}

/** The glyphs and metrics of one font. Its constructor throws if the font is damaged. */
export class FontFile {
  readonly style: Style;
  readonly metrics: LineMetrics;
  private readonly unitsPerEm: number;
  private readonly characters: CharacterMap;
  private readonly shapes = new Map<number, Shape | undefined>();

  constructor(
    private readonly sfnt: Sfnt,
    readonly family: string,
  ) {
    const head = sfnt.table('head');
    const macStyle = head.readUInt16BE(Head.MacStyle);
    this.style = { bold: (macStyle & MacStyle.Bold) !== 0, italic: (macStyle & MacStyle.Italic) !== 0 };
    this.unitsPerEm = head.readUInt16BE(Head.UnitsPerEm);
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
    if (!this.shapes.has(index)) {
      const read = (): Shape => ({ outline: this.readOutline(index), advance: this.readAdvance(index) });
      const exists = (): boolean => index < this.sfnt.table('maxp').readUInt16BE(Maxp.NumGlyphs);
      this.shapes.set(index, unlessDamaged(exists) ? unlessDamaged(read) : undefined);
    }
    return this.shapes.get(index);
  }

  /** One shape for a word in a script whose letters join or change places. */
  shapeOfWord(word: string): Shape | undefined {
    const shaped = unlessDamaged(() => shapeWord(this.sfnt, word));
    if (!shaped) return undefined;
    const outline = new PathBuilder();
    for (const { index, x, y } of shaped.glyphs) {
      const shape = this.shapeAt(index);
      if (shape) outline.append(transformPath(shape.outline, translation(x, y)));
    }
    return { outline, advance: shaped.advance };
  }

  private indexOf(codePoint: number): number {
    return unlessDamaged(() => this.characters.glyphIndex(codePoint)) ?? 0;
  }

  private readMetrics(): LineMetrics {
    const hhea = this.sfnt.table('hhea');
    const os2 = this.sfnt.table('OS/2');
    const em = this.unitsPerEm;
    const ascender = hhea.readInt16BE(Hhea.Ascender);
    const descender = -hhea.readInt16BE(Hhea.Descender);
    const hasOs2 = os2.length >= Os2.Size;
    const ascent = hasOs2 ? os2.readUInt16BE(Os2.WinAscent) : ascender;
    const descent = hasOs2 ? os2.readUInt16BE(Os2.WinDescent) : descender;
    const lineGap = Math.max(0, ascender + descender + hhea.readInt16BE(Hhea.LineGap) - ascent - descent);
    const averageWidth = (hasOs2 && os2.readUInt16BE(Os2.AvgCharWidth)) || em / 2;
    return { ascent: ascent / em, descent: descent / em, lineGap: lineGap / em, averageWidth: averageWidth / em };
  }

  private readAdvance(index: number): number {
    const last = this.sfnt.table('hhea').readUInt16BE(Hhea.NumberOfHMetrics) - 1;
    return this.sfnt.table('hmtx').readUInt16BE(Math.min(index, last) * LONG_METRIC_SIZE) / this.unitsPerEm;
  }

  private readOutline(index: number): Path {
    const { sfnt, unitsPerEm } = this;
    if (!sfnt.has('glyf')) return readCffOutline(sfnt, index);
    const loca = sfnt.table('loca');
    const isLong = sfnt.table('head').readUInt16BE(Head.IndexToLocFormat) !== 0;
    const startOf = (i: number): number => (isLong ? loca.readUInt32BE(i * 4) : loca.readUInt16BE(i * 2) * 2);
    const dataOf = (i: number): Buffer => sfnt.table('glyf').subarray(startOf(i), startOf(i + 1));
    return readTrueTypeOutline(dataOf, index, scaling(1 / unitsPerEm, -1 / unitsPerEm));
  }
}
