import type { Face } from '../../../text/face.js';
import { layOutLine } from '../../../text/layout.js';
import type { StringFormat } from '../objects/fonts.js';

/** For a format without tab stops. */
const DEFAULT_TAB_STEP = 4;
const MAX_TAB_STOPS = 256;

/** Measures text as a format spaces it. All lengths are in ems. */
export class Ruler {
  private readonly tabStops: number[] = [];
  private readonly lastTabStep: number;

  /** `emSize` is in world units. */
  constructor(
    private readonly face: Face,
    private readonly format: StringFormat,
    emSize: number,
  ) {
    const steps = format.tabStops.slice(0, MAX_TAB_STOPS).filter((step) => step > 0);
    for (const step of steps)
      this.tabStops.push((this.tabStops.at(-1) ?? format.firstTabOffset / emSize) + step / emSize);
    this.lastTabStep = (steps.at(-1) ?? 0) / emSize || DEFAULT_TAB_STEP;
  }

  /** Where the pen ends if the text starts at `x`. */
  advance(text: string, x = 0): number {
    return text
      .split('\t')
      .reduce(
        (at, cell, i) =>
          (i > 0 ? this.tabStopAfter(at) : at) + layOutLine(this.face, cell).width * this.format.tracking,
        x,
      );
  }

  /** As many of the characters as fit, from the first on. */
  fitting(characters: Iterable<string>, width: number): string[] {
    const taken: string[] = [];
    let x = 0;
    for (const character of characters) {
      x = this.advance(character, x);
      if (x > width) break;
      taken.push(character);
    }
    return taken;
  }

  tabStopAfter(x: number): number {
    const last = this.tabStops.at(-1) ?? 0;
    return (
      this.tabStops.find((stop) => stop > x) ??
      last + (Math.floor((x - last) / this.lastTabStep) + 1) * this.lastTabStep
    );
  }
}
