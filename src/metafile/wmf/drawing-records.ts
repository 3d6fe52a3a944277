import type { ByteReader } from '../../base/byte-reader.js';
import type { Rect } from '../../scene/geometry.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { readCoords, readFigures } from '../gdi/fields.js';
import { lineTo, moveTo, polyPolygon, polyPolyline } from '../gdi/lines.js';
import { lineRecord, type RecordHandlers } from '../gdi/record-handlers.js';
import { fillRegion, floodFill, frameRegion, invertRegion } from '../gdi/regions.js';
import { type ArcSpan, arc, chord, ellipse, pie, rectangle, roundRect, setPixel } from '../gdi/shapes.js';
import { readBoxReversed, readPointYX, readSizeYX } from './fields.js';
import { Wmf } from './record-types.js';

function readArc(record: ByteReader): ArcSpan {
  return { end: readPointYX(record), start: readPointYX(record), box: readBoxReversed(record) };
}

function regionAt(dc: DeviceContext, index: number): readonly Rect[] {
  return dc.objects.getOfKind(index, 'region')?.rects ?? [];
}

/** Region, brush, width and height. Windows writes them last first, but [MS-WMF] lists the region first. */
function readRegionFirst(record: ByteReader, dc: DeviceContext, count: number): number[] {
  const words = Array.from({ length: count }, () => record.u16());
  const reversed = words.toReversed();
  if (dc.objects.getOfKind(reversed[0], 'region') && dc.objects.getOfKind(reversed[1], 'brush')) return reversed;
  const [region, brush, height, width] = words;
  return [region, brush, width, height];
}

export const drawingRecords: RecordHandlers = {
  [Wmf.MoveTo]: lineRecord((record, dc) => moveTo(dc, readPointYX(record))),
  [Wmf.LineTo]: lineRecord((record, dc, lines) => lineTo(dc, readPointYX(record), lines)),
  [Wmf.Polyline]: (record, dc) => polyPolyline(dc, [readCoords(record, record.u16(), 16)]),
  [Wmf.Polygon]: (record, dc) => polyPolygon(dc, [readCoords(record, record.u16(), 16)]),
  [Wmf.PolyPolygon](record, dc) {
    const counts = Array.from({ length: record.u16() }, () => record.u16());
    polyPolygon(dc, readFigures(record, counts, 16));
  },
  [Wmf.Rectangle]: (record, dc) => rectangle(dc, readBoxReversed(record)),
  [Wmf.RoundRect](record, dc) {
    const corner = readSizeYX(record);
    roundRect(dc, readBoxReversed(record), corner);
  },
  [Wmf.Ellipse]: (record, dc) => ellipse(dc, readBoxReversed(record)),
  [Wmf.Arc]: (record, dc) => arc(dc, readArc(record)),
  [Wmf.Chord]: (record, dc) => chord(dc, readArc(record)),
  [Wmf.Pie]: (record, dc) => pie(dc, readArc(record)),
  [Wmf.SetPixel](record, dc) {
    const color = record.u32();
    setPixel(dc, readPointYX(record), color);
  },
  [Wmf.FloodFill](record, dc) {
    const color = record.u32();
    floodFill(dc, readPointYX(record), color);
  },
  [Wmf.ExtFloodFill](record, dc) {
    const mode = record.u16();
    const color = record.u32();
    floodFill(dc, readPointYX(record), color, mode);
  },
  [Wmf.PaintRegion]: (record, dc) => fillRegion(dc, regionAt(dc, record.u16()), dc.state.brush),
  [Wmf.InvertRegion]: (record, dc) => invertRegion(dc, regionAt(dc, record.u16())),
  [Wmf.FillRegion](record, dc) {
    const [region, brush] = readRegionFirst(record, dc, 2);
    fillRegion(dc, regionAt(dc, region), dc.objects.getOfKind(brush, 'brush'));
  },
  [Wmf.FrameRegion](record, dc) {
    const [region, brush, width, height] = readRegionFirst(record, dc, 4);
    frameRegion(dc, regionAt(dc, region), dc.objects.getOfKind(brush, 'brush'), { width, height });
  },
};
