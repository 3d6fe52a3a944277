import type { Steps } from '../../base/steps.js';
import { rectOfSize } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { withPatches } from '../raster/patches.js';
import type { Rasterize } from '../raster/resvg.js';
import { writeSvg } from './document.js';
import { withLoneLinesSmooth } from './lone-lines.js';
import type { TextMode } from './text.js';
import { ID_PLACEHOLDER, withUniqueIds } from './unique-ids.js';

export interface SvgOptions {
  readonly text?: Exclude<TextMode, 'raster'>;
  /** Starts every id, instead of a hash of the picture. It must be fit for an XML name. */
  readonly idPrefix?: string;
  readonly rasterize?: Rasterize;
}

/** The SVG file of a finished scene. */
export function* renderSvg(scene: Scene, { text = 'auto', idPrefix, rasterize }: SvgOptions): Steps<Uint8Array> {
  const items = withLoneLinesSmooth(yield* withPatches(scene, rasterize), scene);
  const settings = { view: rectOfSize(scene), background: scene.background, text };
  return withUniqueIds(writeSvg(items, { ...settings, idPrefix: idPrefix ?? ID_PLACEHOLDER }));
}
