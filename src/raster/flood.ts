import { appendBand, type Band, type Region, regionBounds } from '../scene/region.js';
import type { FloodFigure } from '../scene/scene.js';
import type { Framebuffer } from './framebuffer.js';

const Cell = { Closed: 0, Allowed: 1, Filled: 2 } as const;

/** The pixels of `allowed` that the fill reaches from its seed, going level or upright. */
export function floodRegion(framebuffer: Framebuffer, { seed, mode, color }: FloodFigure, allowed: Region): Region {
  const { width, height } = framebuffer;
  const [seedX, seedY] = [Math.floor(seed.x), Math.floor(seed.y)];
  if (!(seedX >= 0 && seedX < width && seedY >= 0 && seedY < height)) return [];
  const cells = new Uint8Array(width * height);
  for (const { top, bottom, spans } of allowed) {
    for (let y = top; y < bottom; y++) {
      for (let i = 0; i < spans.length; i += 2)
        cells.fill(Cell.Allowed, y * width + spans[i], y * width + spans[i + 1]);
    }
  }
  const isOpen = (index: number): boolean =>
    cells[index] === Cell.Allowed && (framebuffer.colorAt(index) === (color & 0xffffff)) === (mode === 'surface');

  const pending = [seedY * width + seedX];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (!isOpen(index)) continue;
    const rowStart = index - (index % width);
    let [left, right] = [index, index + 1];
    while (left > rowStart && isOpen(left - 1)) left--;
    while (right < rowStart + width && isOpen(right)) right++;
    cells.fill(Cell.Filled, left, right);
    for (const step of [-width, width]) {
      for (let at = left + step, wasOpen = false; at < right + step; at++) {
        const open = isOpen(at);
        if (open && !wasOpen) pending.push(at);
        wasOpen = open;
      }
    }
  }
  return filledRegion(cells, width, allowed);
}

function filledRegion(cells: Uint8Array, width: number, allowed: Region): Region {
  const { left, top, right, bottom } = regionBounds(allowed);
  const bands: Band[] = [];
  for (let y = top; y < bottom; y++) {
    const spans: number[] = [];
    for (let x = left; x <= right; x++) {
      const isFilled = x < right && cells[y * width + x] === Cell.Filled;
      if (isFilled !== (spans.length % 2 === 1)) spans.push(x);
    }
    appendBand(bands, { top: y, bottom: y + 1, spans });
  }
  return bands;
}
