import { BLACK } from '../../../base/color.js';
import type { Clip } from '../../../scene/clip.js';
import { isEmptyRect } from '../../../scene/geometry.js';
import { type Matrix, rotation, yScaleOf } from '../../../scene/matrix.js';
import { solid } from '../../../scene/paint.js';
import { isRectilinear, rectPath, transformPath } from '../../../scene/path.js';
import { type PlacedGlyph, textBounds, textOutline } from '../../../scene/text.js';
import type { Face, Rule } from '../../../text/face.js';
import { brushPaint } from '../drawing/brush-paint.js';
import { emit } from '../drawing/compositing.js';
import { fillArea } from '../drawing/painting.js';
import type { Graphics } from '../graphics.js';
import type { Brush } from '../objects/brushes.js';
import type { Font } from '../objects/fonts.js';
import { Unit, unitToPixels } from '../units.js';

export const QUARTER_TURN = rotation(Math.PI / 2);

/** What a string is drawn with. */
export class TextPainter {
  readonly face: Face;
  /** In world units. */
  readonly emSize: number;

  constructor(
    readonly graphics: Graphics,
    private readonly brush: Brush,
    private readonly font: Font,
  ) {
    this.face = graphics.playback.fonts.face(font);
    // A size in pixels counts as one in world units; any other keeps its length whatever the page's unit and scale.
    const isRelative = font.unit === Unit.World || font.unit === Unit.Pixel;
    const unitSize = isRelative ? 1 : unitToPixels(font.unit, graphics.device).d / Math.abs(graphics.state.page.d);
    this.emSize = font.emSize * unitSize;
  }

  /** `transform` takes ems to output pixels, and `width` is how far a rule through the glyphs runs. */
  drawRun(glyphs: readonly PlacedGlyph[], width: number, transform: Matrix, within?: Clip): void {
    const { graphics, brush, face, font } = this;
    if (font.underline) this.drawRule(face.underline, 0, width, transform, within);
    if (font.strikeOut) this.drawRule(face.strikeOut, 0, width, transform, within);
    const run = { kind: 'text', glyphs, font: face.font, transform, paint: solid(BLACK) } as const;
    const bounds = textBounds(run);
    if (isEmptyRect(bounds)) return;
    const paint = brushPaint(graphics, brush, rectPath(bounds));
    if (Array.isArray(paint)) fillArea(graphics, brush, { path: textOutline(run), rule: 'nonzero' }, { within });
    else emit(graphics, { ...run, paint }, within);
  }

  drawRule({ offset, thickness }: Rule, left: number, right: number, transform: Matrix, within?: Clip): void {
    const half = Math.max(thickness, 1 / yScaleOf(transform)) / 2;
    const path = transformPath(rectPath({ left, top: offset - half, right, bottom: offset + half }), transform);
    if (right > left)
      fillArea(this.graphics, this.brush, { path, rule: 'nonzero' }, { within, crisp: isRectilinear(path, true) });
  }
}
