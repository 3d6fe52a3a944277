import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rectAt } from '../../src/scene/geometry.ts';
import { PathBuilder } from '../../src/scene/path.ts';
import { combineRegions, regionOfRects, regionRects } from '../../src/scene/region.ts';
import { scanArea } from '../../src/scene/scan.ts';
import { strokeOutline } from '../../src/scene/stroker.ts';
import { grid } from '../support/dib.ts';

const SIDE = 24;
const seeded = { seed: 1, numRuns: 150 };
const coordinate = fc.integer({ min: 0, max: SIDE / 2 });
const rects = fc.array(
  fc.tuple(coordinate, coordinate, coordinate, coordinate).map((fields) => rectAt(...fields)),
  { maxLength: 6 },
);
const covers = (list, x, y) =>
  list.some(({ left, top, right, bottom }) => x >= left && x < right && y >= top && y < bottom);

test.each([
  ['intersect', (a, b) => a && b],
  ['union', (a, b) => a || b],
  ['xor', (a, b) => a !== b],
  ['exclude', (a, b) => a && !b],
])('%s holds exactly the pixels that it should', (operation, holds) => {
  fc.assert(
    fc.property(rects, rects, (first, second) => {
      const result = regionRects(combineRegions(regionOfRects(first), regionOfRects(second), operation));
      expect(grid(SIDE, SIDE, (x, y) => covers(result, x, y))).toEqual(
        grid(SIDE, SIDE, (x, y) => holds(covers(first, x, y), covers(second, x, y))),
      );
    }),
    seeded,
  );
});

function distanceToLine([x, y], [x0, y0], [x1, y1]) {
  const share = Math.max(
    0,
    Math.min(1, ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2) || 0),
  );
  return Math.hypot(x - x0 - share * (x1 - x0), y - y0 - share * (y1 - y0));
}

test('a round stroke covers the pixels within half its width of the line', () => {
  const points = fc.array(fc.tuple(fc.nat(SIDE), fc.nat(SIDE)), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(points, fc.integer({ min: 1, max: 9 }), (line, width) => {
      const path = strokeOutline(new PathBuilder().polyline(line.flat()), {
        width,
        cap: 'round',
        join: 'round',
        miterLimit: 4,
      });
      const covered = regionRects(scanArea({ path, rule: 'nonzero' }, rectAt(0, 0, SIDE, SIDE)));
      const isWrong = (x, y) => {
        const beyond =
          Math.min(...line.slice(1).map((to, i) => distanceToLine([x + 0.5, y + 0.5], line[i], to))) - width / 2;
        return Math.abs(beyond) > 0.15 && beyond < 0 !== covers(covered, x, y);
      };
      expect(grid(SIDE, SIDE, isWrong).flat()).not.toContain(true);
    }),
    seeded,
  );
});
