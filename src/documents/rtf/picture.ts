import { readWmf } from '../../metafile/wmf/header.js';
import { Wmf } from '../../metafile/wmf/record-types.js';
import { WmfRecords } from '../../metafile/wmf/records.js';
import type { StoredPicture } from '../contents.js';
import { damaged } from '../damage.js';
import { isPlaceholder, PerInch, type StatedSize, statedSize, withSize } from '../stated-size.js';
import { RtfData } from './tokens.js';

/** With these mapping modes, and with none, `\picw` and `\pich` are in hundredths of a millimetre. */
const HIMETRIC_MODES = [0, 3, 7, 8];
const BITMAP_RECORDS: readonly number[] = [
  Wmf.BitBlt,
  Wmf.StretchBlt,
  Wmf.DibBitBlt,
  Wmf.DibStretchBlt,
  Wmf.StretchDib,
  Wmf.SetDibToDev,
];
const VECTOR_RECORDS: readonly number[] = [Wmf.TextOut, Wmf.ExtTextOut, Wmf.Polyline, Wmf.Polygon, Wmf.PolyPolygon];
const WANTED_WORDS = /^(pic[wh](goal)?|picscale[xy]|wmetafile|(emf|png|jpeg)blip)$/i;
const PERCENT = 100;

export type PictureKind = 'metafile' | 'bitmap';

/** A `\pict` group. */
export class RtfPicture {
  readonly data = new RtfData();
  private readonly words = new Map<string, number>();

  /** Undefined for one that is of no use here, such as a Macintosh picture. */
  get kind(): PictureKind | undefined {
    if (this.data.size === 0) return undefined;
    if (this.words.has('emfblip') || this.words.has('wmetafile')) return 'metafile';
    return this.words.has('pngblip') || this.words.has('jpegblip') ? 'bitmap' : undefined;
  }

  /** Whether it is a WMF of text or polygons and no bitmap, and so more than a bitmap's copy or a frame in its place. */
  isVectorDrawing(): boolean {
    const wmf = readWmf(this.data.decode() ?? new Uint8Array());
    const records = wmf && new WmfRecords(wmf);
    let draws = false;
    for (let record = records?.next(); record; record = records?.next()) {
      if (BITMAP_RECORDS.includes(record.type)) return false;
      draws ||= VECTOR_RECORDS.includes(record.type);
    }
    return draws;
  }

  set(word: string, parameter: number): void {
    if (WANTED_WORDS.test(word)) this.words.set(word.toLowerCase(), parameter);
  }

  /** Undefined if it is no metafile. */
  stored(): StoredPicture | undefined {
    const format = this.words.has('emfblip') ? 'emf' : this.words.has('wmetafile') ? 'wmf' : undefined;
    if (!format || this.data.size === 0) return undefined;
    return { format, size: this.data.size, read: () => withSize(decoded(this.data), this.size()) };
  }

  private size(): StatedSize | undefined {
    const value = (word: string): number => this.words.get(word) ?? 0;
    const goal = statedSize(value('picwgoal'), value('pichgoal'), PerInch.Twips);
    // Beside a placeholder, the scale gives the real size.
    if (goal && isPlaceholder(goal)) {
      const [x, y] = ['picscalex', 'picscaley'].map((word) => this.words.get(word) ?? PERCENT);
      return statedSize(goal.width * x, goal.height * y, PERCENT);
    }
    // Writers disagree on the unit of an EMF's extent, and it has a size of its own.
    if (goal || this.words.has('emfblip') || !HIMETRIC_MODES.includes(value('wmetafile'))) return goal;
    return statedSize(value('picw'), value('pich'), PerInch.Himetric);
  }
}

export function decoded(data: RtfData): Uint8Array {
  const bytes = data.decode();
  if (!bytes) throw damaged('its hexadecimal data is damaged');
  return bytes;
}
