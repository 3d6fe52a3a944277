import { hex, namesByValue } from '../../../base/names.js';

/** [MS-EMFPLUS] 2.1.1.1. */
export const EmfPlus = {
  Header: 0x4001,
  EndOfFile: 0x4002,
  Comment: 0x4003,
  GetDC: 0x4004,
  MultiFormatStart: 0x4005,
  MultiFormatSection: 0x4006,
  MultiFormatEnd: 0x4007,
  Object: 0x4008,
  Clear: 0x4009,
  FillRects: 0x400a,
  DrawRects: 0x400b,
  FillPolygon: 0x400c,
  DrawLines: 0x400d,
  FillEllipse: 0x400e,
  DrawEllipse: 0x400f,
  FillPie: 0x4010,
  DrawPie: 0x4011,
  DrawArc: 0x4012,
  FillRegion: 0x4013,
  FillPath: 0x4014,
  DrawPath: 0x4015,
  FillClosedCurve: 0x4016,
  DrawClosedCurve: 0x4017,
  DrawCurve: 0x4018,
  DrawBeziers: 0x4019,
  DrawImage: 0x401a,
  DrawImagePoints: 0x401b,
  DrawString: 0x401c,
  SetRenderingOrigin: 0x401d,
  SetAntiAliasMode: 0x401e,
  SetTextRenderingHint: 0x401f,
  SetTextContrast: 0x4020,
  SetInterpolationMode: 0x4021,
  SetPixelOffsetMode: 0x4022,
  SetCompositingMode: 0x4023,
  SetCompositingQuality: 0x4024,
  Save: 0x4025,
  Restore: 0x4026,
  BeginContainer: 0x4027,
  BeginContainerNoParams: 0x4028,
  EndContainer: 0x4029,
  SetWorldTransform: 0x402a,
  ResetWorldTransform: 0x402b,
  MultiplyWorldTransform: 0x402c,
  TranslateWorldTransform: 0x402d,
  ScaleWorldTransform: 0x402e,
  RotateWorldTransform: 0x402f,
  SetPageTransform: 0x4030,
  ResetClip: 0x4031,
  SetClipRect: 0x4032,
  SetClipPath: 0x4033,
  SetClipRegion: 0x4034,
  OffsetClip: 0x4035,
  DrawDriverString: 0x4036,
  StrokeFillPath: 0x4037,
  SerializableObject: 0x4038,
  SetTSGraphics: 0x4039,
  SetTSClip: 0x403a,
} as const;

const NAMES = namesByValue(EmfPlus);

export function emfPlusRecordName(type: number): string {
  return `EmfPlus${NAMES.get(type) ?? hex(type)}`;
}

/** Records that are private data, are reserved, or only trade quality for speed. */
export const IGNORED_EMF_PLUS_RECORDS: ReadonlySet<number> = new Set([
  EmfPlus.Comment,
  EmfPlus.MultiFormatStart,
  EmfPlus.MultiFormatSection,
  EmfPlus.MultiFormatEnd,
  EmfPlus.SetTextRenderingHint,
  EmfPlus.SetTextContrast,
  EmfPlus.SetCompositingQuality,
]);

/** The bits of a record's flags. Each record gives them its own meanings, so some share a value. */
export const RecordFlag = {
  Dual: 0x0001,
  AntiAlias: 0x0001,
  Relative: 0x0800,
  Closed: 0x2000,
  Winding: 0x2000,
  Append: 0x2000,
  Effect: 0x2000,
  Compressed: 0x4000,
  SolidColor: 0x8000,
  Continued: 0x8000,
  CompressedClip: 0x8000,
} as const;
