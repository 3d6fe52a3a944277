import { chain, type Matrix } from '../../scene/matrix.js';
import { type Path, transformPath } from '../../scene/path.js';
import { glyphPlacement, type TextFigure } from '../../scene/text.js';
import { formatLength } from './format.js';
import { stepsAfterFirstMove } from './path-data.js';

/** A glyph at one size: where its outline starts from its origin, and the relative steps from there. */
interface SizedGlyph {
  readonly x: number;
  readonly y: number;
  readonly steps: string;
}

/** Writes runs of text as path data. A page repeats a few glyphs in a few sizes, so each is worked out once. */
export class GlyphPaths {
  private readonly bySize = new Map<string, Map<Path, SizedGlyph>>();

  dataOf({ glyphs, transform }: TextFigure): string {
    const { a, b, c, d, e, f } = transform;
    const size = `${a} ${b} ${c} ${d}`;
    const plain = this.glyphsAt(size);
    let data = '';
    for (const placed of glyphs) {
      const { glyph, x, y, squeeze, turn } = placed;
      if (!glyph.bounds) continue;
      const known = squeeze === 1 && turn === 0 ? plain : this.glyphsAt(`${size} ${squeeze} ${turn}`);
      let sized = known.get(glyph.outline);
      if (!sized) {
        sized = sizeGlyph(glyph.outline, chain(glyphPlacement(placed), transform));
        known.set(glyph.outline, sized);
      }
      data += `M${formatLength(a * x + c * y + e + sized.x)} ${formatLength(b * x + d * y + f + sized.y)}${sized.steps}`;
    }
    return data;
  }

  private glyphsAt(size: string): Map<Path, SizedGlyph> {
    const known = this.bySize.get(size) ?? new Map<Path, SizedGlyph>();
    this.bySize.set(size, known);
    return known;
  }
}

function sizeGlyph(outline: Path, { a, b, c, d }: Matrix): SizedGlyph {
  const path = transformPath(outline, { a, b, c, d, e: 0, f: 0 });
  return { x: path.coords[0], y: path.coords[1], steps: stepsAfterFirstMove(path) };
}
