import type { Bitmap } from '../base/bitmap.js';
import { viewOf } from '../base/bytes.js';
import { MetafileError } from '../base/errors.js';
import { host } from '../host/index.js';
import type { Resolution } from './resolution.js';

const DEFAULT_QUALITY = 90;
/** Sides and densities are 16-bit fields. */
const MAX_FIELD = 65_535;
/** From the start of the file, which the JFIF segment follows at once. */
const JfifField = { Units: 13, XDensity: 14, YDensity: 16 } as const;
const DOTS_PER_INCH = 1;

/** Alpha is ignored. `quality` is from 1 to 100. */
export function encodeJpeg(
  { width, height, pixels }: Bitmap,
  quality: number | undefined,
  dpi: Resolution,
): Uint8Array {
  const side = Math.max(width, height);
  if (side > MAX_FIELD) {
    const message = `${side} pixels along one side is over JPEG's limit of ${MAX_FIELD}; ask for a smaller size or for PNG`;
    throw new MetafileError('limit-exceeded', message);
  }
  const { encode } = host.loadPackage<typeof import('jpeg-js')>('jpeg-js');
  const data = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  const file = new Uint8Array(encode({ width, height, data }, quality ?? DEFAULT_QUALITY).data);
  const density = (perInch: number): number => Math.max(1, Math.min(MAX_FIELD, Math.round(perInch)));
  file[JfifField.Units] = DOTS_PER_INCH;
  viewOf(file).setUint16(JfifField.XDensity, density(dpi.x));
  viewOf(file).setUint16(JfifField.YDensity, density(dpi.y));
  return file;
}
