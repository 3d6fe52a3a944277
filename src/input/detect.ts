import { MetafileError } from '../base/errors.js';
import { enforceLimit } from '../base/limits.js';
import { type EmfFile, readEmf } from '../emf/header.js';
import { readWmf, type WmfFile } from '../wmf/header.js';
import { gunzip, isGzip } from './unwrap.js';

export type Grade = 'no' | 'maybe' | 'yes';

/** A metafile out of its wrappings. */
export interface Input {
  readonly file: WmfFile | EmfFile;
  readonly grade: Grade;
  readonly compressed: boolean;
  /** The picture's size in pixels at 96 dpi, where a wrapping states it. */
  readonly statedSize?: { readonly width: number; readonly height: number };
}

/** Throws a MetafileError that says what the bytes are if they are no metafile. */
export function openInput(bytes: Uint8Array): Input {
  enforceLimit('inputBytes', bytes.length);
  const compressed = isGzip(bytes);
  const plain = compressed ? gunzip(bytes) : bytes;
  const file = readEmf(plain) ?? readWmf(plain);
  if (!file) throw new MetafileError('not-a-metafile', 'not a WMF or EMF file');
  return { file, grade: file.isSound ? 'yes' : 'maybe', compressed };
}
