import { Typeface } from '../../src/formula/mtef/objects.ts';
import { CharOption, Fence, LineOption, RecordType, Selector } from '../../src/formula/mtef/record-types.ts';
import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { i16, i32, join, u8 } from './bytes.ts';
import { wmfRecord } from './wmf.ts';

/** Records, or a string that is typed as in the editor. */
export type Part = string | Uint8Array | readonly Part[];

const BIAS = 128;
const END = u8(RecordType.End);
const MF_COMMENT = 0x000f;
const WINDOWS = 1;

const typefaceOf = (character: string): number => {
  if (/[0-9]/.test(character)) return Typeface.Number;
  if (/[α-ωϑϕϖ]/.test(character)) return Typeface.LowerGreek;
  if (/[Α-Ω]/.test(character)) return Typeface.UpperGreek;
  if (/[\uef00-\uefff]/.test(character)) return Typeface.Space;
  return /\p{L}/u.test(character)
    ? Typeface.Variable
    : /[(),.[\]{}]/.test(character)
      ? Typeface.Function
      : Typeface.Symbol;
};
const name = (text: string): Buffer => Buffer.from(`${text}\0`, 'latin1');

/** The records of one version of MTEF. Templates take that version's own numbers. */
export function mtefWriter(version: 2 | 3 | 5) {
  const isOld = version < 5;
  const tag = (type: number, options = 0): Buffer => (isOld ? u8(type | (options << 4)) : u8(type, options));
  const code = (unit: string): Buffer => (version === 2 ? u8 : i16)(unit.charCodeAt(0));
  const char = (unit: string, typeface = typefaceOf(unit), options = 0): Buffer =>
    join(tag(RecordType.Char, options), u8(typeface + BIAS), code(unit));
  const records = (part: Part): Buffer => {
    if (typeof part === 'string') return join(part.split('').map((unit) => char(unit)));
    return part instanceof Uint8Array ? Buffer.from(part) : join(part.map(records));
  };
  const line = (part: Part): Buffer =>
    part === '' ? tag(RecordType.Line, LineOption.Null) : join(tag(RecordType.Line), records(part), END);
  const rules = (count: number, styles: readonly number[]): Buffer => {
    const bytes = Buffer.alloc(Math.ceil((count + 1) / 4));
    for (const [i, style] of styles.entries()) bytes[i >> 2] |= style << ((i % 4) * 2);
    return bytes;
  };
  return {
    char,
    line,
    styled: (typeface: number, text: string): Buffer => join(text.split('').map((unit) => char(unit, typeface))),
    /** Equation Editor 3 writes each type in two bytes. */
    embellished: (unit: string, ...types: number[]): Buffer =>
      join(
        char(unit, undefined, isOld ? 2 : CharOption.Embellished),
        types.map((type) => [tag(RecordType.Embellishment), (version === 3 ? i16 : u8)(type)]),
        END,
      ),
    /** An empty string is a slot that is absent. */
    template: (selector: number, variation: number, ...slots: Part[]): Buffer =>
      join(
        tag(RecordType.Template),
        u8(selector, variation < 0x80 ? variation : [variation | 0x80, variation >> 8], 0),
        slots.map(line),
        END,
      ),
    /** Alignment 1 is left, 2 centre, 3 right, 4 at the relation and 5 at the decimal point. */
    pile: (alignment: number, ...lines: Part[]): Buffer =>
      join(tag(RecordType.Pile), u8(alignment, 1), lines.map(line), END),
    /** Alignment 0 is left, 1 centre and 2 right. Rule 1 is solid, 2 dashed and 3 dotted. */
    matrix: (rows: Part[][], { alignment = 1, rowRules = [] as number[], columnRules = [] as number[] } = {}): Buffer =>
      join(
        tag(RecordType.Matrix),
        u8(1, alignment, 1, rows.length, rows[0].length),
        rules(rows.length, rowRules),
        rules(rows[0].length, columnRules),
        rows.map((cells) => cells.map(line)),
        END,
      ),
    /** A whole stream with one line. */
    equation: (...parts: Part[]): Buffer =>
      join(u8(version, WINDOWS, 0, 7, 0), isOld ? [] : [name('DSMT7'), u8(0)], u8(RecordType.Full), line(parts), END),
  };
}

const writer = mtefWriter(5);
const { template, styled, char } = writer;
const SUM_STYLE_WITH_LIMITS = 0x70;

/** MTEF 5, with the common templates by name. */
export const mt = {
  ...writer,
  text: (text: string): Buffer => styled(Typeface.Text, text),
  fn: (text: string): Buffer =>
    join(char(text[0], Typeface.Function, CharOption.FunctionStart), styled(Typeface.Function, text.slice(1))),
  frac: (above: Part, below: Part): Buffer => template(Selector.Fraction, 0, above, below),
  sqrt: (radicand: Part, index: Part = ''): Buffer => template(Selector.Root, index === '' ? 0 : 1, radicand, index),
  sub: (script: Part): Buffer => template(Selector.Sub, 0, script, ''),
  sup: (script: Part): Buffer => template(Selector.Sup, 0, '', script),
  subSup: (sub: Part, sup: Part): Buffer => template(Selector.SubSup, 0, sub, sup),
  parens: (...parts: Part[]): Buffer => template(Selector.Paren, Fence.Both, parts),
  sum: (lower: Part, upper: Part, ...body: Part[]): Buffer =>
    template(Selector.Sum, SUM_STYLE_WITH_LIMITS, body, lower, upper),
  /** Defines the next colour, from thousandths of red, green and blue. */
  defineColor: (...rgb: number[]): Buffer => join(u8(RecordType.ColorDefinition, 0), i16(rgb)),
  /** 0 is black, and the defined ones count from 1. */
  color: (index: number): Buffer => u8(RecordType.Color, index),
  /** Defines the font with this number and the typeface that is its negative. Style 1 is bold, 2 italic. */
  defineFont: (index: number, fontName: string, style = 0): Buffer =>
    join(u8(RecordType.FontDefinition, 2), name(fontName), u8(RecordType.FontStyleDefinition, index, style)),
};

/** The data of the comments in which MathType keeps `data`, cut into pieces. */
export function appsComments(data: Uint8Array, { pieceSize = 32_000, maker = 'Design Science, Inc.' } = {}): Buffer[] {
  return Array.from({ length: Math.ceil(data.length / pieceSize) }, (_, i) => {
    const piece = data.subarray(i * pieceSize, (i + 1) * pieceSize);
    return join(Buffer.from('AppsMFCC'), i16(1), i32(data.length, piece.length), name(maker), piece);
  });
}

export const wmfComment = (data: Uint8Array): Buffer => wmfRecord(Wmf.Escape, i16(MF_COMMENT, data.length), data);

/** The WMF records that hold an equation. */
export const mtefRecords = (mtef: Uint8Array): Buffer[] => appsComments(mtef).map(wmfComment);
