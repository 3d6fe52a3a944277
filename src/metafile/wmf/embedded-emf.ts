import { concatBytes } from '../../base/bytes.js';
import type { WmfFile } from './header.js';
import { isDrawing, Wmf } from './record-types.js';
import { WmfRecords } from './records.js';
import { depthAfterRestore } from './setup.js';

export const ESCAPE_MF_COMMENT = 0x000f;
const WMFC_IDENTIFIER = 0x43464d57;
const ENHANCED_METAFILE_COMMENT = 1;
const PIECE_HEADER_SIZE = 34;

/** The EMF that Windows split over WMFC escapes when it made this WMF from it; `incomplete` if pieces are missing. */
export function embeddedEmf(file: WmfFile): Uint8Array | 'incomplete' | undefined {
  const pieces: Uint8Array[] = [];
  let joined = 0;
  let total = 0;
  let depth = 0;
  const records = new WmfRecords(file);
  for (let record = records.next(); record; record = records.next()) {
    const { type, reader } = record;
    if (type === Wmf.SaveDc) depth++;
    if (type === Wmf.RestoreDc) depth = depthAfterRestore(reader, depth);
    // After a drawing or inside a SaveDC, such a comment describes a picture that was pasted into this one.
    if (pieces.length === 0 && isDrawing(type)) return undefined;
    if (pieces.length === 0 && depth > 0) continue;
    if (type !== Wmf.Escape || reader.remaining < PIECE_HEADER_SIZE + 4) continue;
    if (reader.u16() !== ESCAPE_MF_COMMENT || reader.skip(2).u32() !== WMFC_IDENTIFIER) continue;
    if (reader.u32() !== ENHANCED_METAFILE_COMMENT) continue;
    const size = reader.skip(14).u32();
    total = reader.skip(4).u32();
    if (size > reader.remaining) return 'incomplete';
    pieces.push(reader.bytes(size));
    joined += size;
    if (joined >= total) break;
  }
  if (pieces.length === 0) return undefined;
  return joined === total ? concatBytes(pieces) : 'incomplete';
}
