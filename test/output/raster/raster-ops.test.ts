import { describe, expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../../src/metafile/wmf/record-types.ts';
import { dib, grid, monoDib } from '../../support/dib.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLACK, BLUE, draw, drawSvg, GREEN, RED, svgOf, WHITE } from '../../support/picture.ts';
import { w, wmf, wmfCall } from '../../support/wmf.ts';

const [PEN, SOURCE, PAGE] = [0xf05a3c, 0xcc9617, 0xaa33e1];
const Rop2 = { MaskPen: 9, XorPen: 7, CopyPen: 13 };
const rop2 = (mode) => emfCall(Emr.SetRop2, mode);

const ROP2 = {
  R2_BLACK: () => 0,
  R2_NOTMERGEPEN: (p, d) => ~(p | d),
  R2_MASKNOTPEN: (p, d) => ~p & d,
  R2_NOTCOPYPEN: (p) => ~p,
  R2_MASKPENNOT: (p, d) => p & ~d,
  R2_NOT: (_, d) => ~d,
  R2_XORPEN: (p, d) => p ^ d,
  R2_NOTMASKPEN: (p, d) => ~(p & d),
  R2_MASKPEN: (p, d) => p & d,
  R2_NOTXORPEN: (p, d) => ~(p ^ d),
  R2_NOP: (_, d) => d,
  R2_MERGENOTPEN: (p, d) => ~p | d,
  R2_COPYPEN: (p) => p,
  R2_MERGEPENNOT: (p, d) => p | ~d,
  R2_MERGEPEN: (p, d) => p | d,
  R2_WHITE: () => -1,
};

function byTruthTable(table, pattern, source, destination) {
  let result = 0;
  for (let bit = 0; bit < 24; bit++) {
    const row = ((pattern >> bit) & 1) * 4 + ((source >> bit) & 1) * 2 + ((destination >> bit) & 1);
    result |= ((table >> row) & 1) << bit;
  }
  return result;
}

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  test.each(Object.keys(ROP2).map((name, i) => [name, i + 1]))(
    '%s mixes fills, lines and pixels',
    async (name, mode) => {
      const picture = await render(
        wmf([
          w.box(PAGE, 0, 0, 100, 100),
          wmfCall(Wmf.SetRop2, mode),
          [w.brush(PEN), w.noPen(), w.ellipse(10, 10, 40, 40)],
          [w.pen(PEN, 8), w.line(50, 10, 90, 40), w.pen(PEN), w.line(10, 60, 90, 60)],
          wmfCall(Wmf.SetPixel, 50, 80, 0x3c, 0x5af0),
        ]),
      );
      const mixed = ROP2[name](PEN, PAGE) & WHITE;
      expect(picture.colors([25, 25], [70, 25], [50, 60], [50, 80], [50, 95])).toEqual([
        mixed,
        mixed,
        mixed,
        mixed,
        PAGE,
      ]);
    },
  );

  test.each([
    ['a flat colour', e.box(PAGE, 0, 0, 64, 64)],
    ['a bitmap', e.stretchDib(dib([[PAGE]]), [0, 0, 64, 64])],
  ])('all 256 ternary operations are exact over %s', async (_, page) => {
    const tables = Array.from({ length: 256 }, (_, table) => table);
    const corner = (table) => [(table % 16) * 4, (table >> 4) * 4];
    const blits = tables.map((table) => e.stretchDib(dib([[SOURCE]]), [...corner(table), 4, 4], { table }));
    const picture = await render(emf([page, e.brush(PEN), blits], { width: 64, height: 64 }));
    const actual = tables.map((table) => picture.at(...corner(table).map((edge) => edge + 2)));
    expect(actual).toEqual(tables.map((table) => byTruthTable(table, PEN, SOURCE, PAGE)));
  });

  test('XOR drawn twice leaves no trace, not even at its edge', async () => {
    const shape = e.ellipse(10, 10, 90, 90);
    const picture = await render(
      emf([e.box(PAGE, 0, 0, 100, 100), rop2(Rop2.XorPen), e.brush(PEN), e.pen(SOURCE, 5), shape, shape]),
    );
    expect(picture.boundsOf((color) => color !== PAGE)).toBeUndefined();
  });

  test('an operation respects the clip', async () => {
    const picture = await render(
      emf([
        e.box(PAGE, 0, 0, 100, 100),
        emfCall(Emr.IntersectClipRect, 20, 30, 40, 50),
        e.patBlt(0, 0, 100, 100, 0x55),
      ]),
    );
    expect(picture.boundsOf((color) => color === (~PAGE & WHITE))).toEqual([20, 30, 40, 50]);
  });

  test('a flood fill stops at its border, or stays on its surface', async () => {
    const frame = [
      e.noBrush(),
      e.pen(BLACK, 3),
      e.rectangle(10, 10, 60, 60),
      e.box(GREEN, 30, 30, 10, 10),
      e.brush(RED),
    ];
    const points = [
      [20, 20],
      [35, 35],
      [80, 80],
    ];
    expect((await render(emf([frame, emfCall(Emr.ExtFloodFill, 20, 20, BLACK, 0)]))).colors(...points)).toEqual([
      RED,
      RED,
      WHITE,
    ]);
    expect((await render(emf([frame, emfCall(Emr.ExtFloodFill, 20, 20, WHITE, 1)]))).colors(...points)).toEqual([
      RED,
      GREEN,
      WHITE,
    ]);
  });
});

describe('on a transparent page', () => {
  const clear = { background: 'transparent' };

  test('an untouched pixel reads as white paper', async () => {
    const picture = await draw(emf([e.brush(RED), e.patBlt(0, 0, 50, 50, 0x5a)]), clear);
    expect([picture.at(10, 10), picture.alphaAt(10, 10), picture.alphaAt(70, 70)]).toEqual([0x00ffff, 255, 0]);
  });

  test('a pixel stays transparent when the operations on it cancel', async () => {
    const picture = await draw(emf([e.brush(RED), e.patBlt(0, 0, 60, 60, 0x5a), e.patBlt(0, 0, 50, 50, 0x5a)]), clear);
    expect([picture.alphaAt(10, 10), picture.alphaAt(55, 55)]).toEqual([0, 255]);
  });
});

describe('idioms', () => {
  const stripes = [e.box(GREEN, 0, 0, 100, 50), e.box(BLUE, 0, 50, 100, 50)];
  const countImages = (markup) => markup.split('<image').length - 1;

  test('a mask and its sprite become one image with transparency, where white stays opaque', async () => {
    const place = [0, 0, 90, 90];
    const file = emf([
      e.stretchDib(monoDib([[1, 0, 0]]), place, { table: 0x88 }),
      e.stretchDib(dib([[BLACK, RED, WHITE]]), place, { table: 0xee }),
    ]);
    const picture = await draw(file, { background: 'transparent' });
    expect([15, 45, 75].map((x) => picture.alphaAt(x, 40))).toEqual([0, 255, 255]);
    expect(picture.colors([45, 40], [75, 40])).toEqual([RED, WHITE]);
    expect((await svgOf(file)).match(/<image [^>]*width="\d+"/g)).toEqual([expect.stringContaining('width="3"')]);
  });

  test('a mask may be coarser than its picture', async () => {
    const sprite = e.stretchDib(dib([[PEN, PEN, RED, SOURCE]]), [0, 0, 100, 100], { table: 0x66 });
    const file = emf([stripes, sprite, e.stretchDib(monoDib([[1, 0]]), [0, 0, 100, 100], { table: 0x88 }), sprite]);
    const picture = await drawSvg(file);
    expect(picture.colors([10, 10], [10, 90], [60, 10], [90, 90])).toEqual([GREEN, BLUE, RED, SOURCE]);
    expect(picture.markup).toContain('width="4" height="1"');
  });

  test('XOR, mask, XOR becomes a clip and stays a vector', async () => {
    const strips = [
      rop2(Rop2.XorPen),
      e.brush(RED),
      e.rectangle(0, 0, 50, 100),
      e.brush(PEN),
      e.rectangle(50, 0, 100, 100),
    ];
    const picture = await drawSvg(
      emf([stripes, e.noPen(), strips, rop2(Rop2.MaskPen), e.brush(BLACK), e.ellipse(10, 10, 90, 90), strips]),
    );
    expect(picture.colors([30, 50], [70, 50], [5, 5], [95, 95])).toEqual([RED, PEN, GREEN, BLUE]);
    expect(countImages(picture.markup)).toBe(0);
  });

  test.each([draw, drawSvg])(
    'a checkerboard mask between two PATINVERTs never shows as black and white',
    async (render) => {
      const invert = [e.brush(RED), e.patBlt(0, 0, 100, 100, 0x5a)];
      const mask = [
        e.patternBrush(monoDib(grid(8, 8, (x, y) => (x + y) % 2)), Emr.CreateMonoBrush),
        e.patBlt(0, 0, 100, 100, 0xa0),
      ];
      const picture = await render(emf([stripes, invert, mask, invert]));
      expect([picture.row(10, 10, 12), picture.row(90, 10, 12)]).toEqual([
        [RED, GREEN],
        [RED, BLUE],
      ]);
    },
  );
});

describe('patches in SVG', () => {
  const sizeOfImage = (markup) => /<image [^>]*width="(\d+)" height="(\d+)"/.exec(markup).slice(1).map(Number);

  test('are no larger than the pixels that change', async () => {
    const markup = await svgOf(
      emf([e.box(RED, 0, 0, 100, 100), e.box(BLUE, 20, 20, 10, 5), e.brush(0xffff00), e.patBlt(0, 0, 100, 100, 0xa0)]),
    );
    expect(sizeOfImage(markup)).toEqual([10, 5]);
    expect(markup).not.toContain('mix-blend-mode');
  });

  test('have a bounded resolution on a huge page', async () => {
    const huge = { width: 56_000, height: 56_000 };
    const markup = await svgOf(emf([e.box(RED, 0, 0, 30_000, 56_000), e.patBlt(0, 0, 56_000, 56_000, 0x55)], huge));
    expect(sizeOfImage(markup)).toEqual([2048, 2048]);
    expect(markup).toContain('viewBox="0 0 56000 56000"');
  });
});
