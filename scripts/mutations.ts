// Damages metafiles, the same way each time for one seed and index.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { detect, inspect } from '../dist/index.js';

const EDGE_INTEGERS = [0, 1, -1, 2, 0x7f, 0xff, 0x7fff, 0x8000, 0xffff, 0x10000, 1e6, -1e6, 0x7fffffff, -0x80000000];
const EDGE_FLOATS = [0, -1, 1e-30, 1e-4, 1e4, 1e9, -1e9, 3e38, Infinity, Number.NaN];
const MAX_REPEATED_BYTES = 100_000;

/** Each metafile under the folder, cut into its header and its records. */
export async function readSeeds(folder) {
  const seeds = [];
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    const stored = statSync(join(folder, name)).isFile() ? readFileSync(join(folder, name)) : Buffer.alloc(0);
    if (detect(stored) === 'no') continue;
    const { records, compressed, format } = await inspect(stored, { records: true, systemFonts: false });
    const bytes = compressed ? gunzipSync(stored) : stored;
    const starts = [
      ...new Set([0, ...records.filter(({ name }) => !name.startsWith('EmfPlus')).map(({ offset }) => offset)]),
    ];
    seeds.push({
      name,
      isEmf: format === 'emf',
      pieces: starts.map((start, i) => bytes.subarray(start, starts[i + 1])),
    });
  }
  return seeds;
}

export function mutant(seeds, seed, index) {
  const below = randomIntegers(seed, index);
  const pick = (list) => list[below(list.length)];
  const { name, isEmf, pieces: original } = seeds[index % seeds.length];
  const pieces = [...original];
  const anyRecord = () => 1 + below(pieces.length - 1);

  /** The fields that steer a record are near its start; the rest is mostly points and pixels. */
  const editField = (size, write) => () => {
    const which = below(8) === 0 ? 0 : below(pieces.length);
    const piece = Buffer.from(pieces[which]);
    const step = isEmf ? size : Math.min(size, 2);
    const first = which > 0 && below(10) > 0 ? (isEmf ? 8 : 6) : 0;
    const at = first + step * below(((below(4) > 0 ? Math.min(piece.length, 160) : piece.length) - first) / step);
    if (at + size <= piece.length) write(piece, at);
    pieces[which] = piece;
  };
  const fieldEdits = [
    editField(1, (piece, at) => piece.writeUInt8(piece[at] ^ (1 << below(8)), at)),
    editField(2, (piece, at) => piece.writeUInt16LE(pick(EDGE_INTEGERS) & 0xffff, at)),
    editField(2, (piece, at) => piece.writeUInt16LE((piece.readUInt16LE(at) + below(33) - 16) & 0xffff, at)),
    editField(4, (piece, at) => piece.writeInt32LE(pick(EDGE_INTEGERS), at)),
    editField(4, (piece, at) => piece.writeInt32LE(below(2 ** (1 + below(32))) | 0, at)),
    editField(4, (piece, at) => piece.writeFloatLE(pick(EDGE_FLOATS), at)),
  ];
  const recordEdits = [
    () => pieces.length > 2 && pieces.splice(anyRecord(), 1),
    () => pieces.splice(anyRecord(), 0, pick(original.slice(1))),
    function borrowRecords() {
      const other = pick(seeds.filter((candidate) => candidate.isEmf === isEmf)).pieces.slice(1, -1);
      const from = below(other.length);
      pieces.splice(anyRecord(), 0, ...other.slice(from, from + 1 + below(12)));
    },
    function repeatRecords() {
      const from = anyRecord();
      const run = Buffer.concat(pieces.slice(from, from + 1 + below(4)));
      pieces.splice(from, 0, ...Array(below(Math.min(100, MAX_REPEATED_BYTES / (run.length + 1)))).fill(run));
    },
  ];
  for (let edits = 1 + below(8); edits > 0; edits--)
    pick(below(4) > 0 || original.length < 2 ? fieldEdits : recordEdits)();
  const bytes = Buffer.concat(pieces);
  return { name, isEmf, bytes: below(20) > 0 ? bytes : bytes.subarray(0, below(bytes.length)) };
}

/** Gives whole numbers below a bound, from a counter put through MurmurHash3's finaliser. */
function randomIntegers(seed, index) {
  const mix = (value) => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let counter = mix(mix(seed) + index);
  return (bound) => {
    counter = (counter + 0x9e3779b9) >>> 0;
    return Math.floor((mix(counter) / 2 ** 32) * Math.max(0, bound));
  };
}
