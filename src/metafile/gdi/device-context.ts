import type { Bitmap } from '../../base/bitmap.js';
import type { Color } from '../../base/color.js';
import { enforceLimit } from '../../base/limits.js';
import { figureBounds } from '../../scene/bounds.js';
import { type Clip, combineClips } from '../../scene/clip.js';
import { type Point, type Rect, uniteRects } from '../../scene/geometry.js';
import { chain, type Matrix } from '../../scene/matrix.js';
import type { FillRule } from '../../scene/path.js';
import { Rop3 } from '../../scene/raster-op.js';
import type { Figure } from '../../scene/scene.js';
import type { Placement, Playback } from '../playback/playback.js';
import type { Device } from './device.js';
import { INITIAL_TEXT_STATE, type TextState } from './font.js';
import type { Mapping } from './mapping.js';
import type { PenLine } from './nib.js';
import { ObjectTable } from './object-table.js';
import { BLACK_PEN, type Brush, type Pen, WHITE_BRUSH } from './objects.js';
import { type ColorRef, DEFAULT_PALETTE, type Palette, resolveColor } from './palette.js';
import { PathStore, type SavedPath } from './path-store.js';

export const StretchMode = { BlackOnWhite: 1, WhiteOnBlack: 2, ColorOnColor: 3, Halftone: 4 } as const;

/** What SaveDC saves. The values are replaced, never changed, so a shallow copy is a snapshot. */
export interface State {
  mapping: Mapping;
  /** LAYOUT_BITMAPORIENTATIONPRESERVED. */
  keepsBitmapOrientation: boolean;
  pen: Pen;
  brush: Brush;
  palette: Palette;
  text: TextState;
  textColor: ColorRef;
  backgroundColor: ColorRef;
  opaqueBackground: boolean;
  /** The binary raster operation, as the table of its ternary twin. */
  mixTable: number;
  fillRule: FillRule;
  stretchMode: number;
  clockwiseArcs: boolean;
  miterLimit: number;
  /** In device units. */
  brushOrigin: Point;
  /** In logical units. */
  position: Point;
  /** In output pixels, like the meta region. Undefined when none is selected. */
  clip: Clip | undefined;
  metaRegion: Clip;
}

/** The one device context that WMF and EMF records are played into. */
export class DeviceContext {
  state: State;
  readonly objects = new ObjectTable();
  readonly format: Device['format'];
  readonly path = new PathStore();
  /** Around all that was drawn in a right-to-left layout, in output pixels. */
  mirroredInk: Rect | undefined;
  /** Most figures are drawn with the pen of the one before. */
  lastPenLine?: { readonly pen: Pen; readonly toOutput: Matrix; readonly line: PenLine };
  /** By hatch and colours, as a map makes the same few brushes over and over. */
  readonly hatchTiles = new Map<string, Bitmap>();
  private readonly saved: { readonly state: State; readonly path: SavedPath }[] = [];
  private lastMapping?: { readonly mapping: Mapping; readonly toOutput: Matrix };
  private lastClip?: { readonly clip: Clip; readonly metaRegion: Clip; readonly combined: Clip };

  constructor(
    readonly device: Device,
    readonly playback: Playback,
    readonly placement: Placement,
  ) {
    this.format = device.format;
    this.state = {
      mapping: device.mapping,
      keepsBitmapOrientation: false,
      pen: BLACK_PEN,
      brush: WHITE_BRUSH,
      palette: DEFAULT_PALETTE,
      text: INITIAL_TEXT_STATE,
      textColor: 0,
      backgroundColor: 0xffffff,
      opaqueBackground: true,
      mixTable: Rop3.PatCopy,
      fillRule: 'evenodd',
      stretchMode: StretchMode.BlackOnWhite,
      clockwiseArcs: false,
      miterLimit: 10,
      brushOrigin: { x: 0, y: 0 },
      position: { x: 0, y: 0 },
      clip: undefined,
      metaRegion: placement.clip,
    };
  }

  /** Logical units to output pixels. */
  get toOutput(): Matrix {
    const { mapping } = this.state;
    if (this.lastMapping?.mapping !== mapping) {
      this.lastMapping = { mapping, toOutput: chain(mapping.toDevice, this.placement.transform) };
    }
    return this.lastMapping.toOutput;
  }

  /** The selected clip within the meta region. */
  get visibleArea(): Clip {
    const { clip, metaRegion } = this.state;
    if (!clip) return metaRegion;
    if (this.lastClip?.clip !== clip || this.lastClip.metaRegion !== metaRegion) {
      const combined = combineClips(metaRegion, clip, 'intersect', this.playback.scene.canvas);
      this.lastClip = { clip, metaRegion, combined };
    }
    return this.lastClip.combined;
  }

  color(color: ColorRef): Color {
    return resolveColor(color, this.state.palette);
  }

  /** Adds a figure in output pixels to the picture, by default under the current clip. */
  emit(figure: Figure, clip: Clip = this.visibleArea): void {
    const { scene } = this.playback;
    if (this.state.mapping.isMirrored)
      this.mirroredInk = uniteRects(this.mirroredInk, figureBounds(figure, scene.canvas));
    scene.add(figure, clip);
  }

  save(): void {
    enforceLimit('savedStates', this.saved.length + 1);
    this.saved.push({ state: { ...this.state }, path: this.path.save() });
  }

  /** A negative level counts back from the last save, a positive one up from the first. */
  restore(level: number): void {
    const index = level < 0 ? this.saved.length + level : level - 1;
    if (index < 0 || index >= this.saved.length) return;
    this.state = this.saved[index].state;
    this.path.restore(this.saved[index].path);
    this.saved.length = index;
  }
}
