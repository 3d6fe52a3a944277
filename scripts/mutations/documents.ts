// Damaged documents, through extraction, their formulas and rewriting.
import { createHash } from 'node:crypto';
import { unzipSync, zipSync } from 'fflate';
import type { Conversion, ConvertOptions } from '../../src/index.ts';
import { editField, fieldsRead, sometimesCut } from './fields.ts';
import { formulas } from './formulas.ts';
import { markupMutator, RTF, XML } from './markup.ts';
import { isFault, library, type Mode, unlessRefused } from './mode.ts';
import type { Random } from './random.ts';

type Mutator = (random: Random) => Uint8Array;

/** Pictures are drawn small, as the mode for metafiles is the one that tries the drawing. */
const THUMBNAIL: ConvertOptions = { format: 'png', maxSize: 16, systemFonts: false };
const ZIP_OPTIONS = { level: 0, mtime: '2000-01-02' } as const;
/** The parts that say where pictures and objects are, and how large. */
const STEERING_MARKUP = /Content_Types|manifest|(document|slide\d*|sheet\d*|drawing\d*|content)\.(xml|vml)(\.rels)?$/i;
const MOST_REMEMBERED = 5000;

export const documents: Mode = {
  async seedsOf(files) {
    return files
      .filter(({ bytes }) => library.isDocument(bytes))
      .map(({ name, bytes }) => ({ name, mutate: mutatorOf(bytes) }));
  },

  async attempt(bytes) {
    const pictures = await unlessRefused(() => library.metafilesInDocument(bytes));
    let isWhole = pictures !== undefined;
    for (const { read } of pictures ?? []) if (!(await unlessRefused(read))) isWhole = false;
    for (const { read } of (await unlessRefused(() => library.equationsInDocument(bytes))) ?? [])
      await unlessRefused(() => writeOnce(read()));
    const options = { equations: isWordDocument(bytes), convertPicture };
    const rewriting = await unlessRefused(() => library.rewrite(bytes, options));
    for (const { member, error } of rewriting?.members ?? [])
      if (error && isFault(error.code)) throw new Error(`rewriting ${member}: ${error.message}`);
    return isWhole;
  },
};

/** Most members of a mutant are those of its seed, and need not be converted again. */
function onceForContent<Result>(work: (bytes: Uint8Array) => Promise<Result>): (bytes: Uint8Array) => Promise<Result> {
  const known = new Map<string, Promise<Result>>();
  return (bytes) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    const key = createHash('sha1').update(bytes).digest('base64');
    const result = known.get(key) ?? work(bytes);
    known.set(key, result);
    return result;
  };
}

const writeOnce = onceForContent(formulas.attempt);
const drawOnce = onceForContent((bytes) => library.convert(bytes, THUMBNAIL));

function convertPicture(bytes: Uint8Array, options: ConvertOptions): Promise<Conversion> {
  library.checkOptions(options);
  return drawOnce(bytes);
}

function isWordDocument(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK') && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('word/');
}

function startsWith(bytes: Uint8Array, text: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, text.length)) === text;
}

function mutatorOf(file: Uint8Array): Mutator {
  const [binary, structured] = [lazily(() => binaryMutator(file)), structuredMutator(file)];
  return (random) => (structured && !random.oneIn(5) ? structured(random) : binary(random));
}

function structuredMutator(file: Uint8Array): Mutator | undefined {
  if (startsWith(file, 'PK')) return lazily(() => archiveMutator(file));
  if (startsWith(file, '{\\rtf')) return lazily(() => markupMutator(file, RTF));
  return startsWith(file, '<') ? lazily(() => markupMutator(file, XML)) : undefined;
}

function lazily(make: () => Mutator): Mutator {
  let mutator: Mutator | undefined;
  return (random) => {
    mutator ??= make();
    return mutator(random);
  };
}

function binaryMutator(original: Uint8Array): Mutator {
  const file = Buffer.from(new Uint8Array(original).buffer);
  const fields = fieldsRead(file, () => {
    try {
      library.metafilesInDocument(file);
    } catch {
      // A seed may be one that is refused, and a member need be no document.
    }
  });
  return (random) => {
    const bytes = Buffer.from(file);
    const anyPlace = (): number =>
      fields.length === 0 || random.oneIn(4) ? random.below(bytes.length) : random.pick(fields);
    for (let count = random.editCount(); count > 0; count--) editField(bytes, random, anyPlace);
    return sometimesCut(bytes, random);
  };
}

/** Damages, drops or swaps members, and packs them again so that the damage gets past the compression. */
function archiveMutator(file: Uint8Array): Mutator {
  const original: Record<string, Uint8Array> = unzipSync(file);
  const names = Object.keys(original);
  const mutators = new Map(names.map((name) => [name, mutatorOf(original[name])]));
  const steering = names.filter((name) => STEERING_MARKUP.test(name) || library.isDocument(original[name]));
  return (random) => {
    const members = { ...original };
    const name = random.pick(steering.length === 0 || random.oneIn(4) ? names : steering);
    members[name] = mutators.get(name)?.(random) ?? original[name];
    if (random.oneIn(10)) members[random.pick(names)] = original[random.pick(names)];
    if (random.oneIn(10)) delete members[random.pick(names)];
    return zipSync(members, ZIP_OPTIONS);
  };
}
