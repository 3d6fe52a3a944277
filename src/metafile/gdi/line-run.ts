import type { Point } from '../../scene/geometry.js';
import { PathBuilder, transformPath } from '../../scene/path.js';
import { Rop3 } from '../../scene/raster-op.js';
import type { DeviceContext } from './device-context.js';
import { paintPath, STROKE } from './painting.js';

/** Longer runs are cut, so that their bounds stay tight. */
const MAX_RUN_COORDS = 4096;

/** Plots and maps are thousands of LineTo records. Until another kind of record comes, they gather in one path. */
export class LineRun {
  /** Finished figures, in logical units; all are level and upright, or none is. */
  private figures = new PathBuilder();
  private areStraight = false;
  /** The figure being drawn, x and y in turn. */
  private coords: number[] = [];

  constructor(private readonly dc: DeviceContext) {}

  add(from: Point, to: Point): void {
    const { pen, mixTable } = this.dc.state;
    const last = this.coords.length - 2;
    // Only round ends look the same as a join.
    const joins = pen.cap === 'round' && pen.join === 'round' && last < MAX_RUN_COORDS;
    if (!(joins && last > 0 && this.coords[last] === from.x && this.coords[last + 1] === from.y)) {
      this.endFigure();
      this.coords.push(from.x, from.y);
    }
    this.coords.push(to.x, to.y);
    // Under another raster operation it matters how often a pixel is drawn.
    if (mixTable !== Rop3.PatCopy) this.flush();
  }

  flush(): void {
    this.endFigure();
    this.paintFigures();
  }

  private endFigure(): void {
    if (this.coords.length === 0) return;
    const isStraight = isLevelAndUpright(this.coords);
    if (isStraight !== this.areStraight || this.figures.coords.length > MAX_RUN_COORDS) this.paintFigures();
    this.areStraight = isStraight;
    this.figures.polyline(this.coords);
    this.coords = [];
  }

  private paintFigures(): void {
    if (this.figures.verbs.length === 0) return;
    const path = transformPath(this.figures, this.dc.toOutput);
    this.figures = new PathBuilder();
    paintPath(this.dc, path, STROKE);
  }
}

function isLevelAndUpright(coords: readonly number[]): boolean {
  for (let i = 2; i < coords.length; i += 2)
    if (coords[i] !== coords[i - 2] && coords[i + 1] !== coords[i - 1]) return false;
  return true;
}
