import { looseName } from '../zip/archive.js';

const EXTENSION = /(\.|%2e)[a-z\d]{1,8}$/i;

/** Chooses names for PNGs that nothing in a document has, in any spelling. */
export class PngNames {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor(names: readonly string[]) {
    this.taken = new Set(names.map(looseName));
  }

  /** Only the ending changes, so that a link keeps its own way of spelling the rest. */
  renaming(name: string): (spelling: string) => string {
    if (/\.png$/i.test(name)) return (spelling) => spelling;
    const stem = looseName(name.replace(EXTENSION, ''));
    let number = this.lastNumbers.get(stem) ?? 0;
    let ending: string;
    do ending = ++number === 1 ? '.png' : `-${number}.png`;
    while (this.taken.has(stem + ending));
    this.lastNumbers.set(stem, number);
    this.taken.add(stem + ending);
    return (spelling) => spelling.replace(EXTENSION, '') + ending;
  }
}
