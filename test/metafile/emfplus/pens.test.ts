import { describe, expect, test } from 'vitest';
import { LineCapType } from '../../../src/metafile/emfplus/objects/caps.ts';
import { PenAlignment } from '../../../src/metafile/emfplus/objects/pens.ts';
import { EmfPlus, RecordFlag } from '../../../src/metafile/emfplus/records/record-types.ts';
import { Unit } from '../../../src/metafile/emfplus/units.ts';
import { brush, cap, corners, emfPlus, expectColors, p, pathData, plusRecord, Wrap } from '../../support/emfplus.ts';
import { BLACK, BLUE, draw, drawSvg, RED, WHITE } from '../../support/picture.ts';

const LEVEL = [
  [20, 50],
  [80, 50],
];
const isInk = (color) => (color & 0xff) < 128;
const pattern = (colors) => colors.map((color) => (isInk(color) ? '#' : '.')).join('');

describe.each([
  ['PNG', draw],
  ['SVG', drawSvg],
])('in %s', (_, render) => {
  const line = (width, options, path = LEVEL, flags = 0) =>
    render(emfPlus([p.pen(BLACK, width, options), p.lines(path, flags)]));
  const square = (width, options) => line(width, options, corners(30, 30, 40, 40), RecordFlag.Closed);

  test('a pen is as wide as the transform makes it, and never thinner than a pixel', async () => {
    const scaled = (width, options) =>
      render(
        emfPlus([
          p.world(0.1, 0, 0, 0.1, 0, 0),
          p.pen(BLACK, width, options),
          p.lines([
            [200, 500],
            [800, 500],
          ]),
        ]),
      );
    expect((await scaled(100)).boundsOf()).toEqual([20, 45, 80, 55]);
    expect((await scaled(6, { unit: Unit.Point })).boundsOf()).toEqual([20, 46, 80, 54]);
    for (const width of [0, 1]) expect((await scaled(width)).column(50, 49, 52)).toEqual([WHITE, BLACK, WHITE]);
  });

  test('a round dot stays when the picture is so small that it is one pixel', async () => {
    const dot = [p.pen(BLACK, 10, { startCap: 2, endCap: 2 }), p.lines(Array(2).fill([50, 50]))];
    expect((await render(emfPlus(dot), { width: 10 })).boundsOf()).toEqual([5, 5, 6, 6]);
  });

  test('an anti-aliased hairline between two rows does not fade', async () => {
    const modes = [p.antiAlias(), plusRecord(EmfPlus.SetPixelOffsetMode, 4), p.pen(BLACK, 1)];
    const picture = await render(emfPlus([modes, p.lines([...LEVEL, [90, 60]])]));
    expect(picture.column(50).filter((color) => color !== WHITE)).toEqual([BLACK]);
  });

  test("an uneven transform, the world's or the pen's, makes the nib oval", async () => {
    const stretched = await render(
      emfPlus([p.world(5, 0, 0, 1, 0, 0), p.pen(BLACK, 2), p.lines(corners(6, 30, 8, 40), RecordFlag.Closed)]),
    );
    expect(stretched.boundsOf(isInk)).toEqual([25, 29, 75, 71]);
    expect((await square(2, { transform: [1, 0, 0, 5, 0, 0] })).boundsOf(isInk)).toEqual([29, 25, 71, 75]);
  });

  test('a wide nib is oval even if the scales differ only a little', async () => {
    expect((await square(20, { transform: [1.2, 0, 0, 1, 0, 0] })).boundsOf(isInk)).toEqual([18, 20, 82, 80]);
  });

  test.each([
    ['dash', { style: 1 }, '######..######..'],
    ['dot', { style: 2 }, '##..##..##..##..'],
    ['dash-dot', { style: 3 }, '######..##..####'],
    ['dash-dot-dot', { style: 4 }, '######..##..##..'],
    ['its own', { style: 5, dashes: [2, 3] }, '####......####..'],
    ['an offset', { dashes: [2, 3], dashOffset: 1 }, '##......####....'],
  ])('dashes: %s', async (_, options, expected) => {
    expect(pattern((await line(2, options)).row(50, 20, 36))).toBe(expected);
  });

  test.each([
    [
      'Round',
      [
        [43, 50, BLACK],
        [42, 47, BLACK],
        [44, 45, WHITE],
        [47, 50, WHITE],
      ],
    ],
    [
      'Triangle',
      [
        [42, 50, BLACK],
        [43, 47, WHITE],
        [47, 50, WHITE],
      ],
    ],
  ])('a %s dash cap shapes each dash and leaves the gaps open', async (type, expected) => {
    expectColors(await line(10, { dashes: [3, 1], dashCap: LineCapType[type] }), expected, 70);
  });

  test.each([
    ['Flat', [[79, 45]], [[80, 50]]],
    ['Square', [[84, 45]], [[85, 50]]],
    [
      'Round',
      [
        [84, 50],
        [82, 47],
      ],
      [[84, 45]],
    ],
    ['Triangle', [[83, 50]], [[83, 47]]],
    [
      'SquareAnchor',
      [
        [86, 43],
        [73, 56],
      ],
      [[88, 50]],
    ],
    [
      'RoundAnchor',
      [
        [88, 50],
        [86, 56],
      ],
      [[88, 58]],
    ],
    [
      'DiamondAnchor',
      [
        [88, 50],
        [80, 42],
      ],
      [[86, 56]],
    ],
    [
      'ArrowAnchor',
      [
        [77, 50],
        [63, 42],
      ],
      [
        [81, 50],
        [77, 46],
      ],
    ],
  ])('a %s cap ends the line, at either end', async (type, inked, blank) => {
    const expected = [...inked.map(() => true), ...blank.map(() => false)];
    const [atEnd, atStart] = [
      await line(10, { endCap: LineCapType[type] }),
      await line(10, { startCap: LineCapType[type] }),
    ];
    expect([...inked, ...blank].map(([x, y]) => isInk(atEnd.at(x, y)))).toEqual(expected);
    expect([...inked, ...blank].map(([x, y]) => isInk(atStart.at(99 - x, y)))).toEqual(expected);
    expect(atEnd.at(19, 50)).toBe(WHITE);
  });

  test.each([
    ['a miter', { join: 0 }, [true, true]],
    ['a bevel', { join: 1 }, [false, false]],
    ['a round', { join: 2 }, [false, true]],
    ['a limited miter', { join: 3, miterLimit: 1 }, [false, false]],
  ])('%s join', async (_, options, expected) => {
    expect((await square(20, options)).colors([21, 21], [23, 23]).map(isInk)).toEqual(expected);
  });

  test('a compound line has stripes, from its left to its right', async () => {
    const stripes = [0, 0.2, 0.6, 1];
    expect(pattern((await line(10, { stripes })).column(50, 44, 56))).toBe('.##....####.');
    const closed = await square(10, { stripes });
    expect(pattern(closed.row(50, 24, 36))).toBe('.##....####.');
    expect(closed.colors([25, 25], [28, 28], [32, 32])).toEqual([BLACK, WHITE, BLACK]);
  });

  test.each([
    ['Center', '..####..'],
    ['Inset', '....####'],
    ['Outset', '####....'],
    ['Left', '####....'],
    ['Right', '....####'],
  ])('alignment %s', async (alignment, expected) => {
    expect(pattern((await square(4, { alignment: PenAlignment[alignment] })).row(50, 26, 34))).toBe(expected);
  });

  test('an adjustable arrow has its tip on the end, where the line does not show through', async () => {
    const filled = await line(4, { customEnd: cap.arrow(5, 5, { middleInset: 2 }) });
    expectColors(
      filled,
      [
        [70, 46, BLACK],
        [79, 48, WHITE],
        [81, 50, WHITE],
        [62, 46, WHITE],
        [62, 50, BLACK],
      ],
      40,
    );
    const open = await line(2, { customEnd: cap.arrow(10, 10, { filled: false }) });
    expectColors(
      open,
      [
        [64, 42, BLACK],
        [64, 46, WHITE],
      ],
      60,
    );
  });

  test('a custom cap is filled or stroked, scaled, and turned with its line', async () => {
    const flag = cap.custom({ fill: pathData(corners(0, -1, 2, 1)), scale: 2, inset: 2 });
    const down = await line(4, { customEnd: flag }, [
      [50, 20],
      [50, 80],
    ]);
    expectColors(down, [
      [64, 76, BLACK],
      [45, 76, WHITE],
      [50, 68, WHITE],
      [50, 62, BLACK],
    ]);
    const bar = cap.custom({
      line: pathData(
        [
          [-3, 0],
          [3, 0],
        ],
        { closed: false },
      ),
    });
    expect((await line(4, { customStart: bar })).boundsOf()).toEqual([18, 38, 80, 62]);
  });

  test('a translucent line and its caps cover each pixel once', async () => {
    const pen = p.pen([BLACK, 128], 10, { startCap: LineCapType.RoundAnchor, customEnd: cap.arrow(3, 3) });
    expectColors(
      await render(emfPlus([pen, p.lines(LEVEL)])),
      [15, 25, 45, 60].map((x) => [x, 50, 0x7f7f7f]),
      1,
    );
  });

  test.each([
    [
      'a gradient',
      brush.linear([20, 0, 60, 1], RED, BLUE),
      [
        [20, 50, RED],
        [79, 50, BLUE],
        [50, 40, WHITE],
      ],
    ],
    [
      'a hatch',
      brush.hatch(1, RED, BLUE),
      [
        [24, 50, RED],
        [25, 50, BLUE],
        [50, 40, WHITE],
      ],
    ],
    [
      'a clamped texture',
      brush.texture([[RED]], { wrap: Wrap.Clamp, transform: [50, 0, 0, 100, 0, 0] }),
      [
        [30, 50, RED],
        [60, 50, WHITE],
        [30, 40, WHITE],
      ],
    ],
  ])('a pen draws with %s', async (_, paint, expected) => {
    expectColors(await render(emfPlus([p.nearestNeighbor(), p.pen(paint, 10), p.lines(LEVEL)])), expected);
  });
});

test('a compound line with too many dashes is drawn solid, with a warning', async () => {
  const pen = p.pen(BLACK, 10, { dashes: [0.0001, 0.0001], stripes: [0, 0.2, 0.4, 0.6, 0.8, 1] });
  const picture = await draw(emfPlus([pen, p.lines(LEVEL)]));
  expect([picture.row(50, 20, 80), picture.warnings[0].code]).toEqual([Array(60).fill(BLACK), 'approximated']);
});

test('once a picture has too many stripes, later lines are drawn solid, with a warning', async () => {
  const stripes = Array.from({ length: 32 }, (_, i) => i / 31);
  const outside = p.lines([
    [0, -50],
    [1000, -50],
  ]);
  const records = [p.pen(BLACK, 10, { dashes: [0.02, 0.02], stripes }), Array(14).fill(outside), p.lines(LEVEL)];
  const picture = await draw(emfPlus(records));
  expect(picture.row(50, 20, 80)).toEqual(Array(60).fill(BLACK));
  expect(picture.warnings.slice(0, 1)).toMatchObject([{ message: expect.stringContaining('too many stripes') }]);
});

test('an inset compound line loses its stripes, with a warning', async () => {
  const pen = p.pen(BLACK, 10, { alignment: PenAlignment.Inset, stripes: [0, 0.2, 0.8, 1] });
  const picture = await draw(emfPlus([pen, p.lines(corners(30, 30, 40, 40), RecordFlag.Closed)]));
  expect([picture.at(35, 50), picture.warnings[0].code]).toEqual([BLACK, 'approximated']);
});

test.each([
  ['dash pattern', p.pen(BLACK, 10, { dashes: Array(1025).fill(1) })],
  ['stops', p.pen(brush.linear([0, 0, 100, 1], RED, BLUE, { factors: Array(4097).fill([0.5, 0.5]) }), 10)],
])('a pen past the limit on its %s draws nothing, with a warning', async (cause, pen) => {
  const picture = await draw(emfPlus([pen, p.lines(LEVEL)]));
  expect(picture.boundsOf()).toBeUndefined();
  expect(picture.warnings.slice(0, 1)).toMatchObject([
    { code: 'damaged-record', message: expect.stringContaining(cause) },
  ]);
});
