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
    return lacksRestarts(bytes, frame, rows)
      ? undefined
      : decodeJpegPixels({ ...file, bytes }, { width, height: rows });
  };
  const scans: number[] = [];
  for (const { marker, start } of segmentsOf(file.bytes))
    if (marker === Marker.StartOfScan && start > frame.start) scans.push(start);
  if (scans.length === 0) return undefined;
  if (scans.length > 1) return decodePart(scans[scans.length - 1], height);

  // The decoder gives all or nothing, so the number of rows that are there is found by halving.
  const { unitsAcross, unitHeight } = unitsOf(frame);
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

/** The decoder takes a file that stops at a restart marker for a whole one, and leaves the rest grey. */
export function lacksRestarts(bytes: Uint8Array, frame: Segment, rows: number): boolean {
  const { unitsAcross, unitHeight } = unitsOf(frame);
  const units = unitsAcross * Math.ceil(rows / unitHeight);
  const beforeLastStretch = units - unitsPerRestart(bytes);
  return beforeLastStretch > 0 && endOfUnits(bytes, frame.end, beforeLastStretch) === bytes.length;
}

/** The minimum coded units, of which a scan is a grid. */
function unitsOf(frame: Segment): { unitsAcross: number; unitHeight: number } {
  const samplings = componentsOf(frame).map((component) => component[ComponentField.Sampling]);
  const unitWidth = BLOCK_SIDE * Math.max(1, ...samplings.map((sampling) => sampling >> 4));
  return {
    unitsAcross: Math.ceil(wordAt(frame.body, FrameField.Width) / unitWidth),
    unitHeight: BLOCK_SIDE * Math.max(1, ...samplings.map((sampling) => sampling & 0xf)),
  };
}

function unitsPerRestart(bytes: Uint8Array): number {
  const interval = firstSegment(bytes, ({ marker }) => marker === Marker.RestartInterval);
  return (interval && wordAt(interval.body, 0)) || Infinity;
}

/** Where the first restart marker after so many units is, since the decoder takes none after the last row. */
function endOfUnits(bytes: Uint8Array, from: number, units: number): number {
  let left = Math.ceil(units / unitsPerRestart(bytes));
  for (let at = from; at >= 0 && left > 0; at = bytes.indexOf(Marker.Fill, at + 1))
    if (isRestart(bytes[at + 1]) && --left === 0) return at;
  return bytes.length;
}
