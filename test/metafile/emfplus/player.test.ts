import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src/index.ts';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { ObjectType } from '../../../src/metafile/emfplus/objects/object-table.ts';
import { EmfPlus, IGNORED_EMF_PLUS_RECORDS, RecordFlag } from '../../../src/metafile/emfplus/records/record-types.ts';
import { f32, i16, i32 } from '../../support/bytes.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import {
  argb,
  bareRecord,
  brush,
  cap,
  corners,
  emfPlus,
  image,
  object,
  p,
  pathData,
  plusComment,
  plusHeader,
  plusRecord,
  region,
  Slot,
  Wrap,
} from '../../support/emfplus.ts';
import { BLUE, draw, GREEN, RED, svgOf, WHITE } from '../../support/picture.ts';

const DUAL = { dual: true };
const END = plusRecord(EmfPlus.EndOfFile);
const PLUS_BOX = p.box(RED, 0, 0, 50, 50);
const GDI_BOX = e.box(BLUE, 25, 25, 50, 50);
const MISSING_PEN = p.lines([
  [0, 0],
  [9, 9],
]);
const BAD_SIZE = plusComment(i16(EmfPlus.Clear, 0), i32(4000, 4), argb(GREEN));

/** The colours where only the EMF+ box is, where both are, and where only the GDI box is; then the warnings. */
async function outcome(metafile, options) {
  const picture = await draw(metafile, options);
  return [...picture.colors([10, 10], [40, 40], [60, 60]), ...picture.warnings.map(({ code }) => code)];
}

describe('a dual file', () => {
  test('plays its EMF+ half, or its GDI half on request', async () => {
    const file = emfPlus([PLUS_BOX, GDI_BOX], DUAL);
    expect(await outcome(file)).toEqual([RED, RED, WHITE]);
    expect(await outcome(file, { emfPlus: false })).toEqual([WHITE, BLUE, BLUE]);
  });

  test('plays GDI records from a GetDC up to the next EMF+ record, in file order', async () => {
    const later = e.box(GREEN, 0, 0, 100, 100);
    expect(await outcome(emfPlus([p.getDc(), GDI_BOX, PLUS_BOX, later], DUAL))).toEqual([RED, RED, BLUE]);
    expect(await outcome(emfPlus([PLUS_BOX, p.getDc(), GDI_BOX], DUAL))).toEqual([RED, BLUE, BLUE]);
  });

  test.each([
    ['has a damaged record', [PLUS_BOX, MISSING_PEN]],
    ['has a record of impossible size', [PLUS_BOX, BAD_SIZE]],
    ['draws nothing', []],
  ])('falls back to its GDI half if the other %s', async (_, records) => {
    expect(await outcome(emfPlus([records, GDI_BOX], DUAL))).toEqual([WHITE, BLUE, BLUE, 'fallback']);
  });

  test('keeps a damaged EMF+ half if the GDI half is empty', async () => {
    expect(await outcome(emfPlus([PLUS_BOX, MISSING_PEN], DUAL))).toEqual([RED, RED, WHITE, 'damaged-record']);
  });

  test('does not fall back for a damaged object that nothing uses', async () => {
    expect(await outcome(emfPlus([object('Pen', i32(0)), PLUS_BOX, GDI_BOX], DUAL))).toEqual([RED, RED, WHITE]);
  });
});

describe('an EMF+-only file', () => {
  test('goes on after a damaged or unknown record', async () => {
    const file = emfPlus([MISSING_PEN, plusRecord(0x4100), PLUS_BOX, GDI_BOX]);
    expect(await outcome(file)).toEqual([RED, RED, WHITE, 'damaged-record', 'unsupported-record']);
  });

  test('says what is lost when EMF+ is turned off', async () => {
    expect(await outcome(emfPlus(PLUS_BOX), { emfPlus: false })).toContain('unsupported-record');
  });

  test('has no warning for records that draw nothing', async () => {
    const ignored = [...IGNORED_EMF_PLUS_RECORDS].map((type) => plusRecord(type));
    expect(await outcome(emfPlus([ignored, PLUS_BOX]))).toEqual([RED, RED, WHITE]);
  });
});

describe('a file that was played into another', () => {
  const inner = [plusHeader(DUAL), PLUS_BOX, e.box(GREEN, 0, 0, 100, 100), END];

  test('has its own state, and the GDI records after it are played', async () => {
    const file = emfPlus([p.world(9, 0, 0, 9, 0, 0), p.getDc(), inner, GDI_BOX], DUAL);
    expect(await outcome(file)).toEqual([RED, BLUE, BLUE]);
  });

  test("is placed by GDI's world transform, but not by its viewport alone", async () => {
    expect((await draw(emf([e.world(0.5, 0, 0, 0.5, 10, 10), inner]))).boundsOf()).toEqual([10, 10, 35, 35]);
    expect((await draw(emf([emfCall(Emr.SetViewportOrgEx, 10, 10), inner]))).boundsOf()).toEqual([0, 0, 50, 50]);
  });
});

describe('a continued object', () => {
  const data = image.pixels([[RED, RED, RED, BLUE]]);
  const key = (ObjectType.Image << 8) | Slot.Image;
  const piece = (from, to) =>
    plusRecord(EmfPlus.Object, key | RecordFlag.Continued, i32(data.length), data.subarray(from, to));
  const drawn = (...pieces) =>
    draw(emfPlus([p.nearestNeighbor(), pieces, p.drawImage([0, 0, 4, 1], [0, 0, 100, 100])]));

  test.each([
    ['is flagged too', piece(32)],
    ['is a plain record', plusRecord(EmfPlus.Object, key, data.subarray(32))],
    ['repeats the size without the flag', plusRecord(EmfPlus.Object, key, i32(data.length), data.subarray(32))],
  ])('is joined when its last piece %s', async (_, last) => {
    expect((await drawn(piece(0, 16), piece(16, 32), last)).colors([10, 50], [90, 50])).toEqual([RED, BLUE]);
  });

  test('that never ends does not leave the one before it in its slot', async () => {
    const picture = await drawn(object('Image', data), piece(0, 16));
    expect([picture.boundsOf(), picture.warnings[0].code]).toEqual([undefined, 'damaged-record']);
  });
});

test('inspect tells the kind of file and lists EMF+ records after their comment', async () => {
  const pair = plusComment(bareRecord(EmfPlus.ResetClip, 0), bareRecord(EmfPlus.Clear, 0, argb(RED)));
  const file = emfPlus(pair, DUAL);
  const { emfPlus: kind, records } = await inspect(file, { records: true });
  expect(records.slice(3, 6).map(({ name }) => name)).toEqual(['EMR_COMMENT', 'EmfPlusResetClip', 'EmfPlusClear']);
  expect([file.readUInt16LE(records[5].offset), records[5].size]).toEqual([EmfPlus.Clear, 16]);
  expect([kind, (await inspect(emfPlus([]))).emfPlus]).toEqual(['dual', 'only']);
});

test('any values in the fields give a picture or a refusal', async () => {
  const SQUARE = corners(10, 10, 60, 60);
  const records = [
    p.world(1, 0.1, 0, 2, 3, 4),
    p.clipRect(3, 5, 5, 20, 20),
    p.fillRegion(brush.hatch(9, RED, BLUE), region.combine(2, region.path(SQUARE), region.rect(1, 2, 3, 4))),
    p.fillAll(brush.path(SQUARE, [30, 30], RED, [BLUE, GREEN], { focus: [0.1, 0.3], wrap: Wrap.FlipX })),
    p.fillAll(
      brush.path(pathData(SQUARE), [30, 30], RED, [BLUE], {
        factors: [
          [0, 0],
          [1, 1],
        ],
      }),
    ),
    p.pen(brush.linear([0, 0, 9, 9], RED, BLUE), 6, {
      dashes: [2, 1],
      dashCap: 3,
      stripes: [0, 0.3, 0.6, 1],
      customEnd: cap.arrow(3, 3),
    }),
    p.lines(SQUARE),
    p.pen(RED, 4, { alignment: 1, dashes: [2, 1], dashOffset: 1, miterLimit: 3 }),
    plusRecord(EmfPlus.DrawPie, Slot.Pen, f32(10, 200, 5, 5, 50, 60)),
    p.attributes(Wrap.Tile),
    p.image(image.pixels([[RED, BLUE]]), [0, 0, 4, 1], [0, 0, 50, 50]),
    p.font(12),
    p.string('ab\tcd ef', [0, 0, 40, 40], { trimming: 4, tabs: [5] }),
  ];
  const file = emfPlus(records);
  const values = fc.oneof(
    fc.constantFrom(0, -1, 1e-30, 1e9, -3e38, Number.NaN, Infinity).map((value) => f32(value)),
    fc.integer({ min: -1, max: 9 }).map((value) => i32(value)),
  );
  const edits = fc.array(fc.tuple(fc.integer({ min: 40, max: file.length / 4 - 1 }), values), {
    minLength: 4,
    maxLength: 12,
  });
  const property = fc.asyncProperty(edits, async (list) => {
    const mutated = Buffer.from(file);
    for (const [word, value] of list) value.copy(mutated, word * 4);
    const result = await draw(mutated)
      .then(() => svgOf(mutated))
      .catch((error) => error.code ?? error);
    expect(result).toMatch(/^(<svg(?![\s\S]*(NaN|Infinity)[ ",])|limit-exceeded$)/);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
