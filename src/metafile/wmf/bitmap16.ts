import type { Bitmap } from '../../base/bitmap.js';
import type { ByteReader } from '../../base/byte-reader.js';
import type { Color } from '../../base/color.js';
import { RecordError } from '../../base/errors.js';
import { decodeBitmap16 } from '../../bitmap/dib.js';
import { Compression, defaultMasks } from '../../bitmap/dib-header.js';
import type { DeviceContext } from '../gdi/device-context.js';

/** `gap` bytes lie between the header and the bits. Indexes of 4 and 8 bits read the selected palette. */
export function readBitmap16(
  record: ByteReader,
  dc: DeviceContext,
  monochrome: readonly Color[],
  gap = 0,
): { bitmap: Bitmap; bitCount: number } {
  const [width, height, stride, planes, bitCount] = [
    record.skip(2).i16(),
    record.i16(),
    record.i16(),
    record.u8(),
    record.u8(),
  ];
  if (width <= 0 || height <= 0 || planes !== 1 || ![1, 4, 8, 16, 24, 32].includes(bitCount)) {
    throw new RecordError('its device bitmap has an unknown layout');
  }
  const colors = bitCount === 1 ? monochrome : dc.state.palette.entries;
  const layout = {
    width,
    height,
    bitCount,
    colors,
    topDown: true,
    compression: Compression.Rgb,
    masks: defaultMasks(bitCount),
  };
  return {
    bitmap: decodeBitmap16({ ...layout, bits: record.skip(gap).rest() }, stride, dc.playback.warnings),
    bitCount,
  };
}
