import type { BigIntStats } from 'node:fs';
import { basename } from 'node:path';
import { detect, hasMetafileExtension, isDocument } from '../../index.js';
import { identityOf, realPathOf } from '../file-names.js';
import { readHead, readWholeFile } from './read-file.js';

export const STDIN = '-';

const OFFICE_EXTENSION = /\.((do[ct]|ppt|pps|pot|xl[st]|vs[dst])[xm]|xlsb|[px][pl]am|o[dt][tspgf])$/i;
const OTHER_DOCUMENT_EXTENSION = /\.(do[ct]|ppt|pps|pot|xl[st]|rtf|spl)$/i;
/** Office's lock files and macOS's resource forks carry the extension of the file that they belong to. */
const COMPANION_FILE = /^(~\$|\._)/;

const METAFILE = { kind: 'metafile' } as const;
const ZIP_FIRST_BYTE = 'P'.charCodeAt(0);

/** One input. Only stdin and pipes have been read yet. */
export interface Source {
  /** As the user would write it. */
  readonly path: string;
  /** Its name inside the document at `path`. */
  readonly member?: string;
  /** The part of that document in which its own document is embedded. */
  readonly container?: string;
  /** For an equation in a document, the member that is its picture. */
  readonly picture?: string;
  /** For a picture in a document, the equation object that it shows. */
  readonly equation?: Pick<Source, 'size' | 'read'>;
  /** Its place in an output folder. */
  readonly relativePath: string;
  /** `unusable` is known to fail, and so needs no output name. */
  readonly kind: 'metafile' | 'document' | 'unusable';
  /** Whether a scan found it or a document holds it, so that the user did not name it. */
  readonly isFound?: boolean;
  /** Whether it is a document in a ZIP archive. */
  readonly isPackage?: boolean;
  readonly size: number;
  readonly identity?: string;
  /** Whether it came from stdin or a pipe, beside which there is no place for an output. */
  readonly isStream?: boolean;
  /** Throws an InputError or a MetafileError. */
  read(): Uint8Array;
  /** For a plain file, a path by which another process finds it too, as it would not by /dev/fd/3. */
  realPath?(): string | undefined;
}

/** As much of a source as a report needs. */
export type SourceName = Pick<Source, 'path' | 'member'>;

/** A file that is named like a metafile is not opened before its turn. */
export function fileSource(path: string, relativePath: string, stats: BigIntStats): Source {
  const traits = hasMetafileExtension(path) && isNamedAsInput(path) ? METAFILE : traitsOf(readHead(path));
  const size = Number(stats.size);
  const read = (): Uint8Array => readWholeFile(path, size);
  return { path, relativePath, ...traits, size, identity: identityOf(stats), read, realPath: () => realPathOf(path) };
}

export function streamSource(path: string, bytes: Uint8Array, stats: BigIntStats): Source {
  const identity = stats.isFile() ? identityOf(stats) : undefined;
  const relativePath = path === STDIN ? 'stdin' : basename(path);
  return { path, relativePath, ...traitsOf(bytes), size: bytes.length, identity, isStream: true, read: () => bytes };
}

/** Stands for an input that is not to be had, so that it is reported in its turn like any other. */
export function failedSource(path: string, error: unknown): Source {
  const read = (): never => {
    throw error;
  };
  return { path, relativePath: basename(path), kind: 'unusable', size: 0, read };
}

/** A scan takes such a file whatever it holds, as passing over it would hide a broken one. */
export function isNamedAsInput(path: string): boolean {
  return (hasMetafileExtension(path) || OFFICE_EXTENSION.test(path)) && !COMPANION_FILE.test(basename(path));
}

/** A scan takes such a file if it holds something or is a broken document; many are only text under that name. */
export function isNamedAsOtherDocument(path: string): boolean {
  return OTHER_DOCUMENT_EXTENSION.test(path) && !COMPANION_FILE.test(basename(path));
}

export function labelOf({ path, member }: SourceName): string {
  const file = path === STDIN ? 'stdin' : path;
  return member === undefined ? file : `${file}:${member}`;
}

/** By code units, which no locale changes. */
export function byPath(a: Source, b: Source): number {
  return Number(a.path > b.path) - Number(a.path < b.path);
}

function traitsOf(head: Uint8Array): Pick<Source, 'kind' | 'isPackage'> {
  if (isDocument(head)) return { kind: 'document', isPackage: head[0] === ZIP_FIRST_BYTE };
  return detect(head) === 'no' ? { kind: 'unusable' } : METAFILE;
}
