import type { Color } from '../../base/color.js';
import { FULL, type RunSink } from './coverage.js';
import type { Framebuffer } from './framebuffer.js';
import { premultiply, scalePixel } from './pixel-math.js';
import type { Sampler } from './sampler.js';

// An ink puts the pixels that a figure covers into the framebuffer.

export class SolidInk implements RunSink {
  private readonly pixel: number;

  constructor(
    private readonly framebuffer: Framebuffer,
    color: Color,
  ) {
    this.pixel = premultiply(color);
  }

  run(x: number, y: number, count: number, coverage: number): void {
    const { framebuffer, pixel } = this;
    framebuffer.blendColor(y * framebuffer.width + x, count, coverage === FULL ? pixel : scalePixel(pixel, coverage));
  }
}

export class SampledInk implements RunSink {
  /** `opacity` runs from 0 to FULL. */
  constructor(
    private readonly framebuffer: Framebuffer,
    private readonly sampler: Sampler,
    private readonly opacity = FULL,
  ) {}

  run(x: number, y: number, count: number, coverage: number): void {
    const { framebuffer, sampler } = this;
    const index = y * framebuffer.width + x;
    const row = sampler.rowAt(x, y, count);
    const strength = Math.round((coverage * this.opacity) / FULL);
    if (strength < FULL)
      for (let i = 0; i < count; i++) framebuffer.blendColor(index + i, 1, scalePixel(row[i], strength));
    else if (sampler.isOpaque) framebuffer.copyRow(index, row, count);
    else framebuffer.blendRow(index, row, 0, count);
  }
}

/** A raster operation. It leaves a pixel alone where its pattern or source is transparent. */
export class OperationInk implements RunSink {
  constructor(
    private readonly framebuffer: Framebuffer,
    private readonly table: number,
    private readonly pattern: Sampler | Color,
    private readonly source: Sampler | undefined,
  ) {}

  run(x: number, y: number, count: number): void {
    const { framebuffer, table, pattern, source } = this;
    const index = y * framebuffer.width + x;
    const color = typeof pattern === 'number' ? pattern | 0 : 0;
    const patternRow = typeof pattern === 'number' ? undefined : pattern.rowAt(x, y, count);
    const sourceRow = source?.rowAt(x, y, count);
    // Neighbours mostly have the same inputs, and then the operation is worked out once for them all.
    for (let from = 0, to = patternRow || sourceRow ? 1 : count; from < count; from = to++) {
      const patternPixel = patternRow ? patternRow[from] : color;
      const sourcePixel = sourceRow ? sourceRow[from] : -1;
      while (
        to < count &&
        (!patternRow || patternRow[to] === patternPixel) &&
        (!sourceRow || sourceRow[to] === sourcePixel)
      )
        to++;
      if (patternPixel >>> 24 !== 0 && sourcePixel >>> 24 !== 0)
        framebuffer.combine(index + from, to - from, table, patternPixel, sourcePixel);
    }
  }
}
