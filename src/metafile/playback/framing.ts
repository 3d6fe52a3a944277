import type { Steps } from '../../base/steps.js';
import { UNCLIPPED } from '../../scene/clip.js';
import {
  enclosingPixels,
  heightOf,
  inflateRect,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectOfSize,
  type Size,
  widthOf,
} from '../../scene/geometry.js';
import { inkBounds } from '../../scene/ink.js';
import { rectToRect, transformRect } from '../../scene/matrix.js';
import type { Item } from '../../scene/scene.js';
import type { Metafile } from '../metafile.js';
import { BOUNDLESS_CANVAS, type Frame } from './frame.js';
import { isBackdrop, isInked } from './lost-ink.js';
import { Player, type PlayOptions } from './player.js';
import { survey, surveySize } from './survey.js';

export interface FramingOptions extends PlayOptions {
  readonly trim?: boolean;
  readonly frame?: 'header' | 'ink';
}

/** Ink that reaches less than this far into a pixel does not count. */
const FAINT_COVERAGE = 0.05;
/** A backdrop this many times as long as the stated frame only means to cover whatever there is. */
const ENDLESS_BACKDROP_RATIO = 8;

/** The part of the metafile to show: the frame that it states, that frame trimmed, or all of its ink. */
export function* chooseFrame(metafile: Metafile, options: FramingOptions): Steps<Frame> {
  if (options.frame !== 'ink' && !options.trim) return metafile.frame;
  const ink = options.frame === 'ink' ? yield* allInk(metafile, options) : (yield* survey(metafile, options)).ink;
  const pixels = ink && enclosingPixels(inflateRect(ink, -FAINT_COVERAGE));
  return pixels && !isEmptyRect(pixels)
    ? frameAround(pixels, surveySize(metafile.frame), metafile.frame)
    : metafile.frame;
}

/** Around all that is drawn, inside the stated frame or not, in a survey's pixels. */
function* allInk(metafile: Metafile, options: PlayOptions): Steps<Rect | undefined> {
  const stated = rectOfSize(surveySize(metafile.frame));
  const player = new Player(BOUNDLESS_CANVAS, options);
  yield* metafile.play(player, { transform: rectToRect(metafile.frame.rect, stated), clip: UNCLIPPED });
  return inkBounds(withBackdropsCut(player.scene.items, stated));
}

function* withBackdropsCut(items: Iterable<Item>, stated: Rect): Iterable<Item> {
  const mostLength = ENDLESS_BACKDROP_RATIO * Math.max(widthOf(stated), heightOf(stated));
  for (const item of items) {
    const { figure, bounds } = item;
    const isEndless = Math.min(widthOf(bounds), heightOf(bounds)) > mostLength;
    const isCut = (isEndless || !isInked(figure)) && isBackdrop(figure, bounds, stated);
    yield isCut ? { figure, bounds: intersectRects(bounds, stated) } : item;
  }
}

/** A rectangle in a survey's pixels, as a frame of its own. */
function frameAround(pixels: Rect, size: Size, { rect, naturalSize }: Frame): Frame {
  return {
    rect: transformRect(pixels, rectToRect(rectOfSize(size), rect)),
    naturalSize: {
      width: (naturalSize.width * widthOf(pixels)) / size.width,
      height: (naturalSize.height * heightOf(pixels)) / size.height,
    },
  };
}
