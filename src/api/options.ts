export const FORMATS = ['svg', 'png', 'jpeg', 'pdf', 'latex', 'mathml'] as const;
export type Format = (typeof FORMATS)[number];

export function isRaster(format: Format | undefined): boolean {
  return format === 'png' || format === 'jpeg';
}

/** Options that decide which description of the picture is played, and with which fonts. */
export interface InspectOptions {
  /** Folders of fonts that take precedence over the bundled ones. */
  fontDir?: string | readonly string[];
  /** Face names in the file, each with the family or font file to draw it with. */
  fontMap?: Readonly<Record<string, string>>;
  /** Font files as bytes. They take precedence over the bundled fonts, and work in a browser too. */
  fonts?: readonly (Uint8Array | ArrayBuffer)[];
  /** The folder or URL of a copy of this package's `fonts` folder, for a bundle that runs away from it. */
  assets?: string | { readonly href: string };
  /** False never to look at installed fonts. */
  systemFonts?: boolean;
  /** The Windows code page of text in DEFAULT_CHARSET, such as 1251. Inferred from the file by default. */
  codepage?: number;
  /** False to play the GDI half of a dual file. */
  emfPlus?: boolean;
  /** Gives up with the code `aborted`. */
  signal?: AbortSignal;
  /** For `inspect`: also list every record. */
  records?: boolean;
}

export interface ConvertOptions extends Omit<InspectOptions, 'records'> {
  /** `svg` by default. */
  format?: Format;
  /** In pixels. One of width and height alone keeps the aspect ratio. */
  width?: number;
  height?: number;
  /** With both width and height: `contain` (default) fits inside them, `fill` stretches to exactly that size. */
  fit?: 'contain' | 'fill';
  /** Pixels for each inch of the picture's physical size; 96 by default. */
  dpi?: number;
  /** Multiplies the size. */
  scale?: number;
  /** Caps the longer side, and never enlarges. */
  maxSize?: number;
  /** A CSS colour; transparent by default, and white in JPEG. */
  background?: string;
  /** Crops to what is drawn. */
  trim?: boolean;
  /** `header` (default) shows the area that the file states, `ink` all that it draws, inside that area or not. */
  frame?: 'header' | 'ink';
  /** In SVG: `auto` (default) is outlines under unpainted text, `outlines` has no text, `text` no outlines. */
  text?: 'auto' | 'text' | 'outlines';
  /** In SVG: starts every id, for one picture inlined twice in a page. A hash of the picture by default. */
  idPrefix?: string;
  /** Of JPEG, from 1 to 100; 90 by default. */
  quality?: number;
  /** Takes the place of resvg, say to run it elsewhere: gives the premultiplied RGBA pixels of an SVG without text. */
  rasterize?: (svg: string | Uint8Array) => Uint8Array;
}
