import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { i16, i32 } from '../../support/bytes.ts';
import { dib, grid } from '../../support/dib.ts';
import { e, emf } from '../../support/emf.ts';
import { BLUE, draw, RED } from '../../support/picture.ts';
import { w, wmf, wmfRecord } from '../../support/wmf.ts';

const [SRCCOPY, SRCAND] = [0xcc, 0x88];
const redOverBlue = (topDown) =>
  dib(
    grid(8, 8, (_, y) => (y < 4 ? RED : BLUE)),
    { topDown },
  );
const dibBitBlt = (bitmap, [x, y, width, height], sourceX = 0) =>
  wmfRecord(Wmf.DibBitBlt, i32(SRCCOPY << 16), i16(0, sourceX, height, width, y, x), bitmap.packed);

test.each([
  ['bottom-up', SRCCOPY, BLUE, RED],
  ['bottom-up', SRCAND, BLUE, RED],
  ['top-down', SRCCOPY, BLUE, RED],
  ['top-down', SRCAND, RED, BLUE],
])('the first rows of a %s DIB under operation %i', async (order, table, inStretchDib, inStretchBlt) => {
  const bitmap = redOverBlue(order === 'top-down');
  const part = { table, from: [0, 0, 8, 4] };
  const files = [
    emf(e.stretchDib(bitmap, [0, 0, 20, 20], part)),
    wmf(w.stretchDib(bitmap, [0, 0, 20, 20], part)),
    wmf(wmfRecord(Wmf.DibStretchBlt, i32(table << 16), i16(4, 8, 0, 0, 20, 20, 0, 0), bitmap.packed)),
  ];
  const pictures = await Promise.all(files.map((file) => draw(file)));
  expect(pictures.map((picture) => picture.at(10, 10))).toEqual([inStretchDib, inStretchDib, inStretchBlt]);
});

describe('a BitBlt that is larger than its bitmap', () => {
  test.each([
    ['WMF', wmf(dibBitBlt(redOverBlue(), [10, 10, 60, 40]))],
    ['EMF', emf(e.blit(Emr.BitBlt, redOverBlue(), [10, 10, 60, 40], SRCCOPY << 16))],
  ])('stretches all of it in a %s', async (_, file) => {
    const picture = await draw(file);
    expect([picture.boundsOf(), picture.colors([60, 29], [60, 30])]).toEqual([
      [10, 10, 70, 50],
      [RED, BLUE],
    ]);
  });

  test('copies what there is if it asks for a part', async () => {
    expect((await draw(wmf(dibBitBlt(redOverBlue(), [10, 10, 60, 40], 2)))).boundsOf()).toEqual([10, 10, 16, 18]);
  });
});

test.each([1, 3])("META_SETDIBTODEV counts in pixels of the picture's natural size, at scale %i", async (scale) => {
  const record = wmfRecord(Wmf.SetDibToDev, i16(0, 8, 0, 0, 0, 8, 8, 300, 150), redOverBlue().packed);
  const picture = await draw(wmf(record, { width: 1500, height: 1500, unitsPerInch: 1440 }), { scale });
  expect(picture.boundsOf()).toEqual([10, 20, 18, 28].map((edge) => edge * scale));
});
