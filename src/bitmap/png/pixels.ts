import { BLACK, type Color, rgba, withAlpha } from '../../base/color.js';
import { inflateOrNothing } from '../inflate.js';
import { sampleAt } from '../samples.js';
import { ColorType, Filter, SAMPLES_PER_PIXEL } from './format.js';

export interface PngImage {
  readonly width: number;
  readonly height: number;
  readonly bitDepth: number;
  readonly colorType: number;
  readonly isInterlaced: boolean;
  readonly isCutShort?: boolean;
  readonly palette: Uint8Array | undefined;
  readonly transparency: Uint8Array | undefined;
}

type Pass = readonly [left: number, top: number, xStep: number, yStep: number];
/** The colour of a row's pixel. */
type PixelReader = (row: Uint8Array, x: number) => Color;

const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Undefined if the data is damaged, or if a whole file inflates to another size than its header implies. */
export function decodePngPixels(image: PngImage, compressed: Uint8Array): Uint32Array | undefined {
  const { width, height } = image;
  const colorAt = pixelReader(image);
  if (!colorAt) return undefined;
  const pixelBits = image.bitDepth * SAMPLES_PER_PIXEL[image.colorType];
  const passes = (image.isInterlaced ? ADAM7 : WHOLE)
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, xStep, yStep]) => {
      const columns = Math.ceil((width - left) / xStep);
      const rows = Math.ceil((height - top) / yStep);
      return { left, top, xStep, yStep, columns, rows, rowSize: Math.ceil((columns * pixelBits) / 8) };
    });
  const size = passes.reduce((sum, { rows, rowSize }) => sum + rows * (rowSize + 1), 0);
  const data = inflateOrNothing(compressed, size);
  if (data.length < (image.isCutShort ? 1 : size)) return undefined;

  const pixels = new Uint32Array(width * height);
  const isAsInMemory = image.colorType === ColorType.Rgba && image.bitDepth === 8 && !image.isInterlaced;
  let at = 0;
  for (const { left, top, xStep, yStep, columns, rows, rowSize } of passes) {
    let above: Uint8Array = new Uint8Array(rowSize);
    for (let y = 0; y < rows && at + rowSize < data.length; y++, at += rowSize + 1) {
      if (data[at] > Filter.Paeth) return undefined;
      const row = data.subarray(at + 1, at + 1 + rowSize);
      unfilter(data[at], row, above, Math.ceil(pixelBits / 8));
      if (isAsInMemory) new Uint8Array(pixels.buffer).set(row, y * rowSize);
      else
        for (let x = 0, to = (top + y * yStep) * width + left; x < columns; x++, to += xStep)
          pixels[to] = colorAt(row, x);
      above = row;
    }
  }
  return pixels;
}

/** In place. `step` is the distance to the same byte of the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === Filter.Sub) for (let i = step; i < length; i++) row[i] += row[i - step];
  else if (filter === Filter.Up) for (let i = 0; i < length; i++) row[i] += above[i];
  else if (filter === Filter.Average)
    for (let i = 0; i < length; i++) row[i] += ((i < step ? 0 : row[i - step]) + above[i]) >> 1;
  else if (filter === Filter.Paeth)
    for (let i = 0; i < length; i++) row[i] += i < step ? above[i] : paeth(row[i - step], above[i], above[i - step]);
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

/** Undefined for a colour type and depth that PNG does not have. */
function pixelReader(image: PngImage): PixelReader | undefined {
  const { bitDepth, colorType, transparency } = image;
  if ([1, 2, 4, 8].includes(bitDepth) && (colorType === ColorType.Gray || colorType === ColorType.Indexed)) {
    const colors = colorType === ColorType.Gray ? grayTable(image) : paletteTable(image);
    return colors && ((row, x) => colors[sampleAt(row, x, bitDepth)]);
  }
  if ((bitDepth !== 8 && bitDepth !== 16) || colorType === ColorType.Indexed || !SAMPLES_PER_PIXEL[colorType])
    return undefined;
  // Of a 16-bit sample, the high byte is taken.
  const sampleSize = bitDepth / 8;
  const size = SAMPLES_PER_PIXEL[colorType] * sampleSize;
  const step = colorType === ColorType.Rgb || colorType === ColorType.Rgba ? sampleSize : 0;
  const hasAlpha = colorType === ColorType.Rgba || colorType === ColorType.GrayAlpha;
  if (size === 3 && !transparency) return (row, x) => rgba(row[x * 3], row[x * 3 + 1], row[x * 3 + 2]);
  const colorAt: PixelReader = (row, x) => {
    const at = x * size;
    return rgba(row[at], row[at + step], row[at + 2 * step], hasAlpha ? row[at + size - sampleSize] : 255);
  };
  // The transparent colour has two bytes for a sample at any depth.
  const key = transparency?.filter((_, i) => bitDepth === 16 || i % 2 === 1);
  if (hasAlpha || key?.length !== size) return colorAt;
  return (row, x) => (key.every((byte, i) => byte === row[x * size + i]) ? 0 : colorAt(row, x));
}

function grayTable({ bitDepth, transparency }: PngImage): Uint32Array {
  const scale = 255 / (2 ** bitDepth - 1);
  return new Uint32Array(2 ** bitDepth).map((_, level) =>
    level === transparency?.[1] ? 0 : rgba(level * scale, level * scale, level * scale),
  );
}

function paletteTable({ bitDepth, palette, transparency }: PngImage): Uint32Array | undefined {
  if (!palette) return undefined;
  return new Uint32Array(2 ** bitDepth).map((_, i) => {
    const color = i * 3 < palette.length ? rgba(palette[i * 3], palette[i * 3 + 1], palette[i * 3 + 2]) : BLACK;
    return withAlpha(color, transparency?.[i] ?? 255);
  });
}
