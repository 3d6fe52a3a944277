// OLE 1 objects, as RTF holds them, and the Packager, which wraps any file as an object. From [MS-OLEDS].
import { ByteReader } from '../../base/byte-reader.js';
import { textOfUnits } from '../../base/bytes.js';
import { RecordError } from '../../base/errors.js';
import type { StoredPicture } from '../contents.js';
import { PerInch, pictureOf, statedSize } from '../stated-size.js';
import { equationObject, streamOfOle1 } from './equation.js';

const FormatId = { Embedded: 2, Presentation: 5 } as const;
const METAFILEPICT_SIZE = 8;
const PACKAGER_SIGNATURE = 2;
const PACKAGER_EMBEDDED_FILE = 3;

export interface Ole1Object {
  /** A compound file, a packaged file, or data in its program's own format. */
  readonly native: Uint8Array;
  presentation(): StoredPicture | undefined;
}

/** Undefined for a link. */
export function readOle1Object(bytes: Uint8Array): Ole1Object | undefined {
  const reader = new ByteReader(bytes);
  if (bytes.length === 0 || reader.skip(4).u32() !== FormatId.Embedded) return undefined;
  const [className] = [readName(reader), readName(reader), readName(reader)];
  const native = reader.bytes(reader.u32());
  const equation = streamOfOle1(className, native);
  return {
    native: equation ? equationObject(equation) : (className === 'Package' && packagedFile(native)) || native,
    presentation: () => readPresentation(reader.at(reader.position)),
  };
}

/** Undefined if the data is not the Packager's, or holds only a link. */
export function packagedFile(native: Uint8Array): Uint8Array | undefined {
  const reader = new ByteReader(native);
  const skipText = (): ByteReader => reader.seek(native.indexOf(0, reader.position)).skip(1);
  try {
    if (reader.u16() !== PACKAGER_SIGNATURE) return undefined;
    // Its label, and the file that its icon comes from, with the icon's number.
    skipText();
    if (skipText().skip(2).u16() !== PACKAGER_EMBEDDED_FILE) return undefined;
    readName(reader);
    return reader.bytes(Math.min(reader.u32(), reader.remaining));
  } catch (error) {
    if (error instanceof RecordError) return undefined;
    throw error;
  }
}

function readPresentation(reader: ByteReader): StoredPicture | undefined {
  if (reader.remaining < 8 || reader.skip(4).u32() !== FormatId.Presentation) return undefined;
  if (readName(reader) !== 'METAFILEPICT') return undefined;
  const size = statedSize(Math.abs(reader.i32()), Math.abs(reader.i32()), PerInch.Himetric);
  const wmf = reader.bytes(reader.u32()).subarray(METAFILEPICT_SIZE);
  return wmf.length > 0 ? pictureOf(wmf, size) : undefined;
}

/** Only its start, which is enough to tell the names that matter here. */
function readName(reader: ByteReader): string {
  return textOfUnits(reader.bytes(reader.u32()).subarray(0, 32)).split('\0')[0];
}
