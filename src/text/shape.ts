import type { Point } from '../scene/geometry.js';
import { translation } from '../scene/matrix.js';
import { type Path, type PathBuilder, transformPath, Verb } from '../scene/path.js';

/** An outline and its advance, in ems with y down from the baseline. */
export interface Shape {
  readonly outline: Path;
  readonly advance: number;
}

export interface Style {
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Gives characters their shapes. */
export interface GlyphFont {
  readonly family?: string;
  readonly style: Style;
  has(codePoint: number): boolean;
  shapeOf(codePoint: number): Shape | undefined;
  /** One shape for a word in a script whose letters join or change places. */
  shapeOfWord?(word: string): Shape | undefined;
}

export const MIN_BOLD_WEIGHT = 600;
export const REGULAR: Style = { bold: false, italic: false };
export const NO_OUTLINE: Path = { verbs: [], coords: [] };

const ITALIC_SLANT = 0.25;
/** How far each edge of a synthetic bold moves outwards. Upright stems gain more than level ones, as in a real bold. */
const [BOLD_X, BOLD_Y] = [0.018, 0.008];
/** Keeps a sharp corner from growing a spike. */
const MIN_CORNER_OPENING = 0.4;

const variantsByShape = new WeakMap<Shape, Map<string, Shape>>();

/** Makes up the styles that a font lacks, and stretches it. A bold keeps its advance, as the file's spacing decides. */
export function restyled(shape: Shape, { bold, italic }: Style, stretch: number, boldness = 1): Shape {
  if (!bold && !italic && stretch === 1) return shape;
  return variantOf(shape, `${bold} ${italic} ${stretch} ${boldness}`, () => {
    const transform = { a: stretch, b: 0, c: italic ? -ITALIC_SLANT : 0, d: 1, e: 0, f: 0 };
    const outline = transformPath(bold ? embolden(shape.outline, boldness) : shape.outline, transform);
    return { outline, advance: shape.advance * stretch };
  });
}

/** In the middle of an advance of one em. */
export function centeredInSquare(shape: Shape): Shape {
  if (shape.advance >= 1) return shape;
  const toMiddle = translation((1 - shape.advance) / 2, 0);
  return variantOf(shape, 'square', () => ({ outline: transformPath(shape.outline, toMiddle), advance: 1 }));
}

/** Each is made once in a process, so that a writer knows a glyph by its outline. */
function variantOf(shape: Shape, key: string, make: () => Shape): Shape {
  const variants = variantsByShape.get(shape) ?? new Map<string, Shape>();
  const variant = variants.get(key) ?? make();
  variantsByShape.set(shape, variants.set(key, variant));
  return variant;
}

export function quadraticTo(path: PathBuilder, controlX: number, controlY: number, x: number, y: number): void {
  const fromX = path.coords[path.coords.length - 2];
  const fromY = path.coords[path.coords.length - 1];
  const pullX = 2 * controlX;
  const pullY = 2 * controlY;
  path.cubicTo((fromX + pullX) / 3, (fromY + pullY) / 3, (x + pullX) / 3, (y + pullY) / 3, x, y);
}

/** Moves every point, control points too, outwards along the bisector of its two edges. */
function embolden({ verbs, coords }: Path, boldness: number): Path {
  const contours = contoursOf(verbs);
  const outwards = Math.sign(contours.reduce((sum, contour) => sum + signedArea(coords, contour), 0));
  const moved = coords.slice();
  for (const contour of contours) {
    for (let at = contour.start; at < contour.end; at += 2) {
      const before = directionFrom(coords, contour, at, -1);
      const after = directionFrom(coords, contour, at, 1);
      const reach = (outwards * boldness) / Math.max(1 + before.x * after.x + before.y * after.y, MIN_CORNER_OPENING);
      moved[at] += (before.y + after.y) * reach * BOLD_X;
      moved[at + 1] -= (before.x + after.x) * reach * BOLD_Y;
    }
  }
  return { verbs, coords: moved };
}

/** A stretch of a path's coordinates. */
interface Contour {
  readonly start: number;
  end: number;
}

function contoursOf(verbs: Path['verbs']): Contour[] {
  const contours: Contour[] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === Verb.Move) contours.push({ start: at, end: at });
    at += verb === Verb.Cubic ? 6 : verb === Verb.Close ? 0 : 2;
    contours[contours.length - 1].end = at;
  }
  return contours;
}

function signedArea(coords: Path['coords'], { start, end }: Contour): number {
  let sum = 0;
  for (let at = start, last = end - 2; at < end; last = at, at += 2)
    sum += coords[last] * coords[at + 1] - coords[at] * coords[last + 1];
  return sum;
}

/** The contour's direction between a point and its nearest distinct neighbour on one side. */
function directionFrom(coords: Path['coords'], { start, end }: Contour, at: number, side: 1 | -1): Point {
  const size = end - start;
  for (let step = 2; step < size; step += 2) {
    const other = start + ((at - start + side * step + size) % size);
    const x = coords[other] - coords[at];
    const y = coords[other + 1] - coords[at + 1];
    const length = Math.sqrt(x * x + y * y) * side;
    if (length !== 0) return { x: x / length, y: y / length };
  }
  return { x: 0, y: 0 };
}
