import { inReadingOrder, type TextFigure } from '../../scene/text.js';
import type { Definitions } from './definitions.js';
import { textElements } from './text-elements.js';
import { UNPAINTED, unpaintedElement } from './text-layer.js';
import { TextLines } from './text-lines.js';
import { escapeText, type StyledElement } from './text-markup.js';
import { OutlineWriter } from './text-outlines.js';

/** `auto` is outlines under unpainted text. `raster` is for resvg alone. */
export type TextMode = 'auto' | 'text' | 'outlines' | 'raster';

/** Writes text so that runs in one font and colour state them once. */
export class TextWriter {
  private readonly outlines: OutlineWriter;
  private readonly lines = new TextLines();
  private run: StyledElement[] = [];

  constructor(
    private readonly mode: TextMode,
    private readonly definitions: Definitions,
    private readonly output: Pick<string[], 'push'>,
  ) {
    this.outlines = new OutlineWriter(definitions);
  }

  add(figure: TextFigure): void {
    const { mode } = this;
    if (mode === 'raster') this.push(this.outlines.asOnePath(figure));
    else if (mode === 'text') this.addEditable(figure);
    else this.addOutlines(figure, mode === 'outlines' ? labelOf(figure) : '');
    if (mode === 'auto') this.lines.add(figure);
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

  /** Writes the unpainted text. It comes last and outside any clip, so that nothing keeps the pointer from it. */
  finish(): void {
    const lines = this.lines.joined();
    if (lines.length === 0) return;
    this.output.push(`<g${UNPAINTED}>`);
    for (const line of lines) this.push(unpaintedElement(line));
    this.flush();
    this.output.push('</g>');
  }

  /** A glyph that spells nothing cannot be text. */
  private addEditable(figure: TextFigure): void {
    const spelt = figure.glyphs.filter(({ glyph }) => glyph.text);
    for (const element of textElements({ ...figure, glyphs: spelt }, this.definitions)) this.push(element);
    this.addOutlines({ ...figure, glyphs: figure.glyphs.filter(({ glyph }) => !glyph.text) }, '');
  }

  private addOutlines(figure: TextFigure, label: string): void {
    if (figure.glyphs.some(({ glyph }) => glyph.bounds)) this.push(this.outlines.withReferences(figure, label));
  }

  private push(element: StyledElement): void {
    if (element.style !== this.run[0]?.style) this.flush();
    this.run.push(element);
  }
}

/** Says in Unicode what the run spells. */
function labelOf({ glyphs }: TextFigure): string {
  const text = inReadingOrder(glyphs)
    .map(({ glyph, reading }) => reading?.text ?? glyph.text)
    .join('');
  return text && ` aria-label="${escapeText(text)}"`;
}
