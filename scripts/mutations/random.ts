const GOLDEN_RATIO = 0x9e3779b9;

/** The same numbers each time for one seed and index, from a counter put through MurmurHash3's finaliser. */
export class Random {
  private counter: number;

  constructor(seed: number, index: number) {
    this.counter = mix(mix(seed) + index);
  }

  below(bound: number): number {
    this.counter = (this.counter + GOLDEN_RATIO) >>> 0;
    return Math.floor((mix(this.counter) / 2 ** 32) * Math.max(0, bound));
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(list: readonly Item[]): Item {
    return list[this.below(list.length)];
  }

  /** From 1 to 8, and more often few, as much damage stops a reader early. */
  editCount(): number {
    return 1 + this.below(1 + this.below(8));
  }
}

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
