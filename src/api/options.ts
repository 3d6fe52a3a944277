/** Options that decide which description of the picture is played, and with which fonts. */
export interface InspectOptions {
  /** Folders of fonts that take precedence over the bundled ones. */
  fontDir?: string | readonly string[];
  /** Face names in the file, each with the family or font file to draw it with. */
  fontMap?: Readonly<Record<string, string>>;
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
  format?: 'svg' | 'png';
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
  /** A CSS colour; transparent by default. */
  background?: string;
  /** Crops to what is drawn. */
  trim?: boolean;
  /** In SVG: `auto` (default) outlines symbol faces only, `outlines` everything, `text` nothing. */
  text?: 'auto' | 'text' | 'outlines';
}
