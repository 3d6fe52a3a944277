import { CodePage } from './encodings/code-pages.js';
import { ARIMO, type BundledFonts, COUSINE, DEJAVU_SANS, NOTO_SYMBOLS, STIX_MATH, TINOS } from './files/bundled.js';
import type { FontEntry } from './files/font-entry.js';
import type { FontFile } from './files/font-file.js';
import type { FaceClass } from './known-faces.js';
import { isWide } from './scripts.js';
import type { Style } from './shape.js';

const FALLBACKS = {
  serif: [TINOS, STIX_MATH, DEJAVU_SANS, NOTO_SYMBOLS],
  'sans-serif': [ARIMO, DEJAVU_SANS, STIX_MATH, NOTO_SYMBOLS],
  monospace: [COUSINE, DEJAVU_SANS, STIX_MATH, NOTO_SYMBOLS],
};
const REGION_IN_FAMILY: Readonly<Record<number, RegExp | undefined>> = {
  [CodePage.Japanese]: / JP\b/,
  [CodePage.SimplifiedChinese]: / (SC|CN)\b/,
  [CodePage.Korean]: / KR\b/,
  [CodePage.TraditionalChinese]: / (TC|TW|HK)\b/,
};
/** In the units of `FontEntry.distanceFrom`. */
const Penalty = { OtherRegion: 20, OtherClass: 40 } as const;

interface Look extends Style {
  readonly generic: FaceClass;
  readonly codePage: number | undefined;
}

type Search = (codePoint: number) => FontFile | undefined;

/** Finds a font for a character that a face lacks: a bundled one, else the likeliest of the others. */
export class Fallbacks {
  private readonly searches = new Map<string, Search>();

  /** `otherFonts` gives groups in order of preference, and is called only if no bundled font will do. */
  constructor(
    private readonly bundled: BundledFonts,
    private readonly otherFonts: () => (readonly FontEntry[])[],
  ) {}

  for(look: Look): Search {
    const key = Object.values(look).join();
    const search = this.searches.get(key) ?? this.newSearch(look);
    this.searches.set(key, search);
    return search;
  }

  private newSearch(look: Look): Search {
    const found = new Map<number, FontFile | undefined>();
    let others: readonly FontEntry[] | undefined;
    const inOthers: Search = (codePoint) => {
      others ??= this.otherFonts().flatMap((entries) => byLikeness(entries, look));
      return others.find(({ file }) => file && !file.isSymbol && file.has(codePoint))?.file;
    };
    return (codePoint) => {
      if (!found.has(codePoint)) found.set(codePoint, inBundled(this.bundled, codePoint, look) ?? inOthers(codePoint));
      return found.get(codePoint);
    };
  }
}

function inBundled(bundled: BundledFonts, codePoint: number, look: Look): FontFile | undefined {
  // The few East Asian characters in the bundled fonts are drawn as signs, and would not match the rest.
  if (isWide(String.fromCodePoint(codePoint))) return undefined;
  const family = FALLBACKS[look.generic].find((candidate) => bundled.font(candidate, look).has(codePoint));
  return family && bundled.font(family, look);
}

function byLikeness(entries: readonly FontEntry[], look: Look): FontEntry[] {
  const region = REGION_IN_FAMILY[look.codePage ?? 0];
  const distance = (entry: FontEntry): number =>
    entry.distanceFrom(look) +
    (region?.test(entry.family) ? 0 : Penalty.OtherRegion) +
    (/serif|mincho|ming|song/i.test(entry.family) === (look.generic === 'serif') ? 0 : Penalty.OtherClass);
  return entries
    .map((entry) => ({ entry, distance: distance(entry) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ entry }) => entry);
}
