import { MetafileError, RecordError } from '../../base/errors.js';
import { MAX_NESTING } from '../../base/limits.js';
import { runToEnd, type Steps } from '../../base/steps.js';
import { WarningLog } from '../../base/warnings.js';
import { UNCLIPPED } from '../../scene/clip.js';
import { type Rect, rectOfSize, type Size } from '../../scene/geometry.js';
import { rectToRect } from '../../scene/matrix.js';
import { SceneBuilder } from '../../scene/scene-builder.js';
import { FontLibrary } from '../../text/font-library.js';
import type { FontOptions } from '../../text/font-options.js';
import { type Input, openInput } from '../input/detect.js';
import { type Metafile, openMetafile } from '../metafile.js';
import type { ImageUse } from './image-use.js';
import { holdsInk, inkBeyond, isBlank } from './lost-ink.js';
import type { Checkpoint, NestedMetafile, Placement, Playback } from './playback.js';

export interface PlayOptions extends FontOptions {
  readonly emfPlus?: boolean;
}

/** Shared by a playback and its rehearsals, so that a metafile which draws itself many times over still ends. */
interface Nesting {
  depth: number;
  bytesPlayed: number;
}

const MAX_NESTED_BYTES = 256 * 1024 * 1024;
/** What each nested play counts for beyond its own bytes. */
const NESTED_PLAY_COST = 4096;
/** The others may never be needed as pixels. */
const DECODED_FORMATS = ['dib', 'bitmap16', 'raw', 'gif', 'bmp', 'tiff'];

/** One playing of a file, with all that is nested in it, onto one canvas. */
export class Player implements Playback {
  readonly warnings = new WarningLog();
  readonly images: ImageUse[] = [];
  readonly scene: SceneBuilder;
  readonly fonts: FontLibrary;
  readonly emfPlus: boolean;
  private lostInk = 0;

  constructor(
    canvas: Rect,
    private readonly options: PlayOptions,
    private readonly nesting: Nesting = { depth: 0, bytesPlayed: 0 },
  ) {
    this.scene = new SceneBuilder(canvas, this.warnings, (figure, reach, clip) => {
      this.lostInk += inkBeyond(canvas, figure, reach, clip);
    });
    this.fonts = new FontLibrary(options, this.warnings);
    this.emfPlus = options.emfPlus ?? true;
  }

  noteImage(image: ImageUse): void {
    const { format, width = 0, height = 0 } = image;
    if (DECODED_FORMATS.includes(format)) this.scene.expectPixels(width * height);
    this.images.push(image);
  }

  checkpoint(): Checkpoint {
    const { items } = this.scene;
    const [itemCount, imageCount, warnings] = [items.length, this.images.length, this.warnings.list()];
    const { faceCount } = this.fonts;
    const { lostInk } = this;
    return {
      hasDrawn: () => items.length > itemCount,
      rollBack: () => {
        items.length = itemCount;
        this.lostInk = lostInk;
        this.images.length = imageCount;
        this.warnings.rollBackTo(warnings);
        this.fonts.forgetFacesAfter(faceCount);
      },
    };
  }

  openNested(bytes: Uint8Array): NestedMetafile | undefined {
    const input = openNestedInput(bytes);
    const size = input.file.bytes.length;
    const metafile = this.descend(size, () =>
      openMetafile(input, (canvas) => new Player(canvas, this.options, this.nesting)),
    );
    if (!metafile) return undefined;
    const play = (placement: Placement): void => this.descend(size, () => runToEnd(metafile.play(this, placement)));
    return { frame: metafile.frame.rect, naturalSize: metafile.frame.naturalSize, play };
  }

  /** Call it once all is played. */
  warnOfMissingInk(): void {
    const { items, canvas } = this.scene;
    if (!holdsInk(items, this.lostInk, canvas)) {
      this.warnings.add(
        'cropped',
        'most of the drawing lies outside the frame that the file states; the frame "ink" shows all of it',
      );
    }
    if (isBlank(items)) this.warnings.add('blank', 'nothing is drawn in the picture');
  }

  private descend<Result>(size: number, work: () => Result): Result | undefined {
    const { nesting } = this;
    if (nesting.depth >= MAX_NESTING || nesting.bytesPlayed > MAX_NESTED_BYTES) {
      const cause =
        nesting.depth >= MAX_NESTING ? `is nested more than ${MAX_NESTING} deep` : 'is one of too many nested ones';
      this.warnings.add('nesting-too-deep', `left out a metafile that ${cause}`);
      return undefined;
    }
    nesting.bytesPlayed += size + NESTED_PLAY_COST;
    nesting.depth++;
    try {
      return work();
    } finally {
      nesting.depth--;
    }
  }
}

function openNestedInput(bytes: Uint8Array): Input {
  try {
    return openInput(bytes);
  } catch (error) {
    if (error instanceof MetafileError && error.code !== 'limit-exceeded')
      throw new RecordError('its metafile is not valid');
    throw error;
  }
}

export function openTopLevel(input: Input, options: PlayOptions): Metafile {
  return openMetafile(input, (canvas) => new Player(canvas, options));
}

/** Plays the metafile so that `part` of its device space fills a canvas of the given size. */
export function* playOnCanvas(metafile: Metafile, part: Rect, size: Size, options: PlayOptions): Steps<Player> {
  const canvas = rectOfSize(size);
  const player = new Player(canvas, options);
  yield* metafile.play(player, { transform: rectToRect(part, canvas), clip: UNCLIPPED });
  // Later strings can show that the first ones were read in the wrong code page.
  const codepage = player.fonts.defaultCodePage.correction;
  if (codepage) return yield* playOnCanvas(metafile, part, size, { ...options, codepage });
  player.warnOfMissingInk();
  return player;
}
