import type { ByteReader } from '../../../base/byte-reader.js';
import type { Graphics } from '../graphics.js';

/** Reads a record's fields and makes one call. */
type PlusHandler = (data: ByteReader, flags: number, graphics: Graphics) => void;

/** By record type. */
export type PlusHandlers = Readonly<Record<number, PlusHandler | undefined>>;
