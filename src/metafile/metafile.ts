import { runToEnd, type Steps } from '../base/steps.js';
import { UNCLIPPED } from '../scene/clip.js';
import { enclosingPixels, type Rect, rectAt } from '../scene/geometry.js';
import { inkBounds } from '../scene/ink.js';
import { chain, IDENTITY, rectToRect } from '../scene/matrix.js';
import { emfFrame, referenceDpi, withExactDeviceSize } from './emf/frame.js';
import { type EmfFile, readEmf } from './emf/header.js';
import { playEmf } from './emf/player.js';
import { refuseTooManyFigures } from './figure-count.js';
import type { Input } from './input/detect.js';
import { BOUNDLESS_CANVAS, type Frame, frameAt } from './playback/frame.js';
import type { Placement, Playback } from './playback/playback.js';
import { embeddedEmf } from './wmf/embedded-emf.js';
import { wmfStage } from './wmf/frame.js';
import type { WmfFile } from './wmf/header.js';
import { playWmf } from './wmf/player.js';

/** A WMF or an EMF, ready to be played anywhere at any size. */
export interface Metafile {
  readonly frame: Frame;
  play(playback: Playback, placement: Placement): Steps;
}

/** Gives a playback whose picture and warnings are thrown away. */
type Rehearse = (canvas: Rect) => Playback;

const ONE_UNIT = rectAt(0, 0, 1, 1);

export function openMetafile({ file, statedSize }: Input, rehearse: Rehearse): Metafile {
  refuseTooManyFigures(file);
  const { frame, play } = file.format === 'emf' ? openEmf(file, rehearse) : openWmf(file, rehearse);
  return { frame: { rect: frame.rect, naturalSize: statedSize ?? frame.naturalSize }, play };
}

function openEmf(file: EmfFile, rehearse: Rehearse): Metafile {
  const play: Metafile['play'] = (playback, placement) => playEmf(file, playback, placement);
  return { frame: emfFrame(file.header) ?? frameAt(measure(play, rehearse), referenceDpi(file.header)), play };
}

function openWmf(file: WmfFile, rehearse: Rehearse): Metafile {
  const stage = wmfStage(file);
  const play: Metafile['play'] = (playback, placement) => playWmf(file, stage.device, playback, placement);
  const wmf = { frame: stage.frame ?? stage.frameOf(measure(play, rehearse)), play };
  const bytes = embeddedEmf(file);
  if (!bytes) return wmf;
  const inner = bytes === 'incomplete' ? undefined : readEmf(bytes);
  const emf = inner && openEmf(withExactDeviceSize(inner), rehearse);
  return {
    frame: emf && !file.placeable ? { rect: wmf.frame.rect, naturalSize: emf.frame.naturalSize } : wmf.frame,
    play: (playback, placement) => playPreferringEmf(emf, wmf, playback, placement),
  };
}

/** The WMF records are a poorer copy of the embedded EMF, so they are only played if that cannot be. */
function* playPreferringEmf(emf: Metafile | undefined, wmf: Metafile, playback: Playback, placement: Placement): Steps {
  const { warnings } = playback;
  const { hasDrawn, rollBack } = playback.checkpoint();
  if (emf) {
    const cutsBefore = warnings.countOf('truncated');
    yield* emf.play(playback, {
      ...placement,
      transform: chain(rectToRect(emf.frame.rect, wmf.frame.rect), placement.transform),
    });
    if (hasDrawn() && warnings.countOf('truncated') === cutsBefore) return;
    rollBack();
  }
  yield* wmf.play(playback, placement);
  if (!emf || hasDrawn()) warnings.add('fallback', 'the embedded EMF cannot be played; its WMF copy is drawn instead');
}

/** For a file that does not say where its picture is: the device units around what it draws. */
function measure(play: Metafile['play'], rehearse: Rehearse): Rect {
  const playback = rehearse(BOUNDLESS_CANVAS);
  runToEnd(play(playback, { transform: IDENTITY, clip: UNCLIPPED }));
  const ink = inkBounds(playback.scene.items.filter(({ figure }) => figure.kind !== 'flood'));
  return ink ? enclosingPixels(ink) : ONE_UNIT;
}
