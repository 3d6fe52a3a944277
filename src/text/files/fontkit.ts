import type { Font, Glyph } from 'fontkit';
import { host } from '../../host/index.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import { quadraticTo, type Shape } from '../shape.js';
import type { Variation } from './instances.js';
import { type Sfnt, unlessDamaged } from './sfnt.js';

/** In ems, y down. */
interface ShapedWord {
  readonly glyphs: readonly { readonly index: number; readonly x: number; readonly y: number }[];
  readonly advance: number;
}

/** fontkit takes longer to load than a small file takes to convert, so it serves only CFF, variations and shaping. */
export class FontkitFont {
  /** Undefined if it is damaged. */
  private readonly font: Font | undefined;

  constructor({ source, index }: Sfnt, variation: Variation | undefined) {
    const { create } = host.loadPackage<typeof import('fontkit')>('fontkit');
    this.font = unlessDamaged(() => {
      const file = create(source.read(0, source.size));
      const font = 'fonts' in file ? file.fonts[index] : file;
      return variation ? font.getVariation(variation) : font;
    });
  }

  shapeAt(index: number): Shape | undefined {
    const { font } = this;
    if (!font) return undefined;
    return unlessDamaged(() => {
      const glyph = font.getGlyph(index);
      return { outline: outlineOf(glyph, font.unitsPerEm), advance: glyph.advanceWidth / font.unitsPerEm };
    });
  }

  /** Applies the font's joining forms, ligatures and mark positions. The glyphs come left to right. */
  shapeWord(word: string): ShapedWord | undefined {
    const { font } = this;
    if (!font) return undefined;
    // fontkit keeps with each glyph the characters that first led to it, so a word must not leave any to the next.
    Object.assign(font, { _glyphs: {} });
    const run = unlessDamaged(() => font.layout(word));
    const em = font.unitsPerEm;
    let advance = 0;
    const glyphs = run?.positions.map(({ xOffset, yOffset, xAdvance }, i) => {
      const x = advance + xOffset / em;
      advance += xAdvance / em;
      return { index: run.glyphs[i].id, x, y: -yOffset / em };
    });
    return glyphs && { glyphs, advance };
  }
}

function outlineOf(glyph: Glyph, unitsPerEm: number): Path {
  const path = new PathBuilder();
  for (const { command, args } of glyph.path.commands) {
    const [x1, y1, x2, y2, x3, y3] = args.map((value, i) => (i % 2 ? -value : value) / unitsPerEm);
    if (command === 'moveTo') path.moveTo(x1, y1);
    else if (command === 'lineTo') path.lineTo(x1, y1);
    else if (command === 'quadraticCurveTo') quadraticTo(path, x1, y1, x2, y2);
    else if (command === 'bezierCurveTo') path.cubicTo(x1, y1, x2, y2, x3, y3);
    else path.close();
  }
  return path;
}
