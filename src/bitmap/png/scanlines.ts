import { ColorType, Filter } from './format.js';
import type { PixelFormat } from './pixel-format.js';

/**
 * Each row behind its filter byte. Palette indexes are never filtered, since near ones are not near colours. Undefined
 * if `format` had to widen on the way.
 */
export function scanlinesOf(
  colors: Int32Array,
  width: number,
  format: PixelFormat,
  isSmooth: boolean,
): Uint8Array | undefined {
  const { pixelSize } = format;
  const filter = isSmooth && format.colorType !== ColorType.Indexed ? Filter.Up : Filter.None;
  const rowSize = width * pixelSize + 1;
  const rows = new Uint8Array((rowSize * colors.length) / width);
  const above = filter === Filter.Up ? new Int32Array(width) : undefined;
  for (let y = 0; y * width < colors.length; y++) {
    rows[y * rowSize] = filter;
    storeRow(colors.subarray(y * width, (y + 1) * width), format, above, rows, y * rowSize + 1);
    if (format.pixelSize !== pixelSize) return undefined;
  }
  return rows;
}

function storeRow(
  row: Int32Array,
  format: PixelFormat,
  above: Int32Array | undefined,
  rows: Uint8Array,
  start: number,
): void {
  const { pixelSize } = format;
  let color = ~row[0];
  let value = 0;
  for (let x = 0, at = start; x < row.length; x++, at += pixelSize) {
    if (row[x] !== color) {
      color = row[x];
      value = format.pack(color);
    }
    let base = 0;
    if (above) {
      base = above[x];
      above[x] = value;
    }
    if (value === base) continue;
    rows[at] = value - base;
    if (pixelSize > 1) rows[at + 1] = (value >> 8) - (base >> 8);
    if (pixelSize > 2) rows[at + 2] = (value >> 16) - (base >> 16);
    if (pixelSize > 3) rows[at + 3] = (value >> 24) - (base >> 24);
  }
}

/** From one palette index in a byte to several. */
export function packRows(indexes: Uint8Array, width: number, height: number, bitDepth: number): Uint8Array {
  const rowSize = Math.ceil((width * bitDepth) / 8) + 1;
  const rows = new Uint8Array(rowSize * height);
  for (let y = 0; y < height; y++) {
    for (let bit = 0, from = y * (width + 1) + 1; bit < width * bitDepth; bit += bitDepth, from++)
      if (indexes[from] !== 0) rows[y * rowSize + 1 + (bit >> 3)] |= indexes[from] << (8 - bitDepth - (bit & 7));
  }
  return rows;
}
