import type { ByteReader } from '../../base/byte-reader.js';
import { ColorUsage } from '../../bitmap/dib-header.js';
import type { DeviceContext } from '../gdi/device-context.js';
import {
  type Brush,
  BrushStyle,
  createBrush,
  createPen,
  PEN_STYLE_MASK,
  type Pen,
  PenStyle,
  solidBrush,
} from '../gdi/objects.js';
import { readPalette, resizePalette, setPaletteEntries } from '../gdi/palette.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { selectObject, selectPalette } from '../gdi/settings.js';
import { BLACK_AND_WHITE, monochromeBrush, patternBrush } from '../gdi/sources.js';
import { readDibAt, readDibLocation } from './dib-fields.js';
import { Emr } from './record-types.js';

const PS_GEOMETRIC = 0x10000;
/** ExtCreatePen refuses more. */
const MAX_USER_DASHES = 16;

function readExtPen(record: ByteReader, dc: DeviceContext): Pen {
  const location = readDibLocation(record);
  const [flags, width, brushStyle, color, hatch] = [
    record.u32(),
    record.u32(),
    record.u32(),
    record.u32(),
    record.u32(),
  ];
  const dashCount = (flags & PEN_STYLE_MASK) === PenStyle.UserStyle ? Math.min(record.u32(), MAX_USER_DASHES) : 0;
  const dashes = Array.from({ length: dashCount }, () => record.u32());
  let brush: Brush = createBrush(brushStyle, color, hatch);
  if (brushStyle >= BrushStyle.Pattern && location.infoSize > 0) {
    // For a pattern, the colour field holds the DIB's colour usage.
    const usage = brushStyle === BrushStyle.Pattern ? ColorUsage.RgbColors : color & 0xffff;
    brush = patternBrush(dc, usage, (palette) => readDibAt(record, location, usage, palette));
  }
  return createPen(flags & PS_GEOMETRIC ? 'geometric' : 'cosmetic', flags, width, brush, dashes);
}

function readDibBrush(record: ByteReader, dc: DeviceContext, isMonochrome: boolean): Brush {
  const usage = record.u32();
  const location = readDibLocation(record);
  const mask = isMonochrome ? readDibAt(record, location, usage, BLACK_AND_WHITE) : undefined;
  if (mask?.bitCount === 1) return monochromeBrush(dc, mask, BLACK_AND_WHITE);
  return patternBrush(dc, usage, (palette) => readDibAt(record, location, usage, palette));
}

export const objectRecords: RecordHandlers = {
  [Emr.CreatePen](record, dc) {
    const index = record.u32();
    const style = record.u32();
    const width = record.i32();
    dc.objects.set(index, createPen('simple', style, width, solidBrush(record.skip(4).u32())));
  },
  [Emr.ExtCreatePen]: (record, dc) => dc.objects.set(record.u32(), readExtPen(record, dc)),
  [Emr.CreateBrushIndirect]: (record, dc) =>
    dc.objects.set(record.u32(), createBrush(record.u32(), record.u32(), record.u32())),
  [Emr.CreateMonoBrush]: (record, dc) => dc.objects.set(record.u32(), readDibBrush(record, dc, true)),
  [Emr.CreateDibPatternBrushPt]: (record, dc) => dc.objects.set(record.u32(), readDibBrush(record, dc, false)),
  [Emr.CreatePalette]: (record, dc) => dc.objects.set(record.u32(), readPalette(record, record.skip(2).u16())),
  [Emr.SelectObject]: (record, dc) => selectObject(dc, record.u32()),
  [Emr.DeleteObject]: (record, dc) => dc.objects.delete(record.u32()),
  [Emr.SelectPalette]: (record, dc) => selectPalette(dc, record.u32()),
  [Emr.SetPaletteEntries](record, dc) {
    const palette = dc.objects.getOfKind(record.u32(), 'palette');
    if (palette) setPaletteEntries(palette, record.u32(), readPalette(record, record.u32()));
  },
  [Emr.ResizePalette](record, dc) {
    const palette = dc.objects.getOfKind(record.u32(), 'palette');
    if (palette) resizePalette(palette, record.u32());
  },
};
