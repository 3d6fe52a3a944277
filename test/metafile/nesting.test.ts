import { describe, expect, test } from 'vitest';
import { MAX_NESTING } from '../../src/base/limits.ts';
import { inspect } from '../../src/index.ts';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { i16, i32, join, padTo } from '../support/bytes.ts';
import { e, emf, emfRecord } from '../support/emf.ts';
import { emfPlus, image, object, p } from '../support/emfplus.ts';
import { BLUE, draw, GREEN, RED, svgOf } from '../support/picture.ts';
import { w, wmf, wmfRecord } from '../support/wmf.ts';

const ALL = [0, 0, 100, 100];
const RED_EMF = emf(e.box(RED, 20, 40, 40, 20));
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('an EMF in WMFC escapes', () => {
  const PIECE = 64;
  const piecesOf = (bytes) =>
    Array.from({ length: Math.ceil(bytes.length / PIECE) }, (_, i) => {
      const part = bytes.subarray(i * PIECE, (i + 1) * PIECE);
      const sizes = i32(
        0,
        Math.ceil(bytes.length / PIECE),
        part.length,
        bytes.length - i * PIECE - part.length,
        bytes.length,
      );
      const comment = join(Buffer.from('WMFC'), i32(1, 0x10000), i16(0), sizes, part);
      return wmfRecord(Wmf.Escape, i16(0x0f, comment.length), comment);
    });
  const withCopy = (pieces) => wmf([pieces, w.box(BLUE, 0, 0, 50, 50)]);

  test.each([
    ['GDI', RED_EMF],
    ['EMF+', emfPlus(p.box(RED, 20, 40, 40, 20))],
  ])('of %s records is drawn instead of the WMF', async (_, inner) => {
    const file = withCopy(piecesOf(inner));
    const picture = await draw(file);
    expect([picture.boundsOf(), picture.warnings]).toEqual([[20, 40, 60, 60], []]);
    expect((await inspect(file)).embeddedEmf).toBe(true);
  });

  test('is fitted by the micrometres of its device, which are finer than the millimetres', async () => {
    const DEVICE_SIZE_OFFSET = 72;
    const MICROMETERS_OFFSET = 100;
    const inner = Buffer.from(RED_EMF);
    i32(100, 100, 26, 26).copy(inner, DEVICE_SIZE_OFFSET);
    i32(26_460, 26_460).copy(inner, MICROMETERS_OFFSET);
    expect((await draw(withCopy(piecesOf(inner)))).boundsOf()).toEqual([20, 40, 60, 60]);
  });

  test.each([
    ['lacks a piece', piecesOf(RED_EMF).slice(0, -1)],
    ['is no EMF', piecesOf(Buffer.alloc(200, 7))],
    ['is cut off', piecesOf(emf([e.box(RED, 60, 60, 9, 9), e.box(RED, 0, 0, 9, 9)]).subarray(0, -60))],
  ])('that %s gives way to the WMF', async (_, pieces) => {
    const picture = await draw(withCopy(pieces));
    expect([picture.boundsOf(), codesOf(picture)]).toEqual([[0, 0, 50, 50], ['fallback']]);
  });
});

describe('a metafile in an EMF+ image', () => {
  const placeable = wmf(w.box(RED, 1200, -600, 400, 200), { box: [1000, -1000, 2000, 0] });
  const padded = join(placeable.subarray(0, 22), i16(0), placeable.subarray(22));
  const bare = wmf([w.window(0, 0, 10, 10), w.box(RED, 2, 4, 4, 2)], { placeable: false });

  test.each([
    ['an EMF', image.metafile(RED_EMF), ALL],
    ['an EMF+', image.metafile(emfPlus(p.box(RED, 20, 40, 40, 20)), 4), ALL],
    ['a placeable WMF', image.metafile(placeable, 2), [1000, -1000, 1000, 1000]],
    ['a WMF with a padded header', image.metafile(padded, 2), [1000, -1000, 1000, 1000]],
    ['a bare WMF', image.metafile(bare, 1), [0, 0, 640, 480]],
  ])('may be %s, and stays a vector', async (_, data, from) => {
    const file = emfPlus(p.image(data, from, [50, 0, 50, 50]));
    expect((await draw(file)).boundsOf()).toEqual([60, 20, 80, 30]);
    expect(await svgOf(file)).not.toContain('<image');
  });

  test('has its source rectangle mapped onto the destination, and little else shows', async () => {
    const picture = await draw(emfPlus(p.image(image.metafile(RED_EMF), [40, 30, 40, 40], [20, 20, 80, 80])));
    // The scale is 79 / 39, as both rectangles count their last pixel.
    expect(picture.boundsOf()).toEqual([19, 40, 61, 81]);
  });

  test('cannot reset the clip around it', async () => {
    const inner = emfPlus([p.clipRect(0, ...ALL), p.fillAll(RED)]);
    expect(
      (await draw(emfPlus([p.clipRect(0, 10, 10, 20, 20), p.image(image.metafile(inner), ALL, ALL)]))).boundsOf(),
    ).toEqual([10, 10, 30, 30]);
  });

  test('that is none costs a warning', async () => {
    expect(
      codesOf(await draw(emfPlus([p.image(image.metafile(Buffer.alloc(100)), ALL, ALL), p.fillAll(RED)]))),
    ).toEqual(['damaged-record']);
  });
});

describe('a multi-format comment', () => {
  function multiFormats(rect, formats) {
    let offset = 28 + 16 * formats.length;
    const entries = formats.map(([signature, bytes]) => {
      offset += padTo(4, bytes).length;
      return [Buffer.from(signature), i32(1, bytes.length, offset - padTo(4, bytes).length)];
    });
    const data = join(
      Buffer.from('GDIC'),
      i32(0x40000004, rect, formats.length),
      entries,
      formats.map(([, bytes]) => padTo(4, bytes)),
    );
    return emfRecord(Emr.Comment, i32(data.length), data);
  }

  test('has its EMF played into its rectangle', async () => {
    const comment = multiFormats(
      [50, 0, 100, 50],
      [
        ['FSPE', Buffer.from('%!PS')],
        [' EMF', RED_EMF],
      ],
    );
    expect((await draw(emf(comment))).boundsOf()).toEqual([60, 20, 80, 30]);
  });

  test('with a PDF leaves the picture to the ordinary records, and inspect mentions it', async () => {
    const file = emf([multiFormats(ALL, [[' FDP', Buffer.from('%PDF-1.3')]]), e.box(GREEN, 0, 0, 10, 10)]);
    const picture = await draw(file);
    expect([picture.boundsOf(), picture.warnings]).toEqual([[0, 0, 10, 10], []]);
    expect((await inspect(file)).images).toEqual([{ format: 'pdf' }]);
  });

  test('with a PDF is mentioned even in the half of a dual file that is not played', async () => {
    const file = emfPlus([multiFormats(ALL, [[' FDP', Buffer.from('%PDF-1.3')]]), p.fillAll(RED)], { dual: true });
    expect((await inspect(file)).images).toEqual([{ format: 'pdf' }]);
  });
});

describe('nesting', () => {
  const nested = (depth, copies = 1) => {
    if (depth === 0) return RED_EMF;
    return emfPlus([
      object('Image', image.metafile(nested(depth - 1, copies))),
      Array(copies).fill(p.drawImage(ALL, ALL)),
    ]);
  };

  test('is followed eight deep and no further', async () => {
    const [deep, tooDeep] = [await draw(nested(MAX_NESTING)), await draw(nested(MAX_NESTING + 1))];
    expect([deep.boundsOf(), deep.warnings]).toEqual([[20, 40, 60, 60], []]);
    expect([tooDeep.boundsOf(), codesOf(tooDeep)[0]]).toEqual([undefined, 'nesting-too-deep']);
  });

  test('ends even when each level draws the next many times', async () => {
    expect(codesOf(await inspect(nested(MAX_NESTING, 20)))).toEqual(['nesting-too-deep']);
  });
});
