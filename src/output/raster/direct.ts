import { alphaOf, BLACK } from '../../base/color.js';
import { clipPixels, UNCLIPPED } from '../../scene/clip.js';
import { enclosingPixels, intersectRects, type Rect, rectOfSize } from '../../scene/geometry.js';
import { type Paint, type PatternPaint, type SolidPaint, solid } from '../../scene/paint.js';
import { type Area, rectPath, transformPath } from '../../scene/path.js';
import { combineRegions, type Region } from '../../scene/region.js';
import { scanArea } from '../../scene/scan.js';
import type { Item } from '../../scene/scene.js';
import { strokeOutline } from '../../scene/stroker.js';
import { textOutline } from '../../scene/text.js';
import { floodRegion } from './flood.js';
import type { Framebuffer } from './framebuffer.js';
import { scalePixel } from './pixel-math.js';
import { bitmapSampler, paintSampler, type Sampler } from './sampler.js';

type RowVisitor = (x: number, y: number, count: number, index: number) => void;

function isDirectPaint(paint: Paint | undefined): paint is SolidPaint | PatternPaint {
  return paint?.kind === 'solid' || paint?.kind === 'pattern';
}

/** Draws items straight into the framebuffer, without anti-aliasing. It knows no gradients. */
export class DirectPainter {
  private readonly patternRow: Int32Array;
  private readonly sourceRow: Int32Array;

  constructor(private readonly framebuffer: Framebuffer) {
    this.patternRow = new Int32Array(framebuffer.width);
    this.sourceRow = new Int32Array(framebuffer.width);
  }

  draw(item: Item): void {
    const { figure } = item;
    switch (figure.kind) {
      case 'shape': {
        const { path, rule, fill, stroke } = figure;
        if (isDirectPaint(fill)) this.fill(this.coverage(item, { path, rule }), fill);
        if (stroke && isDirectPaint(stroke.paint)) {
          this.fill(this.coverage(item, { path: strokeOutline(path, stroke), rule: 'nonzero' }), stroke.paint);
        }
        break;
      }
      case 'text':
        if (isDirectPaint(figure.paint))
          this.fill(this.coverage(item, { path: textOutline(figure), rule: 'nonzero' }), figure.paint);
        break;
      case 'image': {
        const path = transformPath(rectPath(rectOfSize(figure.bitmap)), figure.transform);
        const sampler = bitmapSampler(figure, { repeat: false, filter: figure.smooth ? 'smooth' : 'blocky' });
        this.blend(this.coverage(item, { path, rule: 'nonzero' }), sampler, Math.round(figure.opacity * 255));
        break;
      }
      case 'raster-op': {
        const source = figure.source && bitmapSampler(figure.source, { repeat: false, filter: 'exact' });
        this.combine(this.coverage(item, figure.area), figure.table, figure.pattern, source);
        break;
      }
      case 'flood': {
        const allowed = clipPixels(item.clip ?? UNCLIPPED, this.windowOf(item));
        this.combine(floodRegion(this.framebuffer, figure, allowed), figure.table, figure.pattern, undefined);
      }
    }
  }

  private windowOf({ bounds }: Item): Rect {
    return intersectRects(enclosingPixels(bounds), rectOfSize(this.framebuffer));
  }

  private coverage(item: Item, area: Area): Region {
    const window = this.windowOf(item);
    const covered = scanArea(area, window);
    return item.clip ? combineRegions(covered, clipPixels(item.clip, window), 'intersect') : covered;
  }

  private fill(region: Region, paint: SolidPaint | PatternPaint): void {
    if (paint.kind !== 'solid' || alphaOf(paint.color) < 255) this.blend(region, paintSampler(paint), 255);
    else this.forEachRow(region, (_x, _y, count, index) => this.framebuffer.fillRow(index, count, paint.color));
  }

  private blend(region: Region, sample: Sampler, opacity: number): void {
    const row = this.sourceRow;
    this.forEachRow(region, (x, y, count, index) => {
      sample(x, y, count, row);
      if (opacity < 255) for (let i = 0; i < count; i++) row[i] = scalePixel(row[i], opacity);
      this.framebuffer.blendRow(index, row, 0, count);
    });
  }

  private combine(
    region: Region,
    table: number,
    pattern: SolidPaint | PatternPaint | undefined,
    source: Sampler | undefined,
  ): void {
    const samplePattern = paintSampler(pattern ?? solid(BLACK));
    const sampleSource = source ?? paintSampler(solid(BLACK));
    this.forEachRow(region, (x, y, count, index) => {
      samplePattern(x, y, count, this.patternRow);
      sampleSource(x, y, count, this.sourceRow);
      this.framebuffer.combineRow(index, count, table, this.patternRow, this.sourceRow);
    });
  }

  private forEachRow(region: Region, visit: RowVisitor): void {
    const { width } = this.framebuffer;
    for (const { top, bottom, spans } of region) {
      for (let y = top; y < bottom; y++) {
        for (let i = 0; i < spans.length; i += 2) visit(spans[i], y, spans[i + 1] - spans[i], y * width + spans[i]);
      }
    }
  }
}
