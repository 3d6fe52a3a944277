import type { Bitmap } from '../base/bitmap.js';
import { ByteReader } from '../base/byte-reader.js';
import { alphaOf } from '../base/color.js';
import type { WarningLog } from '../base/warnings.js';
import { decodeDib } from './dib.js';
import { Compression, readDib } from './dib-header.js';

const BITS_OFFSET_FIELD = 10;
const FILE_HEADER_SIZE = 14;

export function decodeBmp(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const file = new ByteReader(bytes);
  const offset = file.at(BITS_OFFSET_FIELD).u32();
  const dib =
    offset > FILE_HEADER_SIZE && offset < file.length
      ? readDib(file.at(FILE_HEADER_SIZE, offset - FILE_HEADER_SIZE), { bits: file.at(offset).rest() })
      : readDib(file.at(FILE_HEADER_SIZE));
  // Only a file with bit fields can mean its fourth channel as alpha, and then it is not all zero.
  const hasFields = dib.compression === Compression.BitFields || dib.compression === Compression.AlphaBitFields;
  const withAlpha = hasFields ? decodeDib(dib, warnings, { keepAlpha: true }) : undefined;
  return withAlpha?.pixels.some((color) => alphaOf(color) > 0) ? withAlpha : decodeDib(dib, warnings);
}
