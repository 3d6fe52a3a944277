import type { Steps } from '../base/steps.js';
import type { Warning } from '../base/warnings.js';
import { host } from '../host/index.js';
import { openInput } from '../metafile/input/detect.js';
import type { Metafile } from '../metafile/metafile.js';
import type { Frame } from '../metafile/playback/frame.js';
import { openTopLevel, playOnCanvas } from '../metafile/playback/player.js';
import { frameAround, survey } from '../metafile/playback/survey.js';
import { simplifyRasterOps } from '../output/raster/idioms.js';
import { withPatches } from '../output/raster/patches.js';
import { renderPng } from '../output/raster/png.js';
import { writeSvg } from '../output/svg/document.js';
import { ID_PLACEHOLDER, withUniqueIds } from '../output/svg/unique-ids.js';
import { enclosingPixels, inflateRect, isEmptyRect, rectOfSize } from '../scene/geometry.js';
import type { Scene } from '../scene/scene.js';
import { closeSeams } from '../scene/seams.js';
import { guarded } from './guarded.js';
import type { ConvertOptions } from './options.js';
import { outputSize } from './output-size.js';
import { backgroundOf, checkOptions } from './validate.js';

export interface Conversion {
  data: Uint8Array;
  format: 'svg' | 'png';
  /** In pixels. */
  width: number;
  height: number;
  /** Empty when the whole picture was drawn. */
  warnings: Warning[];
}

/** Ink that reaches less than this far into a pixel does not count when trimming. */
const FAINT_COVERAGE = 0.05;

/** Draws a WMF or EMF, plain or gzipped, as SVG or PNG. Rejects only with a MetafileError. */
export async function convert(input: Uint8Array, options: ConvertOptions = {}): Promise<Conversion> {
  const conversion = await guarded(input, convertInSteps(input, options), options.signal);
  // resvg's memory is only freed when the event loop turns, which a caller's loop of awaits would never let it do.
  if (conversion.format === 'png') await host.nextTurn();
  return conversion;
}

function* convertInSteps(bytes: Uint8Array, options: ConvertOptions): Steps<Conversion> {
  checkOptions(options);
  const metafile = openTopLevel(openInput(bytes), options);
  const { rect, naturalSize } = options.trim ? yield* trimmedFrame(metafile, options) : metafile.frame;
  const { width, height, dpi, scaledDown } = outputSize(naturalSize, options);
  const { scene: played, warnings } = yield* playOnCanvas(metafile, rect, { width, height }, options);
  if (scaledDown)
    warnings.add('scaled-down', `the picture is too large for a PNG and is scaled down to ${width} x ${height}`);

  const raw = { width, height, background: backgroundOf(options), items: played.items };
  const scene: Scene = { ...raw, items: closeSeams(simplifyRasterOps(raw)) };
  const format = options.format ?? 'svg';
  const data = format === 'png' ? yield* renderPng(scene, dpi) : yield* renderSvg(scene, options);
  return { data, format, width, height, warnings: warnings.list() };
}

function* trimmedFrame(metafile: Metafile, options: ConvertOptions): Steps<Frame> {
  const { ink, size } = yield* survey(metafile, options);
  const pixels = ink && enclosingPixels(inflateRect(ink, -FAINT_COVERAGE));
  return pixels && !isEmptyRect(pixels) ? frameAround(pixels, size, metafile.frame) : metafile.frame;
}

function* renderSvg(scene: Scene, { text = 'auto' }: ConvertOptions): Steps<Uint8Array> {
  const items = yield* withPatches(scene);
  return withUniqueIds(
    writeSvg(items, { view: rectOfSize(scene), background: scene.background, text, idPrefix: ID_PLACEHOLDER }),
  );
}
