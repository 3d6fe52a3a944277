// Generated inputs. This file is bundled before it runs, because the writers import TypeScript.
import { Emr } from '../src/metafile/emf/record-types.ts';
import { Wmf } from '../src/metafile/wmf/record-types.ts';
import { i16, padTo } from '../test/support/bytes.ts';
import { dib, grid } from '../test/support/dib.ts';
import { e, emf, emfCall } from '../test/support/emf.ts';
import { w, wmf, wmfRecord } from '../test/support/wmf.ts';

const SIDE = 1000;
const SIZE = { width: SIDE, height: SIDE };
const PATINVERT = 0x5a;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const color = (i) => Math.imul(i + 1, 0x9e3779b1) >>> 8;

/** Spreads any number of points evenly over the picture. */
const spot = (i) => [0.7548776662, 0.569840291].map((step) => Math.floor(((i * step) % 1) * (SIDE - 40)));
const boxAt = (i, side) => [...spot(i), ...spot(i).map((edge) => edge + side)];

function wavyRing(count) {
  return times(count, (i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = 14_000 + 1500 * Math.sin(angle * 60) + (i % 2) * 40;
    return [Math.cos(angle), Math.sin(angle)].map((share) => Math.round(16_000 + radius * share));
  });
}

function label(i) {
  const text = Buffer.from(`Label ${i}`);
  return wmfRecord(Wmf.TextOut, i16(text.length), padTo(2, text), i16(spot(i).toReversed()));
}

/** Each draws `count` of one thing; `unit` is the count that stands for 1x. */
export const SCALING = {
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
export function mixedFiles() {
  const art = (i) =>
    wmf(
      times(20 + i * 4, (n) => [w.brush(color(n + i)), w.ellipse(...boxAt(n, 40))]),
      SIZE,
    );
  const chart = (i) =>
    wmf(
      times(5 + i, (n) => [w.rectangle(...boxAt(n, 30)), label(n)]),
      SIZE,
    );
  const image = (i) =>
    emf(e.stretchDib(dib(grid(20 + i * 2, 60, (x, y) => color(i) + x * 256 + y)), [0, 0, 600, 400]), SIZE);
  return [
    ...times(60, (i) => [
      [`art-${i}.wmf`, art(i)],
      [`chart-${i}.wmf`, chart(i)],
      [`image-${i}.emf`, image(i)],
    ]).flat(),
    ['many-records.emf', SCALING.records.draw(100_000)],
    ['many-raster-operations.emf', SCALING['raster operations'].draw(5000)],
  ];
}
