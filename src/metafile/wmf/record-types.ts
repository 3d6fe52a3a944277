import { hex, namesByValue } from '../../base/names.js';

/** [MS-WMF] 2.1.1.1. The high byte only hints at the record's length; Windows goes by the low one. */
export const Wmf = {
  Eof: 0x0000,
  SaveDc: 0x001e,
  RealizePalette: 0x0035,
  SetPalEntries: 0x0037,
  CreatePalette: 0x00f7,
  SetBkMode: 0x0102,
  SetMapMode: 0x0103,
  SetRop2: 0x0104,
  SetRelAbs: 0x0105,
  SetPolyFillMode: 0x0106,
  SetStretchBltMode: 0x0107,
  SetTextCharExtra: 0x0108,
  RestoreDc: 0x0127,
  InvertRegion: 0x012a,
  PaintRegion: 0x012b,
  SelectClipRegion: 0x012c,
  SelectObject: 0x012d,
  SetTextAlign: 0x012e,
  ResizePalette: 0x0139,
  DibCreatePatternBrush: 0x0142,
  SetLayout: 0x0149,
  DeleteObject: 0x01f0,
  CreatePatternBrush: 0x01f9,
  SetBkColor: 0x0201,
  SetTextColor: 0x0209,
  SetTextJustification: 0x020a,
  SetWindowOrg: 0x020b,
  SetWindowExt: 0x020c,
  SetViewportOrg: 0x020d,
  SetViewportExt: 0x020e,
  OffsetWindowOrg: 0x020f,
  OffsetViewportOrg: 0x0211,
  LineTo: 0x0213,
  MoveTo: 0x0214,
  OffsetClipRgn: 0x0220,
  FillRegion: 0x0228,
  SetMapperFlags: 0x0231,
  SelectPalette: 0x0234,
  CreatePenIndirect: 0x02fa,
  CreateFontIndirect: 0x02fb,
  CreateBrushIndirect: 0x02fc,
  Polygon: 0x0324,
  Polyline: 0x0325,
  ScaleWindowExt: 0x0410,
  ScaleViewportExt: 0x0412,
  ExcludeClipRect: 0x0415,
  IntersectClipRect: 0x0416,
  Ellipse: 0x0418,
  FloodFill: 0x0419,
  Rectangle: 0x041b,
  SetPixel: 0x041f,
  FrameRegion: 0x0429,
  AnimatePalette: 0x0436,
  TextOut: 0x0521,
  PolyPolygon: 0x0538,
  ExtFloodFill: 0x0548,
  RoundRect: 0x061c,
  PatBlt: 0x061d,
  Escape: 0x0626,
  CreateRegion: 0x06ff,
  Arc: 0x0817,
  Pie: 0x081a,
  Chord: 0x0830,
  BitBlt: 0x0922,
  DibBitBlt: 0x0940,
  ExtTextOut: 0x0a32,
  StretchBlt: 0x0b23,
  DibStretchBlt: 0x0b41,
  SetDibToDev: 0x0d33,
  StretchDib: 0x0f43,
} as const;

const NAMES = namesByValue(Wmf);
const TYPE_BY_LOW_BYTE = new Map<number, number>(Object.values(Wmf).map((type) => [type & 0xff, type]));

/** The listed type that Windows would take this function number for. */
export function canonicalWmfType(recordFunction: number): number {
  return (recordFunction & 0xff) === 0
    ? recordFunction
    : (TYPE_BY_LOW_BYTE.get(recordFunction & 0xff) ?? recordFunction);
}

export function wmfRecordName(type: number): string {
  return `META_${NAMES.get(type)?.toUpperCase() ?? hex(type)}`;
}

/** Records that change nothing in a picture. */
export const IGNORED_WMF_RECORDS: ReadonlySet<number> = new Set([
  Wmf.Eof,
  Wmf.RealizePalette,
  Wmf.SetRelAbs,
  Wmf.SetMapperFlags,
  Wmf.Escape,
]);

const DRAWING_RECORDS: ReadonlySet<number> = new Set([
  Wmf.LineTo,
  Wmf.Polyline,
  Wmf.Polygon,
  Wmf.PolyPolygon,
  Wmf.Rectangle,
  Wmf.RoundRect,
  Wmf.Ellipse,
  Wmf.Arc,
  Wmf.Chord,
  Wmf.Pie,
  Wmf.SetPixel,
  Wmf.FloodFill,
  Wmf.ExtFloodFill,
  Wmf.PaintRegion,
  Wmf.InvertRegion,
  Wmf.FillRegion,
  Wmf.FrameRegion,
  Wmf.TextOut,
  Wmf.ExtTextOut,
  Wmf.PatBlt,
  Wmf.BitBlt,
  Wmf.StretchBlt,
  Wmf.DibBitBlt,
  Wmf.DibStretchBlt,
  Wmf.StretchDib,
  Wmf.SetDibToDev,
]);

export function isDrawing(type: number): boolean {
  return DRAWING_RECORDS.has(type);
}
