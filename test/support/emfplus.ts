import { expect } from 'vitest';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { ObjectType } from '../../src/metafile/emfplus/objects/object-table.ts';
import { EmfPlus, RecordFlag } from '../../src/metafile/emfplus/records/record-types.ts';
import { type Buffers, f32, i16, i32, join, type Numbers, padTo, u8 } from './bytes.ts';
import { emf, emfRecord } from './emf.ts';

export const VERSION = i32(0xdbc01002);
export const Wrap = { Tile: 0, FlipX: 1, FlipY: 2, FlipXY: 3, Clamp: 4 };
export const Slot = { Brush: 1, Pen: 2, Path: 3, Region: 4, Image: 5, Font: 6, Format: 7, Attributes: 8 };
const NONE = -1;

/** 0xRRGGBB, or that and its alpha. */
type Color = number | readonly number[];
/** A colour, or the bytes of a brush. */
type Paint = Color | Buffer;
type Points = readonly (readonly number[])[];
type Stops<Value> = readonly (readonly [position: number, value: Value])[];
type Kind = keyof typeof ObjectType;

interface HeaderOptions {
  dual?: boolean;
  dpi?: number;
  display?: boolean;
}

interface BrushOptions {
  wrap?: number;
  transform?: number[];
  preset?: Stops<Color>;
  factors?: Stops<number>;
  gamma?: boolean;
  focus?: number[];
}

type PenOptions = Partial<
  Record<
    'unit' | 'startCap' | 'endCap' | 'join' | 'miterLimit' | 'style' | 'dashCap' | 'dashOffset' | 'alignment',
    number
  > &
    Record<'transform' | 'dashes' | 'stripes', number[]> &
    Record<'customStart' | 'customEnd', Buffer>
>;

type FormatOptions = Partial<
  Record<'flags' | 'align' | 'lineAlign' | 'hotkeys' | 'margin' | 'tracking' | 'trimming', number> &
    Record<'digits' | 'tabs', number[]>
>;

export const argb = (...colors: Color[]): Buffer =>
  i32(colors.map((color) => (typeof color === 'number' ? color | (255 << 24) : color[0] | (color[1] << 24))));

/** One EMF+ record without a comment around it. */
export function bareRecord(type: number, flags: number, ...fields: Buffers[]): Buffer {
  const data = padTo(4, join(fields));
  return join(i16(type, flags), i32(12 + data.length, data.length), data);
}

export function plusComment(...records: Buffers[]): Buffer {
  const body = join(Buffer.from('EMF+'), records);
  return emfRecord(Emr.Comment, i32(body.length), body);
}

/** One EMF+ record in a comment of its own, so that GDI records can stand beside it. */
export const plusRecord = (type: number, flags = 0, ...fields: Buffers[]): Buffer =>
  plusComment(bareRecord(type, flags, fields));

export const plusHeader = ({ dual = false, dpi = 96, display = true }: HeaderOptions = {}): Buffer =>
  plusRecord(EmfPlus.Header, dual ? RecordFlag.Dual : 0, VERSION, i32(display ? 1 : 0, dpi, dpi));

/** An EMF that holds the records between an EMF+ header and its end. */
export const emfPlus = (records: Buffers, options?: HeaderOptions & Parameters<typeof emf>[1]): Buffer =>
  emf([plusHeader(options), records, plusRecord(EmfPlus.EndOfFile)], options);

export const object = (
  kind: Kind,
  data: Buffers,
  slot = Slot[kind as keyof typeof Slot],
  type: number = ObjectType[kind],
): Buffer => plusRecord(EmfPlus.Object, (type << 8) | slot, data);
const sized = (bytes: Buffer): Buffers => [i32(bytes.length), bytes];

/** Gives the flags and the fields that are there. */
function optional(...fields: (readonly [flag: number, bytes: Buffers | undefined])[]): [Buffer, Buffers] {
  const flags = fields.reduce((all, [flag, bytes]) => (bytes ? all | flag : all), 0);
  return [i32(flags), fields.map(([, bytes]) => bytes ?? [])];
}

const field = <Value>(flag: number, value: Value | undefined, write: (value: Value) => Buffers) =>
  [flag, value === undefined ? undefined : write(value)] as const;

const counted = (values: readonly Numbers[]): Buffers => [i32(values.length), f32(values)];
const factorData = (stops: Stops<number>): Buffers => [
  counted(stops.map(([position]) => position)),
  f32(stops.map(([, factor]) => factor)),
];
const presetData = (stops: Stops<Color>): Buffers => [
  counted(stops.map(([position]) => position)),
  argb(...stops.map(([, color]) => color)),
];

/** Lines through the points, unless `types` says otherwise. */
export function pathData(
  points: Points,
  { closed = true, flags = 0, types }: { closed?: boolean; flags?: number; types?: number[] } = {},
): Buffer {
  const plain = points.map((_, i) => (i === 0 ? 0 : 1) | (closed && i === points.length - 1 ? 0x80 : 0));
  return padTo(4, join(VERSION, i32(points.length, flags), f32(points), u8(types ?? plain)));
}

export const corners = (x: number, y: number, width: number, height: number): Points => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export const image = {
  raw: (width: number, height: number, stride: number, format: number, ...data: Buffers[]): Buffer =>
    join(VERSION, i32(1, width, height, stride, format, 0), data),
  /** From rows of colours. */
  pixels: (rows: Color[][]): Buffer =>
    image.raw(
      rows[0].length,
      rows.length,
      rows[0].length * 4,
      0x26200a,
      rows.map((row) => argb(...row)),
    ),
  file: (bytes: Buffer): Buffer => join(VERSION, i32(1, 0, 0, 0, 0, 1), bytes),
  /** `type` is 1 for a bare WMF, 2 for a placeable one and 3 for an EMF. */
  metafile: (bytes: Buffer, type = 3): Buffer => join(VERSION, i32(2, type), sized(bytes)),
};

export const brush = {
  solid: (color: Color) => join(VERSION, i32(0), argb(color)),
  hatch: (style: number, foreground: Color, background: Color) =>
    join(VERSION, i32(1, style), argb(foreground, background)),
  texture(rows: Color[][], { wrap = Wrap.Tile, transform }: BrushOptions = {}) {
    const [flags, fields] = optional(field(2, transform, f32));
    return join(VERSION, i32(2), flags, i32(wrap), fields, image.pixels(rows));
  },
  linear(
    rect: number[],
    from: Color,
    to: Color,
    { wrap = Wrap.Tile, transform, preset, factors, gamma }: BrushOptions = {},
  ) {
    const [flags, fields] = optional(
      field(2, transform, f32),
      field(4, preset, presetData),
      field(8, factors, factorData),
      field(0x80, gamma, () => []),
    );
    return join(VERSION, i32(4), flags, i32(wrap), f32(rect), argb(from, to, from, to), fields);
  },
  /** `boundary` is points, or the bytes of a path. */
  path(
    boundary: Points | Buffer,
    center: number[],
    centerColor: Color,
    surrounding: Color[],
    { wrap = Wrap.Clamp, transform, preset, factors, focus }: BrushOptions = {},
  ) {
    const [flags, fields] = optional(
      Buffer.isBuffer(boundary) ? field(1, boundary, sized) : field(0, boundary, counted),
      field(2, transform, f32),
      field(4, preset, presetData),
      field(8, factors, factorData),
      field(0x40, focus, counted),
    );
    return join(
      VERSION,
      i32(3),
      flags,
      i32(wrap),
      argb(centerColor),
      f32(center),
      i32(surrounding.length),
      argb(...surrounding),
      fields,
    );
  },
};

export const cap = {
  arrow: (width: number, height: number, { middleInset = 0, filled = true } = {}) =>
    join(VERSION, i32(1), f32(width, height, middleInset), i32(filled ? 1 : 0, 0, 0, 0), f32(10, 1, 0, 0, 0, 0)),
  custom({ fill, line, inset = 0, scale = 1 }: { fill?: Buffer; line?: Buffer; inset?: number; scale?: number }) {
    const [flags, paths] = optional(field(1, fill, sized), field(2, line, sized));
    return join(VERSION, i32(0), flags, i32(0), f32(inset), i32(0, 0, 0), f32(10, scale, 0, 0, 0, 0), paths);
  },
};

function penData(paint: Paint, width: number, options: PenOptions = {}): Buffer {
  const [flags, fields] = optional(
    field(0x1, options.transform, f32),
    field(0x2, options.startCap, i32),
    field(0x4, options.endCap, i32),
    field(0x8, options.join, i32),
    field(0x10, options.miterLimit, f32),
    field(0x20, options.style, i32),
    field(0x40, options.dashCap, i32),
    field(0x80, options.dashOffset, f32),
    field(0x100, options.dashes, counted),
    field(0x200, options.alignment, i32),
    field(0x400, options.stripes, counted),
    field(0x800, options.customStart, sized),
    field(0x1000, options.customEnd, sized),
  );
  return join(
    VERSION,
    i32(0),
    flags,
    i32(options.unit ?? 0),
    f32(width),
    fields,
    Buffer.isBuffer(paint) ? paint : brush.solid(paint),
  );
}

export const region = {
  rect: (...rect: number[]) => [i32(0x10000000), f32(rect)],
  path: (points: Points) => [i32(0x10000001), sized(pathData(points))],
  empty: i32(0x10000002),
  infinite: i32(0x10000003),
  combine: (mode: number, left: Buffers, right: Buffers) => [i32(mode), left, right],
};

/** A record that starts with a brush. */
export function filledRecord(type: number, flags: number, paint: Paint, ...fields: Buffers[]): Buffers {
  if (!Buffer.isBuffer(paint)) return plusRecord(type, flags | RecordFlag.SolidColor, argb(paint), fields);
  return [object('Brush', paint), plusRecord(type, flags, i32(Slot.Brush), fields)];
}

export const points = (list: Points): Buffers => counted(list);

/** Common records. Rectangles are x, y, width and height. */
export const p = {
  getDc: () => plusRecord(EmfPlus.GetDC),
  antiAlias: () => plusRecord(EmfPlus.SetAntiAliasMode, RecordFlag.AntiAlias),
  nearestNeighbor: () => plusRecord(EmfPlus.SetInterpolationMode, 5),
  world: (...matrix: number[]) => plusRecord(EmfPlus.SetWorldTransform, 0, f32(matrix)),
  page: (unit: number, scale = 1) => plusRecord(EmfPlus.SetPageTransform, unit, f32(scale)),
  clipRect: (mode: number, ...rect: number[]) => plusRecord(EmfPlus.SetClipRect, mode << 8, f32(rect)),
  box: (paint: Paint, ...rect: number[]) => filledRecord(EmfPlus.FillRects, 0, paint, points([rect])),
  fillAll: (paint: Paint): Buffers => p.box(paint, 0, 0, 100, 100),
  fillPath: (paint: Paint, data: Buffer) => [object('Path', data), filledRecord(EmfPlus.FillPath, Slot.Path, paint)],
  region: (node: Buffers) => object('Region', [VERSION, i32(0), node]),
  fillRegion: (paint: Paint, node: Buffers): Buffers => [
    p.region(node),
    filledRecord(EmfPlus.FillRegion, Slot.Region, paint),
  ],
  pen: (...args: Parameters<typeof penData>) => object('Pen', penData(...args)),
  lines: (list: Points, flags = 0) => plusRecord(EmfPlus.DrawLines, Slot.Pen | flags, points(list)),
  attributes: (wrap: number, color: Color = [0, 0]) =>
    object('ImageAttributes', [VERSION, i32(0, wrap), argb(color), i32(0, 0)], Slot.Attributes),
  drawImage: (from: number[], to: number[], flags = 0) =>
    plusRecord(EmfPlus.DrawImage, Slot.Image | flags, i32(Slot.Attributes, 2), f32(from, to)),
  image: (data: Buffer, from: number[], to: number[]): Buffers => [object('Image', data), p.drawImage(from, to)],
  font: (size: number, { name = 'Courier New', unit = 0, style = 0 } = {}) =>
    object('Font', [VERSION, f32(size), i32(unit, style, 0, name.length), Buffer.from(name, 'utf16le')]),
  format: ({
    flags = 0,
    align = 0,
    lineAlign = 0,
    digits = [0, 0],
    hotkeys = 0,
    margin = 0,
    tracking = 1,
    trimming = 0,
    tabs = [],
  }: FormatOptions) =>
    object(
      'StringFormat',
      [
        VERSION,
        i32(flags, 0, align, lineAlign, digits),
        f32(0),
        i32(hotkeys),
        f32(margin, margin, tracking),
        i32(trimming, tabs.length, 0),
        f32(tabs),
      ],
      Slot.Format,
    ),
  /** Without `format` it is drawn as GDI+ draws a string that has none. */
  string: (text: string, box: number[], format?: FormatOptions, paint: Paint = 0): Buffers => [
    format ? p.format(format) : [],
    filledRecord(
      EmfPlus.DrawString,
      Slot.Font,
      paint,
      i32(format ? Slot.Format : NONE, text.length),
      f32(box),
      Buffer.from(text, 'utf16le'),
    ),
  ],
};

/** Checks [x, y, colour] points, each channel to within `tolerance`. */
export function expectColors(picture: { at(x: number, y: number): number }, expected: Points, tolerance = 8): void {
  const isNear = (a: number, b: number): boolean =>
    [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) <= tolerance);
  const describe = ([x, y, color]: readonly number[]) => `${x},${y} #${color.toString(16).padStart(6, '0')}`;
  const found = expected.map(([x, y, color]) => [x, y, isNear(picture.at(x, y), color) ? color : picture.at(x, y)]);
  expect(found.map(describe)).toEqual(expected.map(describe));
}
