import { ByteReader } from '../../base/byte-reader.js';
import { MetafileError, RecordError } from '../../base/errors.js';
import type { WarningLog } from '../../base/warnings.js';
import { enforceFormulaLimit } from '../limits.js';
import { readName } from './fields.js';
import { damaged, type Equation } from './objects.js';
import { RecordReader, Version } from './records.js';

/** The whole header of MTEF 1, which adds 100 to its version on Windows. */
const FIRST_ON_WINDOWS = 101;
const MACINTOSH = 0;
const INLINE = 0x01;
/** Equation Editor fills its stream up to a multiple of four bytes, with whatever was in memory. */
const MOST_PADDING = 3;

/** Throws a MetafileError. */
export function readEquation(mtef: Uint8Array, warnings: WarningLog): Equation {
  enforceFormulaLimit('bytes', mtef.length);
  const version = mtef[0];
  if (version === Version.MathType35) warnings.add('approximated', 'MTEF 4 is read as if it were MTEF 3');
  if (version !== Version.EquationEditor && version !== Version.MathType35) return readAs(mtef, false, warnings);
  // Equation Editor 3 writes an embellishment in two bytes, while its specification, which others follow, says one.
  try {
    return readAs(mtef, true, warnings);
  } catch (error) {
    try {
      return readAs(mtef, false, warnings);
    } catch {
      throw error;
    }
  }
}

function readAs(mtef: Uint8Array, hasWordEmbellishments: boolean, warnings: WarningLog): Equation {
  const reader = new ByteReader(mtef);
  try {
    const { version, ...header } = readHeader(reader);
    const objects = new RecordReader(reader, { version, hasWordEmbellishments }).objects(0);
    const unread = reader.rest().findLastIndex((byte) => byte !== 0) + 1;
    if (unread > MOST_PADDING) warnings.add('damaged-record', 'data after the end of the formula is left out');
    return { ...header, objects };
  } catch (error) {
    throw error instanceof RecordError ? damaged('it is cut off') : error;
  }
}

function readHeader(reader: ByteReader): Omit<Equation, 'objects'> & { version: number } {
  const version = reader.u8();
  if (version === Version.First || version === FIRST_ON_WINDOWS)
    return { version: Version.First, isFromMac: version === Version.First, isInline: false };
  if (version < Version.First || version > Version.Current)
    throw new MetafileError(
      'damaged',
      `its formula is damaged, or in a version of MTEF that is not known (${version})`,
    );
  const isFromMac = reader.u8() === MACINTOSH;
  // The product, its version and subversion, and then its key.
  reader.skip(3);
  if (version === Version.Current) readName(reader);
  return { version, isFromMac, isInline: version === Version.Current && (reader.u8() & INLINE) !== 0 };
}
