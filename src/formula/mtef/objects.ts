import { MetafileError } from '../../base/errors.js';

// The objects of an MTEF stream, with its definitions and its changes of size and colour resolved.

export const Typeface = {
  Text: 1,
  Function: 2,
  Variable: 3,
  LowerGreek: 4,
  UpperGreek: 5,
  Symbol: 6,
  Vector: 7,
  Number: 8,
  User1: 9,
  User2: 10,
  MtExtra: 11,
  FarEastText: 12,
  Expand: 22,
  Marker: 23,
  Space: 24,
} as const;

export const BLACK = '000000';
/** Sizes that differ by less than this factor are taken for the same. */
export const TELLING_SCALE = 1.25;

export interface Font {
  readonly name: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

export interface Char {
  readonly type: 'char';
  /** One of `Typeface`, or negative for a font that the author chose. */
  readonly typeface: number;
  readonly font: Font;
  /** Its MTCode, which is Unicode with private additions. */
  readonly code: number | undefined;
  /** Its place in its font. */
  readonly position: number | undefined;
  readonly startsFunction: boolean;
  readonly embellishments: readonly number[];
  readonly points: number;
  /** How many points the author has nudged it up. */
  readonly rise: number;
  readonly color: string;
}

/** Numbered as in MTEF 5. */
export interface Template {
  readonly type: 'template';
  readonly selector: number;
  readonly variation: number;
  readonly slots: readonly Slot[];
  /** The characters that it is drawn with, such as its sum sign. */
  readonly signs: readonly Char[];
  readonly color: string;
}

export interface Line {
  readonly type: 'line';
  readonly objects: readonly MtefObject[];
}

export interface Pile {
  readonly type: 'pile';
  readonly alignment: number;
  readonly lines: readonly Slot[];
  readonly color: string;
}

export interface Matrix {
  readonly type: 'matrix';
  readonly alignment: number;
  readonly columnCount: number;
  readonly rowRules: readonly number[];
  readonly columnRules: readonly number[];
  readonly cells: readonly Slot[];
  readonly color: string;
}

export type Slot = Line | Pile | Matrix;
export type InLine = Char | Template | Pile | Matrix;
export type MtefObject = InLine | Line;

export interface Equation {
  readonly objects: readonly MtefObject[];
  readonly isInline: boolean;
  readonly isFromMac: boolean;
}

export function damaged(cause: string): MetafileError {
  return new MetafileError('damaged', `its formula is damaged: ${cause}`);
}
