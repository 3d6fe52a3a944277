import type { ByteReader } from '../base/byte-reader.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { readCoords, readFigures } from '../gdi/fields.js';
import { lineTo, moveTo, polyPolygon, polyPolyline } from '../gdi/lines.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { fillRegion, floodFill, frameRegion, invertRegion } from '../gdi/regions.js';
import { type ArcSpan, arc, chord, ellipse, pie, rectangle, roundRect, setPixel } from '../gdi/shapes.js';
import type { Rect } from '../scene/geometry.js';
import { readBoxReversed, readPointYX, readSizeYX } from './fields.js';
import { Wmf } from './record-types.js';

function readArc(record: ByteReader): ArcSpan {
  return { end: readPointYX(record), start: readPointYX(record), box: readBoxReversed(record) };
}

function readRegion(record: ByteReader, dc: DeviceContext): readonly Rect[] {
  return dc.objects.getOfKind(record.u16(), 'region')?.rects ?? [];
}

export const drawingRecords: RecordHandlers = {
  [Wmf.MoveTo]: (record, dc) => moveTo(dc, readPointYX(record)),
  [Wmf.LineTo]: (record, dc) => lineTo(dc, readPointYX(record)),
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
    const [mode, color] = [record.u16(), record.u32()];
    floodFill(dc, readPointYX(record), color, mode);
  },
  [Wmf.PaintRegion]: (record, dc) => fillRegion(dc, readRegion(record, dc), dc.state.brush),
  [Wmf.InvertRegion]: (record, dc) => invertRegion(dc, readRegion(record, dc)),
  [Wmf.FillRegion]: (record, dc) => fillRegion(dc, readRegion(record, dc), dc.objects.getOfKind(record.u16(), 'brush')),
  [Wmf.FrameRegion]: (record, dc) =>
    frameRegion(dc, readRegion(record, dc), dc.objects.getOfKind(record.u16(), 'brush'), readSizeYX(record)),
};
