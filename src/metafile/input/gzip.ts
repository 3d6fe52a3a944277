import { ByteReader } from '../../base/byte-reader.js';
import { MetafileError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { host } from '../../host/index.js';

/** Enough deflated data to hold any header. */
export const HEAD_BYTES = 2048;
const Flag = { HeaderCrc: 2, Extra: 4, Name: 8, Comment: 16 } as const;
/** Data that inflates to more than this is measured first, so that a bomb is refused without its memory. */
const MAX_UNMEASURED_BYTES = 32 * 1024 * 1024;
const SAMPLED_SHARE = 1 / 16;
const MEASURING_STEP = 4096;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Inflates an .emz or .wmz; a cut-off one gives what it has. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return inflateMembers(bytes, MAX_UNMEASURED_BYTES) ?? inflateLarge(bytes);
  } catch (error) {
    if (error instanceof MetafileError) throw error;
    throw new MetafileError('damaged', 'its gzip compression is damaged', { cause: error });
  }
}

/** The start of the inflated data; empty if it is damaged. */
export function gunzipHead(bytes: Uint8Array): Uint8Array {
  try {
    return inflateMembers(bytes.subarray(0, HEAD_BYTES), MAX_UNMEASURED_BYTES) ?? new Uint8Array();
  } catch {
    return new Uint8Array();
  }
}

function inflateMembers(bytes: Uint8Array, most: number): Uint8Array | undefined {
  try {
    return host.inflate('gzip', bytes, most);
  } catch {
    // zlib refuses junk behind the data, and a wrong checksum; neither harms the picture.
    return host.inflate('raw', afterHeader(bytes), most);
  }
}

function inflateLarge(bytes: Uint8Array): Uint8Array {
  const { most, of } = LIMITS.inputBytes;
  const plain = admitsExceeding(bytes, most) || inflatesBeyond(bytes, most) ? undefined : inflateMembers(bytes, most);
  if (!plain) throw new MetafileError('limit-exceeded', `inflated, it is over the limit of ${most} ${of}`);
  return plain;
}

/** The last four bytes may be junk rather than the length, so the start of the data must bear them out. */
function admitsExceeding(bytes: Uint8Array, most: number): boolean {
  const statedLength = new ByteReader(bytes).at(bytes.length - 4).u32();
  const sample = bytes.subarray(0, Math.ceil(bytes.length * SAMPLED_SHARE));
  return statedLength > most && !inflateMembers(sample, Math.floor(most * SAMPLED_SHARE));
}

/** Counts and keeps nothing, which zlib cannot do synchronously. */
function inflatesBeyond(bytes: Uint8Array, most: number): boolean {
  let length = 0;
  const counter = new (host.loadPackage<typeof import('fflate')>('fflate').Gunzip)((piece) => {
    length += piece.length;
  });
  try {
    for (let at = 0; at < bytes.length && length <= most; at += MEASURING_STEP)
      counter.push(bytes.subarray(at, at + MEASURING_STEP));
  } catch {
    // Whether the data is damaged is for zlib to say.
  }
  return length > most;
}

function afterHeader(bytes: Uint8Array): Uint8Array {
  const file = new ByteReader(bytes);
  const flags = file.skip(3).u8();
  file.skip(6);
  if (flags & Flag.Extra) file.skip(file.u16());
  for (const text of [Flag.Name, Flag.Comment]) if (flags & text) file.seek(bytes.indexOf(0, file.position) + 1);
  return file.skip(flags & Flag.HeaderCrc ? 2 : 0).rest();
}
