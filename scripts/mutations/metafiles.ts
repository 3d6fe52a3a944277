// Damaged metafiles, through SVG and PNG.
import { gunzipSync } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { editField, sometimesCut } from './fields.ts';
import { library, type Mode, type SeedFile, unlessRefused } from './mode.ts';
import type { Random } from './random.ts';

const MAX_REPEATED_BYTES = 100_000;
/** A mutated header can ask for 128 million pixels, which is slow without being a fault. */
const MAX_PNG_SIZE = 512;
/** The fields that steer a record are near its start; the rest is mostly points and pixels. */
const STEERING_BYTES = 160;
const RecordHeaderSize = { Emf: 8, Wmf: 6 } as const;

/** Its header, then its records. */
interface CutMetafile {
  readonly name: string;
  readonly isEmf: boolean;
  readonly pieces: readonly Buffer[];
}

export const metafiles: Mode = {
  async seedsOf(files) {
    const all: CutMetafile[] = [];
    for (const file of files) if (library.detect(file.bytes) !== 'no') all.push(await cut(file));
    return all.map((metafile) => ({ name: metafile.name, mutate: (random) => mutate(metafile, all, random) }));
  },

  async attempt(bytes) {
    const svg = await unlessRefused(() => library.convert(bytes, { systemFonts: false }));
    if (svg) checkSvg(Buffer.from(svg.data).toString());
    const png = await unlessRefused(() =>
      library.convert(bytes, { format: 'png', maxSize: MAX_PNG_SIZE, systemFonts: false }),
    );
    return Boolean(svg && png);
  },
};

async function cut({ name, bytes: stored }: SeedFile): Promise<CutMetafile> {
  const { records = [], compressed, format } = await library.inspect(stored, { records: true, systemFonts: false });
  const bytes = compressed ? gunzipSync(stored) : stored;
  const offsets = records.filter(({ name }) => !name.startsWith('EmfPlus')).map(({ offset }) => offset);
  const starts = [...new Set([0, ...offsets])];
  return { name, isEmf: format === 'emf', pieces: starts.map((start, i) => bytes.subarray(start, starts[i + 1])) };
}

function mutate({ isEmf, pieces: original }: CutMetafile, all: readonly CutMetafile[], random: Random): Uint8Array {
  const pieces = [...original];
  const anyRecord = (): number => 1 + random.below(pieces.length - 1);
  const editRecord = (): void => {
    const which = random.oneIn(8) ? 0 : random.below(pieces.length);
    const piece = Buffer.from(pieces[which]);
    editField(piece, random, (size) => {
      const step = isEmf ? size : Math.min(size, 2);
      const first = which === 0 || random.oneIn(10) ? 0 : RecordHeaderSize[isEmf ? 'Emf' : 'Wmf'];
      const end = random.oneIn(4) ? piece.length : Math.min(piece.length, STEERING_BYTES);
      return first + step * random.below((end - first) / step);
    });
    pieces[which] = piece;
  };
  const rearrangements = [
    () => pieces.length > 2 && pieces.splice(anyRecord(), 1),
    () => pieces.splice(anyRecord(), 0, random.pick(original.slice(1))),
    function borrowRecords() {
      const other = random.pick(all.filter((candidate) => candidate.isEmf === isEmf)).pieces.slice(1, -1);
      const from = random.below(other.length);
      pieces.splice(anyRecord(), 0, ...other.slice(from, from + 1 + random.below(12)));
    },
    function repeatRecords() {
      const from = anyRecord();
      const run = Buffer.concat(pieces.slice(from, from + 1 + random.below(4)));
      const count = random.below(Math.min(100, MAX_REPEATED_BYTES / (run.length + 1)));
      pieces.splice(from, 0, ...Array<Buffer>(count).fill(run));
    },
  ];
  for (let edits = 1 + random.below(8); edits > 0; edits--) {
    if (original.length > 1 && random.oneIn(4)) random.pick(rearrangements)();
    else editRecord();
  }
  return sometimesCut(Buffer.concat(pieces), random);
}

function checkSvg(markup: string): void {
  const parser = new SaxesParser({ xmlns: true });
  parser.on('attribute', ({ name, value }) => {
    if (!/href|aria-label|font-family/.test(name) && /NaN|Infinity|undefined/.test(value))
      throw new Error(`${name}="${value.slice(0, 60)}"`);
  });
  parser.write(markup).close();
}
