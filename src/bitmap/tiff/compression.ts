import { concatBytes } from '../../base/bytes.js';
import { RecordError } from '../../base/errors.js';
import { inflateOrNothing } from '../inflate.js';
import { openJpeg } from '../jpeg/reader.js';
import { MARKER_SIZE } from '../jpeg/segments.js';
import { decodeLzw } from '../lzw.js';
import { Photometric, Tag, type TiffDirectory } from './directory.js';
import { decodeFax } from './fax.js';

export const TiffCompression = {
  None: 1,
  ModifiedHuffman: 2,
  Group3: 3,
  Group4: 4,
  Lzw: 5,
  Jpeg: 7,
  Deflate: 8,
  PackBits: 32773,
  OldDeflate: 32946,
} as const;

const LOW_BIT_FIRST = 2;
const T4_TWO_DIMENSIONAL = 1;
const PACK_BITS_NO_OP = -128;
const MAX_JPEG_TABLES_SIZE = 4096;

/** A strip or a tile. */
export interface Block {
  readonly width: number;
  readonly height: number;
  readonly rowSize: number;
}

/** The block's rows, or as many bytes of them as there are. A JPEG gives R, G, B and A. */
export function decompress(given: Uint8Array, block: Block, directory: TiffDirectory): Uint8Array {
  const size = block.rowSize * block.height;
  const bytes = directory.value(Tag.FillOrder) === LOW_BIT_FIRST ? Uint8Array.from(given, reverseBits) : given;
  switch (directory.value(Tag.Compression, TiffCompression.None)) {
    case TiffCompression.None:
      return Uint8Array.from(bytes.subarray(0, size));
    case TiffCompression.ModifiedHuffman:
      return decodeFax(bytes, block, 'byte-aligned');
    case TiffCompression.Group3:
      return decodeFax(bytes, block, directory.value(Tag.T4Options) & T4_TWO_DIMENSIONAL ? 'group3-2d' : 'group3');
    case TiffCompression.Group4:
      return decodeFax(bytes, block, 'group4');
    case TiffCompression.Lzw:
      return decodeLzw(bytes, size, 'tiff');
    case TiffCompression.Jpeg:
      return decodeJpegBlock(bytes, block, directory);
    case TiffCompression.Deflate:
    case TiffCompression.OldDeflate:
      return inflateOrNothing(bytes, size);
    case TiffCompression.PackBits:
      return unpackBits(bytes, size);
    default:
      throw new RecordError('its TIFF image has an unknown compression');
  }
}

function reverseBits(byte: number): number {
  let result = 0;
  for (let bit = 0; bit < 8; bit++) result = (result << 1) | ((byte >> bit) & 1);
  return result;
}

function unpackBits(bytes: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let to = 0;
  for (let from = 0; from + 1 < bytes.length && to < size; ) {
    const count = (bytes[from++] << 24) >> 24;
    if (count === PACK_BITS_NO_OP) continue;
    const length = Math.min(Math.abs(count) + 1, size - to);
    if (count < 0) output.fill(bytes[from], to, to + length);
    else output.set(bytes.subarray(from, from + length), to);
    from += count < 0 ? 1 : length;
    to += length;
  }
  return output.subarray(0, to);
}

function decodeJpegBlock(bytes: Uint8Array, { width, height }: Block, directory: TiffDirectory): Uint8Array {
  // The shared tables are a JPEG of their own, joined on without its end marker and the block's start marker.
  const tables = Uint8Array.from(directory.values(Tag.JpegTables, MAX_JPEG_TABLES_SIZE));
  const file = concatBytes(
    tables.length > 0 ? [tables.subarray(0, -MARKER_SIZE), bytes.subarray(MARKER_SIZE)] : [bytes],
  );
  const isTransformed = directory.value(Tag.PhotometricInterpretation) === Photometric.YCbCr;
  try {
    const image = openJpeg(file, { isTransformed, isInverted: false });
    const pixels = image?.width === width && image.height <= height ? image.decode() : undefined;
    return pixels ? new Uint8Array(pixels.buffer) : new Uint8Array();
  } catch (error) {
    if (error instanceof RecordError) return new Uint8Array();
    throw error;
  }
}
