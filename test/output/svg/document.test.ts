import { expect, test } from 'vitest';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { formatLength } from '../../../src/output/svg/format.ts';
import { pathData } from '../../../src/output/svg/path-data.ts';
import { PathBuilder } from '../../../src/scene/path.ts';
import { dib } from '../../support/dib.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { BLUE, drawSvg, RED, svgOf } from '../../support/picture.ts';

const clipped = (color) =>
  emf([emfCall(Emr.IntersectClipRect, 10, 10, 50, 50), e.brush(color), e.ellipse(0, 0, 100, 100)]);
const idsOf = (markup) => [...markup.matchAll(/ id="([^"]+)"/g)].map((match) => match[1]);

test('path data is short and relative', () => {
  const path = new PathBuilder()
    .polyline([100.5, -0.25, 110.5, -0.25, 110.5, 1020, 0.004, 0.07])
    .cubicTo(1, 1, 2, 2, 3, 3)
    .close();
  expect(pathData(path)).toBe('M100.5-.25h10v1020.25l-110.5-1019.93c1 .93 2 1.93 3 2.93z');
});

test('two pictures inlined in one page share no id', async () => {
  const [red, blue] = [idsOf(await svgOf(clipped(RED))), idsOf(await svgOf(clipped(BLUE)))];
  expect(red).toHaveLength(1);
  expect(blue).not.toContain(red[0]);
});

test('a clip that cuts nothing off is left out', async () => {
  expect(await svgOf(emf([emfCall(Emr.IntersectClipRect, 10, 10, 50, 50), e.box(RED, 20, 20, 10, 10)]))).not.toContain(
    'clip',
  );
});

test('a rectangle under a rectangular clip is just their overlap', async () => {
  const markup = await svgOf(emf([emfCall(Emr.IntersectClipRect, 10, 10, 50, 50), e.box(RED, 0, 20, 100, 100)]));
  expect(markup).not.toContain('clip');
  expect(markup).toMatch(/d="M10 20h40v30h-40z"/);
});

test('a repeated bitmap is stored once', async () => {
  const markup = await svgOf(emf([0, 30, 60].map((x) => e.stretchDib(dib([[RED, BLUE]]), [x, 0, 20, 20]))));
  expect([markup.match(/<image/g).length, markup.match(/<use/g).length]).toEqual([1, 3]);
});

test('a hatch is a pattern of paths', async () => {
  const markup = await svgOf(emf([e.brush(RED, 2, 0), e.rectangle(0, 0, 50, 50)]));
  expect(markup).toMatch(/<pattern [^>]*><path /);
  expect(markup).not.toContain('<image');
});

test('lengths are short', () => {
  expect([0, -0.001, 0.5, -0.25, 12, 12.004, -3.1, 1.05].map(formatLength)).toEqual([
    '0',
    '0',
    '.5',
    '-.25',
    '12',
    '12',
    '-3.1',
    '1.05',
  ]);
});

test('a run in one style states it once, and overlapping fills in it do not cancel', async () => {
  const picture = await drawSvg(emf([e.noPen(), e.brush(RED), e.ellipse(0, 0, 60, 60), e.ellipse(20, 20, 80, 80)]));
  expect([picture.markup.match(/#f00/g).length, picture.at(40, 40)]).toEqual([1, RED]);
});
