import { TRANSPARENT } from '../../base/color.js';
import { Compression, type Dib, strideOf } from '../../bitmap/dib-header.js';
import { heightOf, type Point, type Rect, widthOf } from '../../scene/geometry.js';
import { Rop3 } from '../../scene/raster-op.js';
import { blitToDevice, stretchBlt } from './blits.js';
import type { DeviceContext } from './device-context.js';
import { loadDib } from './sources.js';

// These two calls count source rows from the bottom, unlike the BitBlt family.

/** Under any operation but a plain copy, the rows of a top-down DIB count from the other end than they otherwise would. */
export function swapsRowOrder({ topDown }: Dib, table: number): boolean {
  return topDown && table !== Rop3.SrcCopy;
}

export function countedFromBottom({ left, top, right, bottom }: Rect, height: number): Rect {
  return { left, top: height - bottom, right, bottom: height - top };
}

export function stretchDibits(
  dc: DeviceContext,
  destination: Rect,
  dib: Dib,
  usage: number,
  from: Rect,
  table: number,
): void {
  const isDirectCopy =
    table === Rop3.SrcCopy && widthOf(from) === widthOf(destination) && heightOf(from) === heightOf(destination);
  const bitmap = loadDib(dc, dib, usage, isDirectCopy ? { background: TRANSPARENT } : {});
  const rect = swapsRowOrder(dib, table) ? from : countedFromBottom(from, dib.height);
  stretchBlt(dc, destination, { bitmap, rect }, table);
}

/** The record may hold only a band of the DIB: `scans.count` rows from row `scans.start` on. */
export function setDibitsToDevice(
  dc: DeviceContext,
  corner: Point,
  dib: Dib,
  usage: number,
  from: Rect,
  scans: { readonly start: number; readonly count: number },
): void {
  const isBanded = dib.compression === Compression.Rgb || dib.compression === Compression.BitFields;
  const stored = Math.ceil(dib.bits.length / strideOf(dib.width, dib.bitCount));
  const rows = isBanded ? Math.min(scans.count, dib.height, Math.max(1, stored)) : dib.height;
  if (rows === 0) return;
  const bitmap = loadDib(dc, { ...dib, height: rows }, usage, { background: TRANSPARENT });
  const bandTop = (isBanded ? scans.start : 0) + rows;
  blitToDevice(dc, corner, { bitmap, rect: countedFromBottom(from, bandTop) });
}
