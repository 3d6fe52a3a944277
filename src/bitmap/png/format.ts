export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
export const ColorType = { Gray: 0, Rgb: 2, Indexed: 3, GrayAlpha: 4, Rgba: 6 } as const;
export const Filter = { None: 0, Sub: 1, Up: 2, Average: 3, Paeth: 4 } as const;
/** A chunk's length, type and checksum. */
export const CHUNK_OVERHEAD = 12;

export const SAMPLES_PER_PIXEL: Readonly<Record<number, number>> = {
  [ColorType.Gray]: 1,
  [ColorType.Rgb]: 3,
  [ColorType.Indexed]: 1,
  [ColorType.GrayAlpha]: 2,
  [ColorType.Rgba]: 4,
};
