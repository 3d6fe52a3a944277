import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { colorRef, i16, i32, join, padTo } from './bytes.ts';

/** One record from its fields in file order. */
export function wmfRecord(type, ...fields) {
  const body = padTo(2, join(fields));
  return join(i32(3 + body.length / 2), i16(type), body);
}

/** A record that holds only 16-bit arguments, given in the order of the GDI call. */
export const wmfCall = (type, ...args) => wmfRecord(type, i16(args.toReversed()));

/** A placeable WMF, one unit to a pixel unless `unitsPerInch` says otherwise. `placeable: false` gives a bare one. */
export function wmf(
  records,
  { width = 100, height = 100, box = [0, 0, width, height], unitsPerInch = 96, placeable = true } = {},
) {
  const all = [...[records].flat(Infinity), wmfRecord(Wmf.Eof)];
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
  createBrush: (rgb, style = 0, hatch = 0) =>
    wmfRecord(Wmf.CreateBrushIndirect, i16(style), i32(colorRef(rgb)), i16(hatch)),
  createPen: (rgb, width = 0, style = 0) => wmfRecord(Wmf.CreatePenIndirect, i16(style, width, 0), i32(colorRef(rgb))),
  select: (slot) => wmfCall(Wmf.SelectObject, slot),
  delete: (slot) => wmfCall(Wmf.DeleteObject, slot),
  /** Creates, selects and deletes, so the next object takes slot 0 again. */
  use: (create) => [create, w.select(0), w.delete(0)],
  brush: (...args) => w.use(w.createBrush(...args)),
  pen: (...args) => w.use(w.createPen(...args)),
  noPen: () => w.pen(0, 0, 5),
  window: (x, y, width, height) => [wmfCall(Wmf.SetWindowOrg, x, y), wmfCall(Wmf.SetWindowExt, width, height)],
  textColor: (rgb) => wmfRecord(Wmf.SetTextColor, i32(colorRef(rgb))),
  backgroundColor: (rgb) => wmfRecord(Wmf.SetBkColor, i32(colorRef(rgb))),
  line: (x1, y1, x2, y2) => [wmfCall(Wmf.MoveTo, x1, y1), wmfCall(Wmf.LineTo, x2, y2)],
  rectangle: (...box) => wmfCall(Wmf.Rectangle, ...box),
  ellipse: (...box) => wmfCall(Wmf.Ellipse, ...box),
  polygon: (points) => wmfRecord(Wmf.Polygon, i16(points.length, points)),
  polyline: (points) => wmfRecord(Wmf.Polyline, i16(points.length, points)),
  patBlt: (x, y, width, height, table = 0xf0) => wmfRecord(Wmf.PatBlt, i32(table << 16), i16(height, width, y, x)),
  /** A rectangle in one colour, which becomes the brush. */
  box: (rgb, ...rect) => [w.brush(rgb), w.patBlt(...rect)],
  stretchDib: (bitmap, to, { table = 0xcc, from = [0, 0, bitmap.width, bitmap.height], usage = 0 } = {}) =>
    wmfRecord(Wmf.StretchDib, i32(table << 16), i16(usage, from.toReversed(), to.toReversed()), bitmap.packed),
};
