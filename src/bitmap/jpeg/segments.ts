import { textOfUnits } from '../../base/bytes.js';

/** The byte after 0xFF (ITU-T T.81, table B.1). */
export const Marker = {
  Stuffing: 0x00,
  BaselineFrame: 0xc0,
  ProgressiveFrame: 0xc2,
  HuffmanTables: 0xc4,
  Extension: 0xc8,
  ArithmeticConditioning: 0xcc,
  LastFrame: 0xcf,
  FirstRestart: 0xd0,
  LastRestart: 0xd7,
  StartOfImage: 0xd8,
  EndOfImage: 0xd9,
  StartOfScan: 0xda,
  QuantizationTables: 0xdb,
  RestartInterval: 0xdd,
  Jfif: 0xe0,
  Exif: 0xe1,
  Adobe: 0xee,
  Fill: 0xff,
} as const;
export const MARKER_SIZE = 2;
/** A marker and a length. */
export const SEGMENT_HEAD_SIZE = 4;
export const END_OF_IMAGE = [Marker.Fill, Marker.EndOfImage];

/** In a frame header's body, and in each of its components. */
export const FrameField = { Precision: 0, Height: 1, Width: 3, ComponentCount: 5, Components: 6 } as const;
export const ComponentField = { Identifier: 0, Sampling: 1, QuantizationTable: 2, Size: 3 } as const;

const AMONG_FRAMES: readonly number[] = [Marker.HuffmanTables, Marker.Extension, Marker.ArithmeticConditioning];

export interface Segment {
  readonly marker: number;
  readonly start: number;
  readonly end: number;
  readonly body: Uint8Array;
}

/** Up to and with the end marker. The coded pixels and their restart markers lie between the segments. */
export function* segmentsOf(file: Uint8Array): Generator<Segment> {
  for (let start = file.indexOf(Marker.Fill, MARKER_SIZE); start >= 0; ) {
    const marker = file[start + 1];
    let end = start + 1;
    if (marker === Marker.EndOfImage) {
      yield { marker, start, end: start + MARKER_SIZE, body: new Uint8Array() };
      return;
    }
    if (marker > Marker.Stuffing && marker !== Marker.Fill && !isRestart(marker)) {
      end = start + MARKER_SIZE + wordAt(file, start + MARKER_SIZE);
      if (end > file.length) return;
      yield { marker, start, end, body: file.subarray(start + SEGMENT_HEAD_SIZE, end) };
    }
    start = file.indexOf(Marker.Fill, end);
  }
}

export function firstSegment(file: Uint8Array, isWanted: (segment: Segment) => boolean): Segment | undefined {
  for (const segment of segmentsOf(file)) if (isWanted(segment)) return segment;
  return undefined;
}

export function isFrame({ marker }: Segment): boolean {
  return marker >= Marker.BaselineFrame && marker <= Marker.LastFrame && !AMONG_FRAMES.includes(marker);
}

export function isRestart(marker: number): boolean {
  return marker >= Marker.FirstRestart && marker <= Marker.LastRestart;
}

/** Application segments share their markers, and differ in the text that they start with. */
export function isApplication(segment: Segment, marker: number, identifier: string): boolean {
  return segment.marker === marker && textOfUnits(segment.body.subarray(0, identifier.length)) === identifier;
}

export function componentsOf({ body }: Segment): Uint8Array[] {
  return Array.from({ length: body[FrameField.ComponentCount] }, (_, i) =>
    body.subarray(FrameField.Components + i * ComponentField.Size).subarray(0, ComponentField.Size),
  );
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

export function segmentBytes(marker: number, body: readonly number[]): Uint8Array {
  const length = body.length + SEGMENT_HEAD_SIZE - MARKER_SIZE;
  return Uint8Array.of(Marker.Fill, marker, length >> 8, length, ...body);
}
