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
const NO_PLACES = new Uint32Array(0);

/**
 * Items in drawing order. The first few thousand are kept as they are and the rest are packed, so an item that is read
 * twice may come as two equal objects. Clips, bitmaps and glyphs keep their identity.
 */
export class ItemList implements Iterable<Item> {
  private readonly loose: Item[] = [];
  private looseBytes = 0;
  private lastClip: Clip | undefined;
  /** Where the items after the loose ones lie in `packed`. */
  private places = NO_PLACES;
  private placeCount = 0;

  constructor(private readonly packed = new PackedItems()) {}

  get length(): number {
    return this.loose.length + this.placeCount;
  }

  /** Drops the items from `length` on. */
  set length(length: number) {
    this.placeCount = Math.max(0, length - this.loose.length);
    if (length < this.loose.length) this.loose.length = length;
  }

  /** About how much memory it has taken, without bitmaps and the areas of clips. */
  get bytes(): number {
    return this.looseBytes + this.packed.bytes;
  }

  push(item: Item): void {
    if (this.placeCount === 0) {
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
    }
    this.pushPlace(this.packed.add(item));
  }

  /** An empty list that can take over this one's items without a copy. */
  successor(): ItemList {
    return new ItemList(this.packed);
  }

  /** Adds the items from `start` up to `end` of the list whose successor this is. */
  takeOver({ loose, places }: ItemList, start: number, end = start + 1): void {
    for (let index = start; index < end; index++) {
      if (index >= loose.length) this.pushPlace(places[index - loose.length]);
      else if (this.placeCount === 0) this.loose.push(loose[index]);
      else this.push(loose[index]);
    }
  }

  /** The index must be in the list. */
  at(index: number): Item {
    const { loose } = this;
    return index < loose.length ? loose[index] : this.packed.at(this.places[index - loose.length]);
  }

  /** Quicker than `at`. */
  boundsAt(index: number): Rect {
    const { loose } = this;
    return index < loose.length ? loose[index].bounds : this.packed.boundsAt(this.places[index - loose.length]);
  }

  /** Quicker than `at`. */
  kindAt(index: number): Item['figure']['kind'] {
    const { loose } = this;
    return index < loose.length ? loose[index].figure.kind : this.packed.kindAt(this.places[index - loose.length]);
  }

  has(kind: Item['figure']['kind']): boolean {
    for (let index = 0; index < this.length; index++) if (this.kindAt(index) === kind) return true;
    return false;
  }

  *filter(test: (item: Item) => boolean): Iterable<Item> {
    for (const item of this) if (test(item)) yield item;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.placeCount > 0 ? this.unpacked() : this.loose[Symbol.iterator]();
  }

  private *unpacked(): Iterator<Item> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  private pushPlace(place: number): void {
    if (this.placeCount === this.places.length) {
      const places = new Uint32Array(2 * this.placeCount + 1024);
      places.set(this.places);
      this.places = places;
    }
    this.places[this.placeCount++] = place;
  }
}
