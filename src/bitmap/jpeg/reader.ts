import type { JpegFile } from '../../base/bitmap.js';
import { concatBytes } from '../../base/bytes.js';
import { RecordError } from '../../base/errors.js';
import { enforceLimit } from '../../base/limits.js';
import type { OpenedImage } from '../opened-image.js';
import { Tag, TiffDirectory } from '../tiff/directory.js';
import { decodeJpegPixels } from './pixels.js';
import { lacksRestarts, salvageJpeg } from './salvage.js';
import {
  ComponentField,
  componentsOf,
  END_OF_IMAGE,
  FrameField,
  firstSegment,
  isApplication,
  isFrame,
  Marker,
  type Segment,
  segmentsOf,
  wordAt,
} from './segments.js';

const EXIF_IDENTIFIER = 'Exif\0\0';
const ADOBE_TRANSFORM_FIELD = 11;
const UPRIGHT = 1;
/** A block of 64 pixels takes at least one bit. */
const MAX_PIXELS_PER_BYTE = 64 * 8;
const COLORS_BY_COMPONENTS: Readonly<Record<number, JpegFile['colors']>> = { 1: 'gray', 3: 'rgb', 4: 'cmyk' };

type Coding = Pick<JpegFile, 'isTransformed' | 'isInverted'>;

/** Undefined if it is no JPEG. Without `coding` the file's own markers say what its channels are. */
export function openJpeg(given: Uint8Array, coding?: Coding): OpenedImage | undefined {
  if (given[0] !== Marker.Fill || given[1] !== Marker.StartOfImage) return undefined;
  const file = withoutTurn(given);
  const frame = firstSegment(file, isFrame);
  if (!frame) throw new RecordError('its JPEG image has no frame header');
  const colors = COLORS_BY_COMPONENTS[frame.body[FrameField.ComponentCount]];
  if (!colors || frame.marker > Marker.ProgressiveFrame || frame.body[FrameField.Precision] !== 8)
    throw new RecordError('its JPEG image is of an unsupported kind');
  const size = { width: wordAt(frame.body, FrameField.Width), height: wordAt(frame.body, FrameField.Height) };
  enforceLimit('bitmapPixels', size.width * size.height);
  if (size.width * size.height > file.length * MAX_PIXELS_PER_BYTE)
    throw new RecordError('its JPEG image has too few pixels for its size');

  const end = firstSegment(file, ({ marker }) => marker === Marker.EndOfImage)?.end;
  const bytes = end ? file.subarray(0, end) : concatBytes([file, Uint8Array.from(END_OF_IMAGE)]);
  const jpeg = { bytes, colors, ...(coding ?? codingOf(file, frame, colors)) };
  // Only decoding tells whether more than the end marker is missing.
  const whole = end || lacksRestarts(bytes, frame, size.height) ? undefined : decodeJpegPixels(jpeg, size);
  if (!end && !whole) return { ...size, isCutShort: true, decode: () => salvageJpeg(jpeg, frame) };
  // Viewers draw inks as the pure colours of a screen, and resvg tells RGB by the names of the components alone.
  const suitsViewers = colors === 'gray' || (colors === 'rgb' && jpeg.isTransformed !== isNamedRgb(frame));
  const encoded = suitsViewers ? ({ mimeType: 'image/jpeg', bytes } as const) : undefined;
  return { ...size, encoded, jpeg, decode: () => whole ?? decodeJpegPixels(jpeg, size) };
}

/** The conventions of libjpeg: JFIF means YCbCr, else Adobe's segment decides, else the names of the components. */
function codingOf(file: Uint8Array, frame: Segment, colors: JpegFile['colors']): Coding {
  let isJfif = false;
  let transform: number | undefined;
  for (const segment of segmentsOf(file)) {
    if (segment.marker === Marker.StartOfScan) break;
    isJfif ||= isApplication(segment, Marker.Jfif, 'JFIF');
    if (isApplication(segment, Marker.Adobe, 'Adobe')) transform = segment.body[ADOBE_TRANSFORM_FIELD];
  }
  if (colors === 'cmyk') return { isTransformed: Boolean(transform), isInverted: transform !== undefined };
  const isYCbCr = isJfif || (transform === undefined ? !isNamedRgb(frame) : transform !== 0);
  return { isTransformed: colors === 'rgb' && isYCbCr, isInverted: false };
}

function isNamedRgb(frame: Segment): boolean {
  return String.fromCharCode(...componentsOf(frame).map((component) => component[ComponentField.Identifier])) === 'RGB';
}

/** Windows draws the pixels as they are stored, but a browser would turn them as the camera was held. */
function withoutTurn(file: Uint8Array): Uint8Array {
  const exif = firstSegment(
    file,
    (segment) => isFrame(segment) || isApplication(segment, Marker.Exif, EXIF_IDENTIFIER),
  );
  if (exif?.marker !== Marker.Exif || !isTurned(exif.body.subarray(EXIF_IDENTIFIER.length))) return file;
  return concatBytes([file.subarray(0, exif.start), file.subarray(exif.end)]);
}

function isTurned(tiff: Uint8Array): boolean {
  try {
    return new TiffDirectory(tiff).value(Tag.Orientation) > UPRIGHT;
  } catch (error) {
    if (error instanceof RecordError) return false;
    throw error;
  }
}
