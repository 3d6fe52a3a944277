import { isCompoundFile, openCompoundFile, type Storage } from './compound/compound-file.js';
import { passwordError, reading } from './damage.js';
import { isEncryptedWorkbook } from './excel/biff.js';
import { workbookStreamOf } from './excel/excel.js';
import { isEncryptedPresentation } from './powerpoint/persist.js';
import { CURRENT_USER_STREAM, POWERPOINT_STREAM } from './powerpoint/powerpoint.js';
import { isRtf } from './rtf/tokens.js';
import { isSpool } from './spool.js';
import { readFibBase } from './word/fib.js';
import { WORD_STREAM } from './word/word.js';
import { isZip } from './zip/directory.js';

/** `ole` is any other compound file, such as an embedded object. */
export type StorageKind = 'doc' | 'ppt' | 'xls' | 'ole';

/** Whether the bytes start as a ZIP archive, a compound file, an RTF document or a spool file. 2 KB are enough. */
export function isDocument(bytes: Uint8Array): boolean {
  return isZip(bytes) || isCompoundFile(bytes) || isRtf(bytes) || isSpool(bytes);
}

/** Throws a MetafileError for a compound file that is damaged or has a password. */
export function documentKind(bytes: Uint8Array): 'zip' | 'rtf' | 'spool' | StorageKind | undefined {
  if (isCompoundFile(bytes)) return storageKind(openCompoundFile(bytes));
  return isZip(bytes) ? 'zip' : isRtf(bytes) ? 'rtf' : isSpool(bytes) ? 'spool' : undefined;
}

/** Throws a MetafileError if it has a password. */
export function storageKind(storage: Storage): StorageKind {
  const { streams } = storage;
  const start = (name: string): Uint8Array => streams.get(name)?.salvage() ?? new Uint8Array();
  const unless = (isEncrypted: boolean, kind: StorageKind): StorageKind => {
    if (isEncrypted) throw passwordError();
    return kind;
  };
  if (streams.has(WORD_STREAM))
    return unless(reading('its header', () => readFibBase(start(WORD_STREAM))).isEncrypted, 'doc');
  if (streams.has(POWERPOINT_STREAM))
    return unless(isEncryptedPresentation(start(CURRENT_USER_STREAM), start(POWERPOINT_STREAM)), 'ppt');
  const workbook = workbookStreamOf(storage);
  return workbook
    ? unless(isEncryptedWorkbook(start(workbook)), 'xls')
    : unless(streams.has('encryptedpackage'), 'ole');
}
