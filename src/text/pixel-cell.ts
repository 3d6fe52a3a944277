import type { LineMetrics } from './files/font-file.js';

// Windows makes a font at a whole number of pixels to the em, with an ascent and a descent in whole pixels.

export type Cell = Pick<LineMetrics, 'ascent' | 'descent'>;

/** Below these sizes nothing is legible, and above them a pixel makes no difference. */
const Em = { Least: 6, Most: 48 } as const;
/**
 * Hints make the small sizes of Arial and Times New Roman taller than their design. By the em, the ascent and descent
 * in pixels, after the bounds that Windows records with text in Arial.
 */
const TALL_CELLS: Readonly<Record<number, Cell | undefined>> = {
  8: { ascent: 8, descent: 2 },
  9: { ascent: 9, descent: 3 },
  10: { ascent: 10, descent: 3 },
  11: { ascent: 11, descent: 3 },
  12: { ascent: 12, descent: 3 },
  13: { ascent: 13, descent: 3 },
  16: { ascent: 15, descent: 3 },
};

function cellAt({ ascent, descent, isTallWhenSmall }: LineMetrics, em: number): Cell {
  return (isTallWhenSmall && TALL_CELLS[em]) || { ascent: Math.round(ascent * em), descent: Math.round(descent * em) };
}

/**
 * The em of a font that is asked for by the height of its cell: the first size that has that cell, or else the largest
 * that fits in it. Both are in pixels.
 */
export function emOfCell(metrics: LineMetrics, cell: number): number {
  const byDesign = cell / (metrics.ascent + metrics.descent);
  if (!(byDesign >= Em.Least && byDesign <= Em.Most)) return byDesign;
  const wanted = Math.round(cell);
  for (let em = Em.Least; ; em++) {
    const { ascent, descent } = cellAt(metrics, em);
    if (ascent + descent >= wanted) return ascent + descent === wanted ? em : em - 1;
  }
}

/** The cell, still in ems, of a font whose em is so many pixels. */
export function cellInEms(metrics: LineMetrics, pixels: number): Cell {
  const em = Math.round(pixels);
  if (!(em >= Em.Least && em <= Em.Most)) return metrics;
  const { ascent, descent } = cellAt(metrics, em);
  return { ascent: ascent / em, descent: descent / em };
}
