import { alphaOf } from '../../base/color.js';
import { type Rect, rectsOverlap, uniteRects } from '../../scene/geometry.js';
import { pathPieces } from '../../scene/pieces.js';
import type { ShapeFigure } from '../../scene/scene.js';
import type { Definitions } from './definitions.js';
import type { Markup } from './markup.js';
import { paintAttributes, strokeAttributes } from './paint.js';
import { pathData } from './path-data.js';

/** Renderers slow down on one huge path, and some XML parsers refuse a long attribute. */
const MAX_MERGED_LENGTH = 20_000;
const MAX_LINE_COORDS = 100_000;
/** Bounds what waits in memory, and the length of a line of markup. */
const MAX_RUN_LENGTH = 200_000;

export const CRISP = ' shape-rendering="crispEdges"';

/** Writes shapes so that a run in one style states it once, and is one path where that draws the same. */
export class ShapeWriter {
  private style = '';
  private paths: string[] = [];
  private runLength = 0;
  private lastPathBounds: Rect | undefined;

  constructor(
    private readonly definitions: Definitions,
    private readonly output: Markup,
  ) {}

  add(shape: ShapeFigure, bounds: Rect): void {
    const { path, stroke } = shape;
    if (path.coords.length <= MAX_LINE_COORDS || !isOpaqueLine(shape) || stroke?.dashes)
      this.addPath(shape, pathData(path), bounds);
    else for (const piece of pathPieces(path, MAX_LINE_COORDS)) this.addPath(shape, pathData(piece), bounds);
  }

  private addPath(shape: ShapeFigure, data: string, bounds: Rect): void {
    const style = this.styleOf(shape);
    if (style !== this.style || this.runLength > MAX_RUN_LENGTH) this.flush();
    this.style = style;
    this.runLength += data.length;
    const last = this.paths.length - 1;
    const canMerge =
      this.lastPathBounds &&
      this.paths[last].length < MAX_MERGED_LENGTH &&
      (isOpaqueLine(shape) || !rectsOverlap(this.lastPathBounds, bounds));
    if (canMerge) this.paths[last] += data;
    else this.paths.push(data);
    this.lastPathBounds = canMerge ? uniteRects(this.lastPathBounds, bounds) : bounds;
  }

  /** Ends the run; call it before anything else is written. */
  flush(): void {
    const { paths, style } = this;
    if (paths.length === 0) return;
    if (paths.length === 1) this.output.push(`<path${style} d="${paths[0]}"/>`);
    else this.output.push(`<g${style}><path d="${paths.join('"/><path d="')}"/></g>`);
    this.paths = [];
    this.runLength = 0;
    this.lastPathBounds = undefined;
  }

  private styleOf({ fill, stroke, rule, crisp }: ShapeFigure): string {
    let style = fill ? paintAttributes(fill, 'fill', this.definitions) : ' fill="none"';
    if (fill && rule === 'evenodd') style += ' fill-rule="evenodd"';
    if (stroke) style += strokeAttributes(stroke, this.definitions);
    return crisp ? style + CRISP : style;
  }
}

function isOpaqueLine({ fill, stroke }: ShapeFigure): boolean {
  return !fill && stroke?.paint.kind === 'solid' && alphaOf(stroke.paint.color) === 255;
}
