import type { Clip } from '../../scene/clip.js';
import { EMPTY_RECT, type Rect } from '../../scene/geometry.js';
import type { Area } from '../../scene/path.js';
import { cropRegion, EVERYWHERE, type Region, regionRects } from '../../scene/region.js';
import { sameClip } from '../../scene/same.js';
import type { Canvas } from './canvas.js';

/** A clip can only be left by restoring the state, so each part has a level of its own, and the next clip keeps those it shares. */
export class ClipWriter {
  private current: Clip | undefined;
  private readonly levels: (Area | Region)[] = [];

  constructor(
    private readonly canvas: Canvas,
    private readonly page: Rect,
  ) {}

  set(clip: Clip | undefined): void {
    if (sameClip(clip, this.current)) return;
    const { canvas, levels } = this;
    const parts = !clip ? [] : clip.region === EVERYWHERE ? clip.areas : [...clip.areas, clip.region];
    while (levels.some((level, i) => level !== parts[i])) {
      levels.pop();
      canvas.restore();
    }
    for (const part of parts.slice(levels.length)) {
      levels.push(part);
      canvas.save();
      if ('path' in part) clipToArea(canvas, part);
      else this.clipToRegion(part);
    }
    this.current = clip;
  }

  private clipToRegion(region: Region): void {
    const { operators } = this.canvas;
    const rects = regionRects(cropRegion(region, this.page));
    for (const rect of rects.length > 0 ? rects : [EMPTY_RECT]) operators.rect(rect);
    operators.write('W n');
  }
}

function clipToArea({ operators }: Canvas, { path, rule }: Area): void {
  if (path.verbs.length > 0) operators.path(path);
  else operators.rect(EMPTY_RECT);
  operators.write(rule === 'evenodd' ? 'W* n' : 'W n');
}
