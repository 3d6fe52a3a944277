import { alphaOf } from '../../base/color.js';
import type { Rect } from '../../scene/geometry.js';
import type { Stroke } from '../../scene/paint.js';
import { type Area, pathAsRect } from '../../scene/path.js';
import type { ShapeFigure } from '../../scene/scene.js';
import type { Canvas, Ink } from './canvas.js';
import type { Inks } from './inks.js';

export class ShapeWriter {
  constructor(
    private readonly canvas: Canvas,
    private readonly inks: Inks,
  ) {}

  draw(shape: ShapeFigure, bounds: Rect): void {
    const { canvas } = this;
    const { path, rule, fill } = shape;
    // PDF would draw a line of no width as a thin one.
    const stroke = shape.stroke?.width === 0 ? undefined : shape.stroke;
    if (path.verbs.length === 0) return;
    // Under a translucent line, one operator for both would knock the fill out.
    if (fill?.kind === 'solid' && stroke?.paint.kind === 'solid' && alphaOf(stroke.paint.color) === 255) {
      canvas.setInk(fill, 'fill');
      canvas.setInk(stroke.paint, 'stroke');
      canvas.setLine(stroke);
      canvas.operators.path(path).write(rule === 'evenodd' ? 'B*' : 'B');
      return;
    }
    if (fill) this.fill(shape, this.inks.of(fill, bounds));
    if (stroke) this.stroke(shape, stroke, bounds);
  }

  fill({ path, rule }: Area, inks: readonly Ink[]): void {
    const { canvas } = this;
    if (path.verbs.length === 0) return;
    const rect = pathAsRect(path);
    for (const ink of inks) {
      canvas.setInk(ink, 'fill');
      if (rect) canvas.operators.rect(rect).write('f');
      else canvas.operators.path(path).write(rule === 'evenodd' ? 'f*' : 'f');
    }
  }

  private stroke({ path }: Area, stroke: Stroke, bounds: Rect): void {
    const { canvas } = this;
    canvas.setLine(stroke);
    for (const ink of this.inks.of(stroke.paint, bounds)) {
      canvas.setInk(ink, 'stroke');
      canvas.operators.path(path).write('S');
    }
  }
}
