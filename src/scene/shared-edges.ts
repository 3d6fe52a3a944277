import { inflateRect, normalizeRect, type Rect, rectsOverlap } from './geometry.js';
import type { ItemList } from './item-list.js';
import { forEachEdge, type Path } from './path.js';

/** Two fills meet along a line or curve. `from` and `to` index its ends in the `coords` of the later one's path. */
export type SharedEdgeVisitor = (earlier: number, later: number, from: number, to: number, length: number) => void;

/** Far past any real picture; later edges are not noted. */
const MAX_SLOTS = 2 ** 23;

/** Which item has which edge: a hash table in a typed array, as a mesh has a million edges. */
class EdgeOwners {
  /** A key and its owner plus one, in turn. */
  private slots = new Int32Array(2 * 256);
  private count = 0;

  /** -1 if there is none. */
  get(key: number): number {
    return this.slots[this.slotOf(key) + 1] - 1;
  }

  set(key: number, owner: number): void {
    if (this.count * 4 >= this.slots.length) {
      if (this.slots.length >= 2 * MAX_SLOTS) return;
      this.grow();
    }
    const slot = this.slotOf(key);
    if (this.slots[slot + 1] === 0) this.count++;
    this.slots[slot] = key;
    this.slots[slot + 1] = owner + 1;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (key ^ (key >>> 13)) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    this.count = 0;
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) this.set(old[slot], old[slot + 1] - 1);
  }
}

export function forEachSharedEdge(items: ItemList, visit: SharedEdgeVisitor): void {
  const owners = new EdgeOwners();
  for (let later = 0; later < items.length; later++) {
    const { figure } = items.at(later);
    if (figure.kind !== 'shape' || figure.stroke) continue;
    const { path } = figure;
    const isClockwise = signedArea(path) > 0;
    forEachEdge(path, (from, to) => {
      const start = pointKey(path.coords, isClockwise ? from : to);
      const end = pointKey(path.coords, isClockwise ? to : from);
      if (start === end) return;
      // Both wound the same way, a neighbour runs along the edge backwards; a shape on top would run forwards.
      const earlier = owners.get(edgeKey(end, start));
      if (earlier < 0) owners.set(edgeKey(start, end), later);
      else if (earlier !== later && touches(items.boundsAt(earlier), path, from, to))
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

function pointKey(coords: readonly number[], at: number): number {
  return Math.imul(Math.round(coords[at] * 64), 0x9e3779b1) ^ Math.imul(Math.round(coords[at + 1] * 64), 0x85ebca6b);
}

function edgeKey(start: number, end: number): number {
  return (Math.imul(start ^ (start >>> 15), 0xc2b2ae35) + end) | 0;
}
