import { Resvg } from '@resvg/resvg-js';
import { PNG } from 'pngjs';
import { SaxesParser } from 'saxes';
import { convert } from '../../src/index.ts';

export const [BLACK, WHITE, RED, GREEN, BLUE, YELLOW] = [0x000000, 0xffffff, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00];

/** Decodes a PNG. `at` gives 0xRRGGBB. */
export function readPicture(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const at = (x, y) => data.readUIntBE((y * width + x) * 4, 3);
  return {
    width,
    height,
    data,
    at,
    alphaAt: (x, y) => data[(y * width + x) * 4 + 3],
    /** The colours at several [x, y] points. */
    colors: (...points) => points.map(([x, y]) => at(x, y)),
    row: (y, from = 0, to = width) => Array.from({ length: to - from }, (_, i) => at(from + i, y)),
    column: (x, from = 0, to = height) => Array.from({ length: to - from }, (_, i) => at(x, from + i)),
    /** [left, top, right, bottom] around the pixels that pass, by default those that are not white; far edges excluded. */
    boundsOf(passes = (color) => color !== WHITE) {
      let [left, top, right, bottom] = [width, height, 0, 0];
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          if (passes(at(x, y)))
            [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
        }
      }
      return right > 0 ? [left, top, right, bottom] : undefined;
    },
  };
}

/** The PNG of a metafile, on white unless the options say otherwise, with its warnings. */
export async function draw(metafile, options = {}) {
  const { data, warnings } = await convert(metafile, {
    format: 'png',
    background: 'white',
    systemFonts: false,
    ...options,
  });
  return { ...readPicture(data), warnings };
}

/** The SVG markup of a metafile; it throws if that is not well-formed. */
export async function svgOf(metafile, options = {}) {
  const markup = Buffer.from(
    (await convert(metafile, { systemFonts: false, ...options, format: 'svg' })).data,
  ).toString();
  new SaxesParser({ xmlns: true }).write(markup).close();
  return markup;
}

/** The SVG of a metafile as a viewer draws it, `zoom` times enlarged. */
export async function drawSvg(metafile, options = {}, zoom = 1) {
  const markup = await svgOf(metafile, { background: 'white', text: 'outlines', ...options });
  const viewer = new Resvg(markup, { font: { loadSystemFonts: false }, fitTo: { mode: 'zoom', value: zoom } });
  return { ...readPicture(viewer.render().asPng()), markup };
}
