// Each save appends to a presentation. The chain of saves says which of its records are the live ones.
import { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { enforceDocumentLimit } from '../limits.js';
import { type ArtRecord, byOffset, RECORD_HEADER_SIZE, readRecord } from '../office-art/records.js';

export const Rt = {
  Document: 0x03e8,
  SlidePersistAtom: 0x03f3,
  DrawingGroup: 0x040b,
  BlipCollection9: 0x07f8,
  BlipEntity9Atom: 0x07f9,
  ExternalObjectRefAtom: 0x0bc1,
  ExternalOleObjectAtom: 0x0fc3,
  SlideListWithText: 0x0ff0,
  UserEditAtom: 0x0ff5,
  ExternalOleObjectStg: 0x1011,
  BinaryTagDataBlob: 0x138b,
  PersistDirectoryAtom: 0x1772,
} as const;

const CurrentUser = { HeaderToken: 12, OffsetToCurrentEdit: 16 } as const;
const ENCRYPTED_TOKEN = 0xf3d1c4df;
const UserEdit = { OffsetLastEdit: 8, OffsetPersistDirectory: 12, DocumentId: 16, EncryptSessionId: 28 } as const;
const PERSIST_ID_BITS = 20;

export interface PersistObjects {
  readonly document: ArtRecord;
  /** Throws a RecordError if there is none of that id. */
  get(id: number): ArtRecord;
}

export function isEncryptedPresentation(currentUser: Uint8Array, stream: Uint8Array): boolean {
  try {
    const user = new ByteReader(currentUser);
    if (user.at(CurrentUser.HeaderToken).u32() === ENCRYPTED_TOKEN) return true;
    // PowerPoint 2002 keeps the usual token.
    const edit = readRecord(new ByteReader(stream).at(user.at(CurrentUser.OffsetToCurrentEdit).u32()));
    return ofType(edit, Rt.UserEditAtom).at(UserEdit.EncryptSessionId).i32() > 0;
  } catch (error) {
    if (error instanceof RecordError) return false;
    throw error;
  }
}

/** The stream then holds a length and the user's name, and no record. */
export function isBeforePowerPoint97(currentUser: Uint8Array): boolean {
  return currentUser.length >= 4 && new ByteReader(currentUser).u32() === currentUser.length - 4;
}

export function readPersistObjects(currentUser: Uint8Array, stream: Uint8Array): PersistObjects {
  const recordAt = byOffset(stream, readRecord);
  const offsets = new Map<number, number>();
  const newest =
    currentUser.length > 0 ? new ByteReader(currentUser).at(CurrentUser.OffsetToCurrentEdit).u32() : lastEdit(stream);
  const seen = new Set<number>();
  const visit = (offset: number, type: number): ByteReader => {
    if (seen.has(offset)) throw new RecordError('its saves form a loop');
    enforceDocumentLimit('parts', seen.add(offset).size);
    return ofType(recordAt(offset), type);
  };
  for (let offset = newest; offset !== 0; ) {
    const edit = visit(offset, Rt.UserEditAtom);
    addOlder(visit(edit.at(UserEdit.OffsetPersistDirectory).u32(), Rt.PersistDirectoryAtom), offsets);
    offset = edit.at(UserEdit.OffsetLastEdit).u32();
  }
  const get = (id: number): ArtRecord => recordAt(offsets.get(id) ?? stream.length);
  const document = get(ofType(recordAt(newest), Rt.UserEditAtom).at(UserEdit.DocumentId).u32());
  ofType(document, Rt.Document);
  return { document, get };
}

function ofType(record: ArtRecord, type: number): ByteReader {
  if (record.type !== type) throw new RecordError('it points at the wrong record');
  return new ByteReader(record.body);
}

/** For a presentation that has lost the stream that points at it. */
function lastEdit(stream: Uint8Array): number {
  const reader = new ByteReader(stream);
  let last = 0;
  while (reader.remaining >= RECORD_HEADER_SIZE) {
    const { position } = reader;
    if (readRecord(reader).type === Rt.UserEditAtom) last = position;
  }
  return last;
}

function addOlder(directory: ByteReader, offsets: Map<number, number>): void {
  while (directory.remaining > 0) {
    const run = directory.u32();
    const first = run % 2 ** PERSIST_ID_BITS;
    for (let id = first; id < first + (run >>> PERSIST_ID_BITS); id++) {
      const offset = directory.u32();
      if (!offsets.has(id)) offsets.set(id, offset);
    }
  }
}
