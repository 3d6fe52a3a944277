import { ByteReader } from '../../base/byte-reader.js';
import { damaged, reading } from '../damage.js';
import { enforceDocumentLimit } from '../limits.js';
import { once } from '../once.js';
import {
  ENTRY_SIZE,
  Entry,
  EntryType,
  HEADER_SIZE,
  Header,
  MINI_STREAM_CUTOFF,
  NO_STREAM,
  Sector,
  SectorShift,
  SIGNATURE,
} from './format.js';
import { Sectors } from './sectors.js';

export interface Stream {
  readonly name: string;
  readonly size: number;
  /** Throws a MetafileError unless all of it is there. */
  read(): Uint8Array;
  /** As much of its start as is there. */
  salvage(): Uint8Array;
}

/** A folder in a compound file. Its children go by their names in lower case, as names have no case there. */
export interface Storage {
  readonly streams: Map<string, Stream>;
  readonly storages: Map<string, Storage>;
}

type ReadStream = (start: number, size: number) => Uint8Array;

export function isCompoundFile(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, i) => bytes[i] === byte);
}

/** Reads the directory, and no stream yet. Throws a MetafileError. */
export function openCompoundFile(bytes: Uint8Array): Storage {
  return reading('the compound file', () => {
    const header = new ByteReader(bytes).at(0, HEADER_SIZE);
    const shift = header.at(Header.SectorShift).u16();
    if (shift !== SectorShift.Version3 && shift !== SectorShift.Version4)
      throw damaged('the compound file has a damaged header');
    const body = bytes.subarray(2 ** shift);
    const sectors = new Sectors(body, 2 ** shift, readFat(header, body, 2 ** shift));
    const directory = new ByteReader(sectors.takeChain(header.at(Header.FirstDirectorySector).u32()));
    const root = directory.at(0, ENTRY_SIZE);
    const miniSectors = once(() => {
      const miniStream = sectors.takeChain(root.at(Entry.StartSector).u32(), root.at(Entry.Size).u32());
      const miniFat = sectors.takeChain(header.at(Header.FirstMiniFatSector).u32());
      return new Sectors(miniStream, 2 ** SectorShift.Mini, miniFat);
    });
    return readTree(directory, (start, size) =>
      (size < MINI_STREAM_CUTOFF ? miniSectors() : sectors).takeChain(start, size),
    );
  });
}

/** Only as much of the table as the file has sectors for, whatever the header says. What is missing ends a chain. */
function readFat(header: ByteReader, body: Uint8Array, sectorSize: number): Uint8Array {
  const sectorAt = (sector: number): Uint8Array => body.subarray(sector * sectorSize, (sector + 1) * sectorSize);
  const needed = Math.ceil(body.length / sectorSize / (sectorSize / 4));
  const count = Math.min(needed, header.at(Header.FatSectorCount).u32());
  const fat = new Uint8Array(count * sectorSize).fill(0xff);
  const seen = new Set<number>();
  let difat = header.at(Header.Difat);
  let nextDifat = header.at(Header.FirstDifatSector).u32();
  for (let i = 0; i < count; i++) {
    if (difat.remaining === 0) {
      if (nextDifat > Sector.LastRegular) break;
      if (seen.has(nextDifat)) throw damaged('the compound file has a loop in its allocation table');
      seen.add(nextDifat);
      const sector = new ByteReader(sectorAt(nextDifat));
      difat = sector.take(sectorSize - 4);
      nextDifat = sector.u32();
    }
    fat.set(sectorAt(difat.u32()), i * sectorSize);
  }
  return fat;
}

function readTree(directory: ByteReader, readStream: ReadStream): Storage {
  const root = emptyStorage();
  const seen = new Set([0]);
  const waiting = [{ id: directory.at(Entry.Child).u32(), parent: root, depth: 1 }];
  for (const { id, parent, depth } of waiting) {
    if (id === NO_STREAM) continue;
    const entry = directory.at(id * ENTRY_SIZE, ENTRY_SIZE);
    const type = entry.at(Entry.Type).u8();
    if (seen.has(id)) throw damaged('the compound file has a loop in its directory');
    if (type !== EntryType.Storage && type !== EntryType.Stream)
      throw damaged('the compound file has a damaged directory');
    enforceDocumentLimit('parts', seen.add(id).size);
    enforceDocumentLimit('storageDepth', depth);
    for (const side of [Entry.LeftSibling, Entry.RightSibling])
      waiting.push({ id: entry.at(side).u32(), parent, depth });
    const [name] = entry.utf16(Math.min(entry.at(Entry.NameLength).u16(), Entry.NameLength) >> 1).split('\0');
    if (type === EntryType.Stream) parent.streams.set(name.toLowerCase(), streamOf(name, entry, readStream));
    else {
      const storage = emptyStorage();
      parent.storages.set(name.toLowerCase(), storage);
      waiting.push({ id: entry.at(Entry.Child).u32(), parent: storage, depth: depth + 1 });
    }
  }
  return root;
}

function emptyStorage(): Storage {
  return { streams: new Map(), storages: new Map() };
}

function streamOf(name: string, entry: ByteReader, readStream: ReadStream): Stream {
  // The upper half of the size is left out: old writers leave junk there, and no input is that large.
  const size = entry.at(Entry.Size).u32();
  const salvage = once(() => readStream(entry.at(Entry.StartSector).u32(), size));
  const read = (): Uint8Array => {
    if (salvage().length < size) throw damaged(`the stream "${name.replace(/\p{Cc}/gu, '')}" is cut off`);
    return salvage();
  };
  return { name, size, read, salvage };
}
