import type { ByteReader } from '../../../base/byte-reader.js';
import { type Area, PathBuilder } from '../../../scene/path.js';
import { readPoints, skipVersion } from '../fields.js';
import { RecordFlag } from '../records/record-types.js';

const RUN_LENGTH_FLAG = 0x1000;
const PointType = { Start: 0, Line: 1, Bezier: 3, Mask: 0x07, CloseSubpath: 0x80 } as const;
const Run = { Mark: 0x40, CountMask: 0x3f } as const;

export function readPath(data: ByteReader): Area {
  const [count, flags] = [skipVersion(data).u32(), data.u32()];
  const coords = readPoints(data, flags, count, count * 2);
  const types = hasRuns(data, flags) ? readTypeRuns(data, count) : data.bytes(count);
  const path = new PathBuilder();
  for (let i = 0; i < count; i++) {
    const type = types[i] & PointType.Mask;
    const at = i * 2;
    if (type === PointType.Start || i === 0) path.moveTo(coords[at], coords[at + 1]);
    else if (type === PointType.Bezier && i + 2 < count) {
      path.cubicTo(coords[at], coords[at + 1], coords[at + 2], coords[at + 3], coords[at + 4], coords[at + 5]);
      i += 2;
    } else path.lineTo(coords[at], coords[at + 1]);
    if (types[i] & PointType.CloseSubpath) path.close();
  }
  return { path, rule: flags & RecordFlag.Winding ? 'nonzero' : 'evenodd' };
}

/** A path behind its length in bytes. */
export function readSizedPath(data: ByteReader): Area {
  return readPath(data.take(data.u32()));
}

/** Relative points may come with runs though the flag for runs is clear; no plain type has a run's mark. */
function hasRuns(data: ByteReader, flags: number): boolean {
  if (flags & RUN_LENGTH_FLAG) return true;
  return (flags & RecordFlag.Relative) !== 0 && data.remaining > 0 && (data.at(data.position).u8() & Run.Mark) !== 0;
}

function readTypeRuns(data: ByteReader, count: number): Uint8Array {
  const types = new Uint8Array(count);
  for (let at = 0; at < count; ) {
    const end = at + (data.u8() & Run.CountMask);
    types.fill(data.u8(), at, end);
    at = end;
  }
  return types;
}
