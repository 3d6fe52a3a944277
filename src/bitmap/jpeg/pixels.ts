import type { JpegFile } from '../../base/bitmap.js';
import { concatBytes } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import { colorOfInks } from '../inks.js';
import { ComponentField, componentsOf, firstSegment, isFrame, MARKER_SIZE, Marker, segmentBytes } from './segments.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The decoder's coefficients, planes and output together stay below this. */
const MAX_BYTES_PER_PIXEL = 32;
const BLACK_COMPONENT = 3;
/** Files number their tables from 0 to 3. */
const SPARE_TABLE = 15;
const TABLE_SIZE = 64;
/** What a component decodes to when all its coefficients are zero. */
const MIDDLE_LEVEL = 128;
/** The identifier, version 100, no flags and no transform. */
const PLAIN_ADOBE_SEGMENT = 'Adobe\0\x64\0\0\0\0\0';

/** Undefined if the file is damaged or has another size. It must stop at its end marker. */
export function decodeJpegPixels(file: JpegFile, size: Size): Uint32Array | undefined {
  return file.colors === 'cmyk' ? decodeInks(file, size) : decodeColors(file.bytes, file.isTransformed, size);
}

function decodeColors(bytes: Uint8Array, colorTransform: boolean, { width, height }: Size): Uint32Array | undefined {
  const { decode } = host.loadPackage<typeof import('jpeg-js')>('jpeg-js');
  try {
    // A later frame header must not be able to claim more than the one that was checked.
    const { data } = decode(bytes, {
      useTArray: true,
      colorTransform,
      maxResolutionInMP: (width * height + 1) / 1e6,
      maxMemoryUsageInMB: 16 + ((width + 32) * (height + 32) * MAX_BYTES_PER_PIXEL) / 2 ** 20,
    });
    return data.length === width * height * 4 ? new Uint32Array(data.buffer) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Of four components, jpeg-js gives only the first three, each multiplied by the last. So the file is decoded twice,
 * once with black held at the middle level and once with the colours, which loses only the lowest bit.
 */
function decodeInks({ bytes, isTransformed, isInverted }: JpegFile, size: Size): Uint32Array | undefined {
  const colors = decodeColors(withOnly(bytes, 'colors'), isTransformed, size);
  const blacks = colors && decodeColors(withOnly(bytes, 'black'), false, size);
  if (!blacks) return undefined;
  const inks = new Uint8ClampedArray(256).map((_, product) => {
    const level = (product * 255) / MIDDLE_LEVEL;
    return isInverted ? 255 - level : level;
  });
  for (let i = 0; i < colors.length; i++) {
    const color = colors[i];
    const black = inks[blacks[i] & 0xff];
    colors[i] = colorOfInks(inks[color & 0xff], inks[(color >> 8) & 0xff], inks[(color >> 16) & 0xff], black);
  }
  return colors;
}

/** The other components get a table of zeros. The decoder wants an Adobe segment, and heeds the last one. */
function withOnly(bytes: Uint8Array, kept: 'colors' | 'black'): Uint8Array {
  const adobe = Array.from(PLAIN_ADOBE_SEGMENT, (letter) => letter.charCodeAt(0));
  const copy = concatBytes([
    bytes.subarray(0, -MARKER_SIZE),
    segmentBytes(Marker.QuantizationTables, [SPARE_TABLE, ...new Uint8Array(TABLE_SIZE)]),
    segmentBytes(Marker.Adobe, adobe),
    bytes.subarray(-MARKER_SIZE),
  ]);
  const frame = firstSegment(copy, isFrame);
  for (const [i, component] of (frame ? componentsOf(frame) : []).entries())
    if ((i === BLACK_COMPONENT) !== (kept === 'black')) component[ComponentField.QuantizationTable] = SPARE_TABLE;
  return copy;
}
