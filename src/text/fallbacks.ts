import { type Cut, EastAsianFont } from './east-asian/pieces.js';
import { REGIONS, type RegionGuess } from './east-asian/regions.js';
import { CodePage } from './encodings/code-pages.js';
import { ARIMO, type BundledFonts, COUSINE, DEJAVU_SANS, NOTO_SYMBOLS, STIX_MATH, TINOS } from './files/bundled.js';
import type { FontEntry } from './files/font-entry.js';
import type { FaceClass } from './known-faces.js';
import { isEastAsian } from './scripts.js';
import type { GlyphFont, Style } from './shape.js';

const FALLBACKS = {
  serif: [TINOS, STIX_MATH, DEJAVU_SANS, NOTO_SYMBOLS],
  'sans-serif': [ARIMO, DEJAVU_SANS, STIX_MATH, NOTO_SYMBOLS],
  monospace: [COUSINE, DEJAVU_SANS, STIX_MATH, NOTO_SYMBOLS],
};
/** How a font shows that it is made for a region: in its family's name, and by a bit of OS/2's code page range. */
const REGION_SIGNS: Readonly<Record<number, { readonly name: RegExp; readonly bit: number } | undefined>> = {
  [CodePage.Japanese]: { name: / JP\b/, bit: 1 << 17 },
  [CodePage.SimplifiedChinese]: { name: / (SC|CN)\b/, bit: 1 << 18 },
  [CodePage.Korean]: { name: / KR\b/, bit: 1 << 19 },
  [CodePage.TraditionalChinese]: { name: / (TC|TW|HK)\b/, bit: 1 << 20 },
};
/** In the units of `FontEntry.distanceFrom`. */
const Penalty = { OtherRegion: 20, OtherClass: 40 } as const;

export interface Look extends Style {
  readonly generic: FaceClass;
}

/** The fonts that do not come with the package. */
interface OtherFonts {
  given(): readonly FontEntry[];
  /** The first call searches the machine. */
  installed(): readonly FontEntry[];
}

/** Finds a font for a character that a face lacks. */
export class Fallbacks {
  private readonly ranked = new Map<string, readonly FontEntry[]>();

  constructor(
    private readonly bundled: BundledFonts,
    private readonly others: OtherFonts,
    private readonly regions: RegionGuess,
  ) {}

  /** For most characters a bundled font comes first, so that the picture is the same on every machine. */
  find(codePoint: number, look: Look, region: number | undefined): GlyphFont | undefined {
    const likeliest = region ?? REGIONS[0];
    if (isEastAsian(String.fromCodePoint(codePoint)))
      return this.findEastAsian(codePoint, look, likeliest) ?? this.among('installed', codePoint, look, likeliest);
    const family = FALLBACKS[look.generic].find((candidate) => this.bundled.font(candidate, look).has(codePoint));
    if (family) return this.bundled.font(family, look);
    return this.findEastAsian(codePoint, look, likeliest) ?? this.among('installed', codePoint, look, likeliest);
  }

  /** The user's fonts, an installed one that is made for the region, then the bundled glyphs. */
  findEastAsian(codePoint: number, look: Look, region: number): GlyphFont | undefined {
    const other = this.among('given', codePoint, look, region) ?? this.among('native', codePoint, look, region);
    if (other) return other;
    const standard = [region, ...REGIONS].map((each) => new EastAsianFont(this.bundled, cutOf(look), each));
    return [...standard, new EastAsianFont(this.bundled, 'Rare', REGIONS[0])].find((font) => font.has(codePoint));
  }

  /** For text whose charset and face name no region. */
  regionOf(text: string, look: Look): number {
    const isGiven = (codePoint: number): boolean => this.others.given().some(({ file }) => file?.has(codePoint));
    return this.regions.of(
      text,
      (codePoint, region) => isGiven(codePoint) || new EastAsianFont(this.bundled, cutOf(look), region).has(codePoint),
    );
  }

  private among(
    group: keyof OtherFonts | 'native',
    codePoint: number,
    look: Look,
    region: number,
  ): GlyphFont | undefined {
    const key = `${group} ${look.bold} ${look.italic} ${look.generic} ${region}`;
    let entries = this.ranked.get(key);
    if (!entries) {
      const isNative = (entry: FontEntry): boolean => (entry.codePageRange & (REGION_SIGNS[region]?.bit ?? 0)) !== 0;
      entries = byLikeness(
        group === 'native' ? this.others.installed().filter(isNative) : this.others[group](),
        look,
        region,
      );
      this.ranked.set(key, entries);
    }
    return entries.find(({ file }) => file && !file.isSymbol && file.has(codePoint))?.file;
  }
}

function cutOf({ bold }: Style): Cut {
  return bold ? 'Bold' : 'Regular';
}

function byLikeness(entries: readonly FontEntry[], look: Look, region: number): FontEntry[] {
  const distance = (entry: FontEntry): number =>
    entry.distanceFrom(look) +
    (REGION_SIGNS[region]?.name.test(entry.family) ? 0 : Penalty.OtherRegion) +
    (/serif|mincho|ming|song/i.test(entry.family) === (look.generic === 'serif') ? 0 : Penalty.OtherClass);
  return entries
    .map((entry) => ({ entry, distance: distance(entry) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ entry }) => entry);
}
