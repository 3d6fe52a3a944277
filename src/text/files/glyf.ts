import { chain, type Matrix, scaling } from '../../scene/matrix.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import { quadraticTo } from '../shape.js';
import type { Sfnt } from './sfnt.js';

const Head = { IndexToLocFormat: 50 } as const;
const Hhea = { NumberOfHMetrics: 34 } as const;
const LONG_METRIC_SIZE = 4;
const GLYPH_HEADER_SIZE = 10;
const PointFlag = { OnCurve: 1, ShortX: 2, ShortY: 4, Repeat: 8, SameOrPositiveX: 16, SameOrPositiveY: 32 } as const;
const ComponentFlag = { WordArguments: 1, Offsets: 2, Scale: 8, More: 32, XyScale: 64, TwoByTwo: 128 } as const;
const F2DOT14_ONE = 0x4000;
/** Components may refer to each other in a circle. */
const MAX_COMPONENTS = 64;

/** A glyph's bytes in the `glyf` table. */
export function glyphData(sfnt: Sfnt, index: number): DataView {
  const loca = sfnt.table('loca');
  return sfnt.table('head').getUint16(Head.IndexToLocFormat) === 0
    ? sfnt.part('glyf', loca.getUint16(index * 2) * 2, loca.getUint16(index * 2 + 2) * 2)
    : sfnt.part('glyf', loca.getUint32(index * 4), loca.getUint32(index * 4 + 4));
}

/** In the font's units. */
export function glyphAdvance(sfnt: Sfnt, index: number): number {
  const last = sfnt.table('hhea').getUint16(Hhea.NumberOfHMetrics) - 1;
  return sfnt.table('hmtx').getUint16(Math.min(index, last) * LONG_METRIC_SIZE);
}

/** A TrueType outline in ems, without its hints. */
export function readTrueTypeOutline(dataOf: (index: number) => DataView, index: number, unitsPerEm: number): Path {
  const path = new PathBuilder();
  const parts = [{ index, transform: scaling(1 / unitsPerEm, -1 / unitsPerEm) }];
  for (let i = 0; i < Math.min(parts.length, MAX_COMPONENTS); i++) {
    const data = dataOf(parts[i].index);
    if (data.byteLength === 0) continue;
    if (data.getInt16(0) < 0) parts.push(...readComponents(data, parts[i].transform));
    else addContours(path, data, parts[i].transform);
  }
  return path;
}

function readComponents(data: DataView, outer: Matrix): { index: number; transform: Matrix }[] {
  const components = [];
  let at = GLYPH_HEADER_SIZE;
  const signed = (size: number): number => {
    at += size;
    return size === 1 ? data.getInt8(at - size) : data.getInt16(at - size);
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

function addContours(path: PathBuilder, data: DataView, { a, b, c, d, e, f }: Matrix): void {
  const contourCount = data.getInt16(0);
  if (contourCount === 0) return;
  const instructionsAt = GLYPH_HEADER_SIZE + contourCount * 2;
  const pointCount = data.getUint16(instructionsAt - 2) + 1;
  let at = instructionsAt + 2 + data.getUint16(instructionsAt);

  const flags: number[] = [];
  while (flags.length < pointCount) {
    const flag = data.getUint8(at++);
    for (let repeat = flag & PointFlag.Repeat ? data.getUint8(at++) : 0; repeat >= 0; repeat--) flags.push(flag);
  }
  const xs: number[] = [];
  const ys: number[] = [];
  at = readAxis(data, at, flags, PointFlag.ShortX, PointFlag.SameOrPositiveX, xs);
  readAxis(data, at, flags, PointFlag.ShortY, PointFlag.SameOrPositiveY, ys);
  for (let i = 0; i < pointCount; i++) {
    const x = xs[i];
    xs[i] = a * x + c * ys[i] + e;
    ys[i] = b * x + d * ys[i] + f;
  }
  for (let contour = 0, first = 0; contour < contourCount; contour++) {
    const last = Math.min(data.getUint16(GLYPH_HEADER_SIZE + contour * 2), pointCount - 1);
    if (last > first) addContour(path, flags, xs, ys, first, last);
    first = Math.max(first, last + 1);
  }
}

/** Gives the offset after the coordinates. */
function readAxis(data: DataView, start: number, flags: number[], short: number, same: number, out: number[]): number {
  let at = start;
  for (let i = 0, value = 0; i < flags.length; i++) {
    const flag = flags[i];
    if (flag & short) value += flag & same ? data.getUint8(at++) : -data.getUint8(at++);
    else if (!(flag & same)) {
      value += data.getInt16(at);
      at += 2;
    }
    out.push(value);
  }
  return at;
}

/** Between two control points lies an implied point on the curve. */
function addContour(path: PathBuilder, flags: number[], xs: number[], ys: number[], first: number, last: number): void {
  const { OnCurve } = PointFlag;
  if (flags[last] & OnCurve) path.moveTo(xs[last], ys[last]);
  else if (flags[first] & OnCurve) path.moveTo(xs[first], ys[first]);
  else path.moveTo((xs[first] + xs[last]) / 2, (ys[first] + ys[last]) / 2);
  for (let i = first; i <= last; i++) {
    const next = i < last ? i + 1 : first;
    if (flags[i] & OnCurve) {
      if (i < last && flags[i > first ? i - 1 : last] & OnCurve) path.lineTo(xs[i], ys[i]);
    } else if (flags[next] & OnCurve) quadraticTo(path, xs[i], ys[i], xs[next], ys[next]);
    else quadraticTo(path, xs[i], ys[i], (xs[i] + xs[next]) / 2, (ys[i] + ys[next]) / 2);
  }
  path.close();
}
