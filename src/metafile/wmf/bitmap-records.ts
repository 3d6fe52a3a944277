import type { Bitmap } from '../../base/bitmap.js';
import type { ByteReader } from '../../base/byte-reader.js';
import { BLACK, WHITE } from '../../base/color.js';
import { ColorUsage, readDib } from '../../bitmap/dib-header.js';
import { heightOf, rectAt, widthOf } from '../../scene/geometry.js';
import { readsSource, tableOfRop3 } from '../../scene/raster-op.js';
import { patBlt, stretchBlt } from '../gdi/blits.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { setDibitsToDevice, stretchDibits } from '../gdi/dib-transfers.js';
import type { RecordHandler, RecordHandlers } from '../gdi/record-handlers.js';
import { loadDib, monochromeColors } from '../gdi/sources.js';
import { readBitmap16 } from './bitmap16.js';
import { readExtentReversed, readPointYX, readSizeYX } from './fields.js';
import { Wmf } from './record-types.js';

type BitmapReader = (record: ByteReader, dc: DeviceContext) => Bitmap;

/** A reserved word and the destination: all that follows the source in a record without a bitmap. */
const TAIL_WITHOUT_BITMAP = 10;

const readDibSource: BitmapReader = (record, dc) => {
  const dib = readDib(record);
  const isMonochrome = dib.bitCount === 1 && dib.colors[0] === BLACK && dib.colors[1] === WHITE;
  return loadDib(dc, dib, ColorUsage.RgbColors, isMonochrome ? { colors: monochromeColors(dc) } : {});
};

const readBitmap16Source: BitmapReader = (record, dc) => {
  const { bitmap, bitCount } = readBitmap16(record, dc, monochromeColors(dc));
  dc.playback.noteImage({ format: 'bitmap16', width: bitmap.width, height: bitmap.height, bitsPerPixel: bitCount });
  return bitmap;
};

function blitRecord(stretches: boolean, readBitmap: BitmapReader): RecordHandler {
  return (record, dc) => {
    const table = tableOfRop3(record.u32());
    const sourceSize = stretches ? readSizeYX(record) : undefined;
    const { x, y } = readPointYX(record);
    const hasBitmap = record.remaining > TAIL_WITHOUT_BITMAP;
    if (record.remaining === TAIL_WITHOUT_BITMAP) record.skip(2);
    const destination = readExtentReversed(record);
    const rect = rectAt(x, y, sourceSize?.width ?? widthOf(destination), sourceSize?.height ?? heightOf(destination));
    if (hasBitmap && readsSource(table)) stretchBlt(dc, destination, { bitmap: readBitmap(record, dc), rect }, table);
    else patBlt(dc, destination, table);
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
    const table = tableOfRop3(record.u32());
    const usage = record.u16();
    const from = readExtentReversed(record);
    const destination = readExtentReversed(record);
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
