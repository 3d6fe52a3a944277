/** An image that the file holds, as `inspect` lists it. */
export interface ImageUse {
  /** `dib`, `bitmap16`, `raw`, `png`, `jpeg`, `gif`, `bmp`, `tiff`, `wmf`, `emf` or `pdf`. */
  format: string;
  width?: number;
  height?: number;
  bitsPerPixel?: number;
}
