import type { Finds } from '../contents.js';
import type { Storage } from './compound-file.js';

/** As much of a stream as is there, and nothing if there is no such stream. A loss is noted among the finds. */
export function salvageStream(storage: Storage, name: string, finds: Finds): Uint8Array {
  const stream = storage.streams.get(name);
  if (!stream) return new Uint8Array();
  // Outside the attempt, as a loop refuses the whole file.
  const bytes = stream.salvage();
  finds.attempt(name, stream.read);
  return bytes;
}
