import { type Bitmap, createBitmap } from '../../base/bitmap.js';
import { RecordError } from '../../base/errors.js';
import { enforceLimit } from '../../base/limits.js';
import type { WarningLog } from '../../base/warnings.js';
import { sampleAt } from '../samples.js';
import { colorModelOf } from './colors.js';
import { type Block, decompress, TiffCompression } from './compression.js';
import { Tag, TiffDirectory } from './directory.js';

const SEPARATE_PLANES = 2;
const HORIZONTAL_DIFFERENCING = 2;
const BIT_COUNTS = [1, 2, 4, 8, 16];
const MAX_SAMPLES = 8;
/** A blank fax page packs most tightly, and stays below this. */
const MAX_PIXELS_PER_BYTE = 65_536;

/** How the samples lie in a block once it is decompressed. */
interface Layout extends Block {
  readonly bitCount: number;
  /** Of each pixel, in one plane. */
  readonly samples: number;
  readonly planes: number;
}

/** The first page, as GDI+ draws it. */
export function decodeTiff(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const directory = new TiffDirectory(bytes);
  const width = directory.value(Tag.ImageWidth);
  const height = directory.value(Tag.ImageLength);
  const isJpeg = directory.value(Tag.Compression) === TiffCompression.Jpeg;
  const layout = readLayout(directory, width, height, isJpeg);
  const across = Math.ceil(width / layout.width);
  const down = Math.ceil(height / layout.height);
  const isTiled = directory.value(Tag.TileWidth) > 0;
  const offsets = directory.values(isTiled ? Tag.TileOffsets : Tag.StripOffsets);
  const sizes = directory.values(isTiled ? Tag.TileByteCounts : Tag.StripByteCounts);
  const paddedPixels = across * layout.width * down * layout.height;
  if (
    !(paddedPixels > 0 && paddedPixels <= bytes.length * MAX_PIXELS_PER_BYTE) ||
    offsets.length < across * down * layout.planes
  ) {
    throw new RecordError('its TIFF image has no valid size');
  }
  enforceLimit('bitmapPixels', paddedPixels);

  const bitmap = createBitmap(width, height);
  const colorOf = colorModelOf(directory, layout.bitCount, layout.samples * layout.planes, isJpeg);
  const values = new Uint8Array(MAX_SAMPLES);
  let isCutShort = false;
  let unread = bytes.length;
  for (let block = 0; block < across * down; block++) {
    const left = (block % across) * layout.width;
    const top = Math.floor(block / across) * layout.height;
    const planes = Array.from({ length: layout.planes }, (_, plane) => {
      const index = plane * across * down + block;
      // Blocks that all point at the same bytes must not multiply the work.
      const packed = bytes.subarray(offsets[index], offsets[index] + Math.min(sizes[index] ?? Infinity, unread));
      unread -= packed.length;
      return decompress(packed, layout, directory);
    });
    const wanted = Math.min(layout.height, height - top);
    const rows = Math.min(wanted, ...planes.map((plane) => Math.floor(plane.length / layout.rowSize)));
    isCutShort ||= rows < wanted;
    for (let y = 0; y < rows; y++) {
      const lines = planes.map((plane) =>
        readRow(plane.subarray(y * layout.rowSize, (y + 1) * layout.rowSize), layout, directory),
      );
      for (let x = 0; x < layout.width && left + x < width; x++) {
        for (let plane = 0, at = 0; plane < lines.length; plane++) {
          for (let sample = 0; sample < layout.samples; sample++)
            values[at++] = lines[plane][x * layout.samples + sample];
        }
        bitmap.pixels[(top + y) * width + left + x] = colorOf(values);
      }
    }
  }
  if (isCutShort) warnings.add('truncated', 'a TIFF image is cut short; its missing rows are left out');
  return bitmap;
}

function readLayout(directory: TiffDirectory, imageWidth: number, imageHeight: number, isJpeg: boolean): Layout {
  const width = directory.value(Tag.TileWidth) || imageWidth;
  const height =
    directory.value(Tag.TileLength) || Math.min(directory.value(Tag.RowsPerStrip) || imageHeight, imageHeight);
  const [bitCount, allSamples] = isJpeg
    ? [8, 4]
    : [directory.value(Tag.BitsPerSample, 1), directory.value(Tag.SamplesPerPixel, 1)];
  if (!BIT_COUNTS.includes(bitCount) || allSamples < 1 || allSamples > MAX_SAMPLES) {
    throw new RecordError('its TIFF image has an unknown colour depth');
  }
  const planes = !isJpeg && directory.value(Tag.PlanarConfiguration) === SEPARATE_PLANES ? allSamples : 1;
  const samples = allSamples / planes;
  return { width, height, bitCount, samples, planes, rowSize: Math.ceil((width * samples * bitCount) / 8) };
}

/** One byte for each sample; of a 16-bit sample, the high one. */
function readRow(row: Uint8Array, { width, samples, bitCount }: Layout, directory: TiffDirectory): Uint8Array {
  const length = width * samples;
  if (bitCount < 8) return new Uint8Array(length).map((_, i) => sampleAt(row, i, bitCount));
  const high = directory.isBigEndian ? 0 : 1;
  const values =
    bitCount === 8 ? row : new Uint16Array(length).map((_, i) => (row[2 * i + high] << 8) | row[2 * i + 1 - high]);
  if (directory.value(Tag.Predictor) === HORIZONTAL_DIFFERENCING)
    for (let i = samples; i < length; i++) values[i] += values[i - samples];
  return bitCount === 8 ? row : Uint8Array.from(values, (value) => value >> 8);
}
