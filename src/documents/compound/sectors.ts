import { concatBytes, viewOf } from '../../base/bytes.js';
import { damaged } from '../damage.js';
import { Sector } from './format.js';

/** The sectors of a compound file or of its mini stream, and the allocation table that chains them. */
export class Sectors {
  private readonly table: DataView;
  /** A sector is given out once. That finds loops, and keeps all reading within the size of the file. */
  private readonly isTaken: Uint8Array;

  constructor(
    private readonly data: Uint8Array,
    private readonly sectorSize: number,
    table: Uint8Array,
  ) {
    this.table = viewOf(table);
    this.isTaken = new Uint8Array(Math.ceil(data.length / sectorSize));
  }

  /** Up to `size` bytes: fewer if the chain or the file ends first. Sectors that lie in a row are not copied. */
  takeChain(first: number, size = Infinity): Uint8Array {
    const runs: { start: number; end: number }[] = [];
    let length = 0;
    for (let sector = first; length < size && sector < this.isTaken.length; sector = this.after(sector)) {
      if (this.isTaken[sector]) throw damaged('the compound file has a loop or a crossing in its chains of sectors');
      this.isTaken[sector] = 1;
      const start = sector * this.sectorSize;
      const end = start + Math.min(this.sectorSize, size - length);
      const last = runs.at(-1);
      if (last?.end === start) last.end = end;
      else runs.push({ start, end });
      length += end - start;
      if (end > this.data.length) break;
    }
    const pieces = runs.map(({ start, end }) => this.data.subarray(start, end));
    return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
  }

  private after(sector: number): number {
    return sector * 4 + 4 <= this.table.byteLength ? this.table.getUint32(sector * 4, true) : Sector.EndOfChain;
  }
}
