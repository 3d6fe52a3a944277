import { Emr } from '../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { f32, i16, i32, join, padTo, u8 } from './bytes.ts';
import { e, emfCall, emfRecord, NO_BOUNDS } from './emf.ts';
import { w, wmfCall, wmfRecord } from './wmf.ts';

export const Align = { UpdateCp: 1, Right: 2, Center: 6, Bottom: 8, Baseline: 24 };
export const Eto = {
  Opaque: 2,
  Clipped: 4,
  GlyphIndex: 0x10,
  Rtl: 0x80,
  NoRect: 0x100,
  Small: 0x200,
  IgnoreLanguage: 0x1000,
  Pdy: 0x2000,
};

const [FONT_SLOT, TRANSPARENT] = [3, 1];
const bytesOf = (text) => (typeof text === 'string' ? Buffer.from(text, 'latin1') : u8([...text]));

/** A LOGFONT up to its name. Angles are in degrees. */
function logFont(number, height, font) {
  const {
    width = 0,
    angle = 0,
    orientation = angle,
    bold,
    weight = bold ? 700 : 400,
    italic,
    underline,
    strikeOut,
    charset = 0,
    family = 0,
  } = font;
  const flags = [italic, underline, strikeOut].map((flag) => (flag ? 1 : 0));
  return [number(height, width, angle * 10, orientation * 10, weight), u8(flags, charset, 0, 0, 0, family)];
}

/** WMF text records. Strings are bytes, written as Latin-1. */
export const wt = {
  font: (name, height, font = {}) =>
    w.use(wmfRecord(Wmf.CreateFontIndirect, logFont(i16, height, font), bytesOf(name), u8(0))),
  align: (flags) => wmfCall(Wmf.SetTextAlign, flags),
  /** On the baseline, with no background. */
  plain: () => [wmfCall(Wmf.SetBkMode, TRANSPARENT), wt.align(Align.Baseline)],
  textOut: (x, y, text) => wmfRecord(Wmf.TextOut, i16(text.length), padTo(2, bytesOf(text)), i16(y, x)),
  extTextOut: (x, y, text, { options = 0, box = [], dx = [] } = {}) =>
    wmfRecord(Wmf.ExtTextOut, i16(y, x, text.length, options, box), padTo(2, bytesOf(text)), i16(dx)),
};

const graphicsMode = (advanced) => [i32(advanced ? 2 : 1), f32(0, 0)];
const unitsOf = (text) =>
  typeof text === 'string' ? Buffer.from(text, 'utf16le') : Buffer.isBuffer(text) ? text : i16(text);

/** A record of EmrText objects, with their strings and steps behind them. */
function emrTexts(type, head, texts) {
  const EMR_TEXT_SIZE = 40;
  let offset = 8 + join(head).length + texts.length * EMR_TEXT_SIZE;
  const data = [];
  const objects = texts.map(([x, y, text, { options = 0, box = [0, 0, -1, -1], dx = [] } = {}]) => {
    const string = padTo(4, unitsOf(text));
    const object = i32(x, y, text.length, offset, options, box, dx.length ? offset + string.length : 0);
    data.push(string, i32(dx));
    offset += string.length + dx.length * 4;
    return object;
  });
  return emfRecord(type, head, objects, data);
}

/** EMF text records. Text is a string, an array of glyph indexes, or a Buffer for the ANSI records. */
export const et = {
  font: (name, height, font = {}) => [
    emfRecord(Emr.ExtCreateFontIndirectW, i32(FONT_SLOT), logFont(i32, height, font), unitsOf(name.padEnd(32, '\0'))),
    e.select(FONT_SLOT),
  ],
  align: (flags) => emfCall(Emr.SetTextAlign, flags),
  /** On the baseline, with no background. */
  plain: () => [emfCall(Emr.SetBkMode, TRANSPARENT), et.align(Align.Baseline)],
  textOut: (x, y, text, more = {}) =>
    emrTexts(
      Buffer.isBuffer(text) ? Emr.ExtTextOutA : Emr.ExtTextOutW,
      [NO_BOUNDS, graphicsMode(more.advanced)],
      [[x, y, text, more]],
    ),
  polyTextOut: (...texts) =>
    emrTexts(
      Buffer.isBuffer(texts[0][2]) ? Emr.PolyTextOutA : Emr.PolyTextOutW,
      [NO_BOUNDS, graphicsMode(false), i32(texts.length)],
      texts,
    ),
  smallTextOut: (x, y, text, options, box = []) =>
    emfRecord(
      Emr.SmallTextOut,
      i32(x, y, text.length, options),
      graphicsMode(false),
      i32(box),
      options & Eto.Small ? bytesOf(text) : unitsOf(text),
    ),
};

/** The content of each `<text>` element. */
export const textsIn = (svg) =>
  [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, content]) => content.replace(/<[^>]*>/g, ''));

export const labelsIn = (svg) => [...svg.matchAll(/aria-label="([^"]*)"/g)].map(([, label]) => label);

/** The x of every character of upright text. */
export const positionsIn = (svg) =>
  [...svg.matchAll(/<(?:text|tspan)[^>]* x="([^"]*)"/g)].flatMap(([, list]) => list.split(' ').map(Number));
