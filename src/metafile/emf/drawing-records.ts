import type { ByteReader } from '../../base/byte-reader.js';
import { rgba } from '../../base/color.js';
import { RecordError } from '../../base/errors.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { readCoords, readFigures } from '../gdi/fields.js';
import { gradientRectangle, gradientTriangle, type Vertex } from '../gdi/gradients.js';
import {
  type Coords,
  lineTo,
  moveTo,
  polyBezier,
  polyBezierTo,
  polyDraw,
  polylineTo,
  polyPolygon,
  polyPolyline,
} from '../gdi/lines.js';
import { lineRecord, type RecordHandler, type RecordHandlers } from '../gdi/record-handlers.js';
import { fillRegion, floodFill, frameRegion, invertRegion } from '../gdi/regions.js';
import {
  type ArcSpan,
  angleArc,
  arc,
  arcTo,
  chord,
  ellipse,
  pie,
  rectangle,
  roundRect,
  setPixel,
} from '../gdi/shapes.js';
import { readPoint, readRect, readRegionData, readSize, skipBounds } from './fields.js';
import { Emr } from './record-types.js';

const GradientMode = { RectHorizontal: 0, RectVertical: 1, Triangle: 2 } as const;
const VERTEX_SIZE = 16;

function pointsRecord(bits: 16 | 32, draw: (dc: DeviceContext, coords: Coords) => void): RecordHandler {
  return (record, dc) => draw(dc, readCoords(record, skipBounds(record).u32(), bits));
}

function figuresRecord(bits: 16 | 32, draw: (dc: DeviceContext, figures: readonly Coords[]) => void): RecordHandler {
  return (record, dc) => {
    const figureCount = skipBounds(record).u32();
    record.skip(4).require(figureCount * 4);
    const counts = Array.from({ length: figureCount }, () => record.u32());
    draw(dc, readFigures(record, counts, bits));
  };
}

function polyDrawRecord(bits: 16 | 32): RecordHandler {
  return (record, dc) => {
    const count = skipBounds(record).u32();
    polyDraw(dc, readCoords(record, count, bits), record.bytes(count));
  };
}

const polygon = (dc: DeviceContext, coords: Coords): void => polyPolygon(dc, [coords]);
const polyline = (dc: DeviceContext, coords: Coords): void => polyPolyline(dc, [coords]);

function readArc(record: ByteReader): ArcSpan {
  return { box: readRect(record), start: readPoint(record), end: readPoint(record) };
}

function gradientFill(record: ByteReader, dc: DeviceContext): void {
  const vertexCount = skipBounds(record).u32();
  const figureCount = record.u32();
  const mode = record.u32();
  const vertices = record.take(vertexCount * VERTEX_SIZE);
  const nextVertex = (): Vertex => {
    const vertex = vertices.at(record.u32() * VERTEX_SIZE, VERTEX_SIZE);
    return { ...readPoint(vertex), color: rgba(vertex.u16() >> 8, vertex.u16() >> 8, vertex.u16() >> 8) };
  };
  if (mode > GradientMode.Triangle) throw new RecordError('it has an unknown gradient mode');
  for (let figure = 0; figure < figureCount; figure++) {
    if (mode === GradientMode.Triangle) gradientTriangle(dc, nextVertex(), nextVertex(), nextVertex());
    else gradientRectangle(dc, nextVertex(), nextVertex(), mode === GradientMode.RectVertical);
  }
}

/** Steps over the bounds and the size of the region data, which the data states again. */
function skipRegionPreamble(record: ByteReader): ByteReader {
  return skipBounds(record).skip(4);
}

export const drawingRecords: RecordHandlers = {
  [Emr.MoveToEx]: lineRecord((record, dc) => moveTo(dc, readPoint(record))),
  [Emr.LineTo]: lineRecord((record, dc, lines) => lineTo(dc, readPoint(record), lines)),
  [Emr.Polyline]: pointsRecord(32, polyline),
  [Emr.Polyline16]: pointsRecord(16, polyline),
  [Emr.PolylineTo]: pointsRecord(32, polylineTo),
  [Emr.PolylineTo16]: pointsRecord(16, polylineTo),
  [Emr.Polygon]: pointsRecord(32, polygon),
  [Emr.Polygon16]: pointsRecord(16, polygon),
  [Emr.PolyBezier]: pointsRecord(32, polyBezier),
  [Emr.PolyBezier16]: pointsRecord(16, polyBezier),
  [Emr.PolyBezierTo]: pointsRecord(32, polyBezierTo),
  [Emr.PolyBezierTo16]: pointsRecord(16, polyBezierTo),
  [Emr.PolyPolyline]: figuresRecord(32, polyPolyline),
  [Emr.PolyPolyline16]: figuresRecord(16, polyPolyline),
  [Emr.PolyPolygon]: figuresRecord(32, polyPolygon),
  [Emr.PolyPolygon16]: figuresRecord(16, polyPolygon),
  [Emr.PolyDraw]: polyDrawRecord(32),
  [Emr.PolyDraw16]: polyDrawRecord(16),

  [Emr.Rectangle]: (record, dc) => rectangle(dc, readRect(record)),
  [Emr.RoundRect]: (record, dc) => roundRect(dc, readRect(record), readSize(record)),
  [Emr.Ellipse]: (record, dc) => ellipse(dc, readRect(record)),
  [Emr.Arc]: (record, dc) => arc(dc, readArc(record)),
  [Emr.ArcTo]: (record, dc) => arcTo(dc, readArc(record)),
  [Emr.Chord]: (record, dc) => chord(dc, readArc(record)),
  [Emr.Pie]: (record, dc) => pie(dc, readArc(record)),
  [Emr.AngleArc]: (record, dc) => angleArc(dc, readPoint(record), record.u32(), record.f32(), record.f32()),
  [Emr.SetPixelV]: (record, dc) => setPixel(dc, readPoint(record), record.u32()),
  [Emr.ExtFloodFill]: (record, dc) => floodFill(dc, readPoint(record), record.u32(), record.u32()),
  [Emr.GradientFill]: gradientFill,

  [Emr.PaintRgn]: (record, dc) => fillRegion(dc, readRegionData(skipRegionPreamble(record)), dc.state.brush),
  [Emr.InvertRgn]: (record, dc) => invertRegion(dc, readRegionData(skipRegionPreamble(record))),
  [Emr.FillRgn](record, dc) {
    const brush = dc.objects.getOfKind(skipRegionPreamble(record).u32(), 'brush');
    fillRegion(dc, readRegionData(record), brush);
  },
  [Emr.FrameRgn](record, dc) {
    const brush = dc.objects.getOfKind(skipRegionPreamble(record).u32(), 'brush');
    const border = readSize(record);
    frameRegion(dc, readRegionData(record), brush, border);
  },
};
