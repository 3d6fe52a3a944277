import { expect, test } from 'vitest';
import { EmfPlus, RecordFlag } from '../../../src/metafile/emfplus/records/record-types.ts';
import { f32, i16, i32, join, u8 } from '../../support/bytes.ts';
import {
  argb,
  brush,
  corners,
  emfPlus,
  expectColors,
  filledRecord,
  object,
  p,
  pathData,
  plusRecord,
  points,
  region,
  Slot,
  VERSION,
} from '../../support/emfplus.ts';
import { BLUE, draw, RED, WHITE } from '../../support/picture.ts';

const { Compressed, Relative, Closed, Winding } = RecordFlag;
const fill = (name, flags, ...fields) => filledRecord(EmfPlus[name], flags, RED, fields);
const stroke = (name, flags, ...fields) => plusRecord(EmfPlus[name], Slot.Pen | flags, fields);

const BOX = [20, 30, 60, 40];
const TRIANGLE = [
  [20, 20],
  [80, 20],
  [20, 80],
];
const DIAMOND = [
  [50, 20],
  [80, 50],
  [50, 80],
  [20, 50],
];
const STAR = [
  [50, 10],
  [74, 82],
  [12, 38],
  [88, 38],
  [26, 82],
];
const WAVE = [
  [10, 50],
  [30, 20],
  [50, 50],
  [70, 80],
  [90, 50],
];

test.each([
  [
    'Clear',
    [p.clipRect(0, ...BOX), plusRecord(EmfPlus.Clear, 0, argb(RED))],
    [
      [20, 30],
      [79, 69],
    ],
    [[19, 30]],
  ],
  [
    'FillRects',
    fill('FillRects', 0, points([BOX, [0, 0, 5, 5]])),
    [
      [20, 30],
      [79, 69],
      [4, 4],
    ],
    [
      [80, 69],
      [19, 30],
    ],
  ],
  [
    'FillRects of 16 bits',
    fill('FillRects', Compressed, i32(1), i16(BOX)),
    [
      [20, 30],
      [79, 69],
    ],
    [[80, 69]],
  ],
  [
    'DrawRects',
    stroke('DrawRects', 0, points([BOX])),
    [
      [18, 28],
      [81, 71],
    ],
    [
      [22, 32],
      [17, 28],
    ],
  ],
  ['FillPolygon', fill('FillPolygon', 0, points(STAR)), [[50, 25]], [[50, 50]]],
  [
    'DrawLines',
    stroke('DrawLines', 0, points(TRIANGLE)),
    [
      [50, 20],
      [50, 50],
    ],
    [[20, 50]],
  ],
  ['DrawLines closed', stroke('DrawLines', Closed | Compressed, i32(3), i16(TRIANGLE)), [[20, 50]], [[30, 30]]],
  [
    'FillEllipse',
    fill('FillEllipse', 0, f32(BOX)),
    [
      [22, 50],
      [50, 32],
    ],
    [[24, 34]],
  ],
  [
    'DrawEllipse',
    stroke('DrawEllipse', Compressed, i16(BOX)),
    [
      [20, 50],
      [50, 70],
    ],
    [
      [50, 50],
      [20, 30],
    ],
  ],
  [
    'FillPie, whose angles are true ones',
    fill('FillPie', 0, f32(0, 45, 0, 30, 100, 40)),
    [
      [90, 52],
      [66, 63],
    ],
    [
      [62, 66],
      [90, 47],
    ],
  ],
  [
    'DrawPie',
    stroke('DrawPie', 0, f32(0, -90, BOX)),
    [
      [65, 50],
      [50, 40],
      [71, 36],
    ],
    [
      [60, 43],
      [50, 70],
    ],
  ],
  [
    'DrawArc',
    stroke('DrawArc', 0, f32(90, 180, BOX)),
    [[20, 50]],
    [
      [80, 50],
      [50, 50],
    ],
  ],
  [
    'DrawArc of more than a turn',
    stroke('DrawArc', 0, f32(10, 500, BOX)),
    [
      [20, 50],
      [80, 50],
      [50, 30],
    ],
    [[50, 50]],
  ],
  [
    'DrawBeziers',
    stroke(
      'DrawBeziers',
      0,
      points([
        [10, 90],
        [10, 10],
        [90, 10],
        [90, 90],
      ]),
    ),
    [[50, 30]],
    [[50, 10]],
  ],
  [
    'DrawCurve',
    stroke('DrawCurve', 0, f32(1), i32(0, 4), points(WAVE)),
    [
      [30, 20],
      [35, 21],
      [70, 80],
    ],
    [[30, 30]],
  ],
  [
    'DrawCurve in part',
    stroke('DrawCurve', 0, f32(0), i32(1, 1), points(WAVE)),
    [[40, 35]],
    [
      [20, 35],
      [60, 65],
    ],
  ],
  [
    'DrawClosedCurve',
    stroke('DrawClosedCurve', 0, f32(0.8), points(DIAMOND)),
    [
      [29, 29],
      [71, 71],
    ],
    [[35, 35]],
  ],
  ['FillClosedCurve', fill('FillClosedCurve', 0, f32(0), points(STAR)), [[50, 25]], [[50, 50]]],
  ['FillClosedCurve by winding', fill('FillClosedCurve', Winding, f32(0), points(STAR)), [[50, 50]], [[20, 20]]],
  ['FillPath', p.fillPath(RED, pathData(STAR)), [[50, 25]], [[50, 50]]],
  ['FillPath by winding', p.fillPath(RED, pathData(STAR, { flags: Winding })), [[50, 50]], [[20, 20]]],
  [
    'DrawPath',
    [object('Path', pathData(TRIANGLE)), plusRecord(EmfPlus.DrawPath, Slot.Path, i32(Slot.Pen))],
    [[20, 50]],
    [[30, 30]],
  ],
  ['FillRegion', p.fillRegion(RED, region.path(TRIANGLE)), [[30, 30]], [[60, 60]]],
])('%s', async (_, records, inked, blank) => {
  const picture = await draw(emfPlus([p.pen(RED, 4), records]));
  expect(picture.colors(...inked, ...blank)).toEqual([...inked.map(() => RED), ...blank.map(() => WHITE)]);
  expect(picture.warnings).toEqual([]);
});

test('StrokeFillPath fills, then strokes', async () => {
  const objects = [p.pen(RED, 4), object('Brush', brush.solid(BLUE)), object('Path', pathData(TRIANGLE))];
  const picture = await draw(
    emfPlus([objects, plusRecord(EmfPlus.StrokeFillPath, Slot.Path, i32(Slot.Pen, Slot.Brush, 0))]),
  );
  expect(picture.colors([21, 50], [30, 30])).toEqual([RED, BLUE]);
});

const TYPES = u8(0, 1, 1, 0x81);
const TYPE_RUNS = u8(0x41, 0, 0x42, 1, 0x41, 0x81);
const SQUARE = corners(10, 20, 70, 30);

test.each([
  ['floats', 0, f32(SQUARE), TYPES],
  ['16-bit points', Compressed, i16(SQUARE), TYPES],
  ['runs of types', Compressed | 0x1000, i16(SQUARE), TYPE_RUNS],
  ['relative points as GDI+ packs them', Relative, u8(0x8a, 0x94, 0, 70, 0x80, 0x80, 0x9e, 0x7f, 0xba, 0x80), TYPES],
  ['relative points with runs', Relative, u8(0x8a, 0x94, 0, 70, 0x80, 0x80, 0x9e, 0x7f, 0xba, 0x80), TYPE_RUNS],
])('a path of %s', async (_, flags, coords, types) => {
  const picture = await draw(emfPlus(p.fillPath(RED, join(VERSION, i32(4, flags), coords, types))));
  expect(picture.boundsOf()).toEqual([10, 20, 80, 50]);
});

test('relative points as the specification packs them', async () => {
  const picture = await draw(emfPlus(fill('FillPolygon', Relative, i32(4), u8(10, 20, 40, 0, 0, 30, 128 - 40, 0))));
  expect(picture.boundsOf()).toEqual([10, 20, 50, 50]);
});

test('rectangles meet without a seam, and a thin one does not vanish', async () => {
  const cells = await draw(emfPlus([p.antiAlias(), p.box(RED, 0, 0, 10.5, 10), p.box(RED, 10.5, 0, 10.5, 10)]));
  expect(cells.row(5, 0, 21)).toEqual(Array(21).fill(RED));
  expect((await draw(emfPlus(p.box(RED, 10, 20.1, 50, 0.2)))).boundsOf()).toEqual([10, 20, 60, 21]);
});

test('a colour that is copied replaces what is under it', async () => {
  const copying = plusRecord(EmfPlus.SetCompositingMode, 1);
  const picture = await draw(emfPlus([p.box(RED, 0, 0, 50, 50), copying, p.box([BLUE, 128], 0, 0, 20, 20)]));
  expectColors(
    picture,
    [
      [10, 10, 0x7f7fff],
      [30, 30, RED],
    ],
    1,
  );
  expect(picture.warnings).toMatchObject([{ code: 'approximated' }]);
});

test('clearing an empty picture to nothing leaves it transparent', async () => {
  const picture = await draw(emfPlus([plusRecord(EmfPlus.Clear, 0, argb([WHITE, 0])), p.box(RED, ...BOX)]), {
    background: 'transparent',
  });
  expect([picture.alphaAt(5, 5), picture.alphaAt(50, 50), picture.warnings]).toEqual([0, 255, []]);
});
