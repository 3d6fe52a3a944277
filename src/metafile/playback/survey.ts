import type { Steps } from '../../base/steps.js';
import type { Rect, Size } from '../../scene/geometry.js';
import { inkBounds } from '../../scene/ink.js';
import type { Metafile } from '../metafile.js';
import type { Frame } from './frame.js';
import { type Player, type PlayOptions, playOnCanvas } from './player.js';

const MAX_SURVEY_SIDE = 16_384;

interface Survey {
  readonly player: Player;
  readonly size: Size;
  /** Around what is drawn, in pixels of `size`; undefined for an empty picture. */
  readonly ink: Rect | undefined;
}

/** Plays the whole picture at its natural size to see what it holds. */
export function* survey(metafile: Metafile, options: PlayOptions): Steps<Survey> {
  const size = surveySize(metafile.frame);
  const player = yield* playOnCanvas(metafile, metafile.frame.rect, size, options);
  return { player, size, ink: inkBounds(player.scene.items) };
}

export function surveySize({ naturalSize: { width, height } }: Frame): Size {
  const scale = Math.min(1, MAX_SURVEY_SIDE / Math.max(width, height));
  const pixels = (side: number): number => Math.max(1, Math.round(side * scale + 1e-6));
  return { width: pixels(width), height: pixels(height) };
}
