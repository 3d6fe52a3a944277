import { expect, test, vi } from 'vitest';
import { convert } from '../../../src/index.ts';
import { formatNumber } from '../../../src/output/pdf/syntax.ts';
import { spool } from '../../support/documents.ts';
import { e, emf } from '../../support/emf.ts';
import { lettersIn, marksOf, pdfOf, textIn } from '../../support/pdf.ts';
import { BLUE, RED } from '../../support/picture.ts';
import { et } from '../../support/text.ts';

const BOX = e.box(RED, 10, 20, 30, 40);
const words = (text, options) => emf([et.plain(), et.font('Arial', -20), et.textOut(5, 50, text)], options);
const sizeOf = ({ MediaBox: [, , width, height], UserUnit = 1 }) => [width * UserUnit, height * UserUnit];
const near = (numbers, digits = 2) => numbers.map((number) => expect.closeTo(number, digits));

test.each([
  [{}, [144, 72]],
  [{ scale: 2 }, [288, 144]],
  [{ width: 96 }, [72, 36]],
  [{ width: 96, dpi: 300 }, [72, 36]],
  [{ width: 96, height: 96, fit: 'fill' }, [72, 72]],
  [{ maxSize: 48 }, [36, 18]],
  [{ dpi: 300 }, [144, 72]],
  [{ trim: true }, [22.5, 30]],
])('a picture of two inches by one, with %j, has a page of %j points', async (options, points) => {
  const { pages } = await pdfOf(emf(BOX, { width: 192, height: 96 }), options);
  expect(pages.map(sizeOf)).toEqual([near(points, 0)]);
});

test('the page is not rounded to pixels, and the drawing fills it', async () => {
  const { pages, marks, width, height } = await pdfOf(emf(BOX, { frame: [0, 0, 1000, 700] }));
  const [pageWidth, pageHeight] = [10, 7].map((millimetres) => (millimetres * 72) / 25.4);
  expect(sizeOf(pages[0])).toEqual(near([pageWidth, pageHeight]));
  expect(marks[0].cm).toEqual(near([pageWidth / width, 0, 0, -pageHeight / height, 0, pageHeight]));
});

test('a page over 200 inches keeps its size in larger units', async () => {
  const { pages, text } = await pdfOf(emf(BOX), { width: 40_000 });
  expect(sizeOf(pages[0])).toEqual(near([30_000, 30_000]));
  expect(Math.max(...pages[0].MediaBox)).toBeLessThanOrEqual(14_400);
  expect(text).toMatch(/^%PDF-1\.6\n/);
});

test('the background comes first, and only if one is asked for', async () => {
  expect((await pdfOf(emf(BOX))).marks).toMatchObject([{ path: '10 20 30 40 re' }]);
  expect((await pdfOf(emf(BOX), { background: '#0000ff80' })).marks).toMatchObject([
    { path: '0 0 100 100 re', fill: { color: [0, 0, 255] }, ca: 0.502 },
    { path: '10 20 30 40 re', ca: 1 },
  ]);
});

test('the bytes depend neither on the clock nor on earlier files', async () => {
  const first = await pdfOf(words('same'));
  await pdfOf(words('other letters'));
  vi.setSystemTime(new Date(2001, 1, 1));
  expect((await pdfOf(words('same')).finally(vi.useRealTimers)).data).toEqual(first.data);
});

test('a long drawing is cut into streams between its figures', async () => {
  const zigzag = Array.from({ length: 20_000 }, (_, i) => [100 + (i % 900), 100 + ((i * i) % 887)]);
  const { pages } = await pdfOf(emf(Array(6).fill(e.polyline(zigzag)), { width: 1000, height: 1000 }));
  expect(pages[0].Contents.length).toBeGreaterThan(1);
  const parts = pages[0].Contents.map(({ data }) => String(data));
  expect(parts[0].endsWith(' l\nS\n')).toBe(true);
  expect(parts.join('').split(' l\n')).toHaveLength(6 * (zigzag.length - 1) + 1);
});

test.each([
  [1e-7, '0.0000001'],
  [-1e-20, '0'],
  [1e30, '2000000000'],
  [NaN, '0'],
  [99.999999999, '100'],
  [-0.75, '-0.75'],
])('the number %d is written as %s', (value, written) => expect(formatNumber(value)).toBe(written));

test('a spool file is one PDF, whose pages keep their sizes and share their fonts', async () => {
  const { pages, width, warnings } = await pdfOf(spool([words('one'), words('two', { width: 192 }), words('three')]));
  expect(pages.map((page) => textIn(marksOf(page)))).toEqual(['one', 'two', 'three']);
  expect(pages.map((page) => sizeOf(page)[0])).toEqual(near([75, 144, 75], 0));
  expect(new Set(pages.map((page) => lettersIn(marksOf(page))[0].font)).size).toBe(1);
  expect([width, warnings]).toEqual([100, []]);
});

test('warnings name a blank page of a spool file, and one that is left out', async () => {
  const { pages, warnings } = await pdfOf(spool([Buffer.alloc(200, 7), emf([]), emf(e.box(BLUE, 0, 0, 9, 9))]));
  expect(pages).toHaveLength(2);
  expect(warnings).toMatchObject([
    { code: 'damaged-document', message: expect.stringMatching(/^page 1 is left out: /) },
    { code: 'blank', message: expect.stringMatching(/^page 2: /) },
  ]);
});

test.each([
  [[], /no pages/],
  [[Buffer.alloc(200, 7)], /^page 1: /],
])('a spool file with nothing to draw is refused', async (pages, message) => {
  await expect(convert(spool(pages), { format: 'pdf' })).rejects.toMatchObject({
    code: 'damaged',
    message: expect.stringMatching(message),
  });
});
