import type { ByteReader } from '../../base/byte-reader.js';
import { Charset, codePageOfFont } from '../../text/encodings/charsets.js';
import { CodePage } from '../../text/encodings/code-pages.js';
import type { FontRequest } from '../../text/font-matcher.js';
import type { FaceClass } from '../../text/known-faces.js';
import { MIN_BOLD_WEIGHT } from '../../text/shape.js';

/** A LOGFONT. */
export interface Font {
  readonly kind: 'font';
  /** In logical units: the em if negative, the whole cell if positive, and a default size if 0. */
  readonly height: number;
  /** The average character width, or 0 for the face's own proportions. */
  readonly width: number;
  /** Of the baseline, in radians anticlockwise. */
  readonly escapement: number;
  /** Of each character, likewise. */
  readonly orientation: number;
  readonly underline: boolean;
  readonly strikeOut: boolean;
  readonly charset: number;
  /** Whether its name starts with @. */
  readonly vertical: boolean;
  readonly request: FontRequest;
  /** A stock font's height is in screen pixels, whatever the mapping. */
  readonly isStock?: boolean;
}

const RADIANS_PER_TENTH_DEGREE = Math.PI / 1800;
const Pitch = { Mask: 0x03, Fixed: 1 } as const;
const Family = { Mask: 0xf0, Roman: 0x10, Modern: 0x30 } as const;
/** OutPrecision, ClipPrecision and Quality. */
const RENDERING_HINTS_SIZE = 3;

/** WMF and EMF differ in the size of the first five fields and in how they store the name. */
export function readLogFont(record: ByteReader, bits: 16 | 32, readName: (charset: number) => string): Font {
  const number = (): number => (bits === 16 ? record.i16() : record.i32());
  const height = number();
  const width = number();
  const escapement = number();
  const orientation = number();
  const weight = number();
  const italic = record.u8();
  const underline = record.u8();
  const strikeOut = record.u8();
  const charset = record.u8();
  const pitchAndFamily = record.skip(RENDERING_HINTS_SIZE).u8();
  const fullName = readName(charset).trim();
  const name = fullName.replace(/^@/, '');
  return {
    kind: 'font',
    height,
    width: Math.abs(width),
    escapement: escapement * RADIANS_PER_TENTH_DEGREE,
    orientation: orientation * RADIANS_PER_TENTH_DEGREE,
    underline: underline !== 0,
    strikeOut: strikeOut !== 0,
    charset,
    vertical: name !== fullName,
    request: {
      name,
      weight,
      bold: weight >= MIN_BOLD_WEIGHT,
      italic: italic !== 0,
      class: classOf(pitchAndFamily),
      isSymbol: charset === Charset.Symbol,
      codePage: codePageOfFont(charset, name),
    },
  };
}

function classOf(pitchAndFamily: number): FaceClass {
  const pitch = pitchAndFamily & Pitch.Mask;
  const family = pitchAndFamily & Family.Mask;
  if (pitch === Pitch.Fixed || (family === Family.Modern && pitch === 0)) return 'monospace';
  return family === Family.Roman ? 'serif' : 'sans-serif';
}

function stock(name: string, height: number, charset: number = Charset.Default, codePage?: number): Font {
  const request = { name, bold: false, italic: false, codePage };
  const plain = { width: 0, escapement: 0, orientation: 0, underline: false, strikeOut: false, vertical: false };
  return { kind: 'font', height, charset, request, isStock: true, ...plain };
}

const StockFont = {
  OemFixed: 10,
  AnsiFixed: 11,
  AnsiVar: 12,
  System: 13,
  DeviceDefault: 14,
  SystemFixed: 16,
  DefaultGui: 17,
} as const;

const SYSTEM_FONT = stock('System', 16);

const STOCK_FONTS: Readonly<Record<number, Font | undefined>> = {
  [StockFont.OemFixed]: stock('Terminal', 15, Charset.Oem, CodePage.Oem),
  [StockFont.AnsiFixed]: stock('Courier', 15, Charset.Ansi, CodePage.Western),
  [StockFont.AnsiVar]: stock('MS Sans Serif', 13, Charset.Ansi, CodePage.Western),
  [StockFont.System]: SYSTEM_FONT,
  [StockFont.DeviceDefault]: SYSTEM_FONT,
  [StockFont.SystemFixed]: stock('Fixedsys', 15),
  [StockFont.DefaultGui]: stock('MS Shell Dlg', -11),
};

/** The font with this stock-object number, if it is one. */
export function stockFont(index: number): Font | undefined {
  return STOCK_FONTS[index];
}

/** The part of the device context that only text reads. It is saved and restored with the rest. */
export interface TextState {
  readonly font: Font;
  /** `TextAlign` flags. */
  readonly align: number;
  /** Added after each character, in logical units. */
  readonly characterExtra: number;
  /** Added after each space, in logical units. */
  readonly breakExtra: number;
}

export const INITIAL_TEXT_STATE: TextState = { font: SYSTEM_FONT, align: 0, characterExtra: 0, breakExtra: 0 };
