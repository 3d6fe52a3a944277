import type { Bitmap, EncodedImage } from '../../base/bitmap.js';
import { alphaOf } from '../../base/color.js';
import { encodeJpeg } from '../../bitmap/jpeg-encoder.js';
import { encodeEmbeddedPng } from '../../bitmap/png-encoder.js';
import { host } from '../../host/index.js';
import { xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { ImageFigure, PlacedBitmap } from '../../scene/scene.js';
import type { Definitions } from './definitions.js';
import { formatFactor, formatMatrix } from './format.js';

/** Browsers know the style, resvg only the attribute. The capitals hide the style from resvg, where it would cancel it. */
const PIXELATED = ' image-rendering="optimizeSpeed" style="Image-Rendering:pixelated"';
/** As text this is 9.8 MB. libxml2, which librsvg and Inkscape read with, refuses an attribute of 10 MB. */
const MAX_FILE_BYTES = 7_350_000;
/** Few enough to stay under that even if they cannot be compressed. */
const STRIP_PIXELS = 1_200_000;
/** Opaque strips overlap by this many output pixels, so that no seam shows between them. */
const STRIP_OVERLAP = 4;
/** For the strips of a photograph, which as PNG would be many times its size. */
const JPEG_QUALITY = 95;
const JPEG_DPI = { x: 96, y: 96 };

export function imageMarkup(image: ImageFigure, definitions: Definitions): string {
  const fading = image.opacity < 1 ? ` opacity="${formatFactor(image.opacity)}"` : '';
  return `<use xlink:href="#${defineBitmap(image, image.smooth, definitions)}" transform="${formatMatrix(image.transform)}"${fading}/>`;
}

/** A shrunk bitmap is always smoothed, or its thin lines would drop out. */
export function defineBitmap(placed: PlacedBitmap, smooth: boolean, definitions: Definitions): string {
  const { bitmap, transform } = placed;
  const sampling = smooth || Math.min(xScaleOf(transform), yScaleOf(transform)) < 0.999 ? '' : PIXELATED;
  const define = (): string => {
    const file = bitmap.encoded ?? pngOf(bitmap);
    if (file.bytes.length <= MAX_FILE_BYTES)
      return definitions.define('image', imageAttributes(bitmap, sampling, file));
    return defineStrips(placed, file.mimeType, sampling, definitions);
  };
  return definitions.once(definitions.bitmaps.firstLike(bitmap), define, sampling);
}

function defineStrips(
  { bitmap, transform }: PlacedBitmap,
  type: EncodedImage['mimeType'],
  sampling: string,
  definitions: Definitions,
): string {
  const { width, height, pixels } = bitmap;
  const rows = Math.max(1, Math.floor(STRIP_PIXELS / width));
  const overlap = Math.min(rows >> 1, Math.ceil(STRIP_OVERLAP / Math.min(1, yScaleOf(transform))));
  let uses = '';
  for (let top = 0, bottom = 0; bottom < height; ) {
    bottom = Math.min(height, top + rows);
    const strip = { width, height: bottom - top, pixels: pixels.subarray(top * width, bottom * width) };
    const file =
      type === 'image/png' ? pngOf(strip) : { mimeType: type, bytes: encodeJpeg(strip, JPEG_QUALITY, JPEG_DPI) };
    uses += `<use xlink:href="#${definitions.defineAnew('image', imageAttributes(strip, sampling, file))}" y="${top}"/>`;
    // Where translucent rows lay on each other they would show.
    const isOpaque = pixels
      .subarray((bottom - overlap) * width, bottom * width)
      .every((pixel) => alphaOf(pixel) % 255 === 0);
    top = isOpaque ? bottom - overlap : bottom;
  }
  return definitions.defineAnew('g', `>${uses}</g>`);
}

function pngOf(bitmap: Bitmap): EncodedImage {
  return { mimeType: 'image/png', bytes: encodeEmbeddedPng(bitmap) };
}

function imageAttributes({ width, height }: Bitmap, sampling: string, { mimeType, bytes }: EncodedImage): string {
  const size = `width="${width}" height="${height}" preserveAspectRatio="none"`;
  return ` ${size}${sampling} xlink:href="data:${mimeType};base64,${host.base64(bytes)}"/>`;
}
