import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { w, wmf, wmfCall } from '../../test/support/wmf.ts';

const [WIDTH, HEIGHT] = [6400, 4000];
const HORIZON = 2600;
const Rop2 = { XorPen: 7, MaskPen: 9, CopyPen: 13 };

const count = (length: number): number[] => Array.from({ length }, (_, i) => i);
const mix = (from: number, to: number, share: number): number =>
  [16, 8, 0].reduce(
    (rgb, shift) => rgb | (Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift),
    0,
  );
const filled = (color: number, points: number[][]) => [w.brush(color), w.polygon(points)];

/** A gradient as programs of the time drew it: strips of one colour each. */
function strips(from: number, to: number, left: number, top: number, right: number, bottom: number, steps = 50) {
  const edge = (i: number): number => Math.round(top + ((bottom - top) * i) / steps);
  return count(steps).map((i) => [
    w.brush(mix(from, to, i / (steps - 1))),
    w.rectangle(left, edge(i), right, edge(i + 1)),
  ]);
}

/** Clipped to its disc by XOR, mask, XOR. */
function sun(x: number, y: number, radius: number) {
  const box = [x - radius, y - radius, x + radius, y + radius] as const;
  const glow = [wmfCall(Wmf.SetRop2, Rop2.XorPen), strips(0xfffbd6, 0xffa62b, ...box, 25)];
  return [
    glow,
    wmfCall(Wmf.SetRop2, Rop2.MaskPen),
    w.brush(0),
    w.ellipse(...box),
    glow,
    wmfCall(Wmf.SetRop2, Rop2.CopyPen),
  ];
}

function ridge(color: number, height: number, phase: number) {
  const peaks = count(33).map((i) => [
    i * 200,
    HORIZON - Math.round(height * (0.55 + 0.3 * Math.sin(i * 0.37 + phase) + 0.15 * Math.sin(i * 1.3 + phase * 3))),
  ]);
  return filled(color, [[0, HORIZON], ...peaks, [WIDTH, HORIZON]]);
}

function fir(x: number, base: number, size: number) {
  const tier = (i: number) => [
    [x, base - size * (1 - i * 0.22)],
    [x + size * (0.16 + i * 0.06), base - size * (0.6 - i * 0.24)],
    [x - size * (0.16 + i * 0.06), base - size * (0.6 - i * 0.24)],
  ];
  return [
    w.brush(0x101c2c),
    w.rectangle(x - 25, base - size / 4, x + 25, base + 100),
    count(3).map((i) => w.polygon(tier(i))),
  ];
}

const glitter = count(7).map((i) => [
  w.pen(0xffd98a, 36),
  w.line(3900 - 420 + i * 45, HORIZON + 110 + i * 150, 3900 + 420 - i * 55, HORIZON + 110 + i * 150),
]);
const gulls = [
  [1500, 800],
  [1950, 620],
  [2200, 950],
].map(([x, y]) =>
  w.polyline([
    [x - 130, y - 40],
    [x - 60, y - 60],
    [x, y],
    [x + 60, y - 60],
    [x + 130, y - 40],
  ]),
);
const boat = [
  filled(0x1b2438, [
    [4900, 3300],
    [5700, 3300],
    [5560, 3470],
    [5010, 3470],
  ]),
  filled(0xfff4e0, [
    [5290, 2480],
    [5290, 3260],
    [4940, 3260],
  ]),
  filled(0xf25c54, [
    [5330, 2620],
    [5650, 3260],
    [5330, 3260],
  ]),
];

export const landscape = wmf(
  [
    w.noPen(),
    strips(0x3a4a8c, 0xffb07c, 0, 0, WIDTH, HORIZON),
    sun(3900, 1600, 650),
    ridge(0x8a5f8f, 1150, 0.2),
    ridge(0x54406f, 650, 2.4),
    strips(0xd98a7a, 0x24305e, 0, HORIZON, WIDTH, HEIGHT),
    boat,
    filled(0x101c2c, [
      [0, 3350],
      [900, 3450],
      [1900, 3750],
      [2500, HEIGHT],
      [0, HEIGHT],
    ]),
    [fir(380, 3400, 1700), fir(1000, 3500, 1250), fir(1520, 3640, 900)],
    glitter,
    w.pen(0x1b2438, 26),
    gulls,
  ],
  { width: WIDTH, height: HEIGHT, unitsPerInch: 1000 },
);
