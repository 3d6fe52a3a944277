import type { Steps } from '../base/steps.js';
import { encodeJpeg } from '../bitmap/jpeg-encoder.js';
import { encodePicture } from '../bitmap/png-encoder.js';
import { host } from '../host/index.js';
import { renderPixels, renderPremultiplied } from '../output/raster/pixels.js';
import { renderSvg } from '../output/svg/file.js';
import { type BinaryInput, guarded } from './guarded.js';
import { type ConvertOptions, isRaster } from './options.js';
import { type Picture, playPicture } from './picture.js';
import type { Conversion } from './results.js';
import { checkOptions } from './validate.js';

export type { Conversion };

/** Draws a WMF or EMF, plain or gzipped, or writes out its formula. Rejects only with a MetafileError. */
export async function convert(input: BinaryInput, options: ConvertOptions = {}): Promise<Conversion> {
  const conversion = await guarded(input, (bytes) => stepsFor(bytes, options), options.signal);
  // resvg's memory is only freed when the event loop turns, which a caller's loop of awaits would never let it do.
  if (isRaster(conversion.format)) await host.nextTurn();
  return { ...conversion, data: host.publicBytes(conversion.data) };
}

function stepsFor(bytes: Uint8Array, options: ConvertOptions): Steps<Conversion> | Promise<Steps<Conversion>> {
  checkOptions(options);
  const { format } = options;
  if (format === 'latex' || format === 'mathml')
    return import('./formula-conversion.js').then(({ convertFormula }) => convertFormula(bytes, format));
  if (format === 'pdf') return import('./pdf-conversion.js').then(({ convertToPdf }) => convertToPdf(bytes, options));
  return convertPicture(bytes, options);
}

function* convertPicture(bytes: Uint8Array, options: ConvertOptions): Steps<Conversion> {
  const picture = yield* playPicture(bytes, options);
  const { scene, warnings } = picture;
  const { format = 'svg' } = options;
  const data = format === 'svg' ? yield* renderSvg(scene, options) : yield* renderRaster(picture, options);
  return { data, format, width: scene.width, height: scene.height, warnings: warnings.list() };
}

function* renderRaster({ scene, dpi }: Picture, { format, quality, rasterize }: ConvertOptions): Steps<Uint8Array> {
  if (format === 'jpeg') return encodeJpeg(yield* renderPixels(scene, rasterize), quality, dpi);
  return encodePicture(yield* renderPremultiplied(scene, rasterize), dpi, true);
}
