import { bytesFromHex, concatBytes, textOfUnits, viewOf } from '../../base/bytes.js';
import { RecordError } from '../../base/errors.js';
import type { OpenedImage } from '../opened-image.js';
import { CHUNK_OVERHEAD, PNG_SIGNATURE } from './format.js';
import { decodePngPixels, type PngImage } from './pixels.js';

const Offset = { Width: 16, Height: 20, BitDepth: 24, ColorType: 25, Interlace: 28, AfterHeader: 33 } as const;
const END_CHUNK = '0000000049454e44ae426082';
/** Deflate cannot pack more tightly, so fewer bytes than this allows cannot hold the image. */
const MAX_PIXELS_PER_BYTE = 1032 * 8;

interface Chunks {
  /** Up to and with its end chunk, since a record pads it. */
  file: Uint8Array;
  readonly data: Uint8Array[];
  palette?: Uint8Array;
  transparency?: Uint8Array;
  /** It ends within its pixels. */
  isCutShort?: boolean;
}

/** Undefined if it is no PNG. */
export function openPng(given: Uint8Array): OpenedImage | undefined {
  if (given.length < Offset.AfterHeader || textOfUnits(given.subarray(0, PNG_SIGNATURE.length)) !== PNG_SIGNATURE)
    return undefined;
  const png = readPng(given);
  const { width, height, file, data, isCutShort } = png;
  if (width * height > file.length * MAX_PIXELS_PER_BYTE)
    throw new RecordError('its PNG image has too few pixels for its size');
  const decode = (): Uint32Array | undefined => decodePngPixels(png, concatBytes(data));
  if (isCutShort) return { width, height, isCutShort, decode };
  return { width, height, encoded: { mimeType: 'image/png', bytes: file }, decode };
}

export type PngFile = PngImage & Chunks;

/** Its header and chunks, with the pixels still compressed. */
export function readPng(given: Uint8Array): PngFile {
  const { file, data, palette, transparency, isCutShort } = readChunks(given);
  return {
    width: viewOf(given).getUint32(Offset.Width),
    height: viewOf(given).getUint32(Offset.Height),
    bitDepth: file[Offset.BitDepth],
    colorType: file[Offset.ColorType],
    isInterlaced: file[Offset.Interlace] !== 0,
    file,
    data,
    palette,
    transparency,
    isCutShort,
  };
}

function readChunks(file: Uint8Array): Chunks {
  const chunks: Chunks = { file, data: [] };
  const view = viewOf(file);
  let at = PNG_SIGNATURE.length;
  while (at + CHUNK_OVERHEAD <= file.length) {
    const end = at + CHUNK_OVERHEAD + view.getUint32(at);
    const type = textOfUnits(file.subarray(at + 4, at + 8));
    if (end > file.length && type === 'IDAT' && at > PNG_SIGNATURE.length)
      return { ...chunks, data: [...chunks.data, file.subarray(at + 8, end - 4)], isCutShort: true };
    if (end > file.length || !/^[a-z]{4}$/i.test(type)) break;
    // In a viewer, a second header would escape the checks on the first.
    if ((type === 'IHDR') !== (at === PNG_SIGNATURE.length)) throw new RecordError('its PNG image is damaged');
    if (type === 'IEND') return { ...chunks, file: file.subarray(0, end) };
    const body = file.subarray(at + 8, end - 4);
    if (type === 'IDAT') chunks.data.push(body);
    else if (type === 'PLTE') chunks.palette = body;
    else if (type === 'tRNS') chunks.transparency = body;
    at = end;
  }
  if (chunks.data.length === 0) throw new RecordError('its PNG image is cut off');
  return { ...chunks, file: concatBytes([file.subarray(0, at), bytesFromHex(END_CHUNK)]) };
}
