import type { Steps } from '../base/steps.js';
import type { WarningLog } from '../base/warnings.js';
import { openInput } from '../metafile/input/detect.js';
import { chooseFrame } from '../metafile/playback/framing.js';
import { openTopLevel, playOnCanvas } from '../metafile/playback/player.js';
import { finishScene } from '../output/finish.js';
import type { Point, Size } from '../scene/geometry.js';
import type { Scene } from '../scene/scene.js';
import type { ConvertOptions } from './options.js';
import { outputSize } from './output-size.js';
import { backgroundOf } from './validate.js';

/** A metafile played at its output size, ready for any writer. */
export interface Picture {
  readonly scene: Scene;
  /** The scene's size before it was rounded to whole pixels. */
  readonly exactSize: Size;
  /** The resolution at which the scene has the picture's physical size. */
  readonly dpi: Point;
  readonly warnings: WarningLog;
}

export function* playPicture(bytes: Uint8Array, options: ConvertOptions): Steps<Picture> {
  const metafile = openTopLevel(openInput(bytes), options);
  const { rect, naturalSize } = yield* chooseFrame(metafile, options);
  const { width, height, exact, dpi, scaledDown } = outputSize(naturalSize, options);
  const { scene: played, warnings } = yield* playOnCanvas(metafile, rect, { width, height }, options);
  if (scaledDown) {
    const format = options.format?.toUpperCase();
    warnings.add('scaled-down', `the picture is too large for a ${format} and is scaled down to ${width} x ${height}`);
  }
  const scene = finishScene({ width, height, background: backgroundOf(options), items: played.items });
  return { scene, exactSize: exact, dpi, warnings };
}
