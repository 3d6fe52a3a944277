/** A file that is read in parts, so that a large font costs only what is used of it. */
export interface ByteSource {
  readonly size: number;
  /** Shorter than asked for at the end of the file. */
  read(offset: number, length: number): Uint8Array;
}

/** Font files on the user's machine, by path. */
export interface FontFolders {
  isFolder(path: string): boolean;
  /** All font files under the folders, in an order that does not depend on the file system. */
  filesIn(folders: readonly string[]): string[];
  /** Where the system keeps its fonts. */
  systemFolders(): string[];
  /** Throws if the file cannot be read. */
  open(path: string): ByteSource;
}

/** A folder or a URL. */
export type AssetsLocation = string | { readonly href: string };

export type Compression = 'gzip' | 'zlib' | 'raw';

export const RESVG_OPTIONS = { font: { loadSystemFonts: false }, logLevel: 'off' } as const;

/**
 * All that differs between Node and a browser. Where something must first be fetched, the call throws; the public
 * function then waits for it and starts its work again.
 */
export interface Host {
  /** Loads a dependency at its first use. The name must be a literal: the build finds it there, and bundles it. */
  loadPackage<Exports>(name: string): Exports;
  /** A file of the package's fonts folder, or of the folder or URL that the option `assets` names. */
  openAsset(name: string, assets: AssetsLocation | undefined): ByteSource;
  /** Undefined where there is no file system. */
  readonly fontFolders: FontFolders | undefined;
  /** Goes as far as the data does, so that a cut-off file gives what it has. Undefined if that is more than `most`. */
  inflate(compression: Compression, bytes: Uint8Array, most: number): Uint8Array | undefined;
  deflate(compression: Exclude<Compression, 'gzip'>, bytes: Uint8Array, level: number): Uint8Array;
  crc32(bytes: Uint8Array): number;
  base64(bytes: Uint8Array): string;
  /** The premultiplied RGBA pixels of an SVG without text. */
  rasterize(svg: string | Uint8Array): Uint8Array;
  /** The same bytes as the caller gets them: a Buffer in Node. */
  publicBytes(bytes: Uint8Array): Uint8Array;
  /** Resolves once the event loop has turned. */
  nextTurn(): Promise<void>;
}
