import type { ByteReader } from '../base/byte-reader.js';
import { heightOf, type Point, type Rect, widthOf } from './geometry.js';

/** x' = a x + c y + e, y' = b x + d y + f: the field order of SVG, of an XFORM and of an EMF+ matrix. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

export function readMatrix(data: ByteReader): Matrix {
  return { a: data.f32(), b: data.f32(), c: data.f32(), d: data.f32(), e: data.f32(), f: data.f32() };
}

export function translation(x: number, y: number): Matrix {
  return { a: 1, b: 0, c: 0, d: 1, e: x, f: y };
}

export function scaling(x: number, y = x): Matrix {
  return { a: x, b: 0, c: 0, d: y, e: 0, f: 0 };
}

/** Clockwise when y points down. */
export function rotation(radians: number): Matrix {
  const sin = Math.sin(radians);
  const cos = Math.cos(radians);
  return { a: cos, b: sin, c: -sin, d: cos, e: 0, f: 0 };
}

/** The transform that applies `first` and then `second`. */
export function chain(first: Matrix, second: Matrix): Matrix {
  return {
    a: first.a * second.a + first.b * second.c,
    b: first.a * second.b + first.b * second.d,
    c: first.c * second.a + first.d * second.c,
    d: first.c * second.b + first.d * second.d,
    e: first.e * second.a + first.f * second.c + second.e,
    f: first.e * second.b + first.f * second.d + second.f,
  };
}

export function determinant(matrix: Matrix): number {
  return matrix.a * matrix.d - matrix.b * matrix.c;
}

/** Undefined for a matrix that is singular or not finite. */
export function invert(matrix: Matrix): Matrix | undefined {
  const { a, b, c, d, e, f } = matrix;
  const scale = 1 / determinant(matrix);
  if (!Number.isFinite(scale + a + b + c + d + e + f)) return undefined;
  return {
    a: d * scale,
    b: -b * scale,
    c: -c * scale,
    d: a * scale,
    e: (c * f - d * e) * scale,
    f: (b * e - a * f) * scale,
  };
}

/** How long a unit step along x becomes. */
export const xScaleOf = (matrix: Matrix): number => Math.sqrt(matrix.a * matrix.a + matrix.b * matrix.b);
export const yScaleOf = (matrix: Matrix): number => Math.sqrt(matrix.c * matrix.c + matrix.d * matrix.d);
export const meanScaleOf = (matrix: Matrix): number => Math.sqrt(Math.abs(determinant(matrix)));

/** Whether it only scales, flips and moves. */
export function isAxisAligned({ a, b, c, d }: Matrix): boolean {
  return Math.abs(b) + Math.abs(c) <= 1e-9 * (Math.abs(a) + Math.abs(d));
}

export function transformPoint({ x, y }: Point, { a, b, c, d, e, f }: Matrix): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The bounding box of the transformed rectangle. */
export function transformRect({ left, top, right, bottom }: Rect, { a, b, c, d, e, f }: Matrix): Rect {
  return {
    left: Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e,
    top: Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f,
    right: Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e,
    bottom: Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f,
  };
}

/** Maps corner onto corner, so a rectangle with swapped edges flips. */
export function rectToRect(from: Rect, to: Rect): Matrix {
  const a = widthOf(to) / widthOf(from);
  const d = heightOf(to) / heightOf(from);
  return { a, b: 0, c: 0, d, e: to.left - from.left * a, f: to.top - from.top * d };
}

/** Maps a rectangle's top left, top right and bottom left corners onto three points. */
export function rectToParallelogram(from: Rect, topLeft: Point, topRight: Point, bottomLeft: Point): Matrix {
  return chain(translation(-from.left, -from.top), {
    a: (topRight.x - topLeft.x) / widthOf(from),
    b: (topRight.y - topLeft.y) / widthOf(from),
    c: (bottomLeft.x - topLeft.x) / heightOf(from),
    d: (bottomLeft.y - topLeft.y) / heightOf(from),
    e: topLeft.x,
    f: topLeft.y,
  });
}
