import type { ByteReader } from '../../base/byte-reader.js';
import { BYTE_BIAS, readDimensions, readName, readUnsigned, UNITS_PER_POINT, Unit } from './fields.js';
import { BLACK, damaged, type Font, Typeface } from './objects.js';

/** The specification of MTEF 3 has these the other way round, but Equation Editor does not. */
const Style = { Bold: 1, Italic: 2 } as const;

const ColorOption = { Cmyk: 1, Named: 4 } as const;
const FULL_INK = 1000;
const SizeForm = { LargeDelta: 100, Points: 101 } as const;
/** Full, subscript, sub-subscript, symbol, sub-symbol and the two sizes of the user's. */
const DEFAULT_POINTS = [12, 7, 5, 18, 12, 9, 18];
const POINTS_PER_UNIT: Readonly<Record<number, number | undefined>> = {
  [Unit.Inch]: 72,
  [Unit.Centimetre]: 72 / 2.54,
  [Unit.Point]: 1,
  [Unit.Pica]: 12,
};
/** A font with one of these encodings is laid out as the font of that name, whatever its own. */
const FONT_OF_ENCODING: Readonly<Record<number, string | undefined>> = { 3: 'Symbol', 4: 'MT Extra' };

const font = (name: string, style = 0): Font => ({
  name,
  isBold: (style & Style.Bold) !== 0,
  isItalic: (style & Style.Italic) !== 0,
});
const PLAIN = font('');
const DEFAULT_FONTS: Readonly<Record<number, Font | undefined>> = {
  [Typeface.LowerGreek]: font('Symbol', Style.Italic),
  [Typeface.UpperGreek]: font('Symbol'),
  [Typeface.Symbol]: font('Symbol'),
  [Typeface.Vector]: font('', Style.Bold),
  [Typeface.MtExtra]: font('MT Extra'),
};

/** What the records between the objects define and choose: fonts, sizes and colours. */
export class Settings {
  color = BLACK;
  points = DEFAULT_POINTS[0];
  private readonly sizes = [...DEFAULT_POINTS];
  private readonly colors = [BLACK];
  private readonly fontNames = [''];
  /** By typeface. */
  private readonly fonts = new Map<number, Font>();
  private explicitFonts = 0;

  fontOf(typeface: number): Font {
    return this.fonts.get(typeface) ?? DEFAULT_FONTS[typeface] ?? PLAIN;
  }

  defineFont(reader: ByteReader): void {
    const [encoding, name] = [readUnsigned(reader), readName(reader)];
    this.fontNames.push(FONT_OF_ENCODING[encoding] ?? name);
  }

  defineFontStyle(reader: ByteReader): void {
    this.fonts.set(-++this.explicitFonts, font(this.fontNames[readUnsigned(reader)] ?? '', reader.u8()));
  }

  defineOldFont(reader: ByteReader): void {
    const [typeface, style] = [reader.u8(), reader.u8()];
    this.fonts.set(-typeface, font(readName(reader), style));
  }

  definePreferences(reader: ByteReader): void {
    for (const [index, { unit, value }] of readDimensions(reader.skip(1)).entries()) {
      const points = value * (POINTS_PER_UNIT[unit] ?? this.sizes[0] / 100);
      if (points > 0) this.sizes[index] = points;
    }
    this.chooseSize(0);
    readDimensions(reader);
    for (let typeface = 1, count = reader.u8(); typeface <= count; typeface++) {
      const index = readUnsigned(reader);
      if (index > 0) this.fonts.set(typeface, font(this.fontNames[index] ?? '', reader.u8()));
    }
  }

  defineColor(reader: ByteReader): void {
    const options = reader.u8();
    const share = (): number => Math.min(reader.u16() / FULL_INK, 1);
    const shares = [share(), share(), share()];
    const black = options & ColorOption.Cmyk ? share() : undefined;
    const channels = shares.map((part) => Math.round(255 * (black === undefined ? part : (1 - part) * (1 - black))));
    this.colors.push(channels.map((channel) => channel.toString(16).padStart(2, '0').toUpperCase()).join(''));
    if (options & ColorOption.Named) readName(reader);
  }

  chooseColor(index: number): void {
    if (index >= this.colors.length) throw damaged('it uses a colour that it does not define');
    this.color = this.colors[index];
  }

  chooseSize(typesize: number, delta = 0): void {
    this.points = (this.sizes[typesize] ?? this.sizes[0]) + delta / UNITS_PER_POINT;
  }

  readSize(reader: ByteReader): void {
    const form = reader.u8();
    if (form === SizeForm.Points) this.points = Math.abs(reader.i16()) / UNITS_PER_POINT;
    else if (form === SizeForm.LargeDelta) this.chooseSize(reader.u8(), reader.i16());
    else this.chooseSize(form, reader.u8() - BYTE_BIAS);
  }
}
