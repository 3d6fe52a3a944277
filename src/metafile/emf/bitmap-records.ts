import type { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { type DecodeOptions, decodeDib } from '../../bitmap/dib.js';
import { type Point, type Rect, rectAt, type Size, sizeOf } from '../../scene/geometry.js';
import { IDENTITY, invert, isAxisAligned, type Matrix, readMatrix, transformPoint } from '../../scene/matrix.js';
import { readsSource, tableOfRop3 } from '../../scene/raster-op.js';
import {
  alphaBlend,
  asBitBltSource,
  inLayout,
  type Mask,
  maskBlt,
  patBlt,
  plgBlt,
  type Source,
  stretchBlt,
  transparentBlt,
} from '../gdi/blits.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { setDibitsToDevice, stretchDibits } from '../gdi/dib-transfers.js';
import { type ColorRef, DEFAULT_COLORS } from '../gdi/palette.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { BLACK_AND_WHITE, loadDib } from '../gdi/sources.js';
import { type DibLocation, readDibAt, readDibLocation } from './dib-fields.js';
import { readPoint, readSize, skipBounds } from './fields.js';
import { Emr } from './record-types.js';

const AC_SRC_ALPHA = 1;
/** A MaskBlt has its background operation in the top byte. */
const FOREGROUND_OPERATION = 0xffffff;

/** The fields that describe the source device context of a BitBlt-style record. */
interface SourceFields {
  readonly transform: Matrix;
  readonly backgroundColor: ColorRef;
  readonly usage: number;
  readonly location: DibLocation;
}

interface BlitFields extends SourceFields {
  readonly destination: Rect;
  /** A raster operation, a blend function or a colour key. */
  readonly operation: number;
  readonly origin: Point;
}

function rectFrom({ x, y }: Point, { width, height }: Size): Rect {
  return rectAt(x, y, width, height);
}

function readSourceFields(record: ByteReader): SourceFields {
  return {
    transform: readMatrix(record),
    backgroundColor: record.u32(),
    usage: record.u32(),
    location: readDibLocation(record),
  };
}

function readBlitFields(record: ByteReader): BlitFields {
  const destination = rectFrom(readPoint(skipBounds(record)), readSize(record));
  return { destination, operation: record.u32(), origin: readPoint(record), ...readSourceFields(record) };
}

/** `logical` is in the source's own logical units, which its transform turns into pixels. */
function loadSource(
  record: ByteReader,
  dc: DeviceContext,
  fields: SourceFields,
  logical: Rect,
  options?: DecodeOptions,
): Source {
  const transform = invert(fields.transform) ? fields.transform : IDENTITY;
  if (!isAxisAligned(transform)) throw new RecordError('its source is rotated or sheared, which Windows refuses');
  const start = transformPoint({ x: logical.left, y: logical.top }, transform);
  const end = transformPoint({ x: logical.right, y: logical.bottom }, transform);
  const bitmap = loadDib(dc, readDibAt(record, fields.location, fields.usage, DEFAULT_COLORS), fields.usage, options);
  return { bitmap, rect: { left: start.x, top: start.y, right: end.x, bottom: end.y } };
}

/** A mask's bits count, not its colours. */
function readMask(record: ByteReader, dc: DeviceContext): Mask | undefined {
  const origin = readPoint(record);
  const usage = record.u32();
  const location = readDibLocation(record);
  if (location.infoSize === 0) return undefined;
  const dib = readDibAt(record, location, usage, DEFAULT_COLORS);
  if (dib.bitCount !== 1) throw new RecordError('its mask is not monochrome');
  return { bitmap: decodeDib(dib, dc.playback.warnings, { colors: BLACK_AND_WHITE }), origin };
}

/** A BitBlt has no `sourceSize`. */
function blit(record: ByteReader, dc: DeviceContext, fields: BlitFields, sourceSize?: Size): void {
  const { destination, operation, origin, location } = fields;
  const table = tableOfRop3(operation);
  if (location.infoSize === 0 || !readsSource(table)) {
    patBlt(dc, destination, table);
    return;
  }
  const source = loadSource(record, dc, fields, rectFrom(origin, sourceSize ?? sizeOf(destination)));
  stretchBlt(dc, inLayout(dc, destination, operation, false), sourceSize ? source : asBitBltSource(source), table);
}

function playMaskBlt(record: ByteReader, dc: DeviceContext): void {
  const fields = readBlitFields(record);
  const { destination, operation, origin, location } = fields;
  const mask = readMask(record, dc);
  if (!mask) {
    blit(record, dc, { ...fields, operation: operation & FOREGROUND_OPERATION });
    return;
  }
  const source =
    location.infoSize > 0 ? loadSource(record, dc, fields, rectFrom(origin, sizeOf(destination))) : undefined;
  maskBlt(dc, destination, source, mask, [tableOfRop3(operation), operation >>> 24]);
}

function playPlgBlt(record: ByteReader, dc: DeviceContext): void {
  const corners = [readPoint(skipBounds(record)), readPoint(record), readPoint(record)] as const;
  const rect = rectFrom(readPoint(record), readSize(record));
  const fields = readSourceFields(record);
  const mask = readMask(record, dc);
  plgBlt(dc, corners, loadSource(record, dc, fields, rect, { background: dc.color(fields.backgroundColor) }), mask);
}

export const bitmapRecords: RecordHandlers = {
  [Emr.BitBlt]: (record, dc) => blit(record, dc, readBlitFields(record)),
  [Emr.StretchBlt]: (record, dc) => blit(record, dc, readBlitFields(record), readSize(record)),
  [Emr.MaskBlt]: playMaskBlt,
  [Emr.PlgBlt]: playPlgBlt,
  [Emr.AlphaBlend](record, dc) {
    const fields = readBlitFields(record);
    const alpha = (fields.operation >>> 16) & 0xff;
    const keepAlpha = ((fields.operation >>> 24) & AC_SRC_ALPHA) !== 0;
    const source = loadSource(record, dc, fields, rectFrom(fields.origin, readSize(record)), { keepAlpha });
    alphaBlend(dc, fields.destination, source, alpha, keepAlpha);
  },
  [Emr.TransparentBlt](record, dc) {
    const fields = readBlitFields(record);
    const source = loadSource(record, dc, fields, rectFrom(fields.origin, readSize(record)));
    transparentBlt(dc, fields.destination, source, dc.color(fields.operation));
  },
  [Emr.StretchDibits](record, dc) {
    const corner = readPoint(skipBounds(record));
    const from = rectFrom(readPoint(record), readSize(record));
    const location = readDibLocation(record);
    const usage = record.u32();
    const operation = record.u32();
    const table = tableOfRop3(operation);
    const destination = inLayout(dc, rectFrom(corner, readSize(record)), operation, true);
    if (location.infoSize === 0 || !readsSource(table)) patBlt(dc, destination, table);
    else
      stretchDibits(dc, destination, readDibAt(record, location, usage, dc.state.palette.entries), usage, from, table);
  },
  [Emr.SetDibitsToDevice](record, dc) {
    const corner = readPoint(skipBounds(record));
    const from = rectFrom(readPoint(record), readSize(record));
    const [location, usage, scans] = [
      readDibLocation(record),
      record.u32(),
      { start: record.u32(), count: record.u32() },
    ];
    setDibitsToDevice(dc, corner, readDibAt(record, location, usage, dc.state.palette.entries), usage, from, scans);
  },
};
