import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../../src/base/steps.ts';
import { WarningLog } from '../../../src/base/warnings.ts';
import { Emr } from '../../../src/metafile/emf/record-types.ts';
import { PdfFile } from '../../../src/output/pdf/file.ts';
import { ItemList } from '../../../src/scene/item-list.ts';
import { scaling } from '../../../src/scene/matrix.ts';
import { solid } from '../../../src/scene/paint.ts';
import { rectPath } from '../../../src/scene/path.ts';
import { e, emf, emfCall } from '../../support/emf.ts';
import { brush, emfPlus, image, p, Wrap } from '../../support/emfplus.ts';
import { adobe, JFIF, jpeg } from '../../support/jpeg.ts';
import { pdfOf, readPdf } from '../../support/pdf.ts';
import { BLUE, GREEN, RED, YELLOW } from '../../support/picture.ts';

const marksFor = async (file) => (await pdfOf(file)).marks;
const TRIANGLE = [
  [10, 10],
  [90, 20],
  [40, 80],
];

/** For what a scene can hold but few records lead to. */
function marksOfShape(style) {
  const bounds = { left: 0, top: 0, right: 100, bottom: 100 };
  const items = new ItemList();
  items.push({ figure: { kind: 'shape', path: rectPath(bounds), rule: 'nonzero', ...style }, bounds });
  const file = new PdfFile();
  runToEnd(
    file.addPage({ width: 100, height: 100, background: 0, items }, { width: 75, height: 75 }, new WarningLog()),
  );
  return readPdf(file.toBytes()).marks;
}

describe('shapes', () => {
  const LINE = { paint: solid(0xff000000), width: 2.5, cap: 'square', join: 'miter', miterLimit: 3 };

  test('are filled and stroked in their exact colours, and a hairline is a pixel wide', async () => {
    expect(await marksFor(emf([e.pen(0x7f7f7f), e.brush(0x0180fe), e.polygon(TRIANGLE)]))).toMatchObject([
      { operator: 'B*', fill: { color: [1, 128, 254] }, stroke: { color: [127] }, w: [1] },
    ]);
  });

  test('keep caps, joins and dashes, with a phase that is not negative', () => {
    expect(marksOfShape({ stroke: { ...LINE, dashes: [4, 2], dashOffset: -1 } })).toMatchObject([
      { operator: 'S', w: [2.5], J: [2], j: [0], M: [3], d: [[4, 2], 11], path: '0 0 m 100 0 l 100 100 l 0 100 l h' },
    ]);
  });

  test('show their fill through a translucent line', () => {
    expect(marksOfShape({ fill: solid(0xff0000ff), stroke: { ...LINE, paint: solid(0x33000000) } })).toMatchObject([
      { operator: 'f' },
      { operator: 'S', CA: 0.2 },
    ]);
  });

  test('have no line where it has no width', () => expect(marksOfShape({ stroke: { ...LINE, width: 0 } })).toEqual([]));

  test('get a line under an edge that opaque ones share', async () => {
    expect(
      await marksFor(emf([e.box(RED, 0, 0, 20, 50), e.box(BLUE, 20, 0, 20, 50), e.box(GREEN, 41, 0, 9, 50)])),
    ).toMatchObject([
      { operator: 'S', path: '20 50 m 20 0 l', stroke: { color: [255, 0, 0] }, w: [2] },
      ...Array(3).fill({ operator: 'f' }),
    ]);
    expect(await marksFor(emfPlus([p.box(RED, 0, 0, 20, 50), p.box([BLUE, 128], 20, 0, 20, 50)]))).toHaveLength(2);
  });
});

test('a clip holds its path and its region, and the state is stated again after it', async () => {
  const [AND, COPY] = [1, 5];
  const line = e.line(0, 0, 99, 90);
  const marks = await marksFor(
    emf([
      e.pen(RED, 5),
      emfCall(Emr.SaveDc),
      e.clipRegion(COPY, [
        [0, 0, 20, 50],
        [30, 0, 50, 50],
      ]),
      e.path(e.polygon(TRIANGLE)),
      emfCall(Emr.SelectClipPath, AND),
      line,
      emfCall(Emr.RestoreDc, -1),
      line,
    ]),
  );
  const pen = { w: [expect.closeTo(5)], stroke: { color: [255, 0, 0] } };
  expect(marks).toMatchObject([
    { ...pen, clips: [expect.stringMatching(/^10 10 m .* l h W\*$/), '0 0 20 50 re 30 0 20 50 re W'] },
    { ...pen, clips: [] },
  ]);
});

describe('gradients', () => {
  /** The value of a PDF function. */
  function valueAt({ FunctionType, Domain, C0, C1, Bounds, Encode, Functions }, t) {
    if (FunctionType === 2) return C0.map((from, i) => Math.round(255 * (from + t * (C1[i] - from))));
    const edges = [Domain[0], ...Bounds, Domain[1]];
    expect(edges.every((edge, i) => i === 0 || edge > edges[i - 1])).toBe(true);
    const i = Bounds.filter((bound) => bound <= t).length;
    const share = (t - edges[i]) / (edges[i + 1] - edges[i]);
    return valueAt(Functions[i], Encode[2 * i] + share * (Encode[2 * i + 1] - Encode[2 * i]));
  }

  test.each([
    [Wrap.Tile, [191, 0, 64]],
    [Wrap.FlipX, [64, 0, 191]],
  ])('repeat over the whole shape in wrap mode %d', async (wrap, color) => {
    const [{ fill }] = await marksFor(emfPlus(p.fillAll(brush.linear([50, 0, 20, 20], RED, BLUE, { wrap }))));
    const { Shading, Matrix } = fill.pattern;
    expect(Shading).toMatchObject({ ShadingType: 2, Coords: [-3, 0, 3, 0], Domain: [-3, 3] });
    expect([-0.75, 1.25].map((t) => valueAt(Shading.Function, t))).toEqual([color, color]);
    expect(Matrix[0]).toBeCloseTo(15, 1);
  });

  test('too fine to list are one colour, with a warning', async () => {
    const { marks, warnings } = await pdfOf(emfPlus(p.fillAll(brush.linear([0, 0, 0.005, 20], RED, BLUE))));
    expect(marks).toMatchObject([{ fill: { color: [128, 0, 128] } }]);
    expect(warnings).toMatchObject([{ code: 'approximated' }]);
  });

  test('keep a focus, a sharp step, and the colours before the first stop', () => {
    const stops = [
      [0.2, 0xff0000ff],
      [0.5, 0xff0000ff],
      [0.5, 0xffff0000],
    ].map(([offset, color]) => ({ offset, color }));
    const [{ fill }] = marksOfShape({
      fill: { kind: 'radial', stops, spread: 'pad', transform: scaling(50), focus: { x: 0.5, y: 0 } },
    });
    const { Shading } = fill.pattern;
    expect(Shading).toMatchObject({ ShadingType: 3, Coords: [0.5, 0, 0, 0, 0, 1] });
    expect([0.1, 0.49, 0.51].map((t) => valueAt(Shading.Function, t))).toEqual([
      [255, 0, 0],
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  test('fade through a mask, which the next figure does not have', async () => {
    const { marks, pages } = await pdfOf(
      emfPlus([p.fillAll(brush.linear([0, 0, 200, 20], RED, [RED, 55])), p.box(BLUE, 5, 5, 9, 9)]),
    );
    expect(valueAt(Object.values(marks[0].SMask.G.Resources.Shading)[0].Function, 0.5)).toEqual([155]);
    expect([marks[1].SMask, pages[0].Group.CS]).toEqual(['/None', '/DeviceRGB']);
  });
});

describe('patterns', () => {
  test('hatches of one shape are one vector stencil, over their ground', async () => {
    const { marks, ofSubtype } = await pdfOf(
      emfPlus([p.box(brush.hatch(4, RED, YELLOW), 0, 0, 30, 30), p.box(brush.hatch(4, BLUE, GREEN), 50, 0, 30, 30)]),
    );
    expect(marks.map(({ fill }) => fill.pattern?.PaintType)).toEqual([undefined, 2, undefined, 2]);
    expect(marks[3].fill.pattern).toBe(marks[1].fill.pattern);
    expect(String(marks[1].fill.pattern.data)).toMatch(/^([\d ]+re\n)+f\n$/);
    expect(ofSubtype('/Image')).toEqual([]);
  });

  test('a texture repeats its bitmap', async () => {
    const [{ fill }] = await marksFor(emfPlus(p.fillAll(brush.texture([[RED, GREEN, BLUE]]))));
    expect(fill.pattern).toMatchObject({ PaintType: 1, XStep: 3, YStep: 1 });
    expect(Object.values(fill.pattern.Resources.XObject)).toMatchObject([{ Width: 3, Height: 1 }]);
  });
});

describe('bitmaps', () => {
  const drawn = (data, width, height) => p.image(data, [0, 0, width, height], [10, 20, 60, 40]);
  const paletteOf = ({ ColorSpace }) => ColorSpace[3];

  test('keep their resolution and alpha, and are stored once', async () => {
    const twice = Array(2).fill(
      drawn(
        image.pixels([
          [RED, [0, 0]],
          [[BLUE, 128], RED],
        ]),
        2,
        2,
      ),
    );
    const [first, second] = await marksFor(emfPlus([p.nearestNeighbor(), twice]));
    expect(first.cm).toEqual([60, 0, 0, -40, 10, 60].map((value) => expect.closeTo(value, 1)));
    expect(first.image).toMatchObject({ Width: 2, Height: 2, SMask: { data: Buffer.of(255, 0, 128, 255) } });
    // The unseen pixel is not black, which would bleed into the others.
    expect(paletteOf(first.image)).toBe('<ff00000000ff>');
    expect(second.image).toBe(first.image);
  });

  test.each([
    [jpeg([[76, 85, 255]], { segments: JFIF }), { ColorSpace: '/DeviceRGB', DecodeParms: { ColorTransform: 1 } }],
    [jpeg([[255, 0, 0]], { names: 'RGB' }), { ColorSpace: '/DeviceRGB', DecodeParms: { ColorTransform: 0 } }],
    [jpeg([[50]]), { ColorSpace: '/DeviceGray' }],
    [jpeg([[255, 0, 0, 255]], { segments: adobe(0) }), { ColorSpace: '/DeviceCMYK', Decode: [1, 0, 1, 0, 1, 0, 1, 0] }],
  ])('JPEG %# is embedded as it is', async (data, entries) => {
    expect(await marksFor(emfPlus(drawn(image.file(data), 8, 8)))).toMatchObject([
      { image: { ...entries, Filter: '/DCTDecode', data } },
    ]);
  });

  test('the rows of a sound PNG are copied, and those of a damaged one are not', async () => {
    const png = PNG.sync.write(
      { width: 2, height: 1, data: Buffer.of(1, 2, 3, 255, 4, 5, 6, 255) },
      { colorType: 2, filterType: 1 },
    );
    expect(await marksFor(emfPlus(drawn(image.file(png), 2, 1)))).toMatchObject([
      { image: { data: Buffer.of(1, 1, 2, 3, 3, 3, 3), DecodeParms: { Predictor: 15, Columns: 2, Colors: 3 } } },
    ]);
    png.fill(0xff, png.indexOf('IDAT') + 6, png.indexOf('IDAT') + 10);
    expect((await pdfOf(emfPlus(drawn(image.file(png), 2, 1)))).warnings).toMatchObject([
      { code: 'unsupported-image' },
    ]);
  });

  test('a raster operation becomes a patch among vectors', async () => {
    const INVERT = 0x55;
    const marks = await marksFor(
      emf([e.noPen(), e.brush(RED), e.ellipse(0, 0, 99, 99), e.patBlt(40, 40, 20, 10, INVERT)]),
    );
    expect(marks).toMatchObject([{ fill: { color: [255, 0, 0] } }, { image: { Width: 20, Height: 10 } }]);
    expect(paletteOf(marks[1].image)).toBe('<00ffff>');
  });
});
