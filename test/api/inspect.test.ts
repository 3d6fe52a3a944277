import { expect, test } from 'vitest';
import { inspect } from '../../src/index.ts';
import { dib } from '../support/dib.ts';
import { e, emf } from '../support/emf.ts';
import { RED } from '../support/picture.ts';
import { w, wmf } from '../support/wmf.ts';

test('the drawn bounds come in pixels and in the units of the file', async () => {
  const info = await inspect(wmf(w.box(RED, 0, 300, 600, 150), { box: [-150, 0, 1350, 1500], unitsPerInch: 1440 }));
  expect(info).toMatchObject({ width: 100, height: 100 });
  expect(info.drawnBounds).toEqual({
    pixels: { x: 10, y: 20, width: 40, height: 10 },
    units: { x: 0, y: 300, width: 600, height: 150 },
  });
});

test('the drawn bounds follow a curve, not its handles, and include the pen', async () => {
  const { drawnBounds } = await inspect(
    emf([
      e.pen(RED, 4),
      e.polyBezier([
        [20, 90],
        [20, 10],
        [80, 10],
        [80, 90],
      ]),
    ]),
  );
  expect(Object.values(drawnBounds.pixels).map(Math.round)).toEqual([18, 28, 64, 64]);
});

test('an empty picture has no drawn bounds', async () => {
  expect((await inspect(emf([]))).drawnBounds).toBeUndefined();
});

test('records are counted, and listed only on request', async () => {
  const file = emf([e.rectangle(0, 0, 5, 5), e.rectangle(0, 0, 9, 9)]);
  expect(await inspect(file)).toMatchObject({
    recordCount: 4,
    recordCounts: { EMR_HEADER: 1, EMR_RECTANGLE: 2, EMR_EOF: 1 },
    records: undefined,
  });
  expect((await inspect(file, { records: true })).records[2]).toEqual({
    offset: 132,
    size: 24,
    type: 43,
    name: 'EMR_RECTANGLE',
  });
});

test('images are listed', async () => {
  const { images } = await inspect(emf(e.stretchDib(dib([[RED, RED]]), [0, 0, 9, 9])));
  expect(images).toEqual([{ format: 'dib', width: 2, height: 1, bitsPerPixel: 24 }]);
});
