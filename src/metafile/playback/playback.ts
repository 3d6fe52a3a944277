import type { WarningLog } from '../../base/warnings.js';
import type { Clip } from '../../scene/clip.js';
import type { Rect, Size } from '../../scene/geometry.js';
import type { Matrix } from '../../scene/matrix.js';
import type { SceneBuilder } from '../../scene/scene-builder.js';
import type { FontLibrary } from '../../text/font-library.js';
import type { ImageUse } from './image-use.js';

/** Where a metafile's picture goes. */
export interface Placement {
  /** The units of the metafile's `frame` to output pixels. */
  readonly transform: Matrix;
  /** Nothing is drawn outside it, whatever the records do to their own clip. */
  readonly clip: Clip;
}

/** A metafile found inside another. */
export interface NestedMetafile {
  /** Its picture: in reference-device pixels for an EMF, in logical units for a WMF. */
  readonly frame: Rect;
  /** The picture's physical size in pixels at 96 dpi. */
  readonly naturalSize: Size;
  play(placement: Placement): void;
}

export interface Checkpoint {
  hasDrawn(): boolean;
  /** Takes back the figures, warnings and listed images since. */
  rollBack(): void;
}

/** What all players share while one file, with all that is nested in it, is drawn. */
export interface Playback {
  readonly scene: SceneBuilder;
  readonly warnings: WarningLog;
  readonly fonts: FontLibrary;
  /** False to play the GDI half of a dual file. */
  readonly emfPlus: boolean;
  /** Lists an image for `inspect`. */
  noteImage(image: ImageUse): void;
  /** Call it before playing a description of the picture that may have to give way to another. */
  checkpoint(): Checkpoint;
  /** Undefined, after a warning, if it is nested too deeply. Throws a RecordError if the bytes are no metafile. */
  openNested(bytes: Uint8Array): NestedMetafile | undefined;
}
