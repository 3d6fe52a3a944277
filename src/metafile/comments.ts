import type { ByteReader } from '../base/byte-reader.js';
import { CommentId } from './emf/comments.js';
import { type EmfFile, readEmf } from './emf/header.js';
import { Emr } from './emf/record-types.js';
import { EmfRecords } from './emf/records.js';
import { ESCAPE_MF_COMMENT, embeddedEmf } from './wmf/embedded-emf.js';
import { readWmf, type WmfFile } from './wmf/header.js';
import { Wmf } from './wmf/record-types.js';
import { WmfRecords } from './wmf/records.js';

const WINDOWS_METAFILE = 0x80000001;
/** Two identifiers, a version, a checksum, flags and a size. */
const WINDOWS_METAFILE_HEADER_SIZE = 24;

/** The data of every comment, with those of the copy in the other format that the file may carry. */
export function commentsIn(file: WmfFile | EmfFile): Uint8Array[] {
  if (file.format === 'emf') return emfComments(file);
  const copy = embeddedEmf(file);
  const emf = copy && copy !== 'incomplete' ? readEmf(copy) : undefined;
  return wmfComments(file).concat(emf ? emfComments(emf) : []);
}

function wmfComments(file: WmfFile): Uint8Array[] {
  const comments: Uint8Array[] = [];
  const records = new WmfRecords(file);
  for (let record = records.next(); record; record = records.next()) {
    const { type, reader } = record;
    if (type === Wmf.Escape && reader.remaining >= 4 && reader.u16() === ESCAPE_MF_COMMENT)
      comments.push(upTo(reader.u16(), reader).rest());
  }
  return comments;
}

function emfComments(file: EmfFile): Uint8Array[] {
  const comments: Uint8Array[][] = [];
  const records = new EmfRecords(file);
  for (let record = records.next(); record; record = records.next()) {
    if (record.type !== Emr.Comment || record.reader.remaining < 4) continue;
    const data = upTo(record.reader.u32(), record.reader);
    const carriesWmf =
      data.length > WINDOWS_METAFILE_HEADER_SIZE && data.u32() === CommentId.Public && data.u32() === WINDOWS_METAFILE;
    const wmf = carriesWmf ? readWmf(data.at(WINDOWS_METAFILE_HEADER_SIZE).rest()) : undefined;
    comments.push(wmf ? wmfComments(wmf) : [data.at(0).rest()]);
  }
  return comments.flat();
}

/** A cut-off comment gives what it has. */
const upTo = (length: number, reader: ByteReader): ByteReader => reader.take(Math.min(length, reader.remaining));
