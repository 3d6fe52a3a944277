import type { FontStyle } from '../scene/text.js';
import type { Fallbacks } from './fallbacks.js';
import type { BundledFamily, BundledFonts } from './files/bundled.js';
import type { FontFile, LineMetrics } from './files/font-file.js';
import type { SymbolSet } from './symbols/symbol-set.js';

/** What a face is drawn from: its own font, a bundled family or a symbol set. */
export interface FaceSource {
  /** As the file names it. */
  readonly name: string;
  /** The family that draws it. */
  readonly drawnWith: string;
  readonly font: FontStyle;
  readonly metrics: LineMetrics;
  /** The user's or an installed font. */
  readonly ownFile?: FontFile;
  /** It is opened only when one of its characters is drawn. */
  readonly standIn?: BundledFamily;
  readonly symbols?: SymbolSet;
  readonly stretch: number;
  /** Of its text, if the charset or the name tells. */
  readonly codePage?: number;
  /** The code page of the East Asian region that the face was made for. */
  readonly nativeRegion?: number;
  /** `original` is the very font that was asked for; a `twin` has its widths. */
  readonly likeness: 'original' | 'twin' | 'stand-in';
  readonly bundled: BundledFonts;
  readonly fallbacks: Fallbacks;
}
