import type { ByteReader } from '../../base/byte-reader.js';
import { type Point, type Rect, rectAt, type Size } from '../../scene/geometry.js';

// A WMF record holds its call's arguments last first.

export function readPointYX(record: ByteReader): Point {
  const y = record.i16();
  return { x: record.i16(), y };
}

export function readSizeYX(record: ByteReader): Size {
  const height = record.i16();
  return { width: record.i16(), height };
}

export function readBoxReversed(record: ByteReader): Rect {
  const bottom = record.i16();
  const right = record.i16();
  const top = record.i16();
  const left = record.i16();
  return { left, top, right, bottom };
}

/** Height, width, y and x. */
export function readExtentReversed(record: ByteReader): Rect {
  const { width, height } = readSizeYX(record);
  const { x, y } = readPointYX(record);
  return rectAt(x, y, width, height);
}
