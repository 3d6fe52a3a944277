// Cuts Noto Sans SC, TC, JP and KR into the pieces that src/text/east-asian/pieces.ts describes.
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import {
  ADVANCE_SIZE,
  type Cut,
  OFFSET_SIZE,
  PIECE_LENGTH,
  PIECE_RANGES,
  PIECE_UNITS_PER_EM,
  pieceName,
  slotOf,
} from '../../src/text/east-asian/pieces.ts';
import { REGIONS } from '../../src/text/east-asian/regions.ts';
import { CodePage } from '../../src/text/encodings/code-pages.ts';
import { readCharacterMap } from '../../src/text/files/cmap.ts';
import { glyphAdvance, glyphData } from '../../src/text/files/glyf.ts';
import { Sfnt, sourceOfBytes } from '../../src/text/files/sfnt.ts';
import { isEastAsian } from '../../src/text/scripts.ts';
import { type Family, type FontFiles, licenceOf, originalFont } from './sources.ts';
import { charactersOf, isIn } from './standards.ts';

const FAMILIES: Readonly<Record<number, Family>> = {
  [CodePage.SimplifiedChinese]: 'NotoSansSC',
  [CodePage.TraditionalChinese]: 'NotoSansTC',
  [CodePage.Japanese]: 'NotoSansJP',
  [CodePage.Korean]: 'NotoSansKR',
};
/** JIS X 0201, which code page 932 writes in single bytes. */
const HALF_WIDTH_KANA = /[\uff61-\uff9f]/;
/** The four numbers after the count of contours. Nothing reads them, and zeros take less room. */
const BOUNDING_BOX = [2, 10] as const;
const NO_CONTOURS = Buffer.alloc(BOUNDING_BOX[1]);

/** The advance and outline of a character in a region's form, if the cut has it. */
type GlyphSource = (codePoint: number, region: number) => Buffer | undefined;

function glyphsOf(style: 'Regular' | 'Bold'): GlyphSource {
  const fonts = new Map(
    REGIONS.map((region) => {
      const [sfnt] = Sfnt.allIn(sourceOfBytes(originalFont(FAMILIES[region], style)));
      return [region, { sfnt, characters: readCharacterMap(sfnt.table('cmap')) }];
    }),
  );
  return (codePoint, region) => {
    const font = fonts.get(region);
    const character = String.fromCharCode(codePoint);
    // KS X 1001 repeats some characters, and the fonts have a few of the repeats only under their first code.
    const index =
      font?.characters.glyphIndex(codePoint) || font?.characters.glyphIndex(character.normalize().charCodeAt(0));
    if (!font || !index) return undefined;
    const advance = glyphAdvance(font.sfnt, index);
    // A narrow sign is better taken from the font of the Latin text beside it.
    if (advance !== PIECE_UNITS_PER_EM && !isEastAsian(character)) return undefined;
    const { buffer, byteOffset, byteLength } = glyphData(font.sfnt, index);
    const outline = byteLength > 0 ? Buffer.from(buffer, byteOffset, byteLength) : NO_CONTOURS;
    const glyph = Buffer.concat([Buffer.alloc(ADVANCE_SIZE), outline]);
    glyph.writeUInt16BE(advance);
    return glyph.fill(0, ADVANCE_SIZE + BOUNDING_BOX[0], ADVANCE_SIZE + BOUNDING_BOX[1]);
  };
}

function writePiece(first: number, glyphOf: GlyphSource): Buffer {
  const table = Buffer.alloc(PIECE_LENGTH * REGIONS.length * OFFSET_SIZE);
  const glyphs: Buffer[] = [];
  let size = table.length;
  for (let codePoint = first; codePoint < first + PIECE_LENGTH; codePoint++) {
    const forms: { glyph: Buffer; offset: number }[] = [];
    for (const region of REGIONS) {
      const glyph = glyphOf(codePoint, region);
      if (!glyph) continue;
      const offset = forms.find((form) => form.glyph.equals(glyph))?.offset ?? size;
      table.writeUInt32BE(offset, slotOf(codePoint, region));
      if (offset < size) continue;
      forms.push({ glyph, offset });
      glyphs.push(glyph);
      size += glyph.length;
    }
  }
  return Buffer.concat([table, ...glyphs]);
}

function codePointsOf(region: number, passes: (pair: number) => boolean): Set<number> {
  const pairs = [...charactersOf(region)].filter(([pair]) => passes(pair));
  return new Set(pairs.map(([, character]) => character.charCodeAt(0)));
}

export async function eastAsianPieces(): Promise<FontFiles> {
  const standards = new Map(REGIONS.map((page) => [page, codePointsOf(page, (pair) => isIn(page, 'bundled', pair))]));
  const big5 = codePointsOf(CodePage.TraditionalChinese, () => true);
  const gbk = codePointsOf(CodePage.SimplifiedChinese, () => true);
  const isStandard = (codePoint: number, region: number): boolean =>
    standards.get(region)?.has(codePoint) ||
    (region === CodePage.Japanese && HALF_WIDTH_KANA.test(String.fromCharCode(codePoint)));
  const standardOf =
    (glyphOf: GlyphSource): GlyphSource =>
    (codePoint, region) =>
      isStandard(codePoint, region) ? glyphOf(codePoint, region) : undefined;

  const regular = glyphsOf('Regular');
  const common = standardOf(regular);
  const rare: GlyphSource = (codePoint, region) => {
    const character = String.fromCharCode(codePoint);
    const isWanted = isEastAsian(character) || gbk.has(codePoint) || big5.has(codePoint);
    if (region !== REGIONS[0] || !isWanted || REGIONS.some((each) => common(codePoint, each))) return undefined;
    const likeliestFirst = big5.has(codePoint) ? [CodePage.TraditionalChinese, ...REGIONS] : REGIONS;
    return likeliestFirst.reduce<Buffer | undefined>((glyph, each) => glyph ?? regular(codePoint, each), undefined);
  };

  const cuts: [Cut, GlyphSource][] = [
    ['Regular', common],
    ['Bold', standardOf(glyphsOf('Bold'))],
    ['Rare', rare],
  ];
  const firsts = PIECE_RANGES.flatMap(([first, end]) =>
    Array.from({ length: (end - first) / PIECE_LENGTH }, (_, i) => first + i * PIECE_LENGTH),
  );
  const pieces = cuts.flatMap(([cut, glyphOf]) =>
    firsts.map(async (first) => [pieceName(cut, first), await promisify(deflate)(writePiece(first, glyphOf))] as const),
  );
  return [...Object.values(FAMILIES).map(licenceOf), ...(await Promise.all(pieces))];
}
