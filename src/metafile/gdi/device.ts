import type { Size } from '../../scene/geometry.js';
import type { Mapping } from './mapping.js';

/** What a metafile is played on. Its units are those of the metafile's frame. */
export interface Device {
  readonly format: 'wmf' | 'emf';
  /** Before the first record. */
  readonly mapping: Mapping;
  /** The size of one of its pixels. */
  readonly pixel: Size;
  /** The size of the units in which records set the viewport. */
  readonly viewportUnit: Size;
  /** The sum of its left and right edge, which a right-to-left layout swaps. */
  readonly span: number;
  /** Whether such a layout also mirrors a region that is selected as the clip. */
  readonly mirrorsRegions: boolean;
}
