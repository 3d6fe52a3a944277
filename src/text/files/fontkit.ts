import type { Font, Glyph } from 'fontkit';
import { host } from '../../host/index.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import { quadraticTo } from '../shape.js';
import type { Sfnt } from './sfnt.js';

// fontkit takes as long to load as a small file takes to convert, so it serves only CFF outlines and shaping.

const opened = new WeakMap<Sfnt, Font>();

function open(sfnt: Sfnt): Font {
  let font = opened.get(sfnt);
  if (!font) {
    const file = host.loadPackage<typeof import('fontkit')>('fontkit').openSync(sfnt.path);
    font = 'fonts' in file ? file.fonts[sfnt.index] : file;
    opened.set(sfnt, font);
  }
  return font;
}

export function readCffOutline(sfnt: Sfnt, index: number): Path {
  const font = open(sfnt);
  return outlineOf(font.getGlyph(index), font.unitsPerEm);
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

/** In ems, y down. */
interface ShapedWord {
  readonly glyphs: readonly { readonly index: number; readonly x: number; readonly y: number }[];
  readonly advance: number;
}

/** Applies the font's joining forms, ligatures and mark positions. The glyphs come left to right. */
export function shapeWord(sfnt: Sfnt, word: string): ShapedWord {
  const font = open(sfnt);
  // fontkit keeps with each glyph the characters that first led to it, so a word must not leave any to the next.
  Object.assign(font, { _glyphs: {} });
  const { glyphs, positions } = font.layout(word);
  const em = font.unitsPerEm;
  let advance = 0;
  const placed = positions.map(({ xOffset, yOffset, xAdvance }, i) => {
    const x = advance + xOffset / em;
    advance += xAdvance / em;
    return { index: glyphs[i].id, x, y: -yOffset / em };
  });
  return { glyphs: placed, advance };
}
