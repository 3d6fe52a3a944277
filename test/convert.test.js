import { expect, test } from 'vitest';
import { e, emf } from './support/emf.js';
import { BLUE, draw, drawSvg, RED, WHITE } from './support/picture.js';
import { w, wmf } from './support/wmf.js';

test.each([draw, drawSvg])('a WMF and an EMF draw a box', async (render) => {
  expect((await render(wmf(w.box(RED, 10, 10, 20, 20)))).colors([15, 15], [5, 5])).toEqual([RED, WHITE]);
  expect((await render(emf(e.box(BLUE, 10, 10, 20, 20)))).boundsOf()).toEqual([10, 10, 30, 30]);
});
