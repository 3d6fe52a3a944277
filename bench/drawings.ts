// Generated inputs.
import { Emr } from '../src/metafile/emf/record-types.ts';
import { Wmf } from '../src/metafile/wmf/record-types.ts';
import { i16, padTo, u8 } from '../test/support/bytes.ts';
import { dib, grid } from '../test/support/dib.ts';
import { e, emf, emfCall } from '../test/support/emf.ts';
import { w, wmf, wmfRecord } from '../test/support/wmf.ts';

const SIDE = 1000;
const SIZE = { width: SIDE, height: SIDE };
const PATINVERT = 0x5a;

const times = <Value>(count: number, make: (i: number) => Value): Value[] =>
  Array.from({ length: count }, (_, i) => make(i));
const color = (i: number): number => Math.imul(i + 1, 0x9e3779b1) >>> 8;

/** Spreads any number of points evenly over the picture. */
function spot(i: number): [number, number] {
  const along = (step: number): number => Math.floor(((i * step) % 1) * (SIDE - 40));
  return [along(0.7548776662), along(0.569840291)];
}

function boxAt(i: number, side: number): [number, number, number, number] {
  const [x, y] = spot(i);
  return [x, y, x + side, y + side];
}

function wavyRing(count: number): number[][] {
  return times(count, (i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = 14_000 + 1500 * Math.sin(angle * 60) + (i % 2) * 40;
    return [Math.cos(angle), Math.sin(angle)].map((share) => Math.round(16_000 + radius * share));
  });
}

function textOut(x: number, y: number, text: string): Uint8Array {
  return wmfRecord(Wmf.TextOut, i16(text.length), padTo(2, Buffer.from(text, 'latin1')), i16(y, x));
}

const label = (i: number): Uint8Array => textOut(...spot(i), `Label ${i}`);

export const FORMULA_INCHES = { width: 1.25, height: 0.5 };

/** A fraction and a sum in Times and Symbol, with other numbers for each `i`. */
export function formulaPicture(i: number): Uint8Array {
  const font = (face: string, italic: number) =>
    w.use(
      wmfRecord(
        Wmf.CreateFontIndirect,
        i16(-384, 0, 0, 0, 400),
        u8(italic, Array(7).fill(0)),
        Buffer.from(`${face}\0`),
      ),
    );
  const unitsPerInch = 2304;
  return wmf(
    [
      [font('Times New Roman', 1), textOut(40, 350, 'y'), textOut(2600, 350, 'x')],
      [font('Times New Roman', 0), textOut(720, 100, String(i)), textOut(720, 640, String(i + 7))],
      [font('Symbol', 0), textOut(320, 350, '='), textOut(1850, 350, '+'), textOut(2200, 350, '\xe5')],
      [w.pen(0, 16), w.line(680, 576, 1740, 576)],
    ],
    { width: FORMULA_INCHES.width * unitsPerInch, height: FORMULA_INCHES.height * unitsPerInch, unitsPerInch },
  );
}

/** Each draws `count` of one thing; `unit` is the count that stands for 1x. */
export const SCALING: Readonly<Record<string, { unit: number; draw(count: number): Uint8Array }>> = {
  records: {
    unit: 20_000,
    draw: (count) =>
      emf(
        times(count / 4, (i) => [e.pen(color(i)), e.line(...boxAt(i, 30))]),
        SIZE,
      ),
  },
  'points in a polygon': {
    unit: 50_000,
    draw: (count) => emf([e.world(1 / 32, 0, 0, 1 / 32, 0, 0), e.brush(color(1)), e.polygon(wavyRing(count))], SIZE),
  },
  'ExcludeClipRect calls': {
    unit: 2000,
    draw: (count) =>
      emf([times(count, (i) => emfCall(Emr.ExcludeClipRect, boxAt(i, 3))), e.ellipse(0, 0, SIDE, SIDE)], SIZE),
  },
  'raster operations': {
    unit: 2000,
    draw: (count) =>
      emf(
        times(count, (i) => [e.brush(color(i)), e.ellipse(...boxAt(i, 20)), e.patBlt(...spot(i), 30, 30, PATINVERT)]),
        SIZE,
      ),
  },
  'text runs': { unit: 2000, draw: (count) => wmf(times(count, label), SIZE) },
};

/** A mix of clip art, labelled charts and bitmaps, with two heavy files. */
export function mixedFiles(): [string, Uint8Array][] {
  const art = (i: number) =>
    wmf(
      times(20 + i * 4, (n) => [w.brush(color(n + i)), w.ellipse(...boxAt(n, 40))]),
      SIZE,
    );
  const chart = (i: number) =>
    wmf(
      times(5 + i, (n) => [w.rectangle(...boxAt(n, 30)), label(n)]),
      SIZE,
    );
  const image = (i: number) =>
    emf(e.stretchDib(dib(grid(20 + i * 2, 60, (x, y) => color(i) + x * 256 + y)), [0, 0, 600, 400]), SIZE);
  return [
    ...times(60, (i): [string, Uint8Array][] => [
      [`art-${i}.wmf`, art(i)],
      [`chart-${i}.wmf`, chart(i)],
      [`image-${i}.emf`, image(i)],
    ]).flat(),
    ['many-records.emf', SCALING.records.draw(100_000)],
    ['many-raster-operations.emf', SCALING['raster operations'].draw(5000)],
  ];
}
