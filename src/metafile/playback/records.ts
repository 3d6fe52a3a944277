import type { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import type { WarningLog } from '../../base/warnings.js';

/** A record as `inspect` lists it. */
export interface RecordEntry {
  /** From the start of the metafile. */
  offset: number;
  size: number;
  type: number;
  /** As the specification spells it, such as `META_LINETO`, `EMR_LINETO` or `EmfPlusDrawLines`. */
  name: string;
}

/** Call it with whatever a record handler threw: a damaged record becomes a warning, anything else goes on up. */
export function reportDamagedRecord(error: unknown, recordName: string, warnings: WarningLog): void {
  if (!(error instanceof RecordError)) throw error;
  warnings.add('damaged-record', `skipped ${recordName}: ${error.message}`);
}

/** A record in its file. `reader` spans all of it and stands behind its type and size. */
export interface RawRecord {
  readonly offset: number;
  readonly type: number;
  readonly reader: ByteReader;
}

/** Steps through a file's records. */
export interface RecordCursor {
  /** Undefined at the end. */
  next(): RawRecord | undefined;
  /** Why the records ended early, once they have. */
  readonly fault: string | undefined;
}
