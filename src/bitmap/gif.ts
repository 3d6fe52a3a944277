import { type Bitmap, createBitmap } from '../base/bitmap.js';
import { ByteReader } from '../base/byte-reader.js';
import { concatBytes } from '../base/bytes.js';
import { BLACK, type Color, rgba } from '../base/color.js';
import { RecordError } from '../base/errors.js';
import type { WarningLog } from '../base/warnings.js';
import { decodeLzw, MAX_LZW_RATIO } from './lzw.js';

const SIGNATURE_SIZE = 6;
const Block = { Extension: 0x21, Image: 0x2c } as const;
const GRAPHIC_CONTROL_LABEL = 0xf9;
const Flag = { HasTable: 0x80, Interlaced: 0x40, TableSize: 0x07, HasTransparentIndex: 0x01 } as const;
const INTERLACED_PASSES = [
  { first: 0, step: 8 },
  { first: 4, step: 8 },
  { first: 2, step: 4 },
  { first: 1, step: 2 },
];

/** The first frame, as GDI+ draws it. */
export function decodeGif(bytes: Uint8Array, warnings: WarningLog): Bitmap {
  const file = new ByteReader(bytes).skip(SIGNATURE_SIZE);
  const screenWidth = file.u16();
  const screenHeight = file.u16();
  const screenFlags = file.u8();
  const globalColors = readColorTable(file.skip(2), screenFlags);
  const transparentIndex = readUpToImage(file);
  const left = file.u16();
  const top = file.u16();
  const width = file.u16();
  const height = file.u16();
  const flags = file.u8();
  const colors = readColorTable(file, flags) ?? globalColors ?? [];
  const rootBits = file.u8();
  const data = readSubBlocks(file);
  const fullWidth = Math.max(screenWidth, left + width);
  const fullHeight = Math.max(screenHeight, top + height);
  if (width * height === 0 || rootBits > 8 || fullWidth * fullHeight > bytes.length * MAX_LZW_RATIO) {
    throw new RecordError('its GIF image is damaged');
  }
  const bitmap = createBitmap(fullWidth, fullHeight);
  const indexes = decodeLzw(data, width * height, 'gif', rootBits);
  if (indexes.length < width * height)
    warnings.add('truncated', 'a GIF image is cut short; its missing rows are left out');
  let at = 0;
  for (const { first, step } of flags & Flag.Interlaced ? INTERLACED_PASSES : [{ first: 0, step: 1 }]) {
    for (let y = first; y < height; y += step) {
      for (let x = 0; x < width && at < indexes.length; x++, at++) {
        if (indexes[at] !== transparentIndex)
          bitmap.pixels[(top + y) * fullWidth + left + x] = colors[indexes[at]] ?? BLACK;
      }
    }
  }
  return bitmap;
}

function readColorTable(file: ByteReader, flags: number): Color[] | undefined {
  if (!(flags & Flag.HasTable)) return undefined;
  return Array.from({ length: 2 << (flags & Flag.TableSize) }, () => rgba(file.u8(), file.u8(), file.u8()));
}

/** Gives the index that the extensions on the way make transparent. */
function readUpToImage(file: ByteReader): number | undefined {
  let transparentIndex: number | undefined;
  for (let block = file.u8(); block !== Block.Image; block = file.u8()) {
    if (block !== Block.Extension) throw new RecordError('its GIF image has no frame');
    const [label, [flags, , , index]] = [file.u8(), readSubBlocks(file)];
    if (label === GRAPHIC_CONTROL_LABEL) transparentIndex = flags & Flag.HasTransparentIndex ? index : undefined;
  }
  return transparentIndex;
}

function readSubBlocks(file: ByteReader): Uint8Array {
  const parts: Uint8Array[] = [];
  while (file.remaining > 0) {
    const size = file.u8();
    if (size === 0) break;
    parts.push(file.bytes(Math.min(size, file.remaining)));
  }
  return concatBytes(parts);
}
