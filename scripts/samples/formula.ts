import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { i16, padTo, u8 } from '../../test/support/bytes.ts';
import { mt, mtefRecords, type Part } from '../../test/support/mtef.ts';
import { w, wmf, wmfCall, wmfRecord } from '../../test/support/wmf.ts';

const SYMBOL_CHARSET = 2;
const BASELINE = 24;

/** Selects a font and writes single-byte text at its baseline, as an equation editor does for each character. */
const writer =
  (face: string, italic: number, charset: number) => (size: number, x: number, y: number, text: string) => [
    w.use(
      wmfRecord(
        Wmf.CreateFontIndirect,
        i16(-size, 0, 0, 0, 400),
        u8(italic, 0, 0, charset, 0, 0, 0, 0),
        Buffer.from(`${face}\0`),
      ),
    ),
    wmfRecord(Wmf.TextOut, i16(text.length), padTo(2, Buffer.from(text, 'latin1')), i16(y, x)),
  ];
const roman = writer('Times New Roman', 0, 0);
const italic = writer('Times New Roman', 1, 0);
const symbol = writer('Symbol', 0, SYMBOL_CHARSET);
const extra = writer('MT Extra', 0, SYMBOL_CHARSET);

const sum = (x: number, y: number) => [
  symbol(576, x, y + 88, '\xe5'),
  italic(224, x + 140, y - 380, 'n'),
  italic(224, x + 50, y + 350, 'k'),
  symbol(224, x + 165, y + 350, '='),
  roman(224, x + 280, y + 350, '1'),
];
const term = (x: number, y: number, letter: string) => [italic(384, x, y, letter), italic(224, x + 190, y + 96, 'k')];
const squared = (x: number, y: number) => roman(224, x, y - 172, '2');
const bracket = (x: number, y: number, [top, middle, bottom]: string) => [
  symbol(384, x, y - 240, top),
  symbol(384, x, y + 50, middle),
  symbol(384, x, y + 340, bottom),
];
const fraction = (x: number, y: number, width: number, above: string, below: string) => [
  w.line(x, y - 96, x + width, y - 96),
  roman(384, x + width / 2 - 96, y - 240, above),
  roman(384, x + width / 2 - 96, y + 300, below),
];

const cauchy = (y: number) => [
  [
    bracket(250, y, '\xe6\xe7\xe8'),
    sum(430, y),
    term(900, y, 'a'),
    term(1240, y, 'b'),
    bracket(1600, y, '\xf6\xf7\xf8'),
    roman(224, 1770, y - 460, '2'),
  ],
  symbol(384, 2020, y, '\xa3'),
  [sum(2350, y), term(2820, y, 'a'), squared(3020, y), sum(3260, y), term(3730, y, 'b'), squared(3930, y)],
];

const basel = (y: number) => [
  [
    roman(384, 520, y, '1'),
    symbol(384, 760, y, '+'),
    fraction(1050, y, 260, '1', '4'),
    symbol(384, 1390, y, '+'),
    fraction(1680, y, 260, '1', '9'),
  ],
  [symbol(384, 2020, y, '+'), extra(384, 2270, y, 'L'), symbol(384, 2740, y, '=')],
  [
    w.line(3070, y - 96, 3510, y - 96),
    symbol(384, 3110, y - 240, 'p'),
    squared(3340, y - 240),
    roman(384, 3194, y + 300, '6'),
  ],
];

/** The same two lines, as MathType keeps them in its picture. */
const summed = (...body: Part[]) => mt.sum('k=1', 'n', ...body);
const mtef = mt.equation(
  mt.pile(
    4,
    [
      mt.parens(summed('a', mt.sub('k'), 'b', mt.sub('k'))),
      mt.sup('2'),
      '≤',
      summed('a', mt.subSup('k', '2')),
      summed('b', mt.subSup('k', '2')),
    ],
    ['1+', mt.frac('1', '4'), '+', mt.frac('1', '9'), '+⋯=', mt.frac(['π', mt.sup('2')], '6')],
  ),
);

export const formula = wmf(
  [
    wmfCall(Wmf.SetBkMode, 1),
    wmfCall(Wmf.SetTextAlign, BASELINE),
    w.pen(0, 16),
    cauchy(900),
    basel(2100),
    mtefRecords(mtef),
  ],
  {
    width: 4320,
    height: 2700,
    unitsPerInch: 2304,
  },
);
