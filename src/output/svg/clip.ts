import type { Clip } from '../../scene/clip.js';
import { enclosingPixels, type Rect } from '../../scene/geometry.js';
import { cropRegion, EVERYWHERE, regionPath } from '../../scene/region.js';
import type { Definitions } from './definitions.js';
import { pathData } from './path-data.js';

/** The tags around what is drawn under a clip. */
export interface ClipGroups {
  readonly start: string;
  readonly end: string;
}

export const NO_GROUPS: ClipGroups = { start: '', end: '' };

/**
 * Gives each part of a clip a group of its own, since librsvg heeds no clip on a clip path. For resvg, which can abort
 * on nested groups, the parts are `chained` through their clip paths instead.
 */
export class ClipWriter {
  private last: { readonly clip: Clip; readonly groups: ClipGroups } | undefined;

  constructor(
    private readonly definitions: Definitions,
    private readonly view: Rect,
    private readonly chained: boolean,
  ) {}

  groupsOf(clip: Clip): ClipGroups {
    if (this.last?.clip === clip) return this.last.groups;
    const ids = this.define(clip).slice(this.chained ? -1 : 0);
    const groups = { start: ids.map((id) => `<g${clippedBy(id)}>`).join(''), end: '</g>'.repeat(ids.length) };
    this.last = { clip, groups };
    return groups;
  }

  private define({ region, areas }: Clip): string[] {
    const { definitions } = this;
    const ids: string[] = [];
    const link = (): string => (this.chained && ids.length > 0 ? clippedBy(ids[ids.length - 1]) : '');
    for (const area of areas) {
      const rest = (): string => `${link()}><path clip-rule="${area.rule}" d="${pathData(area.path)}"/></clipPath>`;
      ids.push(definitions.defineOnce(area, 'clipPath', rest, link()));
    }
    if (region !== EVERYWHERE) {
      const path = regionPath(cropRegion(region, enclosingPixels(this.view)));
      ids.push(definitions.define('clipPath', `${link()}><path d="${pathData(path)}"/></clipPath>`));
    }
    return ids;
  }
}

const clippedBy = (id: string): string => ` clip-path="url(#${id})"`;
