import type { PlacedGlyph, TextFigure } from '../scene/text.js';
import type { Definitions } from './definitions.js';
import { textElements } from './text-elements.js';
import type { StyledElement } from './text-markup.js';
import { mergedOutline, outlineElement } from './text-outlines.js';

/** `raster` is for resvg alone: one path for each run, as it refuses a document of a million elements. */
export type TextMode = 'auto' | 'text' | 'outlines' | 'raster';

/** Writes text so that runs in one font and colour state them once. */
export class TextWriter {
  private run: StyledElement[] = [];

  constructor(
    private readonly mode: TextMode,
    private readonly definitions: Definitions,
    private readonly output: string[],
  ) {}

  add(figure: TextFigure): void {
    if (this.mode === 'raster') {
      this.push(mergedOutline(figure, this.definitions));
      return;
    }
    const written = figure.glyphs.filter((placed) => !this.isOutlined(placed));
    const outlined = figure.glyphs.filter((placed) => this.isOutlined(placed));
    for (const element of textElements({ ...figure, glyphs: written }, this.definitions)) this.push(element);
    const outlines = outlineElement({ ...figure, glyphs: outlined }, this.definitions);
    if (outlines) this.push(outlines);
  }

  /** Ends the run; call it before anything else is written. */
  flush(): void {
    const { run } = this;
    if (run.length === 0) return;
    const [{ tag, style, rest }] = run;
    if (run.length === 1) this.output.push(`<${tag}${style}${rest}`);
    else this.output.push(`<g${style}>${run.map((element) => `<${element.tag}${element.rest}`).join('\n')}</g>`);
    this.run = [];
  }

  private push(element: StyledElement): void {
    if (element.style !== this.run[0]?.style) this.flush();
    this.run.push(element);
  }

  /** A glyph that spells nothing cannot be text in any mode. */
  private isOutlined({ glyph }: PlacedGlyph): boolean {
    return this.mode === 'text' ? !glyph.text : this.mode === 'outlines' || glyph.isSymbol;
  }
}

export function textMarkup(figure: TextFigure, mode: TextMode, definitions: Definitions): string {
  const output: string[] = [];
  const writer = new TextWriter(mode, definitions, output);
  writer.add(figure);
  writer.flush();
  return output.join('');
}
