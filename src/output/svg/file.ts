import type { Steps } from '../../base/steps.js';
import { rectOfSize } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { withPatches } from '../raster/patches.js';
import { writeSvg } from './document.js';
import { withLoneLinesSmooth } from './lone-lines.js';
import type { TextMode } from './text.js';
import { ID_PLACEHOLDER, withUniqueIds } from './unique-ids.js';

export interface SvgOptions {
  readonly text?: Exclude<TextMode, 'raster'>;
  /** Starts every id, instead of a hash of the picture. It must be fit for an XML name. */
  readonly idPrefix?: string;
}

/** The SVG file of a finished scene. */
export function* renderSvg(scene: Scene, { text = 'auto', idPrefix }: SvgOptions): Steps<Uint8Array> {
  const items = withLoneLinesSmooth(yield* withPatches(scene), scene);
  const settings = { view: rectOfSize(scene), background: scene.background, text };
  return withUniqueIds(writeSvg(items, { ...settings, idPrefix: idPrefix ?? ID_PLACEHOLDER }));
}
