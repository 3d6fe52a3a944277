import { expect, test } from 'vitest';
import { e, emf } from '../../support/emf.ts';
import { p, plusHeader } from '../../support/emfplus.ts';
import { BLUE, draw, GREEN, RED, WHITE } from '../../support/picture.ts';

const unended = [
  plusHeader({ dual: true }),
  p.box(GREEN, 20, 0, 10, 10),
  e.box(RED, 20, 0, 10, 10),
  p.box(GREEN, 40, 0, 10, 10),
];
const after = e.box(BLUE, 60, 0, 10, 10);

test('GDI goes on after EMF+ records that start in the middle of its picture and never end', async () => {
  const picture = await draw(emf([e.box(BLUE, 0, 0, 10, 10), unended, after]));
  expect(picture.colors([5, 5], [25, 5], [45, 5], [65, 5])).toEqual([BLUE, GREEN, GREEN, BLUE]);
});

test('but not after those that start the file, of which it is a copy', async () => {
  expect((await draw(emf([unended, after]))).colors([25, 5], [65, 5])).toEqual([GREEN, WHITE]);
});
