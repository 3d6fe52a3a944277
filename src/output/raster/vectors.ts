import { strokeReach } from '../../scene/bounds.js';
import { enclosingPixels, inflateRect, type Rect, rectContains } from '../../scene/geometry.js';
import { chain } from '../../scene/matrix.js';
import type { LineStyle } from '../../scene/paint.js';
import { type Area, type Path, pathBounds, transformPath } from '../../scene/path.js';
import { strokeOutline } from '../../scene/stroker.js';
import { glyphPlacement, type TextFigure } from '../../scene/text.js';
import { Coverage, type RunSink } from './coverage.js';
import { coverHairline } from './hairline.js';
import { Stamps } from './stamps.js';

const MAX_STAMP_COORDS = 512;

/** Finds the pixels that fills, lines and text cover within a `window` of whole pixels. */
export class VectorCoverage {
  private readonly coverage: Coverage;
  private readonly stamps = new Stamps();

  constructor(width: number) {
    this.coverage = new Coverage(width);
  }

  fill(area: Area, window: Rect, smooth: boolean, sink: RunSink): void {
    const box = smooth ? stampBox(area.path, 0, window) : undefined;
    if (!box) this.coverage.cover(area, window, smooth, sink);
    else
      this.stamps.draw(area.path, area.rule === 'evenodd' ? -1 : -2, box, sink, (into) =>
        this.coverage.cover(area, box, true, into),
      );
  }

  line(path: Path, style: LineStyle, window: Rect, smooth: boolean, sink: RunSink): void {
    const box = smooth && !style.dashes ? stampBox(path, strokeReach(style), window) : undefined;
    const cover = (into: RunSink): void => {
      if (smooth && style.width === 1) coverHairline(path, style, box ?? window, into);
      else this.coverage.cover({ path: strokeOutline(path, style), rule: 'nonzero' }, box ?? window, smooth, into);
    };
    if (box) this.stamps.draw(path, mannerOf(style), box, sink, cover);
    else cover(sink);
  }

  text({ glyphs, transform }: TextFigure, window: Rect, sink: RunSink): void {
    for (const placed of glyphs) {
      if (!placed.glyph.bounds) continue;
      const { a, b, c, d, e, f } = chain(glyphPlacement(placed), transform);
      const path = transformPath(placed.glyph.outline, { a, b, c, d, e: onGlyphGrid(e), f: onGlyphGrid(f) });
      this.fill({ path, rule: 'nonzero' }, window, true, sink);
    }
  }
}

/** A quarter of a pixel is too little to see, and leaves few enough places for stamps to be used again. */
const onGlyphGrid = (place: number): number => Math.round(place * 4) / 4;

/** Undefined for a figure that is intricate, or that the window cuts. */
function stampBox(path: Path, reach: number, window: Rect): Rect | undefined {
  if (path.coords.length > MAX_STAMP_COORDS) return undefined;
  const box = enclosingPixels(inflateRect(pathBounds(path), reach));
  return rectContains(window, box) ? box : undefined;
}

function mannerOf({ width, cap, join, miterLimit }: LineStyle): number {
  const ends = ['butt', 'round', 'square'].indexOf(cap) * 3 + ['miter', 'round', 'bevel'].indexOf(join);
  return ((Math.round(width * 16) * 1024 + Math.round(miterLimit * 8)) * 9 + ends) | 0;
}
