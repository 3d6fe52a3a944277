import { Marker, segmentBytes } from '../../src/bitmap/jpeg/segments.ts';
import { join, u8 } from './bytes.ts';

const segment = (marker: number, ...body: Uint8Array[]): Uint8Array => segmentBytes(marker, [...join(body)]);
const words = (...values: number[]): Buffer => u8(values.map((value) => [value >> 8, value]));

export const JFIF = segment(Marker.Jfif, Buffer.from('JFIF\0'), u8(1, 1, 0, 0, 1, 0, 1, 0, 0));
export const adobe = (transform: number): Uint8Array =>
  segment(Marker.Adobe, Buffer.from('Adobe'), words(100, 0, 0), u8(transform));

/** A difference is its size in four bits, then its value; a single 0 ends the block. */
const TABLES = [
  segment(Marker.QuantizationTables, u8(0), Buffer.alloc(64, 8)),
  segment(Marker.HuffmanTables, u8(0, 0, 0, 0, 9), Buffer.alloc(12), u8(0, 1, 2, 3, 4, 5, 6, 7, 8)),
  segment(Marker.HuffmanTables, u8(0x10, 1), Buffer.alloc(15), u8(0)),
];

function differenceBits(difference: number): string {
  const size = 32 - Math.clz32(Math.abs(difference));
  const value = difference < 0 ? difference + 2 ** size - 1 : difference;
  return (size * 2 ** size + value).toString(2).padStart(4 + size, '0');
}

function codedBytes(bits: string): Buffer {
  const bytes = (bits.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, '1'), 2));
  return u8(bytes.map((byte) => (byte === Marker.Fill ? [byte, Marker.Stuffing] : byte)));
}

interface Options {
  segments?: Uint8Array;
  /** A letter for each channel. */
  names?: string;
  frame?: number;
  restarts?: boolean;
  width?: number;
}

/** A column of flat blocks, each given by the levels of its channels. */
export function jpeg(
  blocks: number[][],
  { segments, names, frame = Marker.BaselineFrame, restarts, width = 8 }: Options = {},
): Buffer {
  const identifiers = blocks[0].map((_, i) => names?.charCodeAt(i) ?? i + 1);
  const isProgressive = frame === Marker.ProgressiveFrame;
  const bits = blocks.map((levels, y) =>
    levels
      .map(
        (level, i) =>
          differenceBits(level - (y === 0 || restarts ? 128 : blocks[y - 1][i])) + (isProgressive ? '' : '0'),
      )
      .join(''),
  );
  return join(
    u8(Marker.Fill, Marker.StartOfImage),
    segments ?? [],
    TABLES,
    segment(
      frame,
      u8(8),
      words(blocks.length * 8, width),
      u8(
        identifiers.length,
        identifiers.map((id) => [id, 0x11, 0]),
      ),
    ),
    restarts ? segment(Marker.RestartInterval, words(1)) : [],
    segment(
      Marker.StartOfScan,
      u8(
        identifiers.length,
        identifiers.map((id) => [id, 0]),
        0,
        isProgressive ? 0 : 63,
        0,
      ),
    ),
    restarts
      ? bits.map((block, y) => [y > 0 ? u8(Marker.Fill, Marker.FirstRestart + ((y - 1) % 8)) : [], codedBytes(block)])
      : codedBytes(bits.join('')),
    u8(Marker.Fill, Marker.EndOfImage),
  );
}
