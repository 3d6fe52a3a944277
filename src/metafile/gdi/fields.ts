import type { ByteReader } from '../../base/byte-reader.js';
import { enforceLimit } from '../../base/limits.js';

/** `count` points of two 16-bit or 32-bit integers each, as x and y in turn. */
export function readCoords(record: ByteReader, count: number, bits: 16 | 32): number[] {
  record.require((count * bits) / 4);
  enforceLimit('pathPoints', count);
  const coords: number[] = [];
  if (bits === 16) for (let i = 0; i < count; i++) coords.push(record.i16(), record.i16());
  else for (let i = 0; i < count; i++) coords.push(record.i32(), record.i32());
  return coords;
}

/** Figures of the given lengths, one after the other. */
export function readFigures(record: ByteReader, counts: readonly number[], bits: 16 | 32): number[][] {
  const total = counts.reduce((sum, count) => sum + count, 0);
  record.require((total * bits) / 4);
  enforceLimit('pathPoints', total);
  return counts.map((count) => readCoords(record, count, bits));
}
