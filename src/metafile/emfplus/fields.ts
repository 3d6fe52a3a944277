import type { ByteReader } from '../../base/byte-reader.js';
import { type Color, fromArgb } from '../../base/color.js';
import { enforceLimit } from '../../base/limits.js';
import { type Point, type Rect, rectAt } from '../../scene/geometry.js';
import { RecordFlag } from './records/record-types.js';

const SHORT_FORM_BIT = 0x80;

/** Every object starts with the version of GDI+ that wrote it, which changes nothing in its layout. */
export function skipVersion(data: ByteReader): ByteReader {
  return data.skip(4);
}

export const lowByte = (flags: number): number => flags & 0xff;

export function readColor(data: ByteReader): Color {
  return fromArgb(data.u32());
}

export function readPointF(data: ByteReader): Point {
  return { x: data.f32(), y: data.f32() };
}

/** An EmfPlusRectF, or an EmfPlusRect if the flags say so. */
export function readRect(data: ByteReader, flags = 0): Rect {
  return flags & RecordFlag.Compressed
    ? rectAt(data.i16(), data.i16(), data.i16(), data.i16())
    : rectAt(data.f32(), data.f32(), data.f32(), data.f32());
}

/** `size` is the fewest bytes that one element takes. */
export function readArray<Element>(
  data: ByteReader,
  count: number,
  size: number,
  read: (data: ByteReader) => Element,
): Element[] {
  data.require(count * size);
  enforceLimit('pathPoints', count);
  const elements: Element[] = [];
  for (let i = 0; i < count; i++) elements.push(read(data));
  return elements;
}

export function readRects(data: ByteReader, flags: number): Rect[] {
  return readArray(data, data.u32(), 8, () => readRect(data, flags));
}

export function readFloats(data: ByteReader, count = data.u32()): number[] {
  return readArray(data, count, 4, () => data.f32());
}

export function readColors(data: ByteReader, count = data.u32()): Color[] {
  return readArray(data, count, 4, readColor);
}

/** Gives x and y in turn. `trailing` is the most bytes that can follow the points. */
export function readPoints(data: ByteReader, flags: number, count = data.u32(), trailing = 0): number[] {
  data.require(count * 2);
  enforceLimit('pathPoints', count);
  if (flags & RecordFlag.Relative) return readRelativePoints(data, count, trailing);
  const coords: number[] = [];
  for (let i = 0; i < count * 2; i++) coords.push(flags & RecordFlag.Compressed ? data.i16() : data.f32());
  return coords;
}

/** GDI+ marks the one-byte form with a set top bit and the specification with a clear one; the length tells which. */
function readRelativePoints(data: ByteReader, count: number, trailing: number): number[] {
  const bytes = data.at(data.position).rest();
  const fits = (shortMark: number): boolean => {
    let at = 0;
    for (let i = 0; i < count * 2; i++) at += (bytes[at] & SHORT_FORM_BIT) === shortMark ? 1 : 2;
    return at <= bytes.length && bytes.length - at < trailing + 4;
  };
  const shortMark = fits(SHORT_FORM_BIT) || !fits(0) ? SHORT_FORM_BIT : 0;
  const coords: number[] = [];
  for (let i = 0; i < count * 2; i++) coords.push((i < 2 ? 0 : coords[i - 2]) + readPackedInteger(data, shortMark));
  return coords;
}

/** An EmfPlusInteger7 or an EmfPlusInteger15. */
export function readPackedInteger(data: ByteReader, shortMark = SHORT_FORM_BIT): number {
  const first = data.u8();
  const high = (first << 25) >> 25;
  return (first & SHORT_FORM_BIT) === shortMark ? high : high * 256 + data.u8();
}
