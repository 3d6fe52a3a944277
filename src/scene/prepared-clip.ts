import { type Clip, clipBounds } from './clip.js';
import { clipFootprint } from './footprint.js';
import { enclosingPixels, intersectRects, type Rect, rectContains } from './geometry.js';
import { cropRegion, EVERYWHERE, isRectangular, regionBounds } from './region.js';

/** Figures share a whole region once their own parts of it have taken this many times its memory. */
const MAX_PARTS_PER_WHOLE = 4;
/** A small region is always cut into parts. */
const LEAST_SHARED_BYTES = 4096;

/** A clip with what each figure under it needs to know worked out once. */
export class PreparedClip {
  /** Within the canvas. */
  readonly bounds: Rect;
  readonly isRect: boolean;
  private readonly areasOnly: Clip | undefined;
  /** The region, if it is one rectangle. */
  private readonly regionRect: Rect | undefined;
  private bytesLeftForParts: number;
  private whole: Clip | undefined;

  constructor(
    private readonly clip: Clip,
    private readonly canvas: Rect,
  ) {
    const { region, areas } = clip;
    this.bounds = intersectRects(clipBounds(clip), canvas);
    this.regionRect = isRectangular(region) ? regionBounds(region) : undefined;
    this.isRect = areas.length === 0 && this.regionRect !== undefined;
    this.areasOnly = areas.length > 0 ? { region: EVERYWHERE, areas } : undefined;
    this.bytesLeftForParts = MAX_PARTS_PER_WHOLE * Math.max(LEAST_SHARED_BYTES, clipFootprint(clip));
  }

  /** The least of the clip that matters within `reach`. A single rectangle is kept whole, so that items can share it. */
  within(reach: Rect): Clip | undefined {
    const { clip, areasOnly, regionRect } = this;
    if (clip.region === EVERYWHERE) return areasOnly;
    const seen = intersectRects(reach, this.canvas);
    if (regionRect) return rectContains(regionRect, seen) ? areasOnly : clip;
    if (this.bytesLeftForParts < 0) {
      this.whole ??= { region: cropRegion(clip.region, enclosingPixels(this.canvas)), areas: clip.areas };
      return this.whole;
    }
    const pixels = enclosingPixels(seen);
    const region = cropRegion(clip.region, pixels);
    const cutsNothing = isRectangular(region) && rectContains(regionBounds(region), pixels);
    if (cutsNothing) return areasOnly;
    const part = { region, areas: clip.areas };
    this.bytesLeftForParts -= clipFootprint(part);
    return part;
  }
}
