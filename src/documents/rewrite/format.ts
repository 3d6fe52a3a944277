import type { ZipEntry } from '../zip/directory.js';
import type { Changes } from './changes.js';
import type { PngNames } from './names.js';
import type { Use } from './picture-size.js';

export const PNG_TYPE = 'image/png';

/** What Office Open XML and OpenDocument each do in their own way. */
export interface DocumentFormat {
  readonly isSigned: boolean;
  /** All that may be a picture. */
  readonly members: readonly ZipEntry[];
  /** The names that the document mentions, whether or not it has such members. */
  mentionedNames(): string[];
  isUsedAsPicture(member: ZipEntry): boolean;
  usesOf(picture: ZipEntry): Use[];
  /** Also changes all that points to the picture. Gives the name of the PNG. */
  replace(picture: ZipEntry, png: Uint8Array, names: PngNames, changes: Changes): string;
}
