import { ByteReader } from '../../base/byte-reader.js';
import { MetafileError } from '../../base/errors.js';
import { enforceLimit, LIMITS } from '../../base/limits.js';
import type { Size } from '../../scene/geometry.js';
import { EMF_SIGNATURE, type EmfFile, readEmf, SIGNATURE_OFFSET } from '../emf/header.js';
import { PLACEABLE_KEY, readWmf, type WmfFile } from '../wmf/header.js';
import { clipboardPrefixes } from './clipboard.js';
import { gunzip, gunzipHead, isGzip } from './gzip.js';
import { nameOtherFormat } from './other-formats.js';

/** `maybe` is a header that can be played, but that has values which the specification does not allow. */
export type Grade = 'no' | 'maybe' | 'yes';

/** The longest input, before and after inflation. */
export const MAX_INPUT_BYTES: number = LIMITS.inputBytes.most;

/** A metafile out of its wrappings. */
export interface Input {
  readonly file: WmfFile | EmfFile;
  readonly grade: Grade;
  readonly compressed: boolean;
  /** The picture's size in pixels at 96 dpi, where a wrapping states it. */
  readonly statedSize?: Size;
}

/** Whether the bytes are a WMF or an EMF, plain or gzipped. The first 2 KB of a file are enough. Never throws. */
export function detect(bytes: Uint8Array): Grade {
  return findMetafile(isGzip(bytes) ? gunzipHead(bytes) : bytes)?.grade ?? 'no';
}

/** Whether a file's name claims that it is a metafile. Only `detect` tells whether it is one. */
export function hasMetafileExtension(name: string): boolean {
  return /\.(wmf|emf|wmz|emz|apm)(\.gz)?$/i.test(name);
}

/** Throws a MetafileError that says what the bytes are if they are no metafile. */
export function openInput(bytes: Uint8Array): Input {
  enforceLimit('inputBytes', bytes.length);
  const compressed = isGzip(bytes);
  const plain = compressed ? gunzip(bytes) : bytes;
  const found = findMetafile(plain);
  if (!found) throw refusal(plain, compressed);
  return { ...found, compressed };
}

function findMetafile(bytes: Uint8Array): Omit<Input, 'compressed'> | undefined {
  const readings = [{ length: 0, size: undefined }, ...clipboardPrefixes(bytes)].flatMap(({ length, size }) => {
    const rest = bytes.subarray(length);
    const file = readEmf(rest) ?? readWmf(rest);
    const isPlaceable = file?.format === 'wmf' && file.placeable;
    return file ? [{ file, statedSize: isPlaceable ? undefined : size }] : [];
  });
  const best = readings.find(({ file }) => file.isSound) ?? readings.at(0);
  return best && { ...best, grade: best.file.isSound ? 'yes' : 'maybe' };
}

function refusal(bytes: Uint8Array, compressed: boolean): MetafileError {
  const holds = (offset: number, value: number): boolean =>
    bytes.length >= offset + 4 && new ByteReader(bytes).at(offset).u32() === value;
  if (holds(0, PLACEABLE_KEY) || holds(SIGNATURE_OFFSET, EMF_SIGNATURE))
    return new MetafileError('damaged', 'its metafile header is cut off or damaged');
  const format = nameOtherFormat(bytes);
  const truth = format ? `: ${compressed ? 'inflated, ' : ''}it is ${format}` : '';
  return new MetafileError('not-a-metafile', `not a WMF or EMF metafile${truth}`);
}
