import { EmfPlus } from '../../src/metafile/emfplus/records/record-types.ts';
import { f32 } from '../../test/support/bytes.ts';
import { brush, cap, emfPlus, filledRecord, p, pathData, plusRecord, Slot } from '../../test/support/emfplus.ts';

const [WIDTH, HEIGHT, RADIUS] = [150, 70, 14];
const [START, LINE, BEZIER, CLOSE] = [0, 1, 3, 0x80];
const CENTERED = { align: 1, lineAlign: 1 };
const BOLD = 1;

function roundedBox(x: number, y: number) {
  const [right, bottom, handle] = [x + WIDTH, y + HEIGHT, RADIUS * 0.45];
  const corner = (cx: number, cy: number, [fromX, fromY]: number[], [toX, toY]: number[]) =>
    [
      [RADIUS, 0],
      [handle, 0],
      [0, handle],
      [0, RADIUS],
    ].map(([back, on]) => [cx + fromX * back + toX * on, cy + fromY * back + toY * on]);
  const outline = [
    corner(x, y, [0, 1], [1, 0]),
    corner(right, y, [-1, 0], [0, 1]),
    corner(right, bottom, [0, -1], [-1, 0]),
    corner(x, bottom, [1, 0], [0, -1]),
  ].flat();
  const types = outline.map(
    (_, i) => (i === 0 ? START : i % 4 === 0 ? LINE : BEZIER) | (i === outline.length - 1 ? CLOSE : 0),
  );
  return pathData(outline, { types });
}

function node(x: number, y: number, text: string, from: number, to: number) {
  const shadow = [2, 4, 6].map((offset) => p.fillPath([0x102040, 22], roundedBox(x + offset / 2, y + offset)));
  const label = p.string(text, [x, y, WIDTH, HEIGHT], CENTERED, 0xffffff);
  return [shadow, p.fillPath(brush.linear([x - 1, y, WIDTH + 2, HEIGHT], from, to), roundedBox(x, y)), label];
}

const arrow = (...points: number[][]) => p.lines(points);

export const diagram = emfPlus(
  [
    p.antiAlias(),
    filledRecord(EmfPlus.FillEllipse, 0, brush.hatch(2, [0x8a5cf0, 70], [0x8a5cf0, 18]), f32(215, 95, 210, 210)),
    [p.pen([0x8a5cf0, 160], 2, { style: 1 }), plusRecord(EmfPlus.DrawEllipse, Slot.Pen, f32(215, 95, 210, 210))],
    p.pen(0x44506a, 3, { customEnd: cap.arrow(4, 4) }),
    [arrow([170, 65], [320, 65], [320, 161]), arrow([170, 200], [241, 200]), arrow([170, 335], [320, 335], [320, 243])],
    [arrow([395, 188], [445, 188], [445, 120], [470, 120]), arrow([395, 212], [445, 212], [445, 280], [470, 280])],
    p.font(26, { name: 'Arial', style: BOLD }),
    ['WMF', 'EMF', 'EMF+'].map((name, i) => node(20, 30 + i * 135, name, 0x3d9bf0, 0x1f5fc4)),
    node(245, 165, 'Scene', 0x9a6cf5, 0x6336c9),
    ['SVG', 'PNG'].map((name, i) => node(474, 85 + i * 160, name, 0x2fbf8f, 0x12876a)),
  ],
  { width: 640, height: 400, description: 'metaconv\0Flow diagram\0\0' },
);
