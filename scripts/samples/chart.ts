import { Emr } from '../../src/metafile/emf/record-types.ts';
import { f32, i16, i32, u8 } from '../../test/support/bytes.ts';
import { e, emf, emfCall, emfRecord, NO_BOUNDS } from '../../test/support/emf.ts';

const PLOT = { left: 60, top: 80, right: 610, bottom: 350 };
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug'];
const RAIN = [78, 61, 66, 49, 38, 27, 21, 34];
const TREND = [70, 68, 60, 51, 42, 34, 30, 31];
const Align = { Left: 24, Right: 26, Center: 30 };
const GEOMETRIC_PEN = 0x10000;
const FONT_SLOT = 3;
const TEXT_OFFSET = 76;

const xOf = (i: number): number => Math.round(PLOT.left + ((i + 0.5) * (PLOT.right - PLOT.left)) / MONTHS.length);
const yOf = (value: number): number => Math.round(PLOT.bottom - (value * (PLOT.bottom - PLOT.top)) / 80);

const font = (size: number, weight: number, color: number) => [
  emfRecord(
    Emr.ExtCreateFontIndirectW,
    i32(FONT_SLOT, -size, 0, 0, 0, weight),
    u8(Array(8).fill(0)),
    Buffer.from('Calibri'.padEnd(32, '\0'), 'utf16le'),
  ),
  e.select(FONT_SLOT),
  e.textColor(color),
];

const label = (x: number, y: number, align: number, text: string) => [
  emfCall(Emr.SetTextAlign, align),
  emfRecord(
    Emr.ExtTextOutW,
    NO_BOUNDS,
    i32(1),
    f32(1, 1),
    i32(x, y, text.length, TEXT_OFFSET, 0),
    NO_BOUNDS,
    i32(0),
    Buffer.from(text, 'utf16le'),
  ),
];

function bar(value: number, i: number): Uint8Array {
  const vertex = (x: number, y: number, red: number, green: number, blue: number) => [
    i32(x, y),
    i16(red << 8, green << 8, blue << 8, 0),
  ];
  const corners = [vertex(xOf(i) - 22, yOf(value), 92, 180, 240), vertex(xOf(i) + 22, PLOT.bottom, 30, 90, 180)];
  return emfRecord(Emr.GradientFill, NO_BOUNDS, i32(2, 1, 1), corners, i32(0, 1, 0));
}

const ticks = [0, 20, 40, 60, 80];
const trendPoints = TREND.map((value, i) => [xOf(i), yOf(value)]);

export const chart = emf(
  [
    emfCall(Emr.SetBkMode, 1),
    [e.pen(0xc8cdd4), e.brush(0xffffff), emfCall(Emr.RoundRect, 1, 1, 638, 398, 16, 16)],
    [e.pen(0xc8cdd4, 0, 2), ticks.map((value) => e.line(PLOT.left, yOf(value), PLOT.right, yOf(value)))],
    RAIN.map(bar),
    [e.pen(0x444c57), e.line(PLOT.left, PLOT.bottom, PLOT.right, PLOT.bottom)],
    [
      e.extPen(0xf07c22, 4, GEOMETRIC_PEN),
      e.polyline(trendPoints),
      trendPoints.map(([x, y]) => e.ellipse(x - 6, y - 6, x + 6, y + 6)),
    ],
    [font(26, 700, 0x1d2733), label(24, 46, Align.Left, 'Rainfall · Осадки · Βροχόπτωση')],
    font(18, 400, 0x444c57),
    label(PLOT.right, 46, Align.Right, 'mm a month'),
    ticks.map((value) => label(PLOT.left - 10, yOf(value) + 5, Align.Right, String(value))),
    MONTHS.map((month, i) => label(xOf(i), PLOT.bottom + 26, Align.Center, month)),
  ],
  { width: 640, height: 400, description: 'metaconv\0Rainfall chart\0\0' },
);
