import type { JpegFile } from '../../base/bitmap.js';
import { concatBytes, viewOf } from '../../base/bytes.js';
import { decodeJpegPixels } from './pixels.js';
import {
  ComponentField,
  componentsOf,
  END_OF_IMAGE,
  FrameField,
  firstSegment,
  isRestart,
  Marker,
  SEGMENT_HEAD_SIZE,
  type Segment,
  segmentsOf,
  wordAt,
} from './segments.js';

const BLOCK_SIDE = 8;
/** Each try decodes the image again. */
const MAX_TRIES = 6;

/** The pixels of a file that stops amid its data: the whole scans of a progressive one, else the rows at its top. */
export function salvageJpeg(file: JpegFile, frame: Segment): Uint32Array | undefined {
  const width = wordAt(frame.body, FrameField.Width);
  const height = wordAt(frame.body, FrameField.Height);
  const decodePart = (end: number, rows: number): Uint32Array | undefined => {
    const bytes = concatBytes([file.bytes.subarray(0, end), Uint8Array.from(END_OF_IMAGE)]);
    viewOf(bytes).setUint16(frame.start + SEGMENT_HEAD_SIZE + FrameField.Height, rows);
    return decodeJpegPixels({ ...file, bytes }, { width, height: rows });
  };
  const scans: number[] = [];
  for (const { marker, start } of segmentsOf(file.bytes))
    if (marker === Marker.StartOfScan && start > frame.start) scans.push(start);
  if (scans.length === 0) return undefined;
  if (scans.length > 1) return decodePart(scans[scans.length - 1], height);

  // The decoder gives all or nothing, so the number of rows that are there is found by halving.
  const samplings = componentsOf(frame).map((component) => component[ComponentField.Sampling]);
  const unitsAcross = Math.ceil(width / BLOCK_SIDE / Math.max(...samplings.map((sampling) => sampling >> 4)));
  const unitHeight = BLOCK_SIDE * Math.max(...samplings.map((sampling) => sampling & 0xf));
  let best: Uint32Array | undefined;
  let [good, bad] = [0, Math.ceil(height / unitHeight)];
  for (let tries = 0; tries < MAX_TRIES && good + 1 < bad; tries++) {
    const unitsDown = (good + bad) >> 1;
    const pixels = decodePart(endOfUnits(file.bytes, scans[0], unitsAcross * unitsDown), unitsDown * unitHeight);
    if (pixels) [best, good] = [pixels, unitsDown];
    else bad = unitsDown;
  }
  return best;
}

/** Where the first restart marker after so many units is, since the decoder takes none after the last row. */
function endOfUnits(bytes: Uint8Array, scan: number, units: number): number {
  const interval = firstSegment(bytes, ({ marker }) => marker === Marker.RestartInterval);
  let left = interval ? Math.ceil(units / wordAt(interval.body, 0)) : Infinity;
  for (let at = scan; at >= 0; at = bytes.indexOf(Marker.Fill, at + 1))
    if (isRestart(bytes[at + 1]) && --left === 0) return at;
  return bytes.length;
}
