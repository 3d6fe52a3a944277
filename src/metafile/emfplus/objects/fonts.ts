import type { ByteReader } from '../../../base/byte-reader.js';
import { readFloats, skipVersion } from '../fields.js';

const FontStyle = { Bold: 1, Italic: 2, Underline: 4, Strikeout: 8 } as const;

export const FormatFlag = {
  RightToLeft: 0x0001,
  Vertical: 0x0002,
  NoFitBlackBox: 0x0004,
  MeasureTrailingSpaces: 0x0800,
  NoWrap: 0x1000,
  LineLimit: 0x2000,
  NoClip: 0x4000,
} as const;

export const HotkeyPrefix = { None: 0, Show: 1, Hide: 2 } as const;
export const Trimming = {
  None: 0,
  Character: 1,
  Word: 2,
  EllipsisCharacter: 3,
  EllipsisWord: 4,
  EllipsisPath: 5,
} as const;

const DIGIT_SUBSTITUTION_NATIONAL = 2;
const PRIMARY_LANGUAGE_MASK = 0x3ff;
/** By primary language: Arabic, Thai, Urdu, Persian, Hindi and Bengali. */
const NATIONAL_ZEROS: Readonly<Record<number, string | undefined>> = {
  1: '٠',
  30: '๐',
  32: '۰',
  41: '۰',
  57: '०',
  69: '০',
};

export interface Font {
  readonly emSize: number;
  readonly unit: number;
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeOut: boolean;
}

export interface StringFormat {
  readonly flags: number;
  /** The share of the spare room that comes before the text: 0 for near, a half for centred, 1 for far. */
  readonly alignment: number;
  readonly lineAlignment: number;
  /** The first of the digits that replace 0 to 9. */
  readonly zero: string | undefined;
  /** In world units, like the tab stops. */
  readonly firstTabOffset: number;
  readonly hotkeyPrefix: number;
  /** In ems. */
  readonly leadingMargin: number;
  readonly trailingMargin: number;
  /** Multiplies each advance. */
  readonly tracking: number;
  readonly trimming: number;
  /** Each is the step from the one before. */
  readonly tabStops: readonly number[];
}

/** What GDI+ uses for a string without a format. */
export const DEFAULT_FORMAT: StringFormat = {
  flags: 0,
  alignment: 0,
  lineAlignment: 0,
  zero: undefined,
  firstTabOffset: 0,
  hotkeyPrefix: HotkeyPrefix.None,
  leadingMargin: 1 / 6,
  trailingMargin: 1 / 6,
  tracking: 1.03,
  trimming: Trimming.Character,
  tabStops: [],
};

export function readFont(data: ByteReader): Font {
  const [emSize, unit, style] = [skipVersion(data).f32(), data.u32(), data.u32()];
  const [name] = data.utf16(data.skip(4).u32()).split('\0');
  const has = (flag: number): boolean => (style & flag) !== 0;
  return {
    emSize,
    unit,
    name,
    bold: has(FontStyle.Bold),
    italic: has(FontStyle.Italic),
    underline: has(FontStyle.Underline),
    strikeOut: has(FontStyle.Strikeout),
  };
}

export function readStringFormat(data: ByteReader): StringFormat {
  return {
    flags: skipVersion(data).u32(),
    alignment: readAlignment(data.skip(4)),
    lineAlignment: readAlignment(data),
    zero: readZero(data),
    firstTabOffset: data.f32(),
    hotkeyPrefix: data.u32(),
    leadingMargin: data.f32(),
    trailingMargin: data.f32(),
    tracking: data.f32() || 1,
    trimming: data.u32(),
    tabStops: readTabStops(data),
  };
}

function readAlignment(data: ByteReader): number {
  return Math.min(data.u32() / 2, 1);
}

function readZero(data: ByteReader): string | undefined {
  const [substitution, language] = [data.u32(), data.u32()];
  return substitution === DIGIT_SUBSTITUTION_NATIONAL ? NATIONAL_ZEROS[language & PRIMARY_LANGUAGE_MASK] : undefined;
}

function readTabStops(data: ByteReader): number[] {
  const count = data.u32();
  return readFloats(data.skip(4), count);
}
