import type { ByteReader } from '../../base/byte-reader.js';
import { enforceFormulaLimit } from '../limits.js';
import {
  BYTE_BIAS,
  readName,
  readNudge,
  readRules,
  readSigned,
  readUnsigned,
  skipRuler,
  skipTabStops,
} from './fields.js';
import {
  type Char,
  damaged,
  type Line,
  type Matrix,
  type MtefObject,
  type Pile,
  type Slot,
  type Template,
} from './objects.js';
import { modernTemplate } from './old-templates.js';
import { CharOption, LineOption, OldCharOption, Option, RecordType } from './record-types.js';
import { Settings } from './settings.js';

export const Version = { First: 1, EquationEditor: 3, MathType35: 4, Current: 5 } as const;

export interface Dialect {
  readonly version: number;
  readonly hasWordEmbellishments: boolean;
}

const LONG_VARIATION = 0x80;
/** Old templates that have no equivalent get selectors from here on, which MTEF 5 cannot have. */
export const UNKNOWN_OLD_SELECTORS = 0x100;
/** A template and its slot are two lists, and one level to a reader. */
const LISTS_PER_LEVEL = 2;

export class RecordReader {
  private readonly settings = new Settings();
  private readonly isOld: boolean;
  /** Of the record that is being read. */
  private options = 0;
  private rise = 0;

  constructor(
    private readonly reader: ByteReader,
    private readonly dialect: Dialect,
  ) {
    this.isOld = dialect.version < Version.Current;
  }

  /** Reads a list up to its END record. */
  objects(depth: number): MtefObject[] {
    enforceFormulaLimit('nesting', Math.floor(depth / LISTS_PER_LEVEL));
    const objects: MtefObject[] = [];
    for (let type = this.nextObject(); type !== RecordType.End; type = this.nextObject()) {
      if (type === RecordType.Char) objects.push(this.char());
      else if (type === RecordType.Line) objects.push(this.line(depth + 1));
      else if (type === RecordType.Template) objects.push(this.template(depth + 1));
      else if (type === RecordType.Pile) objects.push(this.pile(depth + 1));
      else if (type === RecordType.Matrix) objects.push(this.matrix(depth + 1));
      else throw damaged('an embellishment has no character');
    }
    return objects;
  }

  /** Applies the settings up to the next object or END record, and reads its type, options and nudge. */
  private nextObject(): number {
    const { reader } = this;
    for (;;) {
      const tag = reader.u8();
      const type = this.isOld ? tag & 0xf : tag;
      if (type === RecordType.End) return type;
      if (type > RecordType.Embellishment) {
        this.applySetting(type);
        continue;
      }
      this.options = this.isOld ? tag >> 4 : reader.u8();
      this.rise = this.options & Option.Nudge ? readNudge(reader) : 0;
      return type;
    }
  }

  private applySetting(type: number): void {
    const { reader, settings, isOld } = this;
    if (type >= RecordType.Full && type <= RecordType.SubSym) settings.chooseSize(type - RecordType.Full);
    else if (type === RecordType.Size) settings.readSize(reader);
    else if (type === RecordType.Ruler) skipTabStops(reader);
    else if (type === RecordType.FontStyleDefinition) settings[isOld ? 'defineOldFont' : 'defineFontStyle'](reader);
    else if (type === RecordType.Color && !isOld) settings.chooseColor(readUnsigned(reader));
    else if (type === RecordType.ColorDefinition) settings.defineColor(reader);
    else if (type === RecordType.FontDefinition) settings.defineFont(reader);
    else if (type === RecordType.Preferences) settings.definePreferences(reader);
    else if (type === RecordType.EncodingDefinition) readName(reader);
    else if (type >= RecordType.Future) reader.skip(readUnsigned(reader));
    else throw damaged(`it has a record of the unknown type ${type}`);
  }

  private char(): Char {
    const { reader, options, isOld, settings } = this;
    const typeface = isOld ? reader.u8() - BYTE_BIAS : readSigned(reader);
    let code: number | undefined;
    let position: number | undefined;
    if (this.dialect.version < Version.EquationEditor) position = reader.u8();
    else if (isOld || !(options & CharOption.NoCode)) code = reader.u16();
    if (!isOld && options & CharOption.BytePosition) position = reader.u8();
    else if (!isOld && options & CharOption.WordPosition) position = reader.u16();
    return {
      type: 'char',
      typeface,
      font: settings.fontOf(typeface),
      code,
      position,
      startsFunction: !isOld && (options & CharOption.FunctionStart) !== 0,
      points: settings.points,
      rise: this.rise,
      color: settings.color,
      embellishments: options & (isOld ? OldCharOption : CharOption).Embellished ? this.embellishments() : [],
    };
  }

  private embellishments(): number[] {
    const types: number[] = [];
    for (let type = this.nextObject(); type !== RecordType.End; type = this.nextObject()) {
      if (type !== RecordType.Embellishment) throw damaged('a list of embellishments holds something else');
      types.push(this.reader.u8());
      // The second byte is zero, unless the writer has put further embellishments before that zero.
      while (this.dialect.hasWordEmbellishments && types.at(-1) !== 0) types.push(this.reader.u8());
      if (this.dialect.hasWordEmbellishments) types.pop();
      enforceFormulaLimit('embellishments', types.length);
    }
    return types;
  }

  private line(depth: number): Line {
    const { options } = this;
    if (options & LineOption.Spacing) this.reader.skip(2);
    if (options & LineOption.Ruler) skipRuler(this.reader, this.isOld);
    const objects = options & LineOption.Null ? [] : this.objects(depth);
    // This is what comes of taking the END of a slot for the second byte of an embellishment.
    if (this.dialect.hasWordEmbellishments && objects.some(({ type }) => type === 'line'))
      throw damaged('a line lies inside another');
    return { type: 'line', objects };
  }

  private template(depth: number): Template {
    const { reader } = this;
    const { color } = this.settings;
    let [selector, variation] = [reader.u8(), reader.u8()];
    if (this.isOld)
      [selector, variation] = modernTemplate(selector, variation) ?? [UNKNOWN_OLD_SELECTORS + selector, 0];
    else if (variation & LONG_VARIATION) variation = (variation & ~LONG_VARIATION) | (reader.u8() << 8);
    // Its options only say how a fence or an integral is placed.
    reader.skip(1);
    const objects = this.objects(depth);
    const slots = slotsAmong(objects.filter(({ type }) => type !== 'char'));
    return { type: 'template', selector, variation, slots, signs: objects.filter((one) => one.type === 'char'), color };
  }

  private pile(depth: number): Pile {
    const { color } = this.settings;
    const alignment = this.reader.u8();
    // Where it stands against its neighbours.
    this.reader.skip(1);
    if (this.options & LineOption.Ruler) skipRuler(this.reader, this.isOld);
    return { type: 'pile', alignment, color, lines: slotsAmong(this.objects(depth)) };
  }

  private matrix(depth: number): Matrix {
    const { reader } = this;
    const { color } = this.settings;
    // Before and after the alignment of its columns lie two vertical alignments.
    const alignment = reader.skip(1).u8();
    const [rowCount, columnCount] = [reader.skip(1).u8(), reader.u8()];
    const [rowRules, columnRules] = [readRules(reader, rowCount), readRules(reader, columnCount)];
    const cells = slotsAmong(this.objects(depth));
    if (cells.length !== rowCount * columnCount)
      throw damaged(`a matrix of ${rowCount} by ${columnCount} has ${cells.length} cells`);
    return { type: 'matrix', alignment, columnCount, rowRules, columnRules, cells, color };
  }
}

function slotsAmong(objects: readonly MtefObject[]): Slot[] {
  return objects.map((object) => {
    if (object.type === 'char' || object.type === 'template') throw damaged('something lies outside every slot');
    return object;
  });
}
