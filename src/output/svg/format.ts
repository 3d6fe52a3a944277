import { alphaOf, blueOf, type Color, greenOf, redOf } from '../../base/color.js';
import { IDENTITY, type Matrix } from '../../scene/matrix.js';

/** The decimals of each number of hundredths, since turning a fraction into a string is slow. */
const DECIMALS = Array.from({ length: 100 }, (_, hundredths) => (hundredths / 100).toString().slice(1));

/** A length in output pixels: a hundredth is finer than any zoom shows. */
export function formatLength(value: number): string {
  const hundredths = Math.round(Math.abs(value) * 100);
  if (!(hundredths < 1e15)) return String(value);
  const whole = Math.floor(hundredths / 100);
  const digits = whole > 0 || hundredths === 0 ? whole + DECIMALS[hundredths - whole * 100] : DECIMALS[hundredths];
  return value < 0 && hundredths > 0 ? `-${digits}` : digits;
}

/** A scale or a share, whose relative error is what matters. */
export function formatFactor(value: number): string {
  if (Math.abs(value) < 1e-12) return '0';
  if (Number.isInteger(value)) return String(value);
  return String(Number(value.toPrecision(6))).replace(/^(-?)0\./, '$1.');
}

/** The runs of a text mostly differ only in their place. */
let lastMatrix = IDENTITY;
let linear = '1 0 0 1';

export function formatMatrix(matrix: Matrix): string {
  const { a, b, c, d, e, f } = matrix;
  const offset = `${formatLength(e)} ${formatLength(f)}`;
  if (a !== lastMatrix.a || b !== lastMatrix.b || c !== lastMatrix.c || d !== lastMatrix.d)
    linear = `${formatFactor(a)} ${formatFactor(b)} ${formatFactor(c)} ${formatFactor(d)}`;
  lastMatrix = matrix;
  return linear === '1 0 0 1' ? `translate(${offset})` : `matrix(${linear} ${offset})`;
}

/** By alpha. */
const opacities = new Array<string | undefined>(255);

/** Such as ` fill="#f00" fill-opacity=".5"`. */
export function colorAttributes(color: Color, name: string, opacityName = `${name}-opacity`): string {
  const rgb = (redOf(color) << 16) | (greenOf(color) << 8) | blueOf(color);
  const digits = rgb.toString(16).padStart(6, '0');
  const text = ((rgb >> 4) & 0x0f0f0f) === (rgb & 0x0f0f0f) ? digits[0] + digits[2] + digits[4] : digits;
  const alpha = alphaOf(color);
  if (alpha === 255) return ` ${name}="#${text}"`;
  opacities[alpha] ??= formatFactor(Math.round(alpha / 0.255) / 1000);
  return ` ${name}="#${text}" ${opacityName}="${opacities[alpha]}"`;
}
