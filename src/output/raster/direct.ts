import { BLACK } from '../../base/color.js';
import { type Clip, clipPixels, UNCLIPPED } from '../../scene/clip.js';
import {
  enclosingPixels,
  inflateRect,
  intersectRects,
  isEmptyRect,
  type Rect,
  rectOfSize,
} from '../../scene/geometry.js';
import type { Paint, PatternPaint } from '../../scene/paint.js';
import { type Area, rectPath, transformPath } from '../../scene/path.js';
import { isRectangular, type Region, regionBounds } from '../../scene/region.js';
import { scanArea } from '../../scene/scan.js';
import type { FloodFigure, Item, RasterOpFigure } from '../../scene/scene.js';
import { coverRegion, FULL, RegionFilter, type RunSink } from './coverage.js';
import { floodRegion } from './flood.js';
import type { Framebuffer } from './framebuffer.js';
import { GradientSampler } from './gradient.js';
import { OperationInk, SampledInk, SolidInk } from './inks.js';
import { bitmapSampler, type Sampler } from './sampler.js';
import { VectorCoverage } from './vectors.js';

const MAX_REMEMBERED_AREAS = 32;

/**
 * Draws any item straight into the framebuffer. Clips, bitmaps, patterns and raster operations cover whole pixels,
 * as in GDI; other vectors are anti-aliased unless they are crisp.
 */
export class DirectPainter {
  private readonly canvas: Rect;
  private readonly coverage: VectorCoverage;
  private readonly patternRow: Int32Array;
  private readonly sourceRow: Int32Array;
  /** A map's outline clips thousands of small figures. */
  private readonly areaPixels = new Map<Area, Region>();

  constructor(private readonly framebuffer: Framebuffer) {
    this.canvas = rectOfSize(framebuffer);
    this.coverage = new VectorCoverage(framebuffer.width);
    this.patternRow = new Int32Array(framebuffer.width);
    this.sourceRow = new Int32Array(framebuffer.width);
  }

  draw({ figure, clip, bounds }: Item): void {
    const { framebuffer, coverage } = this;
    let box = intersectRects(enclosingPixels(figure.kind === 'text' ? inflateRect(bounds, 1) : bounds), this.canvas);
    if (clip) box = intersectRects(box, regionBounds(clip.region));
    if (isEmptyRect(box)) return;
    switch (figure.kind) {
      case 'shape': {
        const { path, fill, stroke, crisp } = figure;
        if (fill) coverage.fill(figure, box, isSmooth(fill, crisp), this.inkOf(fill, clip));
        if (stroke) coverage.line(path, stroke, box, isSmooth(stroke.paint, crisp), this.inkOf(stroke.paint, clip));
        break;
      }
      case 'text':
        coverage.text(figure, box, this.inkOf(figure.paint, clip));
        break;
      case 'image': {
        const path = transformPath(rectPath(rectOfSize(figure.bitmap)), figure.transform);
        const sampler = bitmapSampler(
          figure,
          { repeat: false, filter: figure.smooth ? 'smooth' : 'blocky' },
          this.sourceRow,
        );
        const ink = new SampledInk(framebuffer, sampler, Math.round(figure.opacity * FULL));
        coverage.fill({ path, rule: 'nonzero' }, box, false, this.clipped(ink, clip));
        break;
      }
      case 'raster-op': {
        const source =
          figure.source && bitmapSampler(figure.source, { repeat: false, filter: 'exact' }, this.sourceRow);
        coverage.fill(figure.area, box, false, this.clipped(this.operationInk(figure, source), clip));
        break;
      }
      case 'flood':
        coverRegion(floodRegion(framebuffer, figure, clipPixels(clip ?? UNCLIPPED, box)), this.operationInk(figure));
    }
  }

  private inkOf(paint: Paint, clip: Clip | undefined): RunSink {
    if (paint.kind === 'solid') return this.clipped(new SolidInk(this.framebuffer, paint.color), clip);
    const sampler = paint.kind === 'pattern' ? this.tileSampler(paint) : new GradientSampler(paint, this.patternRow);
    return this.clipped(new SampledInk(this.framebuffer, sampler), clip);
  }

  private operationInk({ table, pattern }: RasterOpFigure | FloodFigure, source?: Sampler): RunSink {
    const brush = pattern?.kind === 'pattern' ? this.tileSampler(pattern) : (pattern?.color ?? BLACK);
    return new OperationInk(this.framebuffer, table, brush, source);
  }

  private tileSampler({ tile, transform, smooth }: PatternPaint): Sampler {
    const sampling = { repeat: true, filter: smooth ? 'smooth' : 'blocky' } as const;
    return bitmapSampler({ bitmap: tile, transform }, sampling, this.patternRow);
  }

  /** A rectangle is left to the box. */
  private clipped(ink: RunSink, clip: Clip | undefined): RunSink {
    if (!clip) return ink;
    let sink = isRectangular(clip.region) ? ink : new RegionFilter(clip.region, ink);
    for (const area of clip.areas) sink = new RegionFilter(this.pixelsOf(area), sink);
    return sink;
  }

  private pixelsOf(area: Area): Region {
    let region = this.areaPixels.get(area);
    if (!region) {
      if (this.areaPixels.size === MAX_REMEMBERED_AREAS) this.areaPixels.clear();
      region = scanArea(area, this.canvas);
      this.areaPixels.set(area, region);
    }
    return region;
  }
}

function isSmooth(paint: Paint, crisp: boolean | undefined): boolean {
  return !crisp && paint.kind !== 'pattern';
}
