import type { PlacedGlyph, TextFigure } from '../../scene/text.js';
import type { Definitions } from './definitions.js';
import { GlyphPaths } from './glyph-paths.js';
import { paintAttributes } from './paint.js';
import { textElements } from './text-elements.js';
import type { StyledElement } from './text-markup.js';
import { outlineElement } from './text-outlines.js';

/** `raster` is for resvg alone: one path for each run, as it refuses a document of a million elements. */
export type TextMode = 'auto' | 'text' | 'outlines' | 'raster';

/** Writes text so that runs in one font and colour state them once. */
export class TextWriter {
  private readonly glyphPaths = new GlyphPaths();
  private run: StyledElement[] = [];

  constructor(
    private readonly mode: TextMode,
    private readonly definitions: Definitions,
    private readonly output: string[],
  ) {}

  add(figure: TextFigure): void {
    if (this.mode === 'raster') {
      const style = paintAttributes(figure.paint, 'fill', this.definitions);
      this.push({ tag: 'path', style, rest: ` d="${this.glyphPaths.dataOf(figure)}"/>` });
      return;
    }
    const { glyphs } = figure;
    const outlined = glyphs.filter((placed) => this.isOutlined(placed));
    if (outlined.length < glyphs.length) {
      const written =
        outlined.length > 0 ? { ...figure, glyphs: glyphs.filter((placed) => !this.isOutlined(placed)) } : figure;
      for (const element of textElements(written, this.definitions)) this.push(element);
    }
    const outlines = outlined.length > 0 && outlineElement({ ...figure, glyphs: outlined }, this.definitions);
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
