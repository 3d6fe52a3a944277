import { chain, type Matrix, scaling } from '../../scene/matrix.js';
import { type Path, transformPath } from '../../scene/path.js';
import { glyphPlacement, type PlacedGlyph, type TextFigure, textOutline } from '../../scene/text.js';
import type { Definitions } from './definitions.js';
import { formatMatrix } from './format.js';
import { glyphData, UNITS_PER_EM } from './glyph-data.js';
import { paintAttributes } from './paint.js';
import { pathData } from './path-data.js';
import type { StyledElement } from './text-markup.js';

/** Squeezes that differ by less than one such step share an outline. */
const SQUEEZE_STEPS = 500;

/** A run in the units of its outlines, narrowed as most of its glyphs are, so that those need only be moved. */
class RunSpace {
  readonly squeeze: number;

  constructor(private readonly figure: TextFigure) {
    const { glyphs } = figure;
    // A majority vote, in one pass.
    let leading = 1;
    let lead = 0;
    for (const { glyph, squeeze } of glyphs) {
      if (!glyph.bounds) continue;
      if (lead === 0) leading = squeeze;
      lead += squeeze === leading ? 1 : -1;
    }
    this.squeeze = leading > 0 && glyphs.every(({ turn }) => turn === 0) ? leading : 1;
  }

  get transform(): string {
    return formatMatrix(chain(scaling(this.squeeze / UNITS_PER_EM, 1 / UNITS_PER_EM), this.figure.transform));
  }

  isOnlyMoved({ squeeze, turn }: PlacedGlyph): boolean {
    return squeeze === this.squeeze && turn === 0;
  }

  across({ x }: PlacedGlyph): number {
    return Math.round((x / this.squeeze) * UNITS_PER_EM);
  }

  down({ y }: PlacedGlyph): number {
    return Math.round(y * UNITS_PER_EM);
  }

  placement(placed: PlacedGlyph): Matrix {
    const { glyph, squeeze, turn } = placed;
    return glyphPlacement({
      glyph,
      x: this.across(placed),
      y: this.down(placed),
      squeeze: squeeze / this.squeeze,
      turn,
    });
  }
}

/** Draws runs of text as outlines. `label` is an attribute, or empty. */
export class OutlineWriter {
  private readonly references = new Map<Path, string>();
  private readonly distorted = new Map<Path, Map<string, Path>>();

  constructor(private readonly definitions: Definitions) {}

  /** Each glyph is defined once. */
  withReferences(figure: TextFigure, label: string): StyledElement {
    if (figure.paint.kind !== 'solid') return this.inOutputPixels(figure, label);
    const style = paintAttributes(figure.paint, 'fill', this.definitions);
    const inked = figure.glyphs.filter(({ glyph }) => glyph.bounds);
    if (inked.length === 1) {
      const placement = chain(scaling(1 / UNITS_PER_EM), chain(glyphPlacement(inked[0]), figure.transform));
      return {
        tag: 'use',
        style,
        rest: `${this.reference(inked[0])}${label} transform="${formatMatrix(placement)}"/>`,
      };
    }
    const space = new RunSpace(figure);
    let uses = '';
    for (const placed of inked) {
      const x = space.across(placed);
      const y = space.down(placed);
      const position = space.isOnlyMoved(placed)
        ? `${x ? ` x="${x}"` : ''}${y ? ` y="${y}"` : ''}`
        : ` transform="${formatMatrix(space.placement(placed))}"`;
      uses += `<use${this.reference(placed)}${position}/>`;
    }
    return { tag: 'g', style, rest: `${label} transform="${space.transform}">${uses}</g>` };
  }

  /** resvg draws one path much faster than many references, and refuses a document of a million elements. */
  asOnePath(figure: TextFigure): StyledElement {
    if (figure.paint.kind !== 'solid') return this.inOutputPixels(figure, '');
    const space = new RunSpace(figure);
    let data = '';
    for (const placed of figure.glyphs) {
      if (!placed.glyph.bounds) continue;
      const placement = space.placement(placed);
      const { outline } = placed.glyph;
      const { x, y, steps } = glyphData(space.isOnlyMoved(placed) ? outline : this.distort(outline, placement));
      data += `M${placement.e + x} ${placement.f + y}${steps}`;
    }
    const style = paintAttributes(figure.paint, 'fill', this.definitions);
    return { tag: 'path', style, rest: ` transform="${space.transform}" d="${data}"/>` };
  }

  /** A gradient or pattern would move with a transform, and start afresh in each used glyph. */
  private inOutputPixels(figure: TextFigure, label: string): StyledElement {
    const style = paintAttributes(figure.paint, 'fill', this.definitions);
    return { tag: 'path', style, rest: `${label} d="${pathData(textOutline(figure))}"/>` };
  }

  private reference({ glyph: { outline } }: PlacedGlyph): string {
    let reference = this.references.get(outline);
    if (!reference) {
      const { x, y, steps } = glyphData(outline);
      reference = ` xlink:href="#${this.definitions.defineAnew('path', ` d="M${x} ${y}${steps}"/>`)}"`;
      this.references.set(outline, reference);
    }
    return reference;
  }

  private distort(outline: Path, { a, b, c, d }: Matrix): Path {
    const variants = this.distorted.get(outline) ?? new Map<string, Path>();
    const key = [a, b, c, d].map((factor) => Math.round(factor * SQUEEZE_STEPS)).join();
    const variant = variants.get(key) ?? transformPath(outline, { a, b, c, d, e: 0, f: 0 });
    this.distorted.set(outline, variants.set(key, variant));
    return variant;
  }
}
