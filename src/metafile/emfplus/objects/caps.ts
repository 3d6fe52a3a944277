import type { ByteReader } from '../../../base/byte-reader.js';
import { RecordError } from '../../../base/errors.js';
import { rectAt } from '../../../scene/geometry.js';
import type { LineCap, LineJoin, LineStyle } from '../../../scene/paint.js';
import { type Path, rectPath } from '../../../scene/path.js';
import { ellipsePath, linesPath } from '../drawing/shapes.js';
import { skipVersion } from '../fields.js';
import { readSizedPath } from './paths.js';

export const LineCapType = {
  Flat: 0x00,
  Square: 0x01,
  Round: 0x02,
  Triangle: 0x03,
  SquareAnchor: 0x11,
  RoundAnchor: 0x12,
  DiamondAnchor: 0x13,
  ArrowAnchor: 0x14,
} as const;

const CustomCapType = { Default: 0, AdjustableArrow: 1 } as const;
const CustomCapData = { FillPath: 1, LinePath: 2 } as const;
/** Two points that GDI+ writes and never reads. */
const HOT_SPOTS_SIZE = 16;
/** A cap is drawn again on every figure, so a huge one multiplies the work. */
const MAX_CAP_POINTS = 4096;

/** A shape on the end of a line, in pen widths: the line ends at the origin, heading for +y. */
export interface Cap {
  /** The SVG cap that draws the same, if there is one. */
  readonly plain?: LineCap;
  readonly fill?: Path;
  readonly line?: { readonly path: Path; readonly style: LineStyle };
  /** Set for a cap that stands out from its line, and so keeps a size that can be seen. */
  readonly widthScale?: number;
  /** How far short of its end the line stops. */
  readonly inset?: number;
}

const around = (radius: number) => rectAt(-radius, -radius, 2 * radius, 2 * radius);
const diamond = (radius: number): Path => linesPath([0, radius, -radius, 0, 0, -radius, radius, 0], true);

const FLAT: Cap = { plain: 'butt' };
const CAPS: Readonly<Record<number, Cap | undefined>> = {
  [LineCapType.Square]: { plain: 'square', fill: rectPath(around(0.5)) },
  [LineCapType.Round]: { plain: 'round', fill: ellipsePath(around(0.5)) },
  [LineCapType.Triangle]: { fill: diamond(0.5) },
  [LineCapType.SquareAnchor]: { fill: rectPath(around(Math.SQRT1_2)), widthScale: 1 },
  [LineCapType.RoundAnchor]: { fill: ellipsePath(around(1)), widthScale: 1 },
  [LineCapType.DiamondAnchor]: { fill: diamond(1), widthScale: 1 },
  [LineCapType.ArrowAnchor]: { fill: linesPath(arrowCorners(2, Math.sqrt(3)), true), widthScale: 1, inset: 1 },
};

/** From LineJoinTypeMiter to LineJoinTypeMiterClipped. */
const JOINS: readonly LineJoin[] = ['miter', 'bevel', 'round', 'miter'];

export const capOfType = (type: number): Cap => CAPS[type] ?? FLAT;
export const joinOfType = (type: number): LineJoin => JOINS[type] ?? 'miter';

export function readCustomCap(data: ByteReader): Cap {
  const type = skipVersion(data).u32();
  if (type === CustomCapType.AdjustableArrow) return readArrowCap(data);
  if (type !== CustomCapType.Default) throw new RecordError('its pen has an unknown kind of cap');
  const [flags, inset, style, widthScale] = [data.u32(), data.skip(4).f32(), readCapLineStyle(data), data.f32()];
  data.skip(HOT_SPOTS_SIZE);
  const fill = flags & CustomCapData.FillPath ? readCapPath(data) : undefined;
  const line = flags & CustomCapData.LinePath ? { path: readCapPath(data), style } : undefined;
  return { fill, line, widthScale, inset };
}

function readArrowCap(data: ByteReader): Cap {
  const [width, height, middleInset, isFilled] = [data.f32(), data.f32(), data.f32(), data.u32() !== 0];
  const [style, widthScale] = [readCapLineStyle(data), data.f32()];
  const corners = arrowCorners(width, height);
  // The line stops where the arrow is as wide as it is.
  const size = { widthScale, inset: width ? height / width : 0 };
  if (isFilled) return { ...size, fill: linesPath([...corners, 0, middleInset - height], true) };
  return { ...size, line: { path: linesPath(corners, false), style } };
}

function arrowCorners(width: number, height: number): number[] {
  return [width / 2, -height, 0, 0, -width / 2, -height];
}

function readCapLineStyle(data: ByteReader): LineStyle {
  const cap = capOfType(data.u32()).plain ?? 'round';
  return { width: 1, cap, join: joinOfType(data.skip(4).u32()), miterLimit: data.f32() };
}

function readCapPath(data: ByteReader): Path {
  const { path } = readSizedPath(data);
  if (path.coords.length > MAX_CAP_POINTS * 2) throw new RecordError('its pen has a cap with too many points');
  return path;
}
