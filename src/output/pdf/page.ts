import { alphaOf } from '../../base/color.js';
import type { Steps } from '../../base/steps.js';
import type { WarningLog } from '../../base/warnings.js';
import { rectOfSize, type Size } from '../../scene/geometry.js';
import { rectPath } from '../../scene/path.js';
import type { Scene } from '../../scene/scene.js';
import { Canvas } from './canvas.js';
import { ClipWriter } from './clip.js';
import type { Fonts } from './fonts.js';
import { ImageWriter } from './image.js';
import { Inks } from './inks.js';
import { deflated, type Objects } from './objects.js';
import { withUnderlays } from './seams.js';
import { ShapeWriter } from './shapes.js';
import { formatMatrix, formatNumbers, reference } from './syntax.js';
import { TextWriter } from './text.js';

/** A longer side is stated in larger units. */
const MAX_SIDE = 14_400;
/** A plot's content is compressed in parts of about this size, so that it is never in memory whole. */
const CONTENT_PART_BYTES = 1 << 20;

/** Writes what a page draws, and gives the entries of its dictionary. No item may read the destination. */
export function* writePage(
  scene: Scene,
  points: Size,
  objects: Objects,
  fonts: Fonts,
  warnings: WarningLog,
): Steps<string> {
  const unit = Math.ceil(Math.max(points.width, points.height) / MAX_SIDE);
  const [width, height] = [points.width / unit, points.height / unit];
  const toPage = { a: width / scene.width, b: 0, c: 0, d: -height / scene.height, e: 0, f: height };
  const canvas = new Canvas(objects, toPage, warnings);
  const contents = yield* writeContents(scene, canvas, fonts);
  if (unit > 1) objects.version = '1.6';
  const size = `/MediaBox[0 0 ${formatNumbers([width, height])}]${unit > 1 ? `/UserUnit ${unit}` : ''}`;
  // Without it Acrobat blends in printing inks. With it pdfTeX warns of two such figures on a page, so it is not always there.
  const group = canvas.hasTransparency ? '/Group<</S/Transparency/CS/DeviceRGB>>' : '';
  return `${size}${group}${canvas.resources.entry}/Contents[${contents.map(reference).join(' ')}]`;
}

function* writeContents(scene: Scene, canvas: Canvas, fonts: Fonts): Steps<number[]> {
  const { operators, objects } = canvas;
  const page = rectOfSize(scene);
  const clips = new ClipWriter(canvas, page);
  const images = new ImageWriter(canvas);
  const inks = new Inks(canvas, images);
  const shapes = new ShapeWriter(canvas, inks);
  const texts = new TextWriter(canvas, fonts, inks, shapes);
  const parts: number[] = [];
  const endPart = (): number => parts.push(objects.addStream(deflated('', operators.take())));

  canvas.save();
  operators.write(`${formatMatrix(canvas.toPage)} cm`);
  if (alphaOf(scene.background)) shapes.fill({ path: rectPath(page), rule: 'nonzero' }, [{ color: scene.background }]);
  for (const { figure, clip, bounds } of withUnderlays(scene.items)) {
    clips.set(clip);
    if (figure.kind === 'shape') shapes.draw(figure, bounds);
    else if (figure.kind === 'text') texts.draw(figure, bounds);
    else if (figure.kind === 'image') images.draw(figure);
    else throw new Error(`a ${figure.kind} figure cannot be written as PDF`);
    if (operators.length < CONTENT_PART_BYTES) continue;
    endPart();
    yield;
  }
  clips.set(undefined);
  canvas.restore();
  endPart();
  return parts;
}
