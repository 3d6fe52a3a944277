import { MetafileError } from '../../base/errors.js';
import { enforceLimit } from '../../base/limits.js';
import { detect } from '../../metafile/input/detect.js';
import { damaged, passwordError, reading } from '../damage.js';
import { documentKind } from '../kind.js';
import { MANIFEST } from '../odf/package.js';
import { OdfPictures } from '../odf/pictures.js';
import { CONTENT_TYPES, OoxmlPackage } from '../ooxml/package.js';
import { OoxmlPictures } from '../ooxml/pictures.js';
import { Archive } from '../zip/archive.js';
import { readZipDirectory } from '../zip/directory.js';
import type { DocumentFormat } from './format.js';

const KINDS = 'docx, pptx, xlsx, odt, odp and ods';
const SAVE_AS: Readonly<Record<string, readonly [kind: string, newKind: string]>> = {
  doc: ['a Word 97-2003 document', 'docx'],
  ppt: ['a PowerPoint 97-2003 presentation', 'pptx'],
  xls: ['an Excel 97-2003 workbook', 'xlsx'],
  rtf: ['an RTF document', 'docx'],
};

export interface OpenDocument {
  readonly archive: Archive;
  readonly format: DocumentFormat;
}

/** Throws a MetafileError that says why the bytes cannot be rewritten, and what to do. */
export function openForRewriting(bytes: Uint8Array): OpenDocument {
  enforceLimit('inputBytes', bytes.length);
  const kind = documentKind(bytes);
  if (kind !== 'zip') throw notRewritable(detect(bytes) === 'no' ? kind : 'metafile');
  const entries = reading('the document', () => readZipDirectory(bytes, { mustBeWhole: true }));
  if (entries.some(({ isEncrypted }) => isEncrypted)) throw passwordError();
  // Members that share their data would each get a copy of it.
  if (reading('the document', () => entries.reduce((sum, { data }) => sum + data().length, 0)) > bytes.length)
    throw damaged('its members overlap');
  const archive = new Archive(entries);
  const [types, manifest] = [archive.namedLoosely(CONTENT_TYPES), archive.named(MANIFEST)];
  if (manifest && !types) return { archive, format: new OdfPictures(archive, manifest) };
  const format = types && new OoxmlPictures(new OoxmlPackage(archive), types);
  if (!format?.isOfficeDocument) throw notRewritable(kind);
  return { archive, format };
}

function notRewritable(kind: string | undefined): MetafileError {
  const known = kind === undefined ? undefined : SAVE_AS[kind];
  const advice = kind === undefined ? '' : `: convert ${kind === 'metafile' ? 'this picture' : 'its pictures'} instead`;
  const message = known
    ? `${known[0]} cannot be rewritten: save it as ${known[1]} first, or convert its pictures to files`
    : `only ${KINDS} documents can be rewritten${advice}`;
  return new MetafileError('not-rewritable', message);
}
