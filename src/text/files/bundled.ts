import { MetafileError } from '../../base/errors.js';
import { packagePath } from '../../host/node/packages.js';
import type { FontStyle } from '../../scene/text.js';
import type { Style } from '../shape.js';
import { FontFile } from './font-file.js';
import { Sfnt, unlessDamaged } from './sfnt.js';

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

const opened = new Map<string, FontFile>();
let folder: string | undefined;

/** The file nearest to the style. It is kept for the process. */
export function bundledFont({ name, has }: BundledFamily, { bold, italic }: Style): FontFile {
  const cut = `${bold && has.bold ? 'Bold' : ''}${italic && has.italic ? 'Italic' : ''}` || 'Regular';
  const fileName = `${name.replaceAll(' ', '')}-${cut}.ttf`;
  folder ??= packagePath('fonts');
  const font =
    opened.get(fileName) ?? unlessDamaged(() => new FontFile(Sfnt.allIn(`${folder}/${fileName}`, 'cmap')[0], name));
  if (!font) throw new MetafileError('internal', `the bundled font ${fileName} cannot be read; reinstall the package`);
  opened.set(fileName, font);
  return font;
}
