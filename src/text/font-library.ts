import type { WarningLog } from '../base/warnings.js';
import { RegionGuess } from './east-asian/regions.js';
import { CodePageGuess } from './encodings/code-page-guess.js';
import { Face } from './face.js';
import { BundledFonts } from './files/bundled.js';
import { FontMatcher, type FontRequest } from './font-matcher.js';
import type { FontOptions } from './font-options.js';
import type { FontUse } from './font-use.js';

/** Windows itself keeps 31 characters. */
const MAX_NAME_LENGTH = 64;
/** Every different word keeps an outline of its own, and this is a whole book of them. */
const MAX_SHAPED_LETTERS = 100_000;

/** The fonts of one conversion. */
export class FontLibrary {
  readonly defaultCodePage: CodePageGuess;
  private readonly matcher: FontMatcher;
  private readonly shaping = { lettersLeft: MAX_SHAPED_LETTERS };
  private readonly faces = new Map<string, Face>();
  private last?: { readonly request: FontRequest; readonly face: Face };

  constructor(
    options: FontOptions,
    private readonly warnings: WarningLog,
  ) {
    this.defaultCodePage = new CodePageGuess(options.codepage, BundledFonts.at(options.assets));
    this.matcher = new FontMatcher(options, warnings, new RegionGuess(this.defaultCodePage));
  }

  /** Always finds one. Ask only when there is text to draw, as an unknown name starts a search of the installed fonts. */
  face(request: FontRequest): Face {
    if (request === this.last?.request) return this.last.face;
    const name = request.name.slice(0, MAX_NAME_LENGTH);
    const key = `${request.bold} ${request.weight} ${request.italic} ${request.class} ${request.isSymbol} ${request.codePage} ${name}`;
    let face = this.faces.get(key);
    if (!face) {
      face = new Face(this.matcher.match({ ...request, name }), this.warnings, this.shaping);
      this.faces.set(key, face);
    }
    this.last = { request, face };
    return face;
  }

  /** A face warns of a fault only once, so the faces have to go when warnings are taken back. */
  forgetFacesAfter(count: number): void {
    this.last = undefined;
    for (const [i, [key, face]] of [...this.faces].entries()) {
      if (i >= count) this.faces.delete(key);
      else face.forgetGlyphs();
    }
  }

  get faceCount(): number {
    return this.faces.size;
  }

  usage(): FontUse[] {
    const uses = new Map<string, FontUse>();
    for (const { source } of this.faces.values()) {
      uses.set(`${source.drawnWith}/${source.name}`, { name: source.name, drawnWith: source.drawnWith });
    }
    return [...uses.values()];
  }
}
