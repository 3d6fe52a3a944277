import type { ByteReader } from '../../base/byte-reader.js';
import { RecordType } from './record-types.js';

const LONG_FORM = 255;
export const BYTE_BIAS = 128;
const WORD_BIAS = 32768;
/** Lengths are in 32nds of a point. */
export const UNITS_PER_POINT = 32;
const RULES_PER_BYTE = 4;
const TAB_STOP_SIZE = 3;
const LAST_TAB_TYPE = 4;

export function readUnsigned(reader: ByteReader): number {
  const value = reader.u8();
  return value === LONG_FORM ? reader.u16() : value;
}

export function readSigned(reader: ByteReader): number {
  const value = reader.u8();
  return value === LONG_FORM ? reader.u16() - WORD_BIAS : value - BYTE_BIAS;
}

export function readName(reader: ByteReader): string {
  let name = '';
  for (let byte = reader.u8(); byte !== 0; byte = reader.u8()) name += String.fromCharCode(byte);
  return name;
}

/** How many points up the author has moved an object. */
export function readNudge(reader: ByteReader): number {
  const [dx, dy] = [reader.u8() - BYTE_BIAS, reader.u8() - BYTE_BIAS];
  return -(dx === 0 && dy === 0 ? reader.skip(2).i16() : dy) / UNITS_PER_POINT;
}

/** Two bits for each line around and between the rows, or the columns, of a matrix. */
export function readRules(reader: ByteReader, count: number): number[] {
  const bytes = reader.bytes(Math.ceil((count + 1) / RULES_PER_BYTE));
  return Array.from(
    { length: count + 1 },
    (_, i) => (bytes[Math.floor(i / RULES_PER_BYTE)] >> ((i % RULES_PER_BYTE) * 2)) & 0b11,
  );
}

export function skipTabStops(reader: ByteReader): void {
  reader.skip(reader.u8() * TAB_STOP_SIZE);
}

/** The ruler of a line or a pile. The specification starts it with its record type, which MathType 4 and later omit. */
export function skipRuler(reader: ByteReader, isOld: boolean): void {
  const [first, ...rest] = reader
    .at(reader.position, Math.min(reader.remaining, 1 + RecordType.Ruler * TAB_STOP_SIZE))
    .rest();
  // The record type is also a possible count of stops.
  const areStops =
    rest.length === first * TAB_STOP_SIZE && rest.every((byte, i) => i % TAB_STOP_SIZE > 0 || byte <= LAST_TAB_TYPE);
  if (first === RecordType.Ruler && (isOld || !areStops)) reader.skip(1);
  skipTabStops(reader);
}

export const Unit = { Inch: 0, Centimetre: 1, Point: 2, Pica: 3, Percent: 4 } as const;
const END_OF_DIMENSION = 0xf;
const DIMENSION_CHARACTERS = '0123456789.-';

export interface Dimension {
  readonly unit: number;
  readonly value: number;
}

/** Each is a unit and then the number as it was typed, half a byte for a character. */
export function readDimensions(reader: ByteReader): Dimension[] {
  const dimensions: Dimension[] = [];
  let unit: number | undefined;
  let typed = '';
  for (const count = reader.u8(); dimensions.length < count; ) {
    const byte = reader.u8();
    for (const nibble of [byte >> 4, byte & 0xf]) {
      if (unit === undefined) unit = nibble;
      else if (nibble !== END_OF_DIMENSION) typed += DIMENSION_CHARACTERS.charAt(nibble);
      else {
        dimensions.push({ unit, value: Number(typed) });
        unit = undefined;
        typed = '';
      }
    }
  }
  return dimensions;
}
