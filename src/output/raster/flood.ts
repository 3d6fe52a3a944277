import { type Rect, rectAt } from '../../scene/geometry.js';
import { type Region, regionOfRects } from '../../scene/region.js';
import type { FloodFigure } from '../../scene/scene.js';
import type { Framebuffer } from './framebuffer.js';

const Cell = { Closed: 0, Allowed: 1 } as const;

/** The pixels of `allowed` that the fill reaches from its seed, going level or upright. */
export function floodRegion(framebuffer: Framebuffer, { seed, mode, color }: FloodFigure, allowed: Region): Region {
  const { width, height } = framebuffer;
  const seedX = Math.floor(seed.x);
  const seedY = Math.floor(seed.y);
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

  const filled: Rect[] = [];
  const pending = [seedY * width + seedX];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (!isOpen(index)) continue;
    const rowStart = index - (index % width);
    let left = index;
    let right = index + 1;
    while (left > rowStart && isOpen(left - 1)) left--;
    while (right < rowStart + width && isOpen(right)) right++;
    cells.fill(Cell.Closed, left, right);
    filled.push(rectAt(left - rowStart, rowStart / width, right - left, 1));
    for (const step of [-width, width]) {
      for (let at = left + step, wasOpen = false; at < right + step; at++) {
        const open = isOpen(at);
        if (open && !wasOpen) pending.push(at);
        wasOpen = open;
      }
    }
  }
  return regionOfRects(filled);
}
