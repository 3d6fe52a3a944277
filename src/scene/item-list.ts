import type { Clip } from './clip.js';
import { clipFootprint, figureFootprint, pathFootprint } from './footprint.js';
import type { Rect } from './geometry.js';
import { PackedItems } from './packed-items.js';
import { type Item, pathOf } from './scene.js';

/**
 * Most pictures stay below this, and never pay for packing. With much more, V8 learns that figures live long, and then
 * keeps the short-lived ones too.
 */
const MAX_LOOSE_BYTES = 5 * 1024 * 1024;

/**
 * Items in drawing order. The first few thousand are kept as they are and the rest are packed, so an item that is read
 * twice may come as two equal objects. Clips, bitmaps and glyphs keep their identity.
 */
export class ItemList implements Iterable<Item> {
  private readonly loose: Item[] = [];
  private packed: PackedItems | undefined;
  private looseBytes = 0;
  private lastClip: Clip | undefined;

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.push(item);
  }

  get length(): number {
    return this.loose.length + (this.packed?.length ?? 0);
  }

  /** Drops the items from `length` on. */
  set length(length: number) {
    if (length > this.loose.length) this.packed?.truncate(length - this.loose.length);
    else {
      this.loose.length = length;
      this.packed = undefined;
    }
  }

  /** About how much memory it has taken, without bitmaps and the areas of clips. */
  get bytes(): number {
    return this.looseBytes + (this.packed?.bytes ?? 0);
  }

  push(item: Item): void {
    if (!this.packed) {
      const { figure, clip } = item;
      const path = pathOf(figure);
      const clipBytes = clip && clip !== this.lastClip ? clipFootprint(clip) : 0;
      const bytes = this.looseBytes + figureFootprint(figure) + (path ? pathFootprint(path) : 0) + clipBytes;
      if (bytes <= MAX_LOOSE_BYTES) {
        this.loose.push(item);
        this.looseBytes = bytes;
        this.lastClip = clip ?? this.lastClip;
        return;
      }
      this.packed = new PackedItems();
    }
    this.packed.push(item);
  }

  /** The index must be in the list. */
  at(index: number): Item {
    const { loose, packed } = this;
    return packed && index >= loose.length ? packed.at(index - loose.length) : loose[index];
  }

  /** Quicker than `at`. */
  boundsAt(index: number): Rect {
    const { loose, packed } = this;
    return packed && index >= loose.length ? packed.boundsAt(index - loose.length) : loose[index].bounds;
  }

  /** Quicker than `at`. */
  kindAt(index: number): Item['figure']['kind'] {
    const { loose, packed } = this;
    return packed && index >= loose.length ? packed.kindAt(index - loose.length) : loose[index].figure.kind;
  }

  has(kind: Item['figure']['kind']): boolean {
    for (let index = 0; index < this.length; index++) if (this.kindAt(index) === kind) return true;
    return false;
  }

  *filter(test: (item: Item) => boolean): Iterable<Item> {
    for (const item of this) if (test(item)) yield item;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.packed ? this.unpacked() : this.loose[Symbol.iterator]();
  }

  private *unpacked(): Iterator<Item> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }
}
