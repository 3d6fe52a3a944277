import { stockFont } from './font.js';
import { type GdiObject, INERT_OBJECT, STOCK_OBJECTS } from './objects.js';

const STOCK_FLAG = 0x80000000;
const MAX_SLOTS = 0x10000;

/** The objects that records refer to by index. A deleted one keeps working wherever it is still selected. */
export class ObjectTable {
  private readonly slots: (GdiObject | undefined)[] = [];
  /** No slot below this one is free. */
  private searchFrom = 0;

  get(index: number): GdiObject | undefined {
    if (index < STOCK_FLAG) return this.slots[index];
    return STOCK_OBJECTS[index - STOCK_FLAG] ?? stockFont(index - STOCK_FLAG);
  }

  getOfKind<Kind extends GdiObject['kind']>(index: number, kind: Kind): Extract<GdiObject, { kind: Kind }> | undefined {
    const object = this.get(index);
    return object?.kind === kind ? (object as Extract<GdiObject, { kind: Kind }>) : undefined;
  }

  /** EMF records name the slot. */
  set(index: number, object: GdiObject): void {
    if (index < MAX_SLOTS) this.slots[index] = object;
  }

  /** A WMF object takes the lowest free slot, even if reading it throws, as later records count on that. */
  add(read: () => GdiObject): void {
    while (this.slots[this.searchFrom]) this.searchFrom++;
    this.set(this.searchFrom, INERT_OBJECT);
    this.set(this.searchFrom, read());
  }

  delete(index: number): void {
    if (!this.slots[index]) return;
    this.slots[index] = undefined;
    this.searchFrom = Math.min(this.searchFrom, index);
  }
}
