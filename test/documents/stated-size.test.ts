import { expect, test } from 'vitest';
import { withSize } from '../../src/documents/stated-size.ts';
import { inspect } from '../../src/index.ts';
import { bareWmf, smallEmf } from '../support/documents.ts';
import { BLUE, draw, RED } from '../support/picture.ts';
import { w, wmf } from '../support/wmf.ts';

const SIZE = { width: 2, height: 1 };
const LEFT_HALF = w.box(RED, 100, 50, 200, 200);

test.each([
  ['a bare WMF', bareWmf('a'), undefined, RED],
  ['a placeable WMF of another size', wmf([w.window(100, 50, 400, 200), LEFT_HALF]), undefined, RED],
  ['a WMF without a window, in its bounds', wmf(LEFT_HALF, { placeable: false }), [100, 50, 500, 250], RED],
  ['an EMF', smallEmf('a'), undefined, BLUE],
])('%s fills the size that is stated', async (_, metafile, bounds, color) => {
  const picture = await draw(withSize(metafile, SIZE, bounds));
  expect([picture.width, picture.height]).toEqual([192, 96]);
  expect([picture.at(1, 1), picture.at(94, 94)]).toEqual([color, color]);
  expect(picture.at(98, 48)).not.toEqual(color);
});

test('bounds that only repeat the size do not frame a WMF without a window', async () => {
  const picture = await draw(withSize(wmf(LEFT_HALF, { placeable: false }), SIZE, [0, 0, 5080, 2540]));
  expect([picture.at(2, 2), picture.at(189, 93)]).toEqual([RED, RED]);
});

test('a WMF gets a sound placeable header, and an EMF of the right size stays as it is', async () => {
  expect(await inspect(withSize(bareWmf('a'), { width: 40, height: 1 }))).toMatchObject({
    placeableHeader: { checksumValid: true },
  });
  const emf = smallEmf('a');
  expect(withSize(emf, { width: 100 / 96, height: 100 / 96 })).toBe(emf);
});
