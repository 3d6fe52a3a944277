import type { ByteReader } from '../../../base/byte-reader.js';
import { RecordError } from '../../../base/errors.js';
import { heightOf, isEmptyRect, type Rect, widthOf } from '../../../scene/geometry.js';
import { type Path, rectPath } from '../../../scene/path.js';
import { drawImage, type ImageSource } from '../drawing/image-drawing.js';
import { clear, fillPath, fillRegion } from '../drawing/painting.js';
import {
  type ArcSpan,
  arcPath,
  beziersPath,
  closedCurvePath,
  curvePath,
  ellipsePath,
  linesPath,
  piePath,
} from '../drawing/shapes.js';
import { strokePath } from '../drawing/stroking.js';
import { lowByte, readColor, readPoints, readRect, readRects } from '../fields.js';
import type { Graphics } from '../graphics.js';
import { brushAt, imageAt, imageAttributesAt, pathAt, penAt, readBrushId, regionAt } from '../objects/objects.js';
import type { PlusHandlers } from './record-handlers.js';
import { EmfPlus, RecordFlag } from './record-types.js';

const NO_OBJECT = 0xffffffff;
const IMAGE_CORNERS = 3;

type PathReader = (data: ByteReader, flags: number) => Path;

/** A record that holds a brush and then a shape. */
const filled =
  (readShape: PathReader) =>
  (data: ByteReader, flags: number, graphics: Graphics): void =>
    fillPath(graphics, readBrushId(data, flags, graphics), { path: readShape(data, flags), rule: 'evenodd' });

/** A record that holds a shape, and names a pen in its flags. */
const stroked =
  (readShape: PathReader) =>
  (data: ByteReader, flags: number, graphics: Graphics): void =>
    strokePath(graphics, penAt(graphics, lowByte(flags)), readShape(data, flags));

const readEllipse: PathReader = (data, flags) => ellipsePath(readRect(data, flags));
const readPie: PathReader = (data, flags) => piePath(readArcSpan(data, flags));
const readClosedCurve: PathReader = (data, flags) => {
  const tension = data.f32();
  return closedCurvePath(readPoints(data, flags), tension);
};

export const drawingRecords: PlusHandlers = {
  [EmfPlus.Clear]: (data, _, graphics) => clear(graphics, readColor(data)),
  [EmfPlus.FillRects](data, flags, graphics) {
    const brush = readBrushId(data, flags, graphics);
    for (const rect of readRects(data, flags)) {
      if (!isEmptyRect(rect)) fillPath(graphics, brush, { path: rectPath(rect), rule: 'nonzero' });
    }
  },
  [EmfPlus.DrawRects](data, flags, graphics) {
    const pen = penAt(graphics, lowByte(flags));
    for (const rect of readRects(data, flags)) {
      if (widthOf(rect) >= 0 && heightOf(rect) >= 0) strokePath(graphics, pen, rectPath(rect));
    }
  },
  [EmfPlus.FillPolygon]: filled((data, flags) => linesPath(readPoints(data, flags), true)),
  [EmfPlus.DrawLines]: stroked((data, flags) => linesPath(readPoints(data, flags), (flags & RecordFlag.Closed) !== 0)),
  [EmfPlus.FillEllipse]: filled(readEllipse),
  [EmfPlus.DrawEllipse]: stroked(readEllipse),
  [EmfPlus.FillPie]: filled(readPie),
  [EmfPlus.DrawPie]: stroked(readPie),
  [EmfPlus.DrawArc]: stroked((data, flags) => arcPath(readArcSpan(data, flags))),
  [EmfPlus.DrawBeziers]: stroked((data, flags) => beziersPath(readPoints(data, flags))),
  [EmfPlus.DrawCurve]: stroked((data, flags) => {
    const [tension, offset, segments] = [data.f32(), data.u32(), data.u32()];
    return curvePath(readPoints(data, flags), tension, offset, segments);
  }),
  [EmfPlus.DrawClosedCurve]: stroked(readClosedCurve),
  [EmfPlus.FillClosedCurve](data, flags, graphics) {
    const rule = flags & RecordFlag.Winding ? 'nonzero' : 'evenodd';
    fillPath(graphics, readBrushId(data, flags, graphics), { path: readClosedCurve(data, flags), rule });
  },
  [EmfPlus.FillRegion]: (data, flags, graphics) =>
    fillRegion(graphics, readBrushId(data, flags, graphics), regionAt(graphics, lowByte(flags))),
  [EmfPlus.FillPath]: (data, flags, graphics) =>
    fillPath(graphics, readBrushId(data, flags, graphics), pathAt(graphics, lowByte(flags))),
  [EmfPlus.DrawPath]: (data, flags, graphics) =>
    strokePath(graphics, penAt(graphics, data.u32()), pathAt(graphics, lowByte(flags)).path),
  // The specification gives no layout for this one; it is read as GDI+ reads it.
  [EmfPlus.StrokeFillPath](data, flags, graphics) {
    const [area, penId, brushId] = [pathAt(graphics, lowByte(flags)), data.u32(), data.u32()];
    if (brushId !== NO_OBJECT) fillPath(graphics, brushAt(graphics, brushId), area);
    if (penId !== NO_OBJECT) strokePath(graphics, penAt(graphics, penId), area.path);
  },

  [EmfPlus.DrawImage](data, flags, graphics) {
    drawImage(graphics, readImageSource(data, flags, graphics), cornersOf(readRect(data, flags)));
  },
  [EmfPlus.DrawImagePoints](data, flags, graphics) {
    const [source, corners] = [readImageSource(data, flags, graphics), readPoints(data, flags)];
    if (corners.length !== IMAGE_CORNERS * 2) throw new RecordError('its image does not have three corners');
    drawImage(graphics, source, corners);
  },
};

function readArcSpan(data: ByteReader, flags: number): ArcSpan {
  return { startAngle: data.f32(), sweepAngle: data.f32(), box: readRect(data, flags) };
}

function readImageSource(data: ByteReader, flags: number, graphics: Graphics): ImageSource {
  return {
    image: imageAt(graphics, lowByte(flags)),
    attributes: imageAttributesAt(graphics, data.u32()),
    unit: data.u32(),
    rect: readRect(data),
    effect: flags & RecordFlag.Effect ? graphics.effect : undefined,
  };
}

function cornersOf({ left, top, right, bottom }: Rect): number[] {
  return [left, top, right, top, left, bottom];
}
