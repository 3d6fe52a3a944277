import type { Bitmap } from '../../base/bitmap.js';
import { encodeEmbeddedPng } from '../../bitmap/png-encoder.js';
import { host } from '../../host/index.js';
import { xScaleOf, yScaleOf } from '../../scene/matrix.js';
import type { ImageFigure, PlacedBitmap } from '../../scene/scene.js';
import type { Definitions } from './definitions.js';
import { formatFactor, formatMatrix } from './format.js';

/** Browsers know the style, resvg only the attribute. The capitals hide the style from resvg, where it would cancel it. */
const PIXELATED = ' image-rendering="optimizeSpeed" style="Image-Rendering:pixelated"';

export function imageMarkup(image: ImageFigure, definitions: Definitions): string {
  const fading = image.opacity < 1 ? ` opacity="${formatFactor(image.opacity)}"` : '';
  return `<use xlink:href="#${defineBitmap(image, image.smooth, definitions)}" transform="${formatMatrix(image.transform)}"${fading}/>`;
}

/** A shrunk bitmap is always smoothed, or its thin lines would drop out. */
export function defineBitmap({ bitmap, transform }: PlacedBitmap, smooth: boolean, definitions: Definitions): string {
  const sampling = smooth || Math.min(xScaleOf(transform), yScaleOf(transform)) < 0.999 ? '' : PIXELATED;
  const size = `width="${bitmap.width}" height="${bitmap.height}" preserveAspectRatio="none"`;
  return definitions.defineOnce(
    bitmap,
    'image',
    () => ` ${size}${sampling} xlink:href="${dataUrlOf(bitmap)}"/>`,
    sampling,
  );
}

function dataUrlOf(bitmap: Bitmap): string {
  const { mimeType, bytes } = bitmap.encoded ?? { mimeType: 'image/png', bytes: encodeEmbeddedPng(bitmap) };
  return `data:${mimeType};base64,${host.base64(bytes)}`;
}
