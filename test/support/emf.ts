import { Emr } from '../../src/metafile/emf/record-types.ts';
import { type Buffers, colorRef, f32, flatten, i16, i32, join, type Numbers, padTo } from './bytes.ts';
import type { TestDib } from './dib.ts';
import type { Extent, Points } from './wmf.ts';

interface EmfOptions {
  width?: number;
  height?: number;
  form?: number;
  description?: string;
  pixelFormat?: Buffer;
  bounds?: readonly number[];
  frame?: readonly number[];
  /** The reference device's width and height in pixels; it is ten inches square. */
  screen?: readonly number[];
}

/** One record from its fields in file order. */
export function emfRecord(type: number, ...fields: Buffers[]): Buffer {
  const body = padTo(4, join(fields));
  return join(i32(type, 8 + body.length), body);
}

/** A record that holds only 32-bit integers. */
export const emfCall = (type: number, ...args: Numbers[]) => emfRecord(type, i32(args));

/** An EMF recorded at 96 dpi, so one device unit is a pixel. `form` is the header's length: 88, 100 or 108. */
export function emf(records: Buffers, options: EmfOptions = {}): Buffer {
  const { width = 100, height = 100, form = 108, description = '', pixelFormat = Buffer.alloc(0) } = options;
  const {
    screen = [960, 960],
    bounds = [0, 0, width - 1, height - 1],
    frame = [0, 0, width, height].map((edge) => Math.round((edge * 2540) / 96)),
  } = options;
  const all = [...flatten<Uint8Array>(records), emfCall(Emr.Eof, 0, 16, 20)];
  const body = join(all);
  const text = padTo(4, Buffer.from(description, 'utf16le'));
  const headerSize = form + text.length + pixelFormat.length;
  const fixed = join(
    i32(Emr.Header, headerSize, bounds, frame, 0x464d4520, 0x10000, headerSize + body.length, all.length + 1, 16),
    i32(description.length, description ? form : 0, 0, screen, 254, 254),
    i32(pixelFormat.length, pixelFormat.length ? form + text.length : 0, 0, 254000, 254000),
  );
  return join(fixed.subarray(0, form), text, pixelFormat, body);
}

export const NO_BOUNDS = i32(0, 0, -1, -1);
export const IDENTITY = [1, 0, 0, 1, 0, 0];

/** A record with DIBs behind its fixed fields. `fields` gets each DIB's four offset and size fields, to put in place. */
export function emfRecordWithDibs(
  type: number,
  bitmaps: readonly (TestDib | undefined)[],
  fields: (...locations: Buffer[]) => Buffers,
): Buffer {
  let offset = 8 + join(fields(...bitmaps.map(() => i32(0, 0, 0, 0)))).length;
  const data = bitmaps.map((bitmap) => (bitmap ? [padTo(4, bitmap.info), padTo(4, bitmap.bits)] : []));
  const locations = bitmaps.map((bitmap, i) => {
    if (!bitmap) return i32(0, 0, 0, 0);
    const location = i32(offset, bitmap.info.length, offset + data[i][0].length, bitmap.bits.length);
    offset += join(data[i]).length;
    return location;
  });
  return emfRecord(type, fields(...locations), data);
}

const [BRUSH_SLOT, PEN_SLOT] = [1, 2];
const points16 = (type: number) => (points: Points) => emfRecord(type, NO_BOUNDS, i32(points.length), i16(points));

/** Common records. Colours are 0xRRGGBB. */
export const e = {
  select: (slot: number) => emfCall(Emr.SelectObject, slot),
  stock: (index: number) => e.select(0x80000000 | index),
  brush: (rgb: number, style = 0, hatch = 0) => [
    emfCall(Emr.CreateBrushIndirect, BRUSH_SLOT, style, colorRef(rgb), hatch),
    e.select(BRUSH_SLOT),
  ],
  patternBrush: (bitmap: TestDib, type: number = Emr.CreateDibPatternBrushPt) => [
    emfRecordWithDibs(type, [bitmap], (location) => [i32(BRUSH_SLOT, 0), location]),
    e.select(BRUSH_SLOT),
  ],
  pen: (rgb: number, width = 0, style = 0) => [
    emfCall(Emr.CreatePen, PEN_SLOT, style, width, 0, colorRef(rgb)),
    e.select(PEN_SLOT),
  ],
  /** `flags` holds the type, style, cap and join. */
  extPen: (rgb: number, width: number, flags: number, dashes: readonly number[] = []) => [
    emfCall(Emr.ExtCreatePen, PEN_SLOT, 0, 0, 0, 0, flags, width, 0, colorRef(rgb), 0, dashes.length, dashes),
    e.select(PEN_SLOT),
  ],
  noPen: () => e.stock(8),
  noBrush: () => e.stock(5),
  textColor: (rgb: number) => emfCall(Emr.SetTextColor, colorRef(rgb)),
  backgroundColor: (rgb: number) => emfCall(Emr.SetBkColor, colorRef(rgb)),
  world: (...matrix: Numbers[]) => emfRecord(Emr.SetWorldTransform, f32(matrix)),
  line: (x1: number, y1: number, x2: number, y2: number) => [
    emfCall(Emr.MoveToEx, x1, y1),
    emfCall(Emr.LineTo, x2, y2),
  ],
  rectangle: (...box: Numbers[]) => emfCall(Emr.Rectangle, box),
  ellipse: (...box: Numbers[]) => emfCall(Emr.Ellipse, box),
  polygon: points16(Emr.Polygon16),
  polyline: points16(Emr.Polyline16),
  polyBezier: points16(Emr.PolyBezier16),
  path: (...records: Buffers[]) => [emfCall(Emr.BeginPath), records, emfCall(Emr.EndPath)],
  regionData: (rects: Points) => join(i32(32, 1, rects.length, rects.length * 16), NO_BOUNDS, i32(rects)),
  clipRegion: (mode: number, rects: Points) =>
    emfRecord(Emr.ExtSelectClipRgn, i32(32 + rects.length * 16, mode), e.regionData(rects)),
  /** Any record of the BitBlt family; `operation` is its raster operation, blend function or colour key. */
  blit: (
    type: number,
    bitmap: TestDib | undefined,
    to: Numbers,
    operation: number,
    { from = [0, 0, bitmap?.width ?? 0, bitmap?.height ?? 0], transform = IDENTITY, usage = 0 } = {},
  ) =>
    emfRecordWithDibs(type, [bitmap], (location) => [
      NO_BOUNDS,
      i32(to, operation, from.slice(0, 2)),
      f32(transform),
      i32(0, usage),
      location,
      type === Emr.BitBlt ? [] : i32(from.slice(2)),
    ]),
  patBlt: (x: number, y: number, width: number, height: number, table = 0xf0) =>
    e.blit(Emr.BitBlt, undefined, [x, y, width, height], table << 16),
  /** A rectangle in one colour, which becomes the brush. */
  box: (rgb: number, ...rect: Extent) => [e.brush(rgb), e.patBlt(...rect)],
  stretchDib: (
    bitmap: TestDib,
    to: number[],
    { table = 0xcc, from = [0, 0, bitmap.width, bitmap.height], usage = 0 } = {},
  ) =>
    emfRecordWithDibs(Emr.StretchDibits, [bitmap], (location) => [
      NO_BOUNDS,
      i32(to.slice(0, 2), from),
      location,
      i32(usage, table << 16, to.slice(2)),
    ]),
};
