import { clamp, inflateRect, normalizeRect, type Rect, rectsOverlap } from './geometry.js';
import type { ItemList } from './item-list.js';
import { forEachEdge, type Path } from './path.js';

/** Two fills meet along a line or curve. `from` and `to` index its ends in the `coords` of the later one's path. */
export type SharedEdgeVisitor = (earlier: number, later: number, from: number, to: number, length: number) => void;

/** Far past any real picture; later edges are not noted. */
const MAX_SLOTS = 2 ** 23;
/** Enough for a mesh without growing. */
const SLOTS_PER_ITEM = 8;

/** Which item has which edge: a hash table in a typed array, as a mesh has a million edges. */
class EdgeOwners {
  /** A key and its owner plus one, in turn. The key's lowest bit tells which way the owner runs along the edge. */
  private slots: Int32Array;
  private count = 0;

  constructor(itemCount: number) {
    this.slots = new Int32Array(2 * clamp(2 ** Math.ceil(Math.log2(itemCount * SLOTS_PER_ITEM)), 256, MAX_SLOTS));
  }

  /** The item that runs along the edge the other way. If there is none, it gives -1 and `owner` has the edge. */
  claim(edge: number, isForwards: boolean, owner: number): number {
    if (this.count * 4 >= this.slots.length && this.slots.length < 2 * MAX_SLOTS) this.grow();
    const { slots } = this;
    const key = isForwards ? edge | 1 : edge & ~1;
    const slot = this.slotOf(key);
    if (slots[slot + 1] === 0) {
      if (this.count * 4 >= slots.length) return -1;
      this.count++;
    } else if (slots[slot] !== key) return slots[slot + 1] - 1;
    slots[slot] = key;
    slots[slot + 1] = owner + 1;
    return -1;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = key & mask;
    while (slots[slot + 1] !== 0 && slots[slot] >> 1 !== key >> 1) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const to = this.slotOf(old[from]);
      this.slots[to] = old[from];
      this.slots[to + 1] = old[from + 1];
    }
  }
}

export function forEachSharedEdge(items: ItemList, visit: SharedEdgeVisitor): void {
  const owners = new EdgeOwners(items.length);
  for (let later = 0; later < items.length; later++) {
    const { figure } = items.at(later);
    if (figure.kind !== 'shape' || figure.stroke) continue;
    const { path } = figure;
    const isClockwise = signedArea(path) > 0;
    let lastAt = -1;
    let lastKey = 0;
    forEachEdge(path, (from, to) => {
      const fromKey = from === lastAt ? lastKey : pointKey(path.coords, from);
      lastAt = to;
      lastKey = pointKey(path.coords, to);
      if (fromKey === lastKey) return;
      // Both wound the same way, a neighbour runs along the edge backwards; a shape on top would run forwards.
      const earlier = owners.claim(fromKey + lastKey, fromKey < lastKey === isClockwise, later);
      if (earlier >= 0 && earlier !== later && touches(items.boundsAt(earlier), path, from, to))
        visit(earlier, later, from, to, distance(path, from, to));
    });
  }
}

/** Guards against a collision of the edges' hashes. */
function touches(bounds: Rect, { coords }: Path, from: number, to: number): boolean {
  const edge = normalizeRect({ left: coords[from], top: coords[from + 1], right: coords[to], bottom: coords[to + 1] });
  return rectsOverlap(bounds, inflateRect(edge, 1));
}

/** With each curve counted as its chord, as in a shared edge's length. */
export function outlineLength(path: Path): number {
  let length = 0;
  forEachEdge(path, (from, to) => {
    length += distance(path, from, to);
  });
  return length;
}

function distance({ coords }: Path, from: number, to: number): number {
  return Math.sqrt((coords[to] - coords[from]) ** 2 + (coords[to + 1] - coords[from + 1]) ** 2);
}

function signedArea(path: Path): number {
  const { coords } = path;
  let area = 0;
  forEachEdge(path, (from, to) => {
    area += coords[from] * coords[to + 1] - coords[to] * coords[from + 1];
  });
  return area;
}

/** Mixed well enough that the sum of two stands for the edge between them. */
function pointKey(coords: readonly number[], at: number): number {
  const key =
    Math.imul(Math.round(coords[at] * 64), 0x9e3779b1) ^ Math.imul(Math.round(coords[at + 1] * 64), 0x85ebca6b);
  const mixed = Math.imul(key ^ (key >>> 15), 0xc2b2ae35);
  return mixed ^ (mixed >>> 13);
}
