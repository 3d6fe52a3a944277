import { enforceLimit } from '../../base/limits.js';
import { type Clip, combineClips, UNCLIPPED } from '../../scene/clip.js';
import { type Point, type Rect, uniteRects } from '../../scene/geometry.js';
import { chain, IDENTITY, type Matrix } from '../../scene/matrix.js';
import type { Placement, Playback } from '../playback/playback.js';
import { ObjectTable } from './objects/object-table.js';
import { type Device, Unit, unitToPixels } from './units.js';

/** What Save and BeginContainer save. It is replaced, never changed. */
interface State {
  /** World to page units. */
  readonly world: Matrix;
  /** Page units to the container's units, which are device pixels outside any container. */
  readonly page: Matrix;
  readonly pageUnit: number;
  /** The container's units to output pixels. */
  readonly container: Matrix;
  /** In output pixels, like `outerClip`. */
  readonly clip: Clip;
  /** What the enclosing containers let through. */
  readonly outerClip: Clip;
  readonly antiAlias: boolean;
  readonly smoothImages: boolean;
  /** Whether whole coordinates name the corners of pixels, not their centres. */
  readonly halfPixelOffset: boolean;
  readonly sourceCopy: boolean;
  /** In device pixels. */
  readonly renderingOrigin: Point;
}

interface SavedState {
  readonly state: State;
  readonly stackIndex: number;
  /** The depth of an earlier state that was saved under the same index. */
  readonly hiddenDepth: number | undefined;
}

/** A container starts with these, whatever was set outside it. */
const DEFAULTS = {
  world: IDENTITY,
  page: IDENTITY,
  pageUnit: Unit.Pixel,
  clip: UNCLIPPED,
  antiAlias: false,
  smoothImages: true,
  halfPixelOffset: false,
  sourceCopy: false,
} as const;

/** The GDI+ graphics object that EMF+ records are played into. */
export class Graphics {
  readonly objects = new ObjectTable();
  /** The last SerializableObject, which the next image may ask for. */
  effect: Uint8Array | undefined;
  private current: State;
  private readonly saved: SavedState[] = [];
  private readonly depthByStackIndex = new Map<number, number | undefined>();
  private lastToOutput: Matrix | undefined;
  private lastVisibleArea: Clip | undefined;
  private ink: { bounds: Rect | undefined; items: number } = { bounds: undefined, items: 0 };

  constructor(
    readonly playback: Playback,
    readonly placement: Placement,
    readonly device: Device,
  ) {
    this.current = {
      ...DEFAULTS,
      page: unitToPixels(Unit.Display, device),
      pageUnit: Unit.Display,
      container: placement.transform,
      outerClip: placement.clip,
      renderingOrigin: { x: 0, y: 0 },
    };
  }

  get state(): State {
    return this.current;
  }

  set(changes: Partial<State>): void {
    this.adopt({ ...this.current, ...changes });
  }

  /** World units to output pixels. */
  get toOutput(): Matrix {
    const { world, page, container } = this.current;
    this.lastToOutput ??= chain(chain(world, page), container);
    return this.lastToOutput;
  }

  get visibleArea(): Clip {
    this.lastVisibleArea ??= this.intersect(this.current.outerClip, this.current.clip);
    return this.lastVisibleArea;
  }

  /** Around all that is in the picture so far. */
  get inkBounds(): Rect | undefined {
    const { items } = this.playback.scene;
    for (; this.ink.items < items.length; this.ink.items++) {
      this.ink.bounds = uniteRects(this.ink.bounds, this.playback.scene.boundsOf(this.ink.items));
    }
    return this.ink.bounds;
  }

  intersect(first: Clip, second: Clip): Clip {
    return combineClips(first, second, 'intersect', this.playback.scene.canvas);
  }

  save(stackIndex: number): void {
    enforceLimit('savedStates', this.saved.length + 1);
    const hiddenDepth = this.depthByStackIndex.get(stackIndex);
    this.depthByStackIndex.set(stackIndex, this.saved.length);
    this.saved.push({ state: this.current, stackIndex, hiddenDepth });
  }

  /** `inner` maps the container's units to the world units outside it. */
  beginContainer(stackIndex: number, inner: Matrix = IDENTITY): void {
    this.save(stackIndex);
    this.set({ ...DEFAULTS, container: chain(inner, this.toOutput), outerClip: this.visibleArea });
  }

  /** Ends a container too: both share one stack, and all that was saved later is dropped. */
  restore(stackIndex: number): void {
    const depth = this.depthByStackIndex.get(stackIndex);
    if (depth === undefined) return;
    this.adopt(this.saved[depth].state);
    for (const dropped of this.saved.splice(depth).reverse()) {
      this.depthByStackIndex.set(dropped.stackIndex, dropped.hiddenDepth);
    }
  }

  private adopt(state: State): void {
    if (state.clip !== this.current.clip || state.outerClip !== this.current.outerClip)
      this.lastVisibleArea = undefined;
    this.lastToOutput = undefined;
    this.current = state;
  }
}
