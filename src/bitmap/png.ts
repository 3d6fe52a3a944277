import { RecordError } from '../base/errors.js';
import { host } from '../host/index.js';
import type { OpenedImage } from './opened-image.js';

const SIGNATURE = 0x89504e47;
const Offset = { FirstChunk: 8, Width: 16, Height: 20, Interlace: 28, AfterHeader: 33 } as const;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const END_CHUNK = Buffer.from('0000000049454e44ae426082', 'hex');
const MAX_BYTES_PER_PIXEL = 8;
/** The filter bytes and padding that the seven passes of interlacing add to a row stay below this. */
const MAX_EXTRA_BYTES_PER_ROW = 16;
/** Deflate cannot pack more tightly, so fewer bytes than this allows cannot hold the image. */
const MAX_PIXELS_PER_BYTE = 1032 * 8;

/** Undefined if it is no PNG. */
export function openPng(given: Buffer): OpenedImage | undefined {
  if (given.length < Offset.AfterHeader || given.readUInt32BE(0) !== SIGNATURE) return undefined;
  const width = given.readUInt32BE(Offset.Width);
  const height = given.readUInt32BE(Offset.Height);
  const { file, data } = readChunks(given);
  if (width * height > file.length * MAX_PIXELS_PER_BYTE)
    throw new RecordError('its PNG image has too few pixels for its size');
  const decode = (): Uint8Array => {
    // The decoder bounds what it inflates, except for an interlaced image.
    if (file[Offset.Interlace]) {
      const maxOutputLength = height * (width * MAX_BYTES_PER_PIXEL + MAX_EXTRA_BYTES_PER_ROW);
      host.loadPackage<typeof import('node:zlib')>('node:zlib').inflateSync(Buffer.concat(data), { maxOutputLength });
    }
    return host.loadPackage<typeof import('pngjs')>('pngjs').PNG.sync.read(file, { checkCRC: false }).data;
  };
  return { width, height, encoded: { mimeType: 'image/png', bytes: file }, decode };
}

/** The file up to and with its end chunk, since a record pads it, and its compressed pixels. */
function readChunks(file: Buffer): { file: Buffer; data: Buffer[] } {
  const data: Buffer[] = [];
  let at: number = Offset.FirstChunk;
  while (at + CHUNK_OVERHEAD <= file.length) {
    const end = at + CHUNK_OVERHEAD + file.readUInt32BE(at);
    const type = file.toString('latin1', at + 4, at + 8);
    if (end > file.length || !/^[a-z]{4}$/i.test(type)) break;
    // A second header would escape the checks on the first.
    if ((type === 'IHDR') !== (at === Offset.FirstChunk)) throw new RecordError('its PNG image is damaged');
    if (type === 'IEND') return { file: file.subarray(0, end), data };
    if (type === 'IDAT') data.push(file.subarray(at + 8, end - 4));
    at = end;
  }
  if (data.length === 0) throw new RecordError('its PNG image is cut off');
  return { file: Buffer.concat([file.subarray(0, at), END_CHUNK]), data };
}
