import { ByteReader } from '../../base/byte-reader.js';

/** TIFF 6.0, appendix A, and JPEGTables from its second technical note. */
export const Tag = {
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  FillOrder: 266,
  StripOffsets: 273,
  Orientation: 274,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  PlanarConfiguration: 284,
  T4Options: 292,
  Predictor: 317,
  ColorMap: 320,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  ExtraSamples: 338,
  JpegTables: 347,
} as const;

export const Photometric = { WhiteIsZero: 0, BlackIsZero: 1, Rgb: 2, Palette: 3, Cmyk: 5, YCbCr: 6 } as const;

const FieldType = { Short: 3, Long: 4 } as const;
const BIG_ENDIAN_MARK = 0x4d;
const INLINE_SIZE = 4;

/** The fields of a TIFF's first image. */
export class TiffDirectory {
  readonly isBigEndian: boolean;
  private readonly file: ByteReader;
  private readonly entries = new Map<number, ByteReader>();

  constructor(readonly bytes: Uint8Array) {
    this.isBigEndian = bytes[0] === BIG_ENDIAN_MARK;
    this.file = new ByteReader(bytes);
    const directory = this.file.at(this.read(this.file.at(4), 4));
    for (let left = this.read(directory, 2); left > 0; left--)
      this.entries.set(this.read(directory, 2), directory.take(10));
  }

  /** Empty if the field is missing. */
  values(tag: number, most = Infinity): number[] {
    const entry = this.entries.get(tag)?.at(0);
    if (!entry) return [];
    const type = this.read(entry, 2);
    const count = this.read(entry, 4);
    const size = type === FieldType.Long ? 4 : type === FieldType.Short ? 2 : 1;
    const source = count * size <= INLINE_SIZE ? entry : this.file.at(this.read(entry, 4), count * size);
    return Array.from({ length: Math.min(count, most) }, () => this.read(source, size));
  }

  value(tag: number, fallback = 0): number {
    return this.values(tag, 1)[0] ?? fallback;
  }

  private read(source: ByteReader, size: number): number {
    let value = 0;
    for (let i = 0; i < size; i++)
      value = this.isBigEndian ? value * 256 + source.u8() : value + source.u8() * 256 ** i;
    return value;
  }
}
