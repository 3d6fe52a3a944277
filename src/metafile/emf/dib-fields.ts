import type { ByteReader } from '../../base/byte-reader.js';
import type { Color } from '../../base/color.js';
import { type Dib, readDib } from '../../bitmap/dib-header.js';

/** Where in its record a DIB's header and pixels lie. */
export interface DibLocation {
  readonly infoOffset: number;
  readonly infoSize: number;
  readonly bitsOffset: number;
  readonly bitsSize: number;
}

export function readDibLocation(record: ByteReader): DibLocation {
  return { infoOffset: record.u32(), infoSize: record.u32(), bitsOffset: record.u32(), bitsSize: record.u32() };
}

/** The pixels run to the end of the record at most, so that a cut-off bitmap is drawn as far as it goes. */
export function readDibAt(record: ByteReader, location: DibLocation, usage: number, palette: readonly Color[]): Dib {
  const { infoOffset, infoSize, bitsOffset, bitsSize } = location;
  const bits = record.at(bitsOffset, Math.min(bitsSize || Infinity, record.length - bitsOffset)).rest();
  // Some writers leave the colour table out of the header's stated size.
  const infoEnd = Math.max(infoOffset + infoSize, bitsOffset);
  return readDib(record.at(infoOffset, infoEnd - infoOffset), { bits, usage, palette });
}
