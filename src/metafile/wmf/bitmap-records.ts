import type { ByteReader } from '../../base/byte-reader.js';
import { BLACK, WHITE } from '../../base/color.js';
import { ColorUsage, readDib } from '../../bitmap/dib-header.js';
import { type Rect, rectAt } from '../../scene/geometry.js';
import { readsSource, tableOfRop3 } from '../../scene/raster-op.js';
import { asBitBltSource, inLayout, patBlt, type Source, stretchBlt } from '../gdi/blits.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { countedFromBottom, setDibitsToDevice, stretchDibits, swapsRowOrder } from '../gdi/dib-transfers.js';
import type { RecordHandler, RecordHandlers } from '../gdi/record-handlers.js';
import { loadDib, monochromeColors } from '../gdi/sources.js';
import { readBitmap16 } from './bitmap16.js';
import { readExtentReversed, readPointYX, readSizeYX } from './fields.js';
import { Wmf } from './record-types.js';

type SourceReader = (record: ByteReader, dc: DeviceContext, rect: Rect, table: number) => Source;

/** A reserved word and the destination: all that follows the source in a record without a bitmap. */
const TAIL_WITHOUT_BITMAP = 10;

const readDibSource: SourceReader = (record, dc, rect, table) => {
  const dib = readDib(record);
  const isMonochrome = dib.bitCount === 1 && dib.colors[0] === BLACK && dib.colors[1] === WHITE;
  const bitmap = loadDib(dc, dib, ColorUsage.RgbColors, isMonochrome ? { colors: monochromeColors(dc) } : {});
  return {
    bitmap,
    rect: swapsRowOrder(dib, table) && rect.bottom <= dib.height ? countedFromBottom(rect, dib.height) : rect,
  };
};

const readBitmap16Source: SourceReader = (record, dc, rect) => {
  const { bitmap, bitCount } = readBitmap16(record, dc, monochromeColors(dc));
  dc.playback.noteImage({ format: 'bitmap16', width: bitmap.width, height: bitmap.height, bitsPerPixel: bitCount });
  return { bitmap, rect };
};

function blitRecord(stretches: boolean, readSource: SourceReader): RecordHandler {
  return (record, dc) => {
    const operation = record.u32();
    const table = tableOfRop3(operation);
    const sourceSize = stretches ? readSizeYX(record) : undefined;
    const { x, y } = readPointYX(record);
    const hasBitmap = record.remaining > TAIL_WITHOUT_BITMAP;
    if (record.remaining === TAIL_WITHOUT_BITMAP) record.skip(2);
    const { width, height } = sourceSize ?? readSizeYX(record.at(record.position));
    const destination = inLayout(dc, readExtentReversed(record), operation, readSource === readDibSource);
    if (!hasBitmap || !readsSource(table)) {
      patBlt(dc, destination, table);
      return;
    }
    const source = readSource(record, dc, rectAt(x, y, width, height), table);
    stretchBlt(dc, destination, stretches ? source : asBitBltSource(source), table);
  };
}

export const bitmapRecords: RecordHandlers = {
  [Wmf.BitBlt]: blitRecord(false, readBitmap16Source),
  [Wmf.StretchBlt]: blitRecord(true, readBitmap16Source),
  [Wmf.DibBitBlt]: blitRecord(false, readDibSource),
  [Wmf.DibStretchBlt]: blitRecord(true, readDibSource),
  [Wmf.PatBlt](record, dc) {
    const table = tableOfRop3(record.u32());
    patBlt(dc, readExtentReversed(record), table);
  },
  [Wmf.StretchDib](record, dc) {
    const operation = record.u32();
    const table = tableOfRop3(operation);
    const usage = record.u16();
    const from = readExtentReversed(record);
    const destination = inLayout(dc, readExtentReversed(record), operation, true);
    if (!readsSource(table)) patBlt(dc, destination, table);
    else
      stretchDibits(dc, destination, readDib(record, { usage, palette: dc.state.palette.entries }), usage, from, table);
  },
  [Wmf.SetDibToDev](record, dc) {
    const usage = record.u16();
    const scans = { count: record.u16(), start: record.u16() };
    const [{ x, y }, { width, height }, corner] = [readPointYX(record), readSizeYX(record), readPointYX(record)];
    const dib = readDib(record, { usage, palette: dc.state.palette.entries });
    setDibitsToDevice(dc, corner, dib, usage, rectAt(x, y, width, height), scans);
  },
};
