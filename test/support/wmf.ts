import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { type Buffers, colorRef, flatten, i16, i32, join, type Numbers, padTo } from './bytes.ts';
import type { TestDib } from './dib.ts';

export type Points = readonly (readonly number[])[];
export type Extent = [x: number, y: number, width: number, height: number, table?: number];

interface WmfOptions {
  width?: number;
  height?: number;
  box?: readonly number[];
  unitsPerInch?: number;
  placeable?: boolean;
}

/** One record from its fields in file order. */
export function wmfRecord(type: number, ...fields: Buffers[]): Buffer {
  const body = padTo(2, join(fields));
  return join(i32(3 + body.length / 2), i16(type), body);
}

/** A record that holds only 16-bit arguments, given in the order of the GDI call. */
export const wmfCall = (type: number, ...args: Numbers[]) => wmfRecord(type, i16(args.toReversed()));

/** A placeable WMF, one unit to a pixel unless `unitsPerInch` says otherwise. `placeable: false` gives a bare one. */
export function wmf(
  records: Buffers,
  { width = 100, height = 100, box = [0, 0, width, height], unitsPerInch = 96, placeable = true }: WmfOptions = {},
): Buffer {
  const all = [...flatten<Uint8Array>(records), wmfRecord(Wmf.Eof)];
  const body = join(all);
  const largest = all.reduce((most, record) => Math.max(most, record.length / 2), 0);
  const header = join(i16(1, 9, 0x300), i32(9 + body.length / 2), i16(16), i32(largest), i16(0));
  if (!placeable) return join(header, body);
  const words = [0xcdd7, 0x9ac6, 0, ...box, unitsPerInch, 0, 0];
  return join(
    i16(
      words,
      words.reduce((sum, word) => sum ^ word),
    ),
    header,
    body,
  );
}

/** Common records. Colours are 0xRRGGBB. */
export const w = {
  createBrush: (rgb: number, style = 0, hatch = 0) =>
    wmfRecord(Wmf.CreateBrushIndirect, i16(style), i32(colorRef(rgb)), i16(hatch)),
  createPen: (rgb: number, width = 0, style = 0) =>
    wmfRecord(Wmf.CreatePenIndirect, i16(style, width, 0), i32(colorRef(rgb))),
  select: (slot: number) => wmfCall(Wmf.SelectObject, slot),
  delete: (slot: number) => wmfCall(Wmf.DeleteObject, slot),
  /** Creates, selects and deletes, so the next object takes slot 0 again. */
  use: (create: Buffer) => [create, w.select(0), w.delete(0)],
  brush: (rgb: number, style = 0, hatch = 0) => w.use(w.createBrush(rgb, style, hatch)),
  pen: (rgb: number, width = 0, style = 0) => w.use(w.createPen(rgb, width, style)),
  noPen: () => w.pen(0, 0, 5),
  window: (x: number, y: number, width: number, height: number) => [
    wmfCall(Wmf.SetWindowOrg, x, y),
    wmfCall(Wmf.SetWindowExt, width, height),
  ],
  textColor: (rgb: number) => wmfRecord(Wmf.SetTextColor, i32(colorRef(rgb))),
  backgroundColor: (rgb: number) => wmfRecord(Wmf.SetBkColor, i32(colorRef(rgb))),
  line: (x1: number, y1: number, x2: number, y2: number) => [wmfCall(Wmf.MoveTo, x1, y1), wmfCall(Wmf.LineTo, x2, y2)],
  rectangle: (...box: Numbers[]) => wmfCall(Wmf.Rectangle, ...box),
  ellipse: (...box: Numbers[]) => wmfCall(Wmf.Ellipse, ...box),
  polygon: (points: Points) => wmfRecord(Wmf.Polygon, i16(points.length, points)),
  polyline: (points: Points) => wmfRecord(Wmf.Polyline, i16(points.length, points)),
  patBlt: (x: number, y: number, width: number, height: number, table = 0xf0) =>
    wmfRecord(Wmf.PatBlt, i32(table << 16), i16(height, width, y, x)),
  /** A rectangle in one colour, which becomes the brush. */
  box: (rgb: number, ...rect: Extent) => [w.brush(rgb), w.patBlt(...rect)],
  stretchDib: (
    bitmap: TestDib,
    to: number[],
    { table = 0xcc, from = [0, 0, bitmap.width, bitmap.height], usage = 0 } = {},
  ) => wmfRecord(Wmf.StretchDib, i32(table << 16), i16(usage, from.toReversed(), to.toReversed()), bitmap.packed),
};
