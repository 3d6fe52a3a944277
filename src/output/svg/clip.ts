import type { Clip } from '../../scene/clip.js';
import { enclosingPixels, type Rect } from '../../scene/geometry.js';
import type { Area } from '../../scene/path.js';
import { cropRegion, EVERYWHERE, regionPath } from '../../scene/region.js';
import type { Definitions } from './definitions.js';
import { pathData } from './path-data.js';

/** Gives each clip one id. Its parts are chained through the clip paths, since resvg can abort on nested groups. */
export class ClipWriter {
  private readonly ids = new Map<Clip, string>();
  private readonly areaMarkup = new Map<Area, string>();

  constructor(
    private readonly definitions: Definitions,
    private readonly view: Rect,
  ) {}

  idOf(clip: Clip): string {
    let id = this.ids.get(clip);
    if (id) return id;
    id = '';
    for (const shape of this.shapesOf(clip)) {
      id = this.definitions.define('clipPath', `${id && ` clip-path="url(#${id})"`}>${shape}</clipPath>`);
    }
    this.ids.set(clip, id);
    return id;
  }

  private shapesOf({ region, areas }: Clip): string[] {
    const shapes = areas.map((area) => this.markupOf(area));
    if (region === EVERYWHERE) return shapes;
    return [...shapes, `<path d="${pathData(regionPath(cropRegion(region, enclosingPixels(this.view))))}"/>`];
  }

  private markupOf(area: Area): string {
    const markup = this.areaMarkup.get(area) ?? `<path clip-rule="${area.rule}" d="${pathData(area.path)}"/>`;
    this.areaMarkup.set(area, markup);
    return markup;
  }
}
