import type { WarningLog } from '../base/warnings.js';
import { type RegionGuess, regionOfCodePage } from './east-asian/regions.js';
import type { FaceSource } from './face-source.js';
import { Fallbacks } from './fallbacks.js';
import { BundledFonts } from './files/bundled.js';
import { bestFont, type FontEntry, type WantedStyle } from './files/font-entry.js';
import type { FontFile } from './files/font-file.js';
import { nameKey } from './files/names.js';
import { fontsInBytes, fontsInFile, fontsInFolders, installedFonts, isFontPath } from './files/user-fonts.js';
import type { FontOptions } from './font-options.js';
import { type FaceClass, guessFace, knownFace, type StandIn } from './known-faces.js';
import { symbolSetNamed, symbolSetOfClass } from './symbols/symbol-faces.js';
import type { SymbolSet } from './symbols/symbol-set.js';

export interface FontRequest extends WantedStyle {
  readonly name: string;
  /** Decides if the name is not known. */
  readonly class?: FaceClass;
  /** Whether the file says that it is a symbol face. */
  readonly isSymbol?: boolean;
  /** Of its text, to choose between the regional forms of Chinese characters. */
  readonly codePage?: number;
}

const BOLD_NAME = /bold|black|heavy|demi|^impact|^system$/;
const ITALIC_NAME = /italic|oblique/;
/** Bold letters are this much wider on average, except in a monospace face. */
const BOLD_WIDENING = 1.075;
/** Up to this difference in width, a viewer that has the original may draw with it. */
const MAX_UNNOTICED_STRETCH = 0.05;

/** Chooses the font for a face name: the user's, a bundled twin, an installed one, then a bundled stand-in. */
export class FontMatcher {
  private readonly targets: ReadonlyMap<string, string>;
  private readonly bundled: BundledFonts;
  private readonly fallbacks: Fallbacks;
  private givenFonts?: readonly FontEntry[];

  constructor(
    private readonly options: FontOptions,
    private readonly warnings: WarningLog,
    regions: RegionGuess,
  ) {
    this.bundled = BundledFonts.at(options.assets);
    this.fallbacks = new Fallbacks(
      this.bundled,
      { given: () => this.userFonts(), installed: () => this.systemFonts() },
      regions,
    );
    this.targets = new Map(Object.entries(options.fontMap ?? {}).map(([name, target]) => [nameKey(name), target]));
  }

  match(asked: FontRequest): FaceSource {
    const target = this.targets.get(nameKey(asked.name));
    const mappedFile = target && isFontPath(target) ? bestFont(fontsInFile(target), asked) : undefined;
    const family = mappedFile?.family ?? target ?? asked.name;
    const key = nameKey(family);
    const request = {
      ...asked,
      bold: asked.bold || BOLD_NAME.test(key),
      italic: asked.italic || ITALIC_NAME.test(key),
    };
    const symbols = symbolSetNamed(key) ?? symbolSetNamed(nameKey(asked.name));
    const known = knownFace(key);
    const named = (entries: readonly FontEntry[]): FontFile | undefined =>
      bestFont(
        entries.filter(({ keys }) => keys.includes(key)),
        request,
      );
    const isBundled = symbols !== undefined || known?.isTwin || key === '';
    const file = mappedFile ?? named(this.userFonts()) ?? (isBundled ? undefined : named(this.systemFonts()));
    const standIn = known ?? guessFace(key, asked.class);
    if (file) return this.withFile(asked, file, standIn, symbols);
    if (symbols) return this.withSymbols(request, symbols);
    if (target && !known) {
      this.warnings.add(
        'approximated',
        `the font map names "${target}" for "${asked.name}", but no such font is found`,
      );
    }
    if (!asked.isSymbol || known) return this.withStandIn(request, standIn, family);
    const substitute = symbolSetOfClass(asked.class);
    const cure = 'put that font in a font folder';
    this.warnings.add('approximated', `drew the unknown symbol face "${asked.name}" as ${substitute.name}; ${cure}`);
    return this.withSymbols(request, substitute);
  }

  private withFile(request: FontRequest, file: FontFile, { family }: StandIn, symbols?: SymbolSet): FaceSource {
    const isOriginal = !this.targets.has(nameKey(request.name)) || nameKey(file.family) === nameKey(request.name);
    return {
      ...this.common(request, [file.family, ...family.viewerFamilies], family.generic),
      drawnWith: file.family,
      metrics: file.metrics,
      ownFile: file,
      symbols,
      likeness: isOriginal ? 'original' : 'stand-in',
    };
  }

  private withSymbols(request: FontRequest, symbols: SymbolSet): FaceSource {
    return {
      ...this.common(request, symbols.family.viewerFamilies, symbols.family.generic),
      drawnWith: symbols.family.name,
      metrics: symbols.metrics,
      symbols,
      likeness: 'twin',
    };
  }

  private withStandIn(request: FontRequest, { family, metrics, stretch, isTwin }: StandIn, name: string): FaceSource {
    const { viewerFamilies, generic } = family;
    const isNear = Math.abs(stretch - 1) <= MAX_UNNOTICED_STRETCH;
    const families = isTwin ? viewerFamilies : isNear ? [name, ...viewerFamilies] : [...viewerFamilies, name];
    const widening = request.bold && generic !== 'monospace' ? BOLD_WIDENING : 1;
    return {
      ...this.common(request, families, generic),
      drawnWith: family.name,
      metrics: { ...metrics, averageWidth: metrics.averageWidth * widening },
      standIn: family,
      stretch,
      likeness: isTwin && !this.targets.has(nameKey(request.name)) ? 'twin' : 'stand-in',
    };
  }

  private common(request: FontRequest, families: readonly string[], generic: FaceClass) {
    const { name, bold, italic, codePage } = request;
    const { bundled, fallbacks } = this;
    const font = { families: [...new Set(families)], generic, bold, italic };
    const nativeRegion = regionOfCodePage(knownFace(nameKey(name))?.codePage);
    return { name, codePage, nativeRegion, font, stretch: 1, bundled, fallbacks };
  }

  private userFonts(): readonly FontEntry[] {
    const { fonts = [], fontDir = [] } = this.options;
    this.givenFonts ??= [...fonts.flatMap(fontsInBytes), ...fontsInFolders([fontDir].flat())];
    return this.givenFonts;
  }

  private systemFonts(): readonly FontEntry[] {
    return this.options.systemFonts === false ? [] : installedFonts();
  }
}
