/** A formula as plain data. The reader and the writers of the notations meet only here. */
export interface Formula {
  readonly body: Row;
  /** False if its maker meant it to stand in a line of text. */
  readonly isDisplayed: boolean;
}

/** What stands side by side. An empty row is a slot that is absent. */
export type Row = readonly Node[];

export type Node =
  | Token
  | Space
  | Fraction
  | Root
  | Scripts
  | Fenced
  | BigOperator
  | Limits
  | Accent
  | Brace
  | Arrow
  | Box
  | Strike
  | Table
  | Styled;

/** An identifier or an operator is one character. The text holds no control or private-use character. */
export interface Token {
  readonly kind: 'identifier' | 'number' | 'operator' | 'function' | 'text';
  readonly text: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
}

export interface Space {
  readonly kind: 'space';
  readonly ems: number;
}

export interface Fraction {
  readonly kind: 'fraction';
  readonly form: 'stacked' | 'small' | 'skewed' | 'linear';
  readonly numerator: Row;
  readonly denominator: Row;
}

export interface Root {
  readonly kind: 'root';
  readonly radicand: Row;
  readonly index: Row;
}

/** The base is one node, or none. */
export interface Scripts {
  readonly kind: 'scripts';
  readonly base: Row;
  readonly sub: Row;
  readonly sup: Row;
  readonly precedes?: boolean;
}

/** Either fence may be empty. A vertical bar stands between the parts, as in a bra-ket. */
export interface Fenced {
  readonly kind: 'fenced';
  readonly open: string;
  readonly close: string;
  readonly parts: readonly Row[];
  /** False for brackets that were typed as characters. */
  readonly grows: boolean;
}

export interface BigOperator {
  readonly kind: 'bigOperator';
  readonly sign: string;
  readonly lower: Row;
  readonly upper: Row;
  readonly hasLimitsBeside: boolean;
  readonly body: Row;
}

export interface Limits {
  readonly kind: 'limits';
  readonly base: Row;
  readonly lower: Row;
  readonly upper: Row;
  /** For the quotient of a long division. */
  readonly keepsSize?: boolean;
}

export type Side = 'over' | 'under';
export type Mark =
  | 'dot'
  | 'twoDots'
  | 'threeDots'
  | 'fourDots'
  | 'tilde'
  | 'hat'
  | 'bar'
  | 'frown'
  | 'smile'
  | 'rightArrow'
  | 'leftArrow'
  | 'bothArrow'
  | 'rightHarpoon'
  | 'leftHarpoon';

export interface Accent {
  readonly kind: 'accent';
  readonly base: Row;
  readonly mark: Mark;
  readonly side: Side;
  /** Whether it stretches over its base. */
  readonly isWide: boolean;
}

export interface Brace {
  readonly kind: 'brace';
  readonly base: Row;
  readonly label: Row;
  readonly side: Side;
  readonly isSquare: boolean;
}

export interface Arrow {
  readonly kind: 'arrow';
  readonly sign: '→' | '←' | '↔' | '⇄' | '⇌';
  readonly lower: Row;
  readonly upper: Row;
}

export type Edge = 'top' | 'bottom' | 'left' | 'right';

export interface Box {
  readonly kind: 'box';
  readonly body: Row;
  readonly edges: readonly Edge[];
  readonly isRound: boolean;
}

export interface Strike {
  readonly kind: 'strike';
  readonly body: Row;
  readonly line: 'horizontal' | 'up' | 'down' | 'cross';
}

export type Alignment = 'left' | 'center' | 'right';
export type Rule = 'none' | 'solid' | 'dashed' | 'dotted';

export interface Table {
  readonly kind: 'table';
  /** The rows of `lines` and `aligned` are whole lines, cut at their tabs or at the place where they line up. */
  readonly form: 'matrix' | 'lines' | 'aligned';
  /** Each has a cell for every column. */
  readonly rows: readonly (readonly Row[])[];
  readonly columns: readonly Alignment[];
  /** The rules before each row or column and after the last; empty if the table has none at all. */
  readonly rowRules: readonly Rule[];
  readonly columnRules: readonly Rule[];
}

export interface Styled {
  readonly kind: 'styled';
  readonly body: Row;
  /** As `RRGGBB`. */
  readonly color?: string;
  /** Its size over that of its neighbours. */
  readonly scale?: number;
}
