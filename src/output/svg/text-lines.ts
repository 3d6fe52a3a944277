import { determinant, type Matrix } from '../../scene/matrix.js';
import { type FontStyle, IDEOGRAPH_MIDDLE, inReadingOrder, type TextFigure } from '../../scene/text.js';

// A browser finds no phrase that spans two <text> elements, and programs draw a line word by word, or a formula
// font by font. So the runs that share a baseline are joined into what a reader takes for one line.

/** One code point. Lengths are in pixels, in the frame of its line. */
export interface Character {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface TextLine {
  /** Turns the line's frame into the picture's. */
  readonly frame: Matrix;
  readonly font: FontStyle;
  readonly size: number;
  /** Whether its characters come from left to right. */
  readonly isInOrder: boolean;
  /** In reading order. */
  characters: Character[];
  left: number;
  right: number;
  /** When its first run was drawn. */
  sequence: number;
}

/** In ems. */
const Gap = { Space: 0.17, NewLine: 1, Overstrike: 0.15 } as const;
const MAX_SIZE_RATIO = 1.3;
/** Keeps the work linear; no formula has a longer row. */
const MAX_INTERLEAVED = 500;
const FRAME_STEPS = 1000;
/** Chinese and Japanese have no spaces between words. */
const UNSPACED = /[\u2e80-\u9fff\uff00-\uffef]/;

/** Collects the runs of a picture. */
export class TextLines {
  private readonly byBaseline = new Map<string, TextLine[]>();
  private readonly lastSpelling = new Map<string, TextLine>();
  private count = 0;

  add(figure: TextFigure): void {
    const run = runOf(figure, this.count++);
    if (!run || this.repeatsLast(run)) return;
    const { a, b, d } = run.frame;
    const direction = `${Math.round(a * FRAME_STEPS)} ${Math.round(b * FRAME_STEPS)} ${Math.round(d * FRAME_STEPS)}`;
    const key = `${direction} ${Math.round(run.characters[0].y * 2)}`;
    const runs = this.byBaseline.get(key);
    if (runs) runs.push(run);
    else this.byBaseline.set(key, [run]);
  }

  /** In the order in which they were begun. */
  joined(): TextLine[] {
    const lines: TextLine[] = [];
    for (const runs of this.byBaseline.values()) {
      let line: TextLine | undefined;
      for (const run of runs.sort((a, b) => a.left - b.left)) {
        if (line && join(line, run)) continue;
        line = run;
        lines.push(line);
      }
    }
    return lines.sort((a, b) => a.sequence - b.sequence);
  }

  /** A shadow or a made-up bold draws the same words again, which must be read only once. */
  private repeatsLast(run: TextLine): boolean {
    const spelling = spellingOf(run.characters);
    const last = this.lastSpelling.get(spelling);
    this.lastSpelling.set(spelling, run);
    if (!last || last.frame.a !== run.frame.a || last.frame.b !== run.frame.b) return false;
    const reach = run.size * Gap.Overstrike;
    const isBeside = Math.abs(last.left - run.left) > Math.min(reach, (run.right - run.left) / 2);
    return !isBeside && Math.abs(last.characters[0].y - run.characters[0].y) <= reach;
  }
}

export function spellingOf(characters: readonly Character[]): string {
  let spelling = '';
  for (const { text } of characters) spelling += text;
  return spelling;
}

function runOf({ glyphs, font, transform }: TextFigure, sequence: number): TextLine | undefined {
  const emWidth = Math.hypot(transform.a, transform.b);
  const size = Math.abs(determinant(transform)) / emWidth;
  if (!(size > 0)) return undefined;
  const side = Math.sign(determinant(transform));
  const a = transform.a / emWidth;
  const b = transform.b / emWidth;
  const frame = { a, b, c: -b * side, d: a * side, e: 0, f: 0 };
  const originX = transform.e * a + transform.f * b;
  const originY = transform.e * frame.c + transform.f * frame.d;

  const characters: Character[] = [];
  let left = Infinity;
  let right = -Infinity;
  for (const { glyph, x, y, squeeze, turn, reading } of inReadingOrder(glyphs)) {
    const text = reading?.text ?? glyph.text;
    if (!text || (text === ' ' && characters.length === 0)) continue;
    // A turned glyph is stood upright again about its middle.
    const half = (glyph.advance * squeeze) / 2;
    const cos = Math.cos(turn) - 1;
    const sin = Math.sin(turn);
    const start = originX + (x + half * cos + IDEOGRAPH_MIDDLE * sin) * emWidth;
    const baseline = originY + (y + half * sin - IDEOGRAPH_MIDDLE * cos) * size;
    const parts = text.length === 1 ? text : [...text];
    const width = (2 * half * emWidth) / parts.length;
    for (let i = 0; i < parts.length; i++) {
      const place = reading?.isRightToLeft ? parts.length - 1 - i : i;
      characters.push({ text: parts[i], x: start + place * width, y: baseline, width });
    }
    if (text === ' ') continue;
    left = Math.min(left, start);
    right = Math.max(right, start + 2 * half * emWidth);
  }
  while (characters.at(-1)?.text === ' ') characters.pop();
  const isInOrder = characters.every(({ x }, i) => i === 0 || x >= characters[i - 1].x);
  return characters.length > 0 ? { frame, font, size, isInOrder, characters, left, right, sequence } : undefined;
}

/** Adds a run that starts no further left to the line, if they read as one. */
function join(line: TextLine, run: TextLine): boolean {
  const gap = (run.left - line.right) / line.size;
  const ratio = Math.max(run.size / line.size, line.size / run.size);
  if (!line.isInOrder || !run.isInOrder || gap > Gap.NewLine || ratio > MAX_SIZE_RATIO) return false;
  const last = line.characters[line.characters.length - 1];
  const [first] = run.characters;
  if (first.x >= last.x + last.width / 2) {
    if (gap > Gap.Space && !(UNSPACED.test(last.text) && UNSPACED.test(first.text)))
      line.characters.push({ text: ' ', x: line.right, y: last.y, width: run.left - line.right });
    for (const character of run.characters) line.characters.push(character);
  } else {
    const both = interleaved(line.characters, run.characters);
    if (!both) return false;
    line.characters = both;
  }
  line.right = Math.max(line.right, run.right);
  line.sequence = Math.min(line.sequence, run.sequence);
  return true;
}

/** Undefined if one is drawn over the other. */
function interleaved(some: readonly Character[], others: readonly Character[]): Character[] | undefined {
  if (some.length + others.length > MAX_INTERLEAVED) return undefined;
  const all = [...some, ...others].sort((a, b) => a.x - b.x);
  const inked = all.filter(({ text }) => text !== ' ');
  const collides = inked.some(({ x }, i) => i > 0 && x < inked[i - 1].x + inked[i - 1].width / 2);
  return collides ? undefined : all;
}
