import { expect } from 'vitest';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { ObjectType } from '../../src/metafile/emfplus/objects/object-table.ts';
import { EmfPlus, RecordFlag } from '../../src/metafile/emfplus/records/record-types.ts';
import { f32, i16, i32, join, padTo, u8 } from './bytes.ts';
import { emf, emfRecord } from './emf.ts';

export const VERSION = i32(0xdbc01002);
export const Wrap = { Tile: 0, FlipX: 1, FlipY: 2, FlipXY: 3, Clamp: 4 };
export const Slot = { Brush: 1, Pen: 2, Path: 3, Region: 4, Image: 5, Font: 6, Format: 7, Attributes: 8 };
const NONE = -1;

/** Colours are 0xRRGGBB, or [0xRRGGBB, alpha]. */
export const argb = (...colors) =>
  i32(colors.map((color) => (Array.isArray(color) ? color[0] | (color[1] << 24) : color | (255 << 24))));

/** One EMF+ record without a comment around it. */
export function bareRecord(type, flags, ...fields) {
  const data = padTo(4, join(fields));
  return join(i16(type, flags), i32(12 + data.length, data.length), data);
}

export function plusComment(...records) {
  const body = join(Buffer.from('EMF+'), records);
  return emfRecord(Emr.Comment, i32(body.length), body);
}

/** One EMF+ record in a comment of its own, so that GDI records can stand beside it. */
export const plusRecord = (type, flags = 0, ...fields) => plusComment(bareRecord(type, flags, fields));

export const plusHeader = ({ dual = false, dpi = 96, display = true } = {}) =>
  plusRecord(EmfPlus.Header, dual ? RecordFlag.Dual : 0, VERSION, i32(display ? 1 : 0, dpi, dpi));

/** An EMF that holds the records between an EMF+ header and its end. */
export const emfPlus = (records, options) =>
  emf([plusHeader(options), records, plusRecord(EmfPlus.EndOfFile)], options);

export const object = (kind, data, slot = Slot[kind], type = ObjectType[kind]) =>
  plusRecord(EmfPlus.Object, (type << 8) | slot, data);
const sized = (bytes) => [i32(bytes.length), bytes];

/** Each optional field is [its flag, its value, how to write it]; gives the flags and the fields that are there. */
function optional(...fields) {
  const present = fields.filter(([, value]) => value !== undefined);
  return [i32(present.reduce((flags, [flag]) => flags | flag, 0)), present.map(([, value, write]) => write(value))];
}

const counted = (values) => [i32(values.length), f32(values)];
const factorData = (stops) => [counted(stops.map(([position]) => position)), f32(stops.map(([, factor]) => factor))];
const presetData = (stops) => [counted(stops.map(([position]) => position)), argb(...stops.map(([, color]) => color))];

/** Lines through the points, unless `types` says otherwise. */
export function pathData(points, { closed = true, flags = 0, types } = {}) {
  const plain = points.map((_, i) => (i === 0 ? 0 : 1) | (closed && i === points.length - 1 ? 0x80 : 0));
  return padTo(4, join(VERSION, i32(points.length, flags), f32(points), u8(types ?? plain)));
}

export const corners = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export const image = {
  raw: (width, height, stride, format, ...data) => join(VERSION, i32(1, width, height, stride, format, 0), data),
  /** From rows of colours. */
  pixels: (rows) =>
    image.raw(
      rows[0].length,
      rows.length,
      rows[0].length * 4,
      0x26200a,
      rows.map((row) => argb(...row)),
    ),
  file: (bytes) => join(VERSION, i32(1, 0, 0, 0, 0, 1), bytes),
  /** `type` is 1 for a bare WMF, 2 for a placeable one and 3 for an EMF. */
  metafile: (bytes, type = 3) => join(VERSION, i32(2, type), sized(bytes)),
};

export const brush = {
  solid: (color) => join(VERSION, i32(0), argb(color)),
  hatch: (style, foreground, background) => join(VERSION, i32(1, style), argb(foreground, background)),
  texture(rows, { wrap = Wrap.Tile, transform } = {}) {
    const [flags, fields] = optional([2, transform, f32]);
    return join(VERSION, i32(2), flags, i32(wrap), fields, image.pixels(rows));
  },
  linear(rect, from, to, { wrap = Wrap.Tile, transform, preset, factors, gamma } = {}) {
    const [flags, fields] = optional(
      [2, transform, f32],
      [4, preset, presetData],
      [8, factors, factorData],
      [0x80, gamma, () => []],
    );
    return join(VERSION, i32(4), flags, i32(wrap), f32(rect), argb(from, to, from, to), fields);
  },
  /** `boundary` is points, or the bytes of a path. */
  path(boundary, center, centerColor, surrounding, { wrap = Wrap.Clamp, transform, preset, factors, focus } = {}) {
    const isPath = Buffer.isBuffer(boundary);
    const [flags, fields] = optional(
      [isPath ? 1 : 0, boundary, isPath ? sized : counted],
      [2, transform, f32],
      [4, preset, presetData],
      [8, factors, factorData],
      [0x40, focus, counted],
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
  arrow: (width, height, { middleInset = 0, filled = true } = {}) =>
    join(VERSION, i32(1), f32(width, height, middleInset), i32(filled ? 1 : 0, 0, 0, 0), f32(10, 1, 0, 0, 0, 0)),
  custom({ fill, line, inset = 0, scale = 1 }) {
    const [flags, paths] = optional([1, fill, sized], [2, line, sized]);
    return join(VERSION, i32(0), flags, i32(0), f32(inset), i32(0, 0, 0), f32(10, scale, 0, 0, 0, 0), paths);
  },
};

/** `paint` is a colour, or the bytes of a brush. */
function penData(paint, width, options = {}) {
  const [flags, fields] = optional(
    [0x1, options.transform, f32],
    [0x2, options.startCap, i32],
    [0x4, options.endCap, i32],
    [0x8, options.join, i32],
    [0x10, options.miterLimit, f32],
    [0x20, options.style, i32],
    [0x40, options.dashCap, i32],
    [0x80, options.dashOffset, f32],
    [0x100, options.dashes, counted],
    [0x200, options.alignment, i32],
    [0x400, options.stripes, counted],
    [0x800, options.customStart, sized],
    [0x1000, options.customEnd, sized],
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
  rect: (...rect) => [i32(0x10000000), f32(rect)],
  path: (points) => [i32(0x10000001), sized(pathData(points))],
  empty: i32(0x10000002),
  infinite: i32(0x10000003),
  combine: (mode, left, right) => [i32(mode), left, right],
};

/** A record that starts with a brush; `paint` is as for a pen. */
export function filledRecord(type, flags, paint, ...fields) {
  if (!Buffer.isBuffer(paint)) return plusRecord(type, flags | RecordFlag.SolidColor, argb(paint), fields);
  return [object('Brush', paint), plusRecord(type, flags, i32(Slot.Brush), fields)];
}

export const points = (list) => [i32(list.length), f32(list)];

/** Common records. Rectangles are x, y, width and height. */
export const p = {
  getDc: () => plusRecord(EmfPlus.GetDC),
  antiAlias: () => plusRecord(EmfPlus.SetAntiAliasMode, RecordFlag.AntiAlias),
  nearestNeighbor: () => plusRecord(EmfPlus.SetInterpolationMode, 5),
  world: (...matrix) => plusRecord(EmfPlus.SetWorldTransform, 0, f32(matrix)),
  page: (unit, scale = 1) => plusRecord(EmfPlus.SetPageTransform, unit, f32(scale)),
  clipRect: (mode, ...rect) => plusRecord(EmfPlus.SetClipRect, mode << 8, f32(rect)),
  box: (paint, ...rect) => filledRecord(EmfPlus.FillRects, 0, paint, points([rect])),
  fillAll: (paint) => p.box(paint, 0, 0, 100, 100),
  fillPath: (paint, data) => [object('Path', data), filledRecord(EmfPlus.FillPath, Slot.Path, paint)],
  region: (node) => object('Region', [VERSION, i32(0), node]),
  fillRegion: (paint, node) => [p.region(node), filledRecord(EmfPlus.FillRegion, Slot.Region, paint)],
  pen: (...args) => object('Pen', penData(...args)),
  lines: (list, flags = 0) => plusRecord(EmfPlus.DrawLines, Slot.Pen | flags, points(list)),
  attributes: (wrap, color = [0, 0]) =>
    object('ImageAttributes', [VERSION, i32(0, wrap), argb(color), i32(0, 0)], Slot.Attributes),
  drawImage: (from, to, flags = 0) =>
    plusRecord(EmfPlus.DrawImage, Slot.Image | flags, i32(Slot.Attributes, 2), f32(from, to)),
  image: (data, from, to) => [object('Image', data), p.drawImage(from, to)],
  font: (size, { name = 'Courier New', unit = 0, style = 0 } = {}) =>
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
  }) =>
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
  string: (text, box, format, paint = 0) => [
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
export function expectColors(picture, expected, tolerance = 8) {
  const isNear = (a, b) =>
    [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) <= tolerance);
  const describe = ([x, y, color]) => `${x},${y} #${color.toString(16).padStart(6, '0')}`;
  const found = expected.map(([x, y, color]) => [x, y, isNear(picture.at(x, y), color) ? color : picture.at(x, y)]);
  expect(found.map(describe)).toEqual(expected.map(describe));
}
