import { RecordError } from '../base/errors.js';
import { host } from '../host/index.js';
import type { OpenedImage } from './opened-image.js';
import { Tag, TiffDirectory } from './tiff-directory.js';

const SIGNATURE = 0xffd8;
const Marker = { Fill: 0xff, FirstFrame: 0xc0, LastFrame: 0xcf, Exif: 0xe1 } as const;
/** Huffman tables, an extension and arithmetic conditioning, which lie among the frame markers. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const EXIF_IDENTIFIER = 'Exif\0\0';
const UPRIGHT = 1;
/** The decoder's coefficients, planes and output together stay below this. */
const MAX_BYTES_PER_PIXEL = 32;

/** Undefined if it is no JPEG. Without `isYCbCr` the file's own markers say what its three channels are. */
export function openJpeg(file: Buffer, isYCbCr?: boolean): OpenedImage | undefined {
  if (file.length < 4 || file.readUInt16BE(0) !== SIGNATURE) return undefined;
  const { width, height, bytes } = readHeaders(file);
  // A later frame header must not be able to claim more than the one that was checked.
  const options = {
    useTArray: true,
    colorTransform: isYCbCr,
    maxResolutionInMP: (width * height + 1) / 1e6,
    maxMemoryUsageInMB: 16 + ((width + 32) * (height + 32) * MAX_BYTES_PER_PIXEL) / 2 ** 20,
  } as const;
  const decode = (): Uint8Array => host.loadPackage<typeof import('jpeg-js')>('jpeg-js').decode(file, options).data;
  return { width, height, encoded: { mimeType: 'image/jpeg', bytes }, decode };
}

/** `bytes` is the file as SVG should embed it. */
function readHeaders(file: Buffer): { width: number; height: number; bytes: Buffer } {
  let bytes = file;
  for (let at = 2; at + 9 <= file.length && file[at] === Marker.Fill; ) {
    const marker = file[at + 1];
    const startsFrame = marker >= Marker.FirstFrame && marker <= Marker.LastFrame && !NOT_FRAMES.includes(marker);
    if (startsFrame) return { width: file.readUInt16BE(at + 7), height: file.readUInt16BE(at + 5), bytes };
    const end = at + (marker === Marker.Fill ? 1 : 2 + file.readUInt16BE(at + 2));
    // Windows draws the pixels as they are stored, but a browser would turn them as the camera was held.
    if (marker === Marker.Exif && bytes === file && isTurned(file.subarray(at + 4, end))) {
      bytes = Buffer.concat([file.subarray(0, at), file.subarray(end)]);
    }
    at = end;
  }
  throw new RecordError('its JPEG image has no frame header');
}

function isTurned(segment: Buffer): boolean {
  if (segment.toString('latin1', 0, EXIF_IDENTIFIER.length) !== EXIF_IDENTIFIER) return false;
  try {
    return new TiffDirectory(segment.subarray(EXIF_IDENTIFIER.length)).value(Tag.Orientation) > UPRIGHT;
  } catch (error) {
    if (error instanceof RecordError) return false;
    throw error;
  }
}
