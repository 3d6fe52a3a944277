import type { ZipEntry } from '../zip/directory.js';
import type { Changes } from './changes.js';
import type { Use } from './picture-size.js';

export const PNG_TYPE = 'image/png';

/** What Office Open XML and OpenDocument each do in their own way. */
export interface DocumentFormat {
  readonly isSigned: boolean;
  /** The names that the document mentions, whether or not it has such members. */
  mentionedNames(): string[];
  isUsedAsPicture(member: ZipEntry): boolean;
  usesOf(picture: ZipEntry): Use[];
  mustKeepName(picture: ZipEntry): boolean;
  /** `renamed` turns any spelling of the picture's name, or of a link to it, into the new one. */
  pointToPng(picture: ZipEntry, renamed: (name: string) => string, changes: Changes): void;
}
