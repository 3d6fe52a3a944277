// A writer of compound files, and of the OLE objects that are kept in them.
import { i16, i32, join, padTo, u8 } from './bytes.ts';

const [FREE, END_OF_CHAIN, FAT_SECTOR, DIFAT_SECTOR] = [-1, -2, -3, -4];
const HEADER_DIFAT_ENTRIES = 109;

/** Hands out sectors. `scattered` lays each chain out backwards, so that no two of its sectors lie in a row. */
function allocator(sectorSize, scattered) {
  const [sectors, table] = [[], []];
  const put = (bytes) => {
    const padded = padTo(sectorSize, bytes);
    const [first, count] = [sectors.length, padded.length / sectorSize];
    const placeOf = (i) => (i === count ? END_OF_CHAIN : first + (scattered ? count - 1 - i : i));
    for (let i = 0; i < count; i++) {
      sectors[placeOf(i)] = padded.subarray(i * sectorSize, (i + 1) * sectorSize);
      table[placeOf(i)] = placeOf(i + 1);
    }
    return placeOf(0);
  };
  return { sectors, table, put };
}

/** From `{ name: bytes or another such object }`. The directory comes first and the large streams last. */
export function compoundFile(tree, { sectorSize = 512, scattered = false } = {}) {
  const entries = [{ name: 'Root Entry', type: 5, content: tree }];
  for (const entry of entries) {
    if (entry.content instanceof Uint8Array) continue;
    const children = Object.entries(entry.content).filter(([, content]) => content !== undefined);
    for (const [i, [name, content]] of children.entries()) {
      if (i === 0) entry.child = entries.length;
      else entries.at(-1).right = entries.length;
      entries.push({ name, type: content instanceof Uint8Array ? 2 : 1, content });
    }
  }
  const streams = entries.filter(({ type }) => type === 2);
  const large = streams.filter(({ content }) => content.length >= 4096);
  const mini = allocator(64, scattered);
  for (const stream of streams) if (!large.includes(stream)) stream.start = mini.put(stream.content);
  const chains = [
    Buffer.alloc(entries.length * 128),
    i32(mini.table),
    join(mini.sectors),
    ...large.map((s) => s.content),
  ];

  const perSector = sectorSize / 4;
  const used = chains.reduce((sum, { length }) => sum + Math.ceil(length / sectorSize), 0);
  const fatCount = Math.ceil((used + 1) / (perSector - 2));
  const difatCount = Math.ceil(Math.max(0, fatCount - HEADER_DIFAT_ENTRIES) / (perSector - 1));
  const layOut = (directory) => {
    const file = allocator(sectorSize, scattered);
    file.put(Buffer.alloc((fatCount + difatCount) * sectorSize));
    file.table.fill(FAT_SECTOR).fill(DIFAT_SECTOR, fatCount);
    return { file, starts: [directory, ...chains.slice(1)].map(file.put) };
  };
  const [directoryStart, miniFatStart, miniStart, ...starts] = layOut(chains[0]).starts;
  for (const [i, stream] of large.entries()) stream.start = starts[i];
  Object.assign(entries[0], { start: miniStart, content: chains[2] });
  const { file } = layOut(join(entries.map(directoryEntry)));

  const filled = (values, count) => i32(Array.from({ length: count }, (_, i) => values[i] ?? FREE));
  const fatSectors = Array.from({ length: fatCount }, (_, i) => i);
  const difat = Array.from({ length: difatCount }, (_, i) => [
    filled(fatSectors.slice(HEADER_DIFAT_ENTRIES + i * (perSector - 1)), perSector - 1),
    i32(i + 1 < difatCount ? fatCount + i + 1 : END_OF_CHAIN),
  ]);
  const header = join(
    Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    Buffer.alloc(16),
    i16(0x3e, sectorSize === 512 ? 3 : 4, 0xfffe, Math.log2(sectorSize), 6, 0, 0, 0),
    i32(0, fatCount, directoryStart, 0, 4096, miniFatStart, Math.ceil(chains[1].length / sectorSize)),
    i32(difatCount ? fatCount : END_OF_CHAIN, difatCount),
    filled(fatSectors, HEADER_DIFAT_ENTRIES),
  );
  const tables = [filled(file.table, fatCount * perSector), difat];
  return join(padTo(sectorSize, header), tables, file.sectors.slice(fatCount + difatCount));
}

function directoryEntry({ name, type, content, right = FREE, child = FREE, start = 0 }) {
  const units = Buffer.from(`${name}\0`, 'utf16le');
  const size = content instanceof Uint8Array ? content.length : 0;
  const links = i32(FREE, right, child);
  return join(padTo(64, units), i16(units.length), u8(type, 1), links, Buffer.alloc(36), i32(start, size, 0));
}

/** Stands for a formula where only its bytes matter. */
export const mtefOf = (label) => join(u8(3, 1, 1, 3, 10), Buffer.from(label));

export const equationStorage = (mtef) => ({
  'Equation Native': join(i16(28), i32(0x20000), i16(0), i32(mtef.length, 0, 0, 0, 0), mtef),
});

/** The size is in hundredths of a millimetre. */
export const presentation = (metafile, width, height, format = 3) =>
  join(i32(-1, format, 4, 1, -1, 0, 0, width, height, metafile.length), metafile);

const counted = (text) => (text ? [i32(text.length + 1), Buffer.from(`${text}\0`)] : i32(0));

/** The native data of the Packager. */
export const packaged = (file) =>
  join(i16(2), Buffer.from('label\0C:\\a\0'), i16(0, 3), counted('C:\\temp\\a'), i32(file.length), file);

export const withLength = (bytes) => join(i32(bytes.length), bytes);

/** `shown` is a bare WMF, 2 by 1 inches. */
export function ole1Object(className, native, shown = undefined) {
  const picture = shown && [counted('METAFILEPICT'), i32(5080, -2540), withLength(join(i16(8, 5080, 2540, 0), shown))];
  return join(
    i32(0x501, 2),
    counted(className),
    i32(0, 0),
    withLength(native),
    i32(0x501, shown ? 5 : 0),
    picture ?? [],
  );
}
