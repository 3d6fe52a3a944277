import type { Point } from '../../../scene/geometry.js';
import { chain, IDENTITY, invert, type Matrix, scaling, transformPoint, translation } from '../../../scene/matrix.js';
import { layOutLine } from '../../../text/layout.js';
import { QUARTER_TURN, type TextPainter } from './text-painter.js';

export const DriverStringOption = { CmapLookup: 1, Vertical: 2, RealizedAdvance: 4 } as const;
/** The room after a driver string's last glyph, in ems: enough for any. */
const LAST_ADVANCE = 2;

interface DriverString {
  readonly options: number;
  /** Characters or glyph indexes. */
  readonly codes: readonly number[];
  /** On the baseline, in world units. */
  readonly positions: readonly Point[];
  /** Shapes each glyph where it stands. */
  readonly matrix: Matrix;
}

export function drawDriverString(painter: TextPainter, { options, codes, positions, matrix }: DriverString): void {
  const vertical = (options & DriverStringOption.Vertical) !== 0;
  const shape = chain(chain(scaling(painter.emSize), vertical ? QUARTER_TURN : IDENTITY), { ...matrix, e: 0, f: 0 });
  const toWorld = chain(shape, translation(positions[0].x, positions[0].y));
  const toEms = invert(toWorld);
  if (!toEms) return;
  const points = positions.map((position) => transformPoint(position, toEms));
  const steps = (axis: 'x' | 'y', last: number): number[] | undefined =>
    options & DriverStringOption.RealizedAdvance
      ? undefined
      : points.map((point, i) => (i + 1 < points.length ? points[i + 1][axis] - point[axis] : last));
  const content =
    options & DriverStringOption.CmapLookup ? codes.map((code) => String.fromCharCode(code)).join('') : codes;
  const { glyphs } = layOutLine(painter.face, content, {
    advances: steps('x', LAST_ADVANCE),
    drops: steps('y', 0),
    direction: 'visual',
    vertical,
  });
  const last = glyphs.at(-1);
  if (last) painter.drawRun(glyphs, last.x + last.glyph.advance, chain(toWorld, painter.graphics.toOutput));
}
