import type { Bitmap } from '../base/bitmap.js';
import { encodeEmbeddedPng } from '../bitmap/png-encoder.js';
import { type Matrix, xScaleOf, yScaleOf } from '../scene/matrix.js';
import type { ImageFigure } from '../scene/scene.js';
import type { Definitions } from './definitions.js';
import { formatFactor, formatMatrix } from './format.js';

/** Browsers know the style, other viewers the attribute. */
const PIXELATED = ' image-rendering="optimizeSpeed" style="image-rendering:pixelated"';

export function imageMarkup({ bitmap, transform, smooth, opacity }: ImageFigure, definitions: Definitions): string {
  const fading = opacity < 1 ? ` opacity="${formatFactor(opacity)}"` : '';
  const id = defineBitmap(bitmap, definitions);
  return `<use xlink:href="#${id}" transform="${formatMatrix(transform)}"${sampling(transform, smooth)}${fading}/>`;
}

/** A shrunk bitmap is always smoothed, or its thin lines would drop out. */
export function sampling(transform: Matrix, smooth: boolean): string {
  return smooth || Math.min(xScaleOf(transform), yScaleOf(transform)) < 0.999 ? '' : PIXELATED;
}

export function defineBitmap(bitmap: Bitmap, definitions: Definitions): string {
  return definitions.defineOnce(bitmap, 'image', () => {
    const { mimeType, bytes } = bitmap.encoded ?? { mimeType: 'image/png', bytes: encodeEmbeddedPng(bitmap) };
    const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
    return ` width="${bitmap.width}" height="${bitmap.height}" preserveAspectRatio="none" xlink:href="data:${mimeType};base64,${data}"/>`;
  });
}
