import { type Bitmap, createBitmap } from '../../base/bitmap.js';

/** Averages each target pixel over the source area that it covers. Neither side may grow. */
export function averaged(source: Bitmap, width: number, height: number): Bitmap {
  const target = createBitmap(width, height);
  const { pixels } = source;
  const rowSums = new Float32Array((width + 1) * 4);
  const sums = new Float32Array(width * 4);
  const columns = splitCells(source.width, width);
  const rows = splitCells(source.height, height);
  const area = (source.width / width) * (source.height / height);
  for (let y = 0; y < source.height; y++) {
    sumRow(pixels.subarray(y * source.width, (y + 1) * source.width), columns, rowSums);
    const share = rows.shares[y];
    for (let i = 0; i < sums.length; i++) sums[i] += rowSums[i] * share;
    const line = rows.targets[y];
    if (y + 1 < source.height && rows.targets[y + 1] === line) continue;
    writeRow(sums, area, target.pixels.subarray(line * width, (line + 1) * width));
    for (let i = 0; i < sums.length; i++) sums[i] = rowSums[i] * (1 - share);
  }
  return target;
}

/** For each source cell, the target cell that it starts in and how much of it lies there; the rest is in the next. */
interface Cells {
  readonly targets: Int32Array;
  readonly shares: Float32Array;
}

function splitCells(from: number, to: number): Cells {
  const targets = new Int32Array(from);
  const shares = new Float32Array(from);
  for (let i = 0; i < from; i++) {
    targets[i] = Math.floor((i * to) / from);
    shares[i] = Math.min(1, ((targets[i] + 1) * from) / to - i);
  }
  return { targets, shares };
}

/** Colours are weighted by alpha, so that transparent pixels do not tint their neighbours. */
function sumRow(row: Uint32Array, { targets, shares }: Cells, sums: Float32Array): void {
  sums.fill(0);
  for (let x = 0; x < row.length; x++) {
    const pixel = row[x] | 0;
    const alpha = pixel >>> 24;
    const here = alpha * shares[x];
    addWeighted(sums, targets[x] * 4, pixel, here);
    if (here < alpha) addWeighted(sums, targets[x] * 4 + 4, pixel, alpha - here);
  }
}

function addWeighted(sums: Float32Array, at: number, pixel: number, weight: number): void {
  sums[at] += (pixel & 0xff) * weight;
  sums[at + 1] += ((pixel >> 8) & 0xff) * weight;
  sums[at + 2] += ((pixel >> 16) & 0xff) * weight;
  sums[at + 3] += weight;
}

function writeRow(sums: Float32Array, area: number, row: Uint32Array): void {
  for (let x = 0, at = 0; x < row.length; x++, at += 4) {
    const weight = sums[at + 3];
    if (weight === 0) continue;
    const red = sums[at] / weight + 0.5;
    const green = sums[at + 1] / weight + 0.5;
    const blue = sums[at + 2] / weight + 0.5;
    row[x] = red | (green << 8) | (blue << 16) | (Math.min(255, weight / area + 0.5) << 24);
  }
}
