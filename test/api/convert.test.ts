import { describe, expect, test } from 'vitest';
import { convert, MetafileError } from '../../src/index.ts';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { e, emf, emfCall } from '../support/emf.ts';
import { BLUE, draw, drawSvg, RED } from '../support/picture.ts';
import { w, wmf, wmfCall } from '../support/wmf.ts';

const wide = emf(e.box(RED, 20, 10, 40, 30), { width: 200, height: 100 });

describe('size', () => {
  test.each([
    [{}, 200, 100],
    [{ width: 50 }, 50, 25],
    [{ height: 50 }, 100, 50],
    [{ width: 60, height: 60 }, 60, 30],
    [{ width: 60, height: 60, fit: 'fill' }, 60, 60],
    [{ dpi: 192 }, 400, 200],
    [{ scale: 1.5 }, 300, 150],
    [{ maxSize: 100 }, 100, 50],
    [{ maxSize: 1000 }, 200, 100],
    [{ scale: 10, maxSize: 500 }, 500, 250],
    [{ trim: true }, 40, 30],
    [{ trim: true, width: 400 }, 400, 300],
  ])('%o gives %i x %i', async (options, width, height) => {
    expect(await draw(wide, options)).toMatchObject({ width, height });
    expect(await drawSvg(wide, options)).toMatchObject({ width, height });
  });

  test('trimming leaves only what is drawn', async () => {
    expect((await draw(wide, { trim: true })).boundsOf((color) => color !== RED)).toBeUndefined();
  });

  test('a PNG records its resolution', async () => {
    const png = Buffer.from((await convert(wide, { format: 'png', dpi: 254 })).data);
    const at = png.indexOf('pHYs') + 4;
    expect([png.readUInt32BE(at), png.readUInt32BE(at + 4), png[at + 8]]).toEqual([10_000, 10_000, 1]);
  });

  test('a huge natural size is scaled down for PNG, but a huge request is refused', async () => {
    const huge = emf(e.box(RED, 0, 0, 9, 9), { width: 56_000, height: 56 });
    expect(await convert(huge, { format: 'png' })).toMatchObject({
      width: 16_384,
      warnings: [{ code: 'scaled-down' }],
    });
    await expect(convert(wide, { format: 'png', width: 100_000 })).rejects.toMatchObject({ code: 'limit-exceeded' });
  });
});

describe('background', () => {
  test('is transparent by default', async () => {
    expect((await draw(wide, { background: undefined })).alphaAt(0, 0)).toBe(0);
  });

  test.each([
    ['RebeccaPurple', 0x663399, 255],
    ['#00f', BLUE, 255],
    ['#0000ff80', BLUE, 128],
    ['rgb(255 0 0 / 20%)', RED, 51],
    ['rgba(0, 0, 255, 1)', BLUE, 255],
    ['hsl(240deg, 100%, 50%)', BLUE, 255],
  ])('%s', async (background, color, alpha) => {
    const picture = await draw(wide, { background });
    expect([picture.at(0, 0), picture.alphaAt(0, 0)]).toEqual([color, alpha]);
  });
});

test.each([
  { format: 'gif' },
  { width: 0 },
  { scale: Number.NaN },
  { fit: 'cover' },
  { background: '"/><script>' },
  { background: 'constructor' },
])('%o is an invalid option', async (options) => {
  await expect(convert(wide, options)).rejects.toMatchObject({ code: 'invalid-option' });
});

test.each(['svg', 'png'])('the same input gives the same %s bytes', async (format) => {
  const file = emf([
    e.box(RED, 0, 0, 50, 50),
    emfCall(Emr.IntersectClipRect, 5, 5, 70, 70),
    e.patBlt(20, 20, 60, 60, 0x55),
    e.ellipse(0, 0, 90, 90),
  ]);
  const first = await convert(file, { format });
  await convert(wide, { format });
  expect(await convert(file, { format })).toEqual(first);
});

describe('bad input', () => {
  test('what is no metafile is refused', async () => {
    const refusal = convert(Buffer.from('just some words'));
    await expect(refusal).rejects.toBeInstanceOf(MetafileError);
    await expect(refusal).rejects.toMatchObject({ code: 'not-a-metafile' });
  });

  test.each([
    [
      'EMF',
      emf([emfCall(Emr.Rectangle, 1), emfCall(Emr.Rectangle, 1), emfCall(999), e.box(RED, 0, 0, 9, 9)]),
      'EMR_RECTANGLE',
    ],
    [
      'WMF',
      wmf([wmfCall(Wmf.Rectangle, 1), wmfCall(Wmf.Rectangle, 1), wmfCall(0x0199), w.box(RED, 0, 0, 9, 9)]),
      'META_RECTANGLE',
    ],
  ])('damaged and unknown %s records are skipped with counted warnings', async (_, file, name) => {
    const picture = await draw(file);
    expect(picture.at(5, 5)).toBe(RED);
    expect(picture.warnings).toMatchObject([
      { code: 'damaged-record', message: expect.stringContaining(name), count: 2 },
      { code: 'unsupported-record', count: 1 },
    ]);
  });

  test.each([
    ['EMF', emf([e.box(RED, 0, 0, 9, 9), e.box(BLUE, 0, 0, 50, 50)]), 90],
    ['WMF', wmf([w.box(RED, 0, 0, 9, 9), w.box(BLUE, 0, 0, 50, 50)]), 12],
  ])('a cut-off %s is drawn as far as it goes', async (_, file, lost) => {
    const picture = await draw(file.subarray(0, -lost));
    expect(picture.boundsOf()).toEqual([0, 0, 9, 9]);
    expect(picture.warnings.map(({ code }) => code)).toContain('truncated');
  });

  test('endless saved states are refused', async () => {
    await expect(convert(emf(Array(70_000).fill(emfCall(Emr.SaveDc))))).rejects.toMatchObject({
      code: 'limit-exceeded',
    });
  });
});

describe('an AbortSignal', () => {
  test('that has fired stops the conversion from starting', async () => {
    await expect(convert(wide, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
  });

  test('stops a conversion under way', async () => {
    const slow = emf(Array(20_000).fill([e.patBlt(0, 0, 100, 99, 0x55), e.patBlt(0, 0, 99, 100, 0x55)]));
    const controller = new AbortController();
    const conversion = convert(slow, { format: 'png', width: 4000, signal: controller.signal });
    controller.abort();
    await expect(conversion).rejects.toMatchObject({ code: 'aborted' });
  });
});
