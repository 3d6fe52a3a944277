import type { ErrorCode } from '../../base/errors.js';
import type { Warning } from '../../base/warnings.js';

/** What became of one metafile or equation object. */
export interface RewrittenMember {
  /** Its name in the input, such as `word/media/image1.emf`. */
  member: string;
  /** `failed` is a metafile that stays as it was, `kept` an equation that stays an object with a picture. */
  status: 'converted' | 'failed' | 'kept';
  format?: 'png' | 'omml';
  /** The name of the PNG, or of the part that now holds the equation. */
  output?: string;
  /** In pixels. */
  width?: number;
  height?: number;
  warnings: Warning[];
  /** A `convertPicture` of the caller's may reject with codes of its own. */
  error?: { code: ErrorCode | (string & {}); message: string };
}

export interface Rewriting {
  data: Uint8Array;
  members: RewrittenMember[];
  /** About the document as a whole. */
  warnings: Warning[];
}
