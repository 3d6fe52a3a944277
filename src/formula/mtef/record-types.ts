export const RecordType = {
  End: 0,
  Line: 1,
  Char: 2,
  Template: 3,
  Pile: 4,
  Matrix: 5,
  Embellishment: 6,
  Ruler: 7,
  /** FONT before MTEF 5. */
  FontStyleDefinition: 8,
  Size: 9,
  Full: 10,
  Sub: 11,
  Sub2: 12,
  Sym: 13,
  SubSym: 14,
  Color: 15,
  ColorDefinition: 16,
  FontDefinition: 17,
  Preferences: 18,
  EncodingDefinition: 19,
  /** This and all above state their length, so that they can be passed over. */
  Future: 100,
} as const;

export const Option = { Nudge: 0x08 } as const;
export const LineOption = { Null: 0x01, Ruler: 0x02, Spacing: 0x04 } as const;
export const CharOption = {
  Embellished: 0x01,
  FunctionStart: 0x02,
  BytePosition: 0x04,
  WordPosition: 0x10,
  NoCode: 0x20,
} as const;
export const OldCharOption = { Embellished: 0x02 } as const;

export const Selector = {
  Angle: 0,
  Paren: 1,
  Brace: 2,
  Bracket: 3,
  Bar: 4,
  DoubleBar: 5,
  Floor: 6,
  Ceiling: 7,
  OpenBracket: 8,
  Interval: 9,
  Root: 10,
  Fraction: 11,
  UnderBar: 12,
  OverBar: 13,
  Arrow: 14,
  Integral: 15,
  Sum: 16,
  Product: 17,
  Coproduct: 18,
  Union: 19,
  Intersection: 20,
  IntegralStyleOperator: 21,
  SumStyleOperator: 22,
  Limit: 23,
  HorizontalBrace: 24,
  HorizontalBracket: 25,
  LongDivision: 26,
  Sub: 27,
  Sup: 28,
  SubSup: 29,
  Dirac: 30,
  Vector: 31,
  Tilde: 32,
  Hat: 33,
  Arc: 34,
  JointStatus: 35,
  Strike: 36,
  Box: 37,
} as const;

// The variations of the templates.
export const Fence = { Left: 0x01, Right: 0x02, Both: 0x03 } as const;
/** The low half of an interval's variation is its left fence, the high half its right one. */
export const INTERVAL_FENCES = '()[]';
export const FractionForm = { Small: 0x01, Slash: 0x02, Baseline: 0x04 } as const;
export const BarForm = { Double: 0x01 } as const;
/** On a pair of arrows, Left and Right say which of the two is the smaller. */
export const ArrowForm = { Double: 0x01, Harpoon: 0x02, Top: 0x04, Bottom: 0x08, Left: 0x10, Right: 0x20 } as const;
export const IntegralForm = { Count: 0x03, Loops: 0x0c, Loop: 0x04, Clockwise: 0x08, Anticlockwise: 0x0c } as const;
export const LimitForm = { SumStyle: 0x40 } as const;
export const BraceForm = { Top: 0x01 } as const;
export const ScriptForm = { Precedes: 0x01 } as const;
export const VectorForm = { Left: 0x01, Right: 0x02, Under: 0x04, Harpoon: 0x08 } as const;
export const StrikeForm = { Horizontal: 0x01, Up: 0x02, Down: 0x04 } as const;
export const BoxForm = { round: 0x01, left: 0x02, right: 0x04, top: 0x08, bottom: 0x10 } as const;
