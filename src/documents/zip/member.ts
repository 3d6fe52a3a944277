import { MetafileError } from '../../base/errors.js';
import { enforceLimit } from '../../base/limits.js';
import { host } from '../../host/index.js';
import { HEAD_BYTES } from '../../metafile/input/gzip.js';
import { type ZipEntry, ZipMethod } from './directory.js';

/** Inflates a member, to no more than the size that the directory states. Throws a MetafileError. */
export function readZipMember({ method, isEncrypted, size, data }: ZipEntry): Uint8Array {
  enforceLimit('inputBytes', size);
  if (isEncrypted) throw new MetafileError('damaged', 'it is encrypted');
  if (method !== ZipMethod.Stored && method !== ZipMethod.Deflated)
    throw new MetafileError('damaged', `it is compressed with ZIP method ${method}, which is not supported`);
  const bytes = orDamaged('its compression is damaged', () =>
    method === ZipMethod.Stored ? data() : host.inflate('raw', data(), size),
  );
  if (!bytes) throw new MetafileError('damaged', 'it is larger than the document says');
  return bytes;
}

/** Enough of a member to tell its format; empty if it cannot be read. */
export function headOfZipMember({ method, size, data }: ZipEntry): Uint8Array {
  try {
    const stored = data().subarray(0, HEAD_BYTES);
    return (method === ZipMethod.Deflated ? host.inflate('raw', stored, size) : stored) ?? new Uint8Array();
  } catch {
    return new Uint8Array();
  }
}

/** A MetafileError passes as it is. */
function orDamaged<Result>(message: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof MetafileError ? error : new MetafileError('damaged', message, { cause: error });
  }
}
