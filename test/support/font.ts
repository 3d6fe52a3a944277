import { flatten, join, type Numbers, padTo, u8 } from './bytes.ts';

const words = (...values: Numbers[]): Buffer => u8(flatten<number>(values).map((value) => [value >> 8, value]));
const longs = (...values: Numbers[]): Buffer => words(flatten<number>(values).map((value) => [value >> 16, value]));
const fixed = (...values: number[]): Buffer => longs(values.map((value) => value << 16));
const zeros = (count: number): number[] => Array(count).fill(0);

const FIRST_OWN_NAME = 256;
const ONE = 0x4000;

function nameTable(names: readonly (readonly [number, string])[]): Buffer {
  let offset = 0;
  const records = names.map(([id, { length }]) => {
    offset += length * 2;
    return [3, 1, 0x409, id, length * 2, offset - length * 2];
  });
  const strings = names.map(([, name]) => Buffer.from(name, 'utf16le').swap16());
  return join(words(0, names.length, 6 + 12 * names.length, records), strings);
}

function sfnt(tables: Readonly<Record<string, Buffer>>): Buffer {
  const entries = Object.entries(tables);
  let offset = 12 + 16 * entries.length;
  const records = entries.map(([tag, table]) => {
    const record = [Buffer.from(tag), longs(0, offset, table.length)];
    offset += padTo(4, table).length;
    return record;
  });
  return join(
    words(1, 0, entries.length, 0, 0, 0),
    records,
    entries.map(([, table]) => padTo(4, table)),
  );
}

interface BarFont {
  /** The weights of a variable font's named instances. */
  readonly instances?: Readonly<Record<string, number>>;
  /** The bits of OS/2's code page range. */
  readonly codePages?: number;
}

/**
 * A TrueType font whose one character is a bar 0.7 em high. The bar is 0.1 em wide at weight 100, its default, and grows
 * evenly to 0.9 em at 900. Its advance is 0.1 em more.
 */
export function barFont(family: string, character: string, { instances, codePages = 0 }: BarFont = {}): Buffer {
  const code = character.charCodeAt(0);
  const bar = join(words(1, 0, 0, 100, 700, 3, 0), u8(1, 1, 1, 1), words(0, 0, 100, 0, 0, 700, 0, -700));
  const named = Object.entries(instances ?? {});
  // For the four corners and then the four phantom points: x as words, y as zeros.
  const deltas = join(u8(0, 0x47), words(0, 0, 800, 800, 0, 800, 0, 0), u8(0x87));
  const variations = join(words(1, 10, deltas.length, 0xa000, ONE), padTo(2, deltas));
  const variable = {
    fvar: join(
      words(1, 0, 16, 2, 1, 20, named.length, 8),
      [Buffer.from('wght'), fixed(100, 100, 900), words(0, 1)],
      named.map(([, weight], i) => [words(FIRST_OWN_NAME + i, 0), fixed(weight)]),
    ),
    gvar: join(words(1, 0, 1, 0, 0, 26, 2, 0, 0, 26), words(0, 0, variations.length / 2), variations),
  };
  return sfnt({
    'OS/2': join(words(1, 500, 100, 5, zeros(33), 800, 200), longs(codePages, 0)),
    cmap: join(words(0, 1, 3, 10, 0, 12, 12, 0), longs(28, 0, 1, code, code, 1)),
    glyf: bar,
    head: words(1, zeros(8), 1000, zeros(17)),
    hhea: words(1, 0, 800, -200, zeros(13), 2),
    hmtx: words(500, 0, 200, 0),
    loca: words(0, 0, bar.length / 2),
    maxp: words(1, 0, 2, zeros(13)),
    name: nameTable([[1, family], ...named.map(([name], i) => [FIRST_OWN_NAME + i, name] as const)]),
    ...(instances && variable),
  });
}
