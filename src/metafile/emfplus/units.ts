import type { Point } from '../../scene/geometry.js';
import { IDENTITY, type Matrix, scaling } from '../../scene/matrix.js';

export const Unit = { World: 0, Display: 1, Pixel: 2, Point: 3, Inch: 4, Document: 5, Millimeter: 6 } as const;

const UNITS_PER_INCH: Readonly<Record<number, number | undefined>> = {
  [Unit.Point]: 72,
  [Unit.Inch]: 1,
  [Unit.Document]: 300,
  [Unit.Millimeter]: 25.4,
};

const PRINTER_DISPLAY_UNITS_PER_INCH = 100;

/** What the EMF+ records were recorded for. */
export interface Device {
  readonly dpi: Point;
  readonly isPrinter: boolean;
}

export function unitToPixels(unit: number, { dpi, isPrinter }: Device): Matrix {
  const perInch = unit === Unit.Display && isPrinter ? PRINTER_DISPLAY_UNITS_PER_INCH : UNITS_PER_INCH[unit];
  return perInch ? scaling(dpi.x / perInch, dpi.y / perInch) : IDENTITY;
}
