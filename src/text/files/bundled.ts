import { MetafileError } from '../../base/errors.js';
import type { AssetsLocation } from '../../host/host.js';
import { host } from '../../host/index.js';
import type { FontStyle } from '../../scene/text.js';
import type { Style } from '../shape.js';
import { FontFile } from './font-file.js';
import { Sfnt, sourceOfBytes, unlessDamaged } from './sfnt.js';

export interface BundledFamily {
  readonly name: string;
  readonly generic: FontStyle['generic'];
  /** Fonts of the same widths that a viewer is likely to have. */
  readonly viewerFamilies: readonly string[];
  /** The styles that it has files for. */
  readonly has: Style;
}

function family(name: string, generic: FontStyle['generic'], viewerFamilies: string[], bold = true, italic = true) {
  return { name, generic, viewerFamilies, has: { bold, italic } } satisfies BundledFamily;
}

export const ARIMO = family('Arimo', 'sans-serif', ['Arial', 'Liberation Sans']);
export const TINOS = family('Tinos', 'serif', ['Times New Roman', 'Liberation Serif']);
export const COUSINE = family('Cousine', 'monospace', ['Courier New', 'Liberation Mono'], true, false);
export const CARLITO = family('Carlito', 'sans-serif', ['Calibri', 'Carlito']);
export const CALADEA = family('Caladea', 'serif', ['Cambria', 'Caladea']);
export const DEJAVU_SANS = family('DejaVu Sans', 'sans-serif', ['Verdana', 'DejaVu Sans'], true, false);
export const STIX_MATH = family('STIX Two Math', 'serif', ['STIX Two Math', 'Cambria Math'], false, false);
export const NOTO_SYMBOLS = family('Noto Sans Symbols 2', 'sans-serif', ['Segoe UI Symbol'], false, false);

const byLocation = new Map<string | undefined, BundledFonts>();

/** The files of the package's fonts folder, or of a copy of it. Each is opened at its first use and then kept. */
export class BundledFonts {
  private readonly opened = new Map<string, unknown>();

  private constructor(private readonly assets: string | undefined) {}

  static at(assets: AssetsLocation | undefined): BundledFonts {
    const location = typeof assets === 'object' ? assets.href : assets;
    const fonts = byLocation.get(location) ?? new BundledFonts(location);
    byLocation.set(location, fonts);
    return fonts;
  }

  /** The family's file that is nearest to the style. */
  font({ name, has }: BundledFamily, wanted: Style): FontFile {
    const style = { bold: wanted.bold && has.bold, italic: wanted.italic && has.italic };
    const cut = `${style.bold ? 'Bold' : ''}${style.italic ? 'Italic' : ''}` || 'Regular';
    const parse = (bytes: Uint8Array): FontFile => new FontFile(Sfnt.allIn(sourceOfBytes(bytes))[0], name, style);
    return this.open(`${name.replaceAll(' ', '')}-${cut}.ttf`, parse);
  }

  /** `parse` throws or gives undefined if the file is damaged. */
  open<Content>(fileName: string, parse: (bytes: Uint8Array) => Content | undefined): Content {
    if (!this.opened.has(fileName)) {
      const source = host.openAsset(fileName, this.assets);
      const content = unlessDamaged(() => parse(source.read(0, source.size)));
      const cure = "the option `assets` must name a copy of metaconv's fonts folder";
      if (!content) throw new MetafileError('missing-asset', `the bundled font file ${fileName} is damaged; ${cure}`);
      this.opened.set(fileName, content);
    }
    return this.opened.get(fileName) as Content;
  }
}
