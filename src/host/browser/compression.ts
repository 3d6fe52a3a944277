import { type DeflateOptions, deflateSync, Gunzip, Inflate, Unzlib, zlibSync } from 'fflate';
import { concatBytes } from '../../base/bytes.js';
import type { Compression } from '../host.js';

/** Data inflates about a thousandfold at most, so a piece passes the caller's limit by no more than 16 MB. */
const PIECE_BYTES = 16 * 1024;
/** Twice the longest stored block. So much input that gives nothing lies behind the end of the data. */
const MAX_BARREN_BYTES = 128 * 1024;
const CRC_POLYNOMIAL = 0xedb88320;

let crcTable: Int32Array | undefined;

export function inflate(compression: Compression, bytes: Uint8Array, most: number): Uint8Array | undefined {
  const pieces: Uint8Array[] = [];
  let [length, at, lastFruitful] = [0, 0, 0];
  const inflater = new { gzip: Gunzip, zlib: Unzlib, raw: Inflate }[compression]((piece) => {
    pieces.push(piece);
    length += piece.length;
    if (piece.length > 0) lastFruitful = at;
  });
  for (; at < bytes.length && at - lastFruitful <= MAX_BARREN_BYTES; at += PIECE_BYTES) {
    inflater.push(bytes.subarray(at, at + PIECE_BYTES));
    if (length > most) return undefined;
  }
  return concatBytes(pieces);
}

export function deflate(compression: Exclude<Compression, 'gzip'>, bytes: Uint8Array, level: number): Uint8Array {
  return (compression === 'zlib' ? zlibSync : deflateSync)(bytes, { level: level as DeflateOptions['level'] });
}

export function crc32(bytes: Uint8Array): number {
  crcTable ??= new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    return remainder;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = crcTable[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
