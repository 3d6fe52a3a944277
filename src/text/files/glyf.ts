import { chain, type Matrix } from '../../scene/matrix.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import { quadraticTo } from '../shape.js';

const GLYPH_HEADER_SIZE = 10;
const PointFlag = { OnCurve: 1, ShortX: 2, ShortY: 4, Repeat: 8, SameOrPositiveX: 16, SameOrPositiveY: 32 } as const;
const ComponentFlag = { WordArguments: 1, Offsets: 2, Scale: 8, More: 32, XyScale: 64, TwoByTwo: 128 } as const;
const F2DOT14_ONE = 0x4000;
/** Components may refer to each other in a circle. */
const MAX_COMPONENTS = 64;

interface OutlinePoint {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

/** A TrueType outline, without its hints. `dataOf` gives a glyph's bytes in the `glyf` table. */
export function readTrueTypeOutline(dataOf: (index: number) => Buffer, index: number, toEms: Matrix): Path {
  const path = new PathBuilder();
  const parts = [{ index, transform: toEms }];
  for (let i = 0; i < Math.min(parts.length, MAX_COMPONENTS); i++) {
    const data = dataOf(parts[i].index);
    if (data.length === 0) continue;
    if (data.readInt16BE(0) < 0) parts.push(...readComponents(data, parts[i].transform));
    else for (const contour of readContours(data, parts[i].transform)) addContour(path, contour);
  }
  return path;
}

function readComponents(data: Buffer, outer: Matrix): { index: number; transform: Matrix }[] {
  const components = [];
  let at = GLYPH_HEADER_SIZE;
  const signed = (size: number): number => {
    at += size;
    return data.readIntBE(at - size, size);
  };
  const factor = (): number => signed(2) / F2DOT14_ONE;
  for (let flags: number = ComponentFlag.More; flags & ComponentFlag.More; ) {
    flags = signed(2);
    const index = signed(2) & 0xffff;
    const size = flags & ComponentFlag.WordArguments ? 2 : 1;
    const x = signed(size);
    const y = signed(size);
    const [e, f] = flags & ComponentFlag.Offsets ? [x, y] : [0, 0];
    const a = flags & (ComponentFlag.Scale | ComponentFlag.XyScale | ComponentFlag.TwoByTwo) ? factor() : 1;
    const [b, c] = flags & ComponentFlag.TwoByTwo ? [factor(), factor()] : [0, 0];
    const d = flags & (ComponentFlag.XyScale | ComponentFlag.TwoByTwo) ? factor() : a;
    components.push({ index, transform: chain({ a, b, c, d, e, f }, outer) });
  }
  return components;
}

function readContours(data: Buffer, { a, b, c, d, e, f }: Matrix): OutlinePoint[][] {
  let at = GLYPH_HEADER_SIZE;
  const ends: number[] = [];
  for (let count = data.readInt16BE(0); count > 0; count--, at += 2) ends.push(data.readUInt16BE(at) + 1);
  if (ends.length === 0) return [];
  const instructionLength = data.readUInt16BE(at);
  at += 2 + instructionLength;

  const flags: number[] = [];
  while (flags.length < ends[ends.length - 1]) {
    const flag = data.readUInt8(at++);
    for (let repeat = flag & PointFlag.Repeat ? data.readUInt8(at++) : 0; repeat >= 0; repeat--) flags.push(flag);
  }
  const readAxis = (isShort: number, isSameOrPositive: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & isShort) value += flag & isSameOrPositive ? data.readUInt8(at++) : -data.readUInt8(at++);
      else if (!(flag & isSameOrPositive)) {
        value += data.readInt16BE(at);
        at += 2;
      }
      return value;
    });
  };
  const xs = readAxis(PointFlag.ShortX, PointFlag.SameOrPositiveX);
  const ys = readAxis(PointFlag.ShortY, PointFlag.SameOrPositiveY);
  const points = flags.map((flag, i) => ({
    x: a * xs[i] + c * ys[i] + e,
    y: b * xs[i] + d * ys[i] + f,
    isOnCurve: (flag & PointFlag.OnCurve) !== 0,
  }));
  return ends.map((end, i) => points.slice(i > 0 ? ends[i - 1] : 0, end));
}

/** Between two control points lies an implied point on the curve. */
function addContour(path: PathBuilder, points: readonly OutlinePoint[]): void {
  if (points.length < 2) return;
  const endOf = (i: number): { x: number; y: number } => {
    const point = points[i];
    const next = points[(i + 1) % points.length];
    if (point.isOnCurve) return point;
    return next.isOnCurve ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
  };
  let pen = endOf(points.length - 1);
  path.moveTo(pen.x, pen.y);
  points.forEach((point, i) => {
    const end = endOf(i);
    if (!point.isOnCurve) quadraticTo(path, point.x, point.y, end.x, end.y);
    else if (end !== pen && i < points.length - 1) path.lineTo(end.x, end.y);
    pen = end;
  });
  path.close();
}
