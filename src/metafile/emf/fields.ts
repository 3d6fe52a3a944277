import type { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { enforceLimit } from '../../base/limits.js';
import type { Point, Rect, Size } from '../../scene/geometry.js';
import type { ClipMode } from '../gdi/clipping.js';

export const RECT_SIZE = 16;

export function readPoint(record: ByteReader): Point {
  return { x: record.i32(), y: record.i32() };
}

export function readSize(record: ByteReader): Size {
  return { width: record.i32(), height: record.i32() };
}

export function readRect(record: ByteReader): Rect {
  return { left: record.i32(), top: record.i32(), right: record.i32(), bottom: record.i32() };
}

/** Most drawing records start with their bounds on the recording device, which playing has no use for. */
export function skipBounds(record: ByteReader): ByteReader {
  return record.skip(RECT_SIZE);
}

export function readRegionData(record: ByteReader): Rect[] {
  const count = record.skip(8).u32();
  record.skip(4 + RECT_SIZE).require(count * RECT_SIZE);
  enforceLimit('regionRectangles', count);
  return Array.from({ length: count }, () => readRect(record));
}

/** From RGN_AND = 1 on. */
const CLIP_MODES: readonly ClipMode[] = ['intersect', 'union', 'xor', 'exclude', 'copy'];

export function readClipMode(record: ByteReader): ClipMode {
  const mode = CLIP_MODES[record.u32() - 1];
  if (!mode) throw new RecordError('it has an unknown combine mode');
  return mode;
}
