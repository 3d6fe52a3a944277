import { expect, test } from 'vitest';
import { convert, inspect } from '../../../src/index.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { draw, RED } from '../../support/picture.ts';
import { w, wmf, wmfCall } from '../../support/wmf.ts';

const box = w.box(RED, 10, 20, 30, 40);
const bare = { placeable: false };

test.each([
  [1440, 96],
  [720, 192],
])('1440 units at %i an inch are %i pixels', async (unitsPerInch, width) => {
  expect(await convert(wmf(box, { width: 1440, height: 720, unitsPerInch }))).toMatchObject({
    width,
    height: width / 2,
  });
});

test('both headers are reported field by field', async () => {
  const file = wmf(box, { box: [-5, -6, 95, 94] });
  expect(await inspect(file)).toMatchObject({
    format: 'placeable-wmf',
    grade: 'yes',
    placeableHeader: {
      key: 0x9ac6cdd7,
      boundingBox: { left: -5, top: -6, right: 95, bottom: 94 },
      unitsPerInch: 96,
      checksumValid: true,
    },
    wmfHeader: {
      type: 'memory',
      headerSizeInWords: 9,
      version: 0x300,
      fileSizeInWords: (file.length - 22) / 2,
      objectCount: 16,
      largestRecordInWords: 9,
    },
  });
});

test('a wrong checksum is reported and changes nothing', async () => {
  const file = wmf(box);
  file[20] ^= 1;
  expect((await inspect(file)).placeableHeader.checksumValid).toBe(false);
  expect(await convert(file)).toEqual(await convert(wmf(box)));
});

test('a wrong header size behind the placeable key lowers the grade and changes nothing', async () => {
  const file = wmf(box).fill(0, 24, 26);
  expect((await inspect(file)).grade).toBe('maybe');
  expect(await convert(file)).toEqual(await convert(wmf(box)));
});

test('the bounding box is the window until a record sets another', async () => {
  expect((await draw(wmf(box, { box: [5, 5, 105, 105] }))).boundsOf()).toEqual([5, 15, 35, 55]);
  expect((await draw(wmf([w.window(0, 0, 200, 200), box]))).boundsOf()).toEqual([5, 10, 20, 30]);
});

test('a bare WMF takes its size from its window, up to 1024 pixels', async () => {
  expect(await convert(wmf([w.window(0, 0, 300, -200), box], bare))).toMatchObject({ width: 300, height: 200 });
  expect(await convert(wmf([w.window(0, 0, 8000, 4000), box], bare))).toMatchObject({ width: 1024, height: 512 });
});

test('the last window before the drawing counts, but not one inside a saved state', async () => {
  const windows = [w.window(0, 0, 50, 50), w.window(0, 0, 300, 200), wmfCall(Wmf.SaveDc), w.window(0, 0, 70, 70)];
  expect(await convert(wmf([windows, box], bare))).toMatchObject({ width: 300, height: 200 });
});

test('a bare WMF without a window takes its size from what it draws', async () => {
  const picture = await draw(wmf(box, bare));
  expect([picture.width, picture.height, picture.boundsOf()]).toEqual([30, 40, [0, 0, 30, 40]]);
});

test('a viewport that the file sets for itself is the picture', async () => {
  const viewport = [wmfCall(Wmf.SetViewportOrg, 7, 7), wmfCall(Wmf.SetViewportExt, 640, 480)];
  expect((await draw(wmf([w.window(0, 0, 100, 100), viewport, box]))).boundsOf()).toEqual([10, 20, 40, 60]);
});

test.each([[[7]], [[1, 8]], [[1, 7]]])('mapping modes %j keep the viewport on the page', async (modes) => {
  const setModes = modes.map((mode) => wmfCall(Wmf.SetMapMode, mode));
  expect((await draw(wmf([setModes, w.window(0, 0, 200, 200), box]))).boundsOf()).toEqual([5, 10, 20, 30]);
});
