import type { Bitmap } from '../base/bitmap.js';
import { enforceLimit } from '../base/limits.js';
import { pathFootprint } from './footprint.js';
import type { ItemList } from './item-list.js';
import type { Paint } from './paint.js';
import type { Area } from './path.js';
import { type Figure, pathOf } from './scene.js';

const BYTES_PER_PIXEL = 4;
const BITMAP_BYTES = 400;

/** Counts what a scene holds, and refuses it once that is past a limit. */
export class SceneBudget {
  private readonly bitmaps = new WeakSet<Bitmap>();
  private pointCount = 0;
  private bitmapPixelCount = 0;
  /** Of what the list of items does not count itself. */
  private sharedBytes = 0;

  constructor(private readonly items: ItemList) {}

  countFigure(figure: Figure): void {
    enforceLimit('items', this.items.length + 1);
    this.pointCount += figure.kind === 'text' ? figure.glyphs.length : (pathOf(figure)?.coords.length ?? 0) / 2;
    enforceLimit('totalPoints', this.pointCount);
    if (figure.kind === 'shape') {
      this.countTile(figure.fill);
      this.countTile(figure.stroke?.paint);
    } else if (figure.kind === 'image') this.countBitmap(figure.bitmap);
    else this.countTile(figure.kind === 'text' ? figure.paint : figure.pattern);
    if (figure.kind === 'raster-op' && figure.source) this.countBitmap(figure.source.bitmap);
    this.expectPixels(0);
  }

  countArea({ path }: Area): void {
    this.sharedBytes += pathFootprint(path);
  }

  /** Throws if this many more decoded pixels would not fit. */
  expectPixels(count: number): void {
    enforceLimit('sceneBytes', this.items.bytes + this.sharedBytes + count * BYTES_PER_PIXEL);
  }

  private countTile(paint: Paint | undefined): void {
    if (paint?.kind === 'pattern') this.countBitmap(paint.tile);
  }

  private countBitmap(bitmap: Bitmap): void {
    if (this.bitmaps.has(bitmap)) return;
    this.bitmaps.add(bitmap);
    const pixelCount = bitmap.width * bitmap.height;
    this.bitmapPixelCount += pixelCount;
    enforceLimit('totalBitmapPixels', this.bitmapPixelCount);
    this.sharedBytes += BITMAP_BYTES + (bitmap.encoded ? 0 : pixelCount * BYTES_PER_PIXEL);
  }
}
