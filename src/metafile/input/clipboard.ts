import { ByteReader } from '../../base/byte-reader.js';
import type { Size } from '../../scene/geometry.js';
import { MapMode, UNITS_PER_INCH } from '../gdi/mapping.js';
import { CSS_DPI, HUNDREDTHS_OF_MM_PER_INCH } from '../playback/frame.js';

/** METAFILEPICT holds a mapping mode, a width, a height and a handle, whose size differs or which is left out. */
const FORMS = [
  { length: 8, field: 'i16' },
  { length: 16, field: 'i32' },
  { length: 24, field: 'i32' },
  { length: 6, field: 'i16' },
  { length: 12, field: 'i32' },
  { length: 20, field: 'i32' },
] as const;

interface ClipboardPrefix {
  readonly length: number;
  /** In pixels at 96 dpi. */
  readonly size: Size | undefined;
}

/** Each way in which the first bytes can be read as a METAFILEPICT. Only what follows tells which is right. */
export function clipboardPrefixes(bytes: Uint8Array): ClipboardPrefix[] {
  return FORMS.flatMap(({ length, field }) => {
    if (bytes.length < length) return [];
    const prefix = new ByteReader(bytes);
    const [mode, width, height] = [prefix[field](), prefix[field](), prefix[field]()];
    if (mode < MapMode.Text || mode > MapMode.Anisotropic) return [];
    const unitsPerInch = mode >= MapMode.Isotropic ? HUNDREDTHS_OF_MM_PER_INCH : (UNITS_PER_INCH[mode] ?? CSS_DPI);
    const pixels = (extent: number): number => (extent * CSS_DPI) / unitsPerInch;
    // Extents of zero or less suggest no size.
    return [{ length, size: width > 0 && height > 0 ? { width: pixels(width), height: pixels(height) } : undefined }];
  });
}
