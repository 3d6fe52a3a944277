// All the work, away from the page's thread. It takes one job at a time, and reports until it is done.
import { zipSync } from 'fflate';
import {
  type ConvertOptions,
  convert,
  type DocumentMember,
  equationsInDocument,
  isDocument,
  isSpool,
  MAX_INPUT_BYTES,
  MetafileError,
  metafilesInDocument,
  rewrite,
  type Warning,
} from 'metaconv';

const FILE_TYPES = {
  svg: { type: 'image/svg+xml', extension: 'svg' },
  png: { type: 'image/png', extension: 'png' },
  jpeg: { type: 'image/jpeg', extension: 'jpg' },
  pdf: { type: 'application/pdf', extension: 'pdf' },
};

export interface Settings extends Pick<ConvertOptions, 'width' | 'height' | 'background'> {
  format: keyof typeof FILE_TYPES;
}

export type Job =
  | { kind: 'convert'; file: File; settings: Settings }
  | { kind: 'rewrite'; file: File; equations: boolean }
  | { kind: 'zip'; files: Map<string, Blob> };

export interface Result {
  name: string;
  picture?: { file: File; preview: Blob; width: number; height: number };
  formula?: { latex: string; mathml: string };
  warnings: string[];
  error?: string;
}

export interface DocumentInfo {
  count: number;
  isPackage: boolean;
  isWord: boolean;
}

export type Report =
  | { kind: 'document'; info: DocumentInfo }
  | { kind: 'result'; result: Result }
  | { kind: 'progress'; fraction: number }
  | { kind: 'file'; file: File; summary: string; warnings: string[] }
  | { kind: 'failed'; message: string }
  | { kind: 'done' };

type Read = () => Uint8Array;
/** What one card shows: a picture, an equation, or an equation with its picture. */
interface Item {
  name: string;
  picture?: Read;
  preview?: Read;
  equation?: Read;
}

const report = (message: Report): void => postMessage(message);

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  try {
    if (job.kind === 'convert') await convertFile(job.file, job.settings);
    else if (job.kind === 'rewrite') await rewriteFile(job.file, job.equations);
    else await zipFiles(job.files);
    report({ kind: 'done' });
  } catch (error) {
    report({ kind: 'failed', message: messageOf(error) });
  }
};

async function convertFile(file: File, settings: Settings): Promise<void> {
  // One byte past the limit is enough to be refused.
  const bytes = await bytesOf(file.slice(0, MAX_INPUT_BYTES + 1));
  const items = isDocument(bytes) ? itemsIn(bytes, file.name, settings) : [{ name: file.name, picture: () => bytes }];
  for (const [i, item] of items.entries()) {
    report({ kind: 'result', result: await convertItem(item, settings) });
    report({ kind: 'progress', fraction: (i + 1) / items.length });
  }
}

function itemsIn(document: Uint8Array, fileName: string, { format }: Settings): Item[] {
  const pictures = metafilesInDocument(document);
  const items =
    format === 'pdf' && isSpool(document)
      ? [{ name: fileName, picture: () => document, preview: pictures[0]?.read }]
      : withEquations(pictures, document);
  const isPackage = new TextDecoder().decode(document.subarray(0, 2)) === 'PK';
  const isWord = items.some(({ name }) => name.startsWith('word/'));
  report({ kind: 'document', info: { count: items.length, isPackage, isWord } });
  return items;
}

/** In the document's order, which only the list of equations has. */
function withEquations(pictures: DocumentMember[], document: Uint8Array): Item[] {
  const unplaced = new Map(pictures.map((member) => [member.name, member]));
  const placed = equationsInDocument(document).map(({ name, picture = name, read }): Item => {
    const shown = unplaced.get(picture);
    unplaced.delete(picture);
    const equation = name === picture && shown ? undefined : read;
    return { name: shown?.name ?? name, picture: shown?.read, equation };
  });
  return [...placed, ...[...unplaced.values()].map(({ name, read }) => ({ name, picture: read }))];
}

async function convertItem({ name, picture, preview, equation }: Item, settings: Settings): Promise<Result> {
  const result: Result = { name, warnings: [] };
  let metafile: Uint8Array | undefined;
  try {
    metafile = picture?.();
    if (metafile) {
      const { data, width, height, warnings } = await convert(metafile, settings);
      const file = fileOf(data, name, settings.format);
      const asSvg = async (bytes: Uint8Array) =>
        fileOf((await convert(bytes, { ...settings, format: 'svg' })).data, name, 'svg');
      const shown = settings.format === 'pdf' ? await asSvg(preview?.() ?? metafile) : file;
      result.picture = { file, preview: shown, width, height };
      result.warnings.push(...warnings.map(textOf));
    }
  } catch (error) {
    result.error = messageOf(error);
  }
  try {
    const source = equation?.() ?? (result.picture && !preview ? metafile : undefined);
    if (!source) return result;
    const [latex, mathml] = [await convert(source, { format: 'latex' }), await convert(source, { format: 'mathml' })];
    result.formula = { latex: latex.text ?? '', mathml: mathml.text ?? '' };
    result.warnings.push(...new Set([...latex.warnings, ...mathml.warnings].map(textOf)));
  } catch (error) {
    const isPlainPicture = !equation && error instanceof MetafileError && error.code === 'no-formula';
    if (!isPlainPicture) result.warnings.push(`no formula: ${messageOf(error)}`);
  }
  return result;
}

async function rewriteFile(file: File, equations: boolean): Promise<void> {
  const onProgress = (done: number, total: number) => report({ kind: 'progress', fraction: done / (total || 1) });
  const { data, members, warnings } = await rewrite(file, { equations, onProgress });
  const count = (format: string) =>
    members.filter((member) => member.status === 'converted' && member.format === format).length;
  const ofMembers = members.flatMap(({ member, warnings, error }) =>
    [...(error ? [error.message] : []), ...warnings.map(textOf)].map((text) => `${member}: ${text}`),
  );
  report({
    kind: 'file',
    file: new File([data as BlobPart], file.name.replace(/(\.\w+)?$/, '.rewritten$1'), { type: file.type }),
    summary: `Pictures now PNG: ${count('png')}.${equations ? ` Equations now Word's own: ${count('omml')}.` : ''}`,
    warnings: [...warnings.map(textOf), ...ofMembers],
  });
}

async function zipFiles(files: Map<string, Blob>): Promise<void> {
  const entries = await Promise.all([...files].map(async ([path, blob]) => [path, await bytesOf(blob)]));
  const file = new File([zipSync(Object.fromEntries(entries))], 'metaconv.zip', { type: 'application/zip' });
  report({ kind: 'file', file, summary: '', warnings: [] });
}

function fileOf(data: Uint8Array, source: string, format: Settings['format']): File {
  const { type, extension } = FILE_TYPES[format];
  const stem = source.replace(/^.*[\\/]/s, '').replace(/\.\w+(\.gz)?$/, '');
  return new File([data as BlobPart], `${stem || 'picture'}.${extension}`, { type });
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

function textOf({ message, count }: Warning): string {
  return count > 1 ? `${message} (${count} times)` : message;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
