import type { ByteReader } from '../../base/byte-reader.js';
import { BLACK, type Color, fromArgb, opaque } from '../../base/color.js';

/** 0x00BBGGRR, or a palette index if the top byte is 1. */
export type ColorRef = number;

/** Its entries can change while it is selected. */
export interface Palette {
  readonly kind: 'palette';
  entries: readonly Color[];
  /** Which of them have PC_RESERVED. */
  reserved: readonly boolean[];
}

const PALETTE_INDEX = 0x01;
const PC_RESERVED = 0x01000000;
const MAX_ENTRIES = 0x10000;

/** The twenty colours that Windows reserves. */
export const DEFAULT_COLORS: readonly Color[] = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0, 0xc0dcc0, 0xa6caf0, 0xfffbf0,
  0xa0a0a4, 0x808080, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
].map((rgb) => opaque(fromArgb(rgb)));

export const DEFAULT_PALETTE: Palette = { kind: 'palette', entries: DEFAULT_COLORS, reserved: [] };

export function resolveColor(color: ColorRef, { entries }: Palette): Color {
  return color >>> 24 === PALETTE_INDEX ? (entries[color & 0xffff] ?? entries[0] ?? BLACK) : opaque(color);
}

export function readPalette(record: ByteReader, count: number): Palette {
  record.require(count * 4);
  const fields = Array.from({ length: count }, () => record.u32());
  return { kind: 'palette', entries: fields.map(opaque), reserved: fields.map((field) => (field & PC_RESERVED) !== 0) };
}

export function setPaletteEntries(palette: Palette, start: number, changes: Palette): void {
  replaceEntries(palette, start, changes, () => true);
}

export function animatePalette(palette: Palette, start: number, changes: Palette): void {
  replaceEntries(palette, start, changes, (index) => palette.reserved[index]);
}

function replaceEntries(
  palette: Palette,
  start: number,
  changes: Palette,
  mayChange: (index: number) => boolean,
): void {
  if (palette === DEFAULT_PALETTE) return;
  const merged = <Value>(old: readonly Value[], given: readonly Value[]): Value[] =>
    old.map((value, index) => (mayChange(index) ? (given[index - start] ?? value) : value));
  palette.entries = merged(palette.entries, changes.entries);
  palette.reserved = merged(palette.reserved, changes.reserved);
}

export function resizePalette(palette: Palette, length: number): void {
  if (palette === DEFAULT_PALETTE || length > MAX_ENTRIES) return;
  palette.entries = Array.from({ length }, (_, i) => palette.entries[i] ?? BLACK);
  palette.reserved = Array.from({ length }, (_, i) => palette.reserved[i] ?? false);
}
