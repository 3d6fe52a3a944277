import type { StoredPicture } from '../contents.js';
import { damaged } from '../damage.js';
import { PerInch, type StatedSize, statedSize, withSize } from '../stated-size.js';
import { RtfData } from './tokens.js';

/** With these mapping modes, and with none, `\picw` and `\pich` are in hundredths of a millimetre. */
const HIMETRIC_MODES = [0, 3, 7, 8];

/** A `\pict` group. */
export class RtfPicture {
  readonly data = new RtfData();
  private readonly words = new Map<string, number>();

  /** Whether it is as good as the WMF that a writer adds for old readers. A Macintosh picture is not. */
  get isPortable(): boolean {
    return this.data.size > 0 && ['wmetafile', 'emfblip', 'pngblip', 'jpegblip'].some((kind) => this.words.has(kind));
  }

  set(word: string, parameter: number): void {
    if (/^(pic[wh](goal)?|wmetafile|(emf|png|jpeg)blip)$/i.test(word)) this.words.set(word.toLowerCase(), parameter);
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
