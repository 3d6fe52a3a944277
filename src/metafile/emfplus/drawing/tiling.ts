import { type Bitmap, createBitmap } from '../../../base/bitmap.js';
import { mapPixels } from '../../../bitmap/edit.js';

/** The first four are also two bits, one for each axis that flips. */
export const WrapMode = { Tile: 0, TileFlipX: 1, TileFlipY: 2, TileFlipXY: 3, Clamp: 4 } as const;

const mirroredTiles = new WeakMap<Bitmap, Bitmap[]>();

/** The bitmap with its mirror images beside it, so that plain repeating gives the wrap mode. */
export function tileFor(bitmap: Bitmap, wrapMode: number): Bitmap {
  const flips = wrapMode & WrapMode.TileFlipXY;
  if (!flips) return bitmap;
  const known = mirroredTiles.get(bitmap) ?? [];
  mirroredTiles.set(bitmap, known);
  known[flips] ??= mirrored(bitmap, flips);
  return known[flips];
}

function mirrored({ width, height, pixels }: Bitmap, flips: number): Bitmap {
  const fold = (at: number, size: number): number => (at < size ? at : 2 * size - 1 - at);
  const tile = createBitmap(
    width * (flips & WrapMode.TileFlipX ? 2 : 1),
    height * (flips & WrapMode.TileFlipY ? 2 : 1),
  );
  return mapPixels(tile, (_, x, y) => pixels[fold(y, height) * width + fold(x, width)]);
}
