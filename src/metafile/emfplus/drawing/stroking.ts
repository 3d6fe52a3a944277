import { alphaOf } from '../../../base/color.js';
import { enforceLimit } from '../../../base/limits.js';
import { strokeReach } from '../../../scene/bounds.js';
import { type Clip, clipOfArea, combineClips, UNCLIPPED } from '../../../scene/clip.js';
import { flatten, type Polyline, polylinesToPath } from '../../../scene/flatten.js';
import { onPixelCenters, snapStraightLines, THIN_LIMIT, upToOnePixel } from '../../../scene/hinting.js';
import { chain, IDENTITY, invert, meanScaleOf } from '../../../scene/matrix.js';
import type { LineStyle } from '../../../scene/paint.js';
import { isRectilinear, type Path, PathBuilder, transformPath, Verb } from '../../../scene/path.js';
import { applyDashes, strokeOutline } from '../../../scene/stroker.js';
import type { Graphics } from '../graphics.js';
import { type Pen, PenAlignment } from '../objects/pens.js';
import { brushPaint } from './brush-paint.js';
import { emit } from './compositing.js';
import { LineEnds } from './line-ends.js';
import { type Nib, nibOf } from './nib.js';
import { fillArea } from './painting.js';
import { countOutline, drawablePen } from './pen-limits.js';
import { parallelLine } from './polylines.js';
import { lengthToOutput } from './transforms.js';

/** GDI+ sizes an arrowhead for a pen of at least this many device pixels. */
const LEAST_CAP_SCALE = 2;

/** A line in the space where its nib is round. */
interface Line {
  readonly path: Path;
  readonly style: LineStyle;
  /** The outline of the caps that the style cannot express. */
  readonly ends?: Path;
}

/** The path is in world units. */
export function strokePath(graphics: Graphics, pen: Pen, given: Path): void {
  const nib = nibOf(pen.width, chain(pen.transform, lengthToOutput(graphics, pen.unit)));
  const unstretch = invert(nib.stretch);
  if (!unstretch || given.verbs.length < 2) return;
  const isThin = nib.width < THIN_LIMIT && nib.stretch === IDENTITY;
  const exact = transformPath(given, graphics.toOutput);
  const crisp = (isThin || !graphics.state.antiAlias) && isRectilinear(exact, false);
  const width = crisp ? Math.round(nib.width) : nib.width;
  const isClosed = hasOnlyClosedFigures(given);
  const within = isClosed && !isThin ? sideOf(graphics, pen, exact) : undefined;
  const unit = upToOnePixel(meanScaleOf(graphics.placement.transform));
  const centered = within || graphics.state.halfPixelOffset ? exact : onPixelCenters(exact, width, unit);
  const path = isThin && !crisp ? snapStraightLines(centered) : centered;

  const unstretched = nib.stretch === IDENTITY ? path : transformPath(path, unstretch);
  const drawable = drawablePen(graphics.playback, pen, unstretched, width);
  const line = lineOf(graphics, drawable, unstretched, width, isClosed);
  // One half of a line twice as wide is the line on that side.
  const style = within ? { ...line.style, width: 2 * width } : line.style;
  const stripes = isThin || within ? undefined : stripesOf(drawable);
  if (within && drawable.stripes) {
    graphics.playback.warnings.add('approximated', 'an inset or outset line is drawn without its stripes');
  }
  const paint = brushPaint(graphics, pen.brush, path, strokeReach({ ...style, join: 'round' }));
  const showsOverlaps = pen.brush.kind !== 'solid' || alphaOf(pen.brush.color) < 255;
  if (Array.isArray(paint) || stripes || nib.stretch !== IDENTITY || (line.ends && showsOverlaps)) {
    const outline = outlineOf({ ...line, style }, stripes, nib);
    countOutline(graphics.playback, drawable, outline);
    fillArea(graphics, pen.brush, { path: outline, rule: 'nonzero' }, { within });
    return;
  }
  emit(
    graphics,
    {
      kind: 'shape',
      path: line.path,
      rule: 'nonzero',
      // A round dot of one pixel can miss every pixel's centre.
      stroke: { ...style, cap: crisp && isThin && style.cap === 'round' ? 'square' : style.cap, paint },
      crisp: crisp && (isThin || !isRounded(style)),
    },
    within,
  );
  if (!line.ends) return;
  countOutline(graphics.playback, drawable, line.ends);
  emit(graphics, { kind: 'shape', path: line.ends, rule: 'nonzero', fill: paint }, within);
}

function isRounded({ cap, join }: LineStyle): boolean {
  return cap === 'round' || join === 'round';
}

function hasOnlyClosedFigures({ verbs }: Path): boolean {
  return verbs.every((verb, i) => (verbs[i + 1] ?? Verb.Move) !== Verb.Move || verb === Verb.Close);
}

/** The inside or the outside of a closed path, for a pen that keeps to one of them. */
function sideOf(graphics: Graphics, { alignment }: Pen, path: Path): Clip | undefined {
  if (alignment !== PenAlignment.Inset && alignment !== PenAlignment.Outset) return undefined;
  const inside = clipOfArea({ path, rule: 'evenodd' });
  return alignment === PenAlignment.Inset
    ? inside
    : combineClips(UNCLIPPED, inside, 'exclude', graphics.playback.scene.canvas);
}

/** As `Pen.stripes`, but moved to the side that the pen keeps to. */
function stripesOf({ stripes, alignment }: Pen): readonly number[] | undefined {
  if (alignment !== PenAlignment.Left && alignment !== PenAlignment.Right) return stripes;
  return (stripes ?? [0, 1]).map((edge) => edge + (alignment === PenAlignment.Left ? -0.5 : 0.5));
}

function lineOf(graphics: Graphics, pen: Pen, path: Path, width: number, isClosed: boolean): Line {
  const { startCap, endCap, dashCap, join, miterLimit } = pen;
  // On a hairline a cap would close the gaps between its dashes.
  const innerCap = pen.dashes && width >= THIN_LIMIT ? dashCap : undefined;
  const style: LineStyle = {
    width,
    cap: 'butt',
    join,
    miterLimit,
    ...dashesOf(pen, width, innerCap?.fill !== undefined),
  };
  const caps = [...(isClosed ? [] : [startCap, endCap]), ...(innerCap ? [innerCap] : [])];
  const cap = caps.length > 0 ? caps[0].plain : 'butt';
  if (pen.dashes && !innerCap && caps.every(({ plain }) => plain)) return { path, style };
  if (cap && caps.every(({ plain }) => plain === cap)) return { path, style: { ...style, cap } };

  const ends = new LineEnds(width, Math.max(1, LEAST_CAP_SCALE * meanScaleOf(graphics.placement.transform)));
  const figures = flatten(path).map((figure) => ends.add(figure, startCap, endCap));
  if (innerCap?.fill)
    for (const dash of applyDashes(figures.filter(hasLength), style)) ends.add(dash, innerCap, innerCap);
  return { path: polylinesToPath(figures), style, ends: ends.outline };
}

function hasLength({ coords }: Polyline): boolean {
  return coords.length > 2;
}

/** A dash's length includes its caps. */
function dashesOf({ dashes, dashOffset }: Pen, width: number, isCapped: boolean): Partial<LineStyle> {
  if (!dashes) return {};
  const pattern = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  // A dash of no length would have no direction for its caps.
  const capsOf = (dash: number): number => (isCapped ? Math.min(1, dash * 0.99) : 0);
  return {
    dashes: pattern.map((length, i) => (i % 2 ? length + capsOf(pattern[i - 1]) : length - capsOf(length)) * width),
    dashOffset: dashOffset * width,
  };
}

function outlineOf({ path, style, ends }: Line, stripes: readonly number[] | undefined, { stretch }: Nib): Path {
  const outline = new PathBuilder();
  if (ends) outline.append(ends);
  if (!stripes) return transformPath(outline.append(strokeOutline(path, style)), stretch);
  const figures = applyDashes(flatten(path), style);
  for (let i = 0; i + 1 < stripes.length; i += 2) {
    const stripe = { ...style, width: Math.abs(stripes[i + 1] - stripes[i]) * style.width, dashes: undefined };
    const distance = ((stripes[i] + stripes[i + 1] - 1) / 2) * style.width;
    for (const figure of figures) outline.append(strokeOutline(parallelLine(figure, distance, style), stripe));
    enforceLimit('pathPoints', outline.coords.length / 2);
  }
  return transformPath(outline, stretch);
}
