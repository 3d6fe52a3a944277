import type { ByteReader } from '../../base/byte-reader.js';
import { readDib, startsDib } from '../../bitmap/dib-header.js';
import type { Rect } from '../../scene/geometry.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { type Brush, BrushStyle, createBrush, createPen, type Pen, solidBrush } from '../gdi/objects.js';
import { animatePalette, type Palette, readPalette, resizePalette, setPaletteEntries } from '../gdi/palette.js';
import type { RecordHandler, RecordHandlers } from '../gdi/record-handlers.js';
import { selectObject, selectPalette } from '../gdi/settings.js';
import { BLACK_AND_WHITE, monochromeBrush, patternBrush } from '../gdi/sources.js';
import { readBitmap16 } from './bitmap16.js';
import { Wmf } from './record-types.js';

/** The pointer to the bits and 18 reserved bytes. */
const PATTERN_BRUSH_GAP = 22;

const SCAN_COUNT_OFFSET = 10;
const MAX_SCAN_AND_BOX_SIZE = 10;

function readPen(record: ByteReader): Pen {
  const style = record.u16();
  const width = record.i16();
  return createPen('simple', style, width, solidBrush(record.skip(2).u32()));
}

function readDibBrush(record: ByteReader, dc: DeviceContext): Brush {
  const style = record.u16();
  const usage = record.u16();
  if (style !== BrushStyle.Pattern)
    return patternBrush(dc, usage, (palette) => readDib(record.at(record.position), { usage, palette }));
  // [MS-WMF] can be read as putting a Bitmap16 here, and some writers do.
  if (!startsDib(record)) return readBitmap16Brush(record, dc, 0);
  const dib = readDib(record);
  return monochromeBrush(dc, dib, dib.colors.length > 0 ? undefined : BLACK_AND_WHITE);
}

function readBitmap16Brush(record: ByteReader, dc: DeviceContext, gap: number): Brush {
  const { bitmap, bitCount } = readBitmap16(record, dc, BLACK_AND_WHITE, gap);
  return { kind: 'brush', style: bitCount === 1 ? 'monochrome' : 'pattern', tile: bitmap };
}

function readRegionScans(record: ByteReader): Rect[] {
  const scanCount = record.skip(SCAN_COUNT_OFFSET).u16();
  record.skip(MAX_SCAN_AND_BOX_SIZE);
  const rects: Rect[] = [];
  for (let scan = 0; scan < scanCount; scan++) {
    const edges = record.u16();
    const top = record.i16();
    const bottom = record.i16();
    for (let edge = 0; edge < edges; edge += 2) rects.push({ left: record.i16(), top, right: record.i16(), bottom });
    record.skip(2);
  }
  return rects;
}

function paletteRecord(change: (palette: Palette, start: number, changes: Palette) => void): RecordHandler {
  return (record, dc) => change(dc.state.palette, record.u16(), readPalette(record, record.u16()));
}

export const objectRecords: RecordHandlers = {
  [Wmf.CreatePenIndirect]: (record, dc) => dc.objects.add(() => readPen(record)),
  [Wmf.CreateBrushIndirect]: (record, dc) =>
    dc.objects.add(() => createBrush(record.u16(), record.u32(), record.remaining >= 2 ? record.u16() : 0)),
  [Wmf.DibCreatePatternBrush]: (record, dc) => dc.objects.add(() => readDibBrush(record, dc)),
  [Wmf.CreatePatternBrush]: (record, dc) => dc.objects.add(() => readBitmap16Brush(record, dc, PATTERN_BRUSH_GAP)),
  [Wmf.CreatePalette]: (record, dc) => dc.objects.add(() => readPalette(record, record.skip(2).u16())),
  [Wmf.CreateRegion](record, dc) {
    // Windows fails to create a region with no scans, which leaves the slot free.
    const hasScans =
      record.remaining < SCAN_COUNT_OFFSET + 2 || record.at(record.position + SCAN_COUNT_OFFSET).u16() > 0;
    if (hasScans) dc.objects.add(() => ({ kind: 'region', rects: readRegionScans(record) }));
  },
  [Wmf.SelectObject]: (record, dc) => selectObject(dc, record.u16()),
  [Wmf.DeleteObject]: (record, dc) => dc.objects.delete(record.u16()),
  [Wmf.SelectPalette]: (record, dc) => selectPalette(dc, record.u16()),
  [Wmf.ResizePalette]: (record, dc) => resizePalette(dc.state.palette, record.u16()),
  [Wmf.SetPalEntries]: paletteRecord(setPaletteEntries),
  [Wmf.AnimatePalette]: paletteRecord(animatePalette),
};
