import { describe, expect, test } from 'vitest';
import { EmfPlus, RecordFlag } from '../../../src/metafile/emfplus/records/record-types.ts';
import { Unit } from '../../../src/metafile/emfplus/units.ts';
import { f32, i16, i32, u8 } from '../../support/bytes.ts';
import { emfPlus, object, p, pathData, plusRecord, region, Slot } from '../../support/emfplus.ts';
import { BLACK, draw, RED, WHITE } from '../../support/picture.ts';

const { Append } = RecordFlag;
const record = (name, flags = 0, ...fields) => plusRecord(EmfPlus[name], flags, fields);
const stack = (name, index) => record(name, 0, i32(index));
const move = (x, y, flags = 0) => record('TranslateWorldTransform', flags, f32(x, y));
const DOUBLE = p.world(2, 0, 0, 2, 0, 0);

async function boundsOf(records, options) {
  const picture = await draw(emfPlus(records, options));
  const bounds = picture.boundsOf();
  expect(picture.warnings.map(({ code }) => code)).toEqual(bounds ? [] : ['blank']);
  return bounds;
}

test.each([
  ['SetWorldTransform', DOUBLE, [20, 20, 60, 40]],
  ['a singular transform, which is refused', [DOUBLE, p.world(0, 0, 0, 0, 0, 0)], [20, 20, 60, 40]],
  ['ResetWorldTransform', [DOUBLE, record('ResetWorldTransform')], [10, 10, 30, 20]],
  ['MultiplyWorldTransform', [DOUBLE, record('MultiplyWorldTransform', 0, f32(1, 0, 0, 1, 5, 0))], [30, 20, 70, 40]],
  ['TranslateWorldTransform, appended', [DOUBLE, move(5, 0, Append)], [25, 20, 65, 40]],
  ['ScaleWorldTransform', [move(5, 0), record('ScaleWorldTransform', 0, f32(2, 3))], [25, 30, 65, 60]],
  ['RotateWorldTransform', [move(50, 0), record('RotateWorldTransform', 0, f32(90))], [30, 10, 40, 30]],
  ['a page of points', p.page(Unit.Point, 1.5), [20, 20, 60, 40]],
  ['a page of inches', p.page(Unit.Inch, 1 / 48), [20, 20, 60, 40]],
  ['a page of millimetres', p.page(Unit.Millimeter, 25.4 / 48), [20, 20, 60, 40]],
  ['a page of document units', p.page(Unit.Document, 6.25), [20, 20, 60, 40]],
  ['a page of display units, which has no scale', p.page(Unit.Display, 5), [10, 10, 30, 20]],
  ['the page after the world', [p.page(Unit.Pixel, 2), move(5, 0)], [30, 20, 70, 40]],
  [
    'Restore',
    [DOUBLE, stack('Save', 7), move(9, 9), stack('Save', 8), stack('Restore', 7), stack('Restore', 8)],
    [20, 20, 60, 40],
  ],
  [
    'Restore of an index that is used twice',
    [stack('Save', 0), DOUBLE, stack('Save', 0), stack('Restore', 0), stack('Restore', 0)],
    [10, 10, 30, 20],
  ],
  ['BeginContainerNoParams', [DOUBLE, stack('BeginContainerNoParams', 1), p.world(1, 0, 0, 1, 5, 0)], [30, 20, 70, 40]],
  ['BeginContainer', record('BeginContainer', Unit.Pixel, f32(5, 0, 20, 30, 0, 0, 10, 10), i32(1)), [25, 30, 65, 60]],
  [
    'BeginContainer in points',
    record('BeginContainer', Unit.Point << 8, f32(0, 0, 192, 192, 0, 0, 72, 72), i32(1)),
    [20, 20, 60, 40],
  ],
  ['EndContainer', [stack('BeginContainerNoParams', 1), DOUBLE, stack('EndContainer', 1)], [10, 10, 30, 20]],
  ['SetTSGraphics', record('SetTSGraphics', 0, i32(0, 0, 0, 0), f32(2, 0, 0, 2, 0, 0)), [20, 20, 60, 40]],
])('a box is placed by %s', async (_, records, expected) => {
  expect(await boundsOf([records, p.box(RED, 10, 10, 20, 10)])).toEqual(expected);
});

test("a printer's display unit is a hundredth of an inch", async () => {
  expect(await boundsOf(p.box(RED, 10, 10, 20, 10), { dpi: 300, display: false })).toEqual([30, 30, 90, 60]);
});

test('the pixel offset mode says whether coordinates name centres or corners', async () => {
  const line = [
    p.antiAlias(),
    p.pen(BLACK, 3),
    p.lines([
      [10, 50],
      [90, 50],
    ]),
  ];
  expect((await draw(emfPlus(line))).column(50, 48, 53)).toEqual([WHITE, BLACK, BLACK, BLACK, WHITE]);
  const shifted = await draw(emfPlus([record('SetPixelOffsetMode', 4), line]));
  expect(shifted.boundsOf()).toEqual([10, 48, 90, 52]);
});

describe.each([
  ['replace', 0, [false, true, true]],
  ['intersect', 1, [false, true, false]],
  ['union', 2, [true, true, true]],
  ['xor', 3, [true, false, true]],
  ['exclude', 4, [true, false, false]],
  ['complement', 5, [false, false, true]],
])('the combine mode %s', (_, mode, expected) => {
  const [FIRST, SECOND] = [
    [10, 10, 40, 40],
    [30, 10, 40, 40],
  ];
  const TRIANGLE = [
    [30, 10],
    [90, 10],
    [30, 70],
  ];
  const first = p.clipRect(0, ...FIRST);

  test.each([
    ['SetClipRect', [first, p.clipRect(mode, ...SECOND)]],
    ['SetClipPath', [first, object('Path', pathData(TRIANGLE)), record('SetClipPath', (mode << 8) | Slot.Path)]],
    ['SetClipRegion', [first, p.region(region.rect(...SECOND)), record('SetClipRegion', (mode << 8) | Slot.Region)]],
    [
      'a region tree',
      [
        p.region(region.combine(mode, region.rect(...FIRST), region.path(TRIANGLE))),
        record('SetClipRegion', Slot.Region),
      ],
    ],
  ])('in %s', async (_, records) => {
    const picture = await draw(emfPlus([records, p.fillAll(RED)]));
    expect(picture.colors([20, 20], [40, 20], [60, 20], [5, 5]).map((color) => color === RED)).toEqual([
      ...expected,
      false,
    ]);
  });
});

const CLIP = p.clipRect(0, 10, 10, 20, 20);

test.each([
  ['ResetClip', [CLIP, record('ResetClip')], [0, 0, 100, 100]],
  ['OffsetClip', [CLIP, DOUBLE, record('OffsetClip', 0, f32(5, 10))], [20, 30, 40, 50]],
  ['a later transform, which does not move it', [CLIP, DOUBLE], [10, 10, 30, 30]],
  ['Restore', [CLIP, stack('Save', 1), record('ResetClip'), stack('Restore', 1)], [10, 10, 30, 30]],
  [
    "a container, which keeps its parent's",
    [CLIP, stack('BeginContainerNoParams', 1), p.clipRect(0, 20, 0, 80, 80)],
    [20, 10, 30, 30],
  ],
  ['an empty region', [p.region(region.empty), record('SetClipRegion', Slot.Region)], undefined],
  ['an infinite region', [CLIP, p.region(region.infinite), record('SetClipRegion', Slot.Region)], [0, 0, 100, 100]],
  ['SetTSClip', [DOUBLE, record('SetTSClip', 1, i32(10, 20, 30, 40)), record('ResetClip')], [10, 20, 30, 40]],
  [
    'a packed SetTSClip',
    record('SetTSClip', RecordFlag.CompressedClip | 2, u8(0x8a, 0x94, 0x9e, 0x85, 0x80, 0x85, 0x8a, 0x85), i16(0)),
    [10, 20, 40, 35],
  ],
])('the clip after %s', async (_, records, expected) => {
  expect(await boundsOf([records, p.fillAll(RED)])).toEqual(expected);
});

test('a region may be a tree thousands of levels deep', async () => {
  const count = 20_000;
  const unions = i32(Array(count - 1).fill(2));
  const leaves = Array.from({ length: count }, (_, i) => region.rect(10 + (i % 50), 20, 1, 5));
  expect(await boundsOf(p.fillRegion(RED, [unions, leaves]))).toEqual([10, 20, 60, 25]);
});
