import { viewOf } from '../../base/bytes.js';
import { MetafileError } from '../../base/errors.js';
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

const SECTOR_SIZE = 2 ** SectorShift.Version3;
const MINI_SECTOR_SIZE = 2 ** SectorShift.Mini;
const ENTRIES_IN_TABLE_SECTOR = SECTOR_SIZE / 4;
const DIFAT_ENTRIES = (HEADER_SIZE - Header.Difat) / 4;
const VERSION = { minor: 0x3e, major: 3 } as const;
const LITTLE_ENDIAN = 0xfffe;
const BLACK = 1;

/** A compound file of one stream. Its sectors are the FAT, the directory, the mini FAT and the data, in that order. */
export function compoundFileOf(name: string, stream: Uint8Array): Uint8Array {
  const dataSectors = Math.ceil(stream.length / SECTOR_SIZE);
  const fatSectors = Math.ceil((dataSectors + 2) / (ENTRIES_IN_TABLE_SECTOR - 1));
  if (fatSectors > DIFAT_ENTRIES) throw new MetafileError('limit-exceeded', `its ${stream.length} bytes are too many`);
  const [directory, miniFat, data] = [fatSectors, fatSectors + 1, fatSectors + 2];
  const miniSectors = stream.length < MINI_STREAM_CUTOFF ? Math.ceil(stream.length / MINI_SECTOR_SIZE) : 0;
  const offsetOf = (sector: number): number => HEADER_SIZE + sector * SECTOR_SIZE;
  const file = new Uint8Array(offsetOf(data + dataSectors));
  const view = viewOf(file);
  const set16 = (at: number, value: number): void => view.setUint16(at, value, true);
  const set32 = (at: number, value: number): void => view.setUint32(at, value, true);
  const chain = (table: number, first: number, count: number): void => {
    for (let i = first; i < first + count; i++)
      set32(offsetOf(table) + i * 4, i + 1 < first + count ? i + 1 : Sector.EndOfChain);
  };
  const setEntry = (id: number, entryName: string, type: number, start: number, size: number): void => {
    const at = offsetOf(directory) + id * ENTRY_SIZE;
    for (let i = 0; i < entryName.length; i++) set16(at + i * 2, entryName.charCodeAt(i));
    set16(at + Entry.NameLength, (entryName.length + 1) * 2);
    file.set([type, BLACK], at + Entry.Type);
    for (const link of [Entry.LeftSibling, Entry.RightSibling]) set32(at + link, NO_STREAM);
    set32(at + Entry.Child, type === EntryType.Root ? id + 1 : NO_STREAM);
    set32(at + Entry.StartSector, start);
    set32(at + Entry.Size, size);
  };

  file.set(SIGNATURE);
  set16(Header.MinorVersion, VERSION.minor);
  set16(Header.MajorVersion, VERSION.major);
  set16(Header.ByteOrder, LITTLE_ENDIAN);
  set16(Header.SectorShift, SectorShift.Version3);
  set16(Header.MiniSectorShift, SectorShift.Mini);
  set32(Header.FatSectorCount, fatSectors);
  set32(Header.FirstDirectorySector, directory);
  set32(Header.MiniStreamCutoff, MINI_STREAM_CUTOFF);
  set32(Header.FirstMiniFatSector, miniFat);
  set32(Header.MiniFatSectorCount, 1);
  set32(Header.FirstDifatSector, Sector.EndOfChain);
  file.fill(0xff, Header.Difat, offsetOf(directory)).fill(0xff, offsetOf(miniFat), offsetOf(data));
  for (let i = 0; i < fatSectors; i++) {
    set32(Header.Difat + i * 4, i);
    set32(offsetOf(0) + i * 4, Sector.Fat);
  }
  for (const sector of [directory, miniFat]) chain(0, sector, 1);
  chain(0, data, dataSectors);
  chain(miniFat, 0, miniSectors);
  setEntry(0, 'Root Entry', EntryType.Root, miniSectors ? data : Sector.EndOfChain, miniSectors * MINI_SECTOR_SIZE);
  setEntry(1, name, EntryType.Stream, miniSectors ? 0 : data, stream.length);
  file.set(stream, offsetOf(data));
  return file;
}
