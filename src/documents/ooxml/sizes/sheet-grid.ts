import { EMUS_PER_INCH, type Extent, extentOf, inches } from '../../rewrite/picture-size.js';
import type { XmlElement } from '../../xml/element.js';

/** A column's width counts digits of the workbook's font. This is one of the usual font, 11 point Calibri. */
const INCHES_PER_DIGIT = 7 / 96;
const DEFAULT_COLUMN_DIGITS = 64 / 7;
const DEFAULT_ROW_POINTS = 15;
const POINTS_PER_INCH = 72;

/** Columns or rows of one length; `first` counts from zero. */
interface Band {
  readonly first: number;
  readonly count: number;
  readonly length: number;
}

/** Where the cells of a worksheet lie. */
export class SheetGrid {
  private readonly columns: Axis;
  private readonly rows: Axis;

  constructor(sheet: XmlElement | undefined) {
    const defaults = sheet?.child('sheetFormatPr');
    const columnDigits = Number(defaults?.get('defaultColWidth')) || DEFAULT_COLUMN_DIGITS;
    const rowPoints = Number(defaults?.get('defaultRowHeight')) || DEFAULT_ROW_POINTS;
    const columns = (sheet?.child('cols')?.children ?? []).map((column) => {
      const [min, max] = [Number(column.get('min')), Number(column.get('max'))];
      return { first: min - 1, count: max - min + 1, length: lengthOf(column, 'width') * INCHES_PER_DIGIT };
    });
    let number = 0;
    const rows = (sheet?.child('sheetData')?.children ?? []).map((row) => {
      number = Number(row.get('r')) || number + 1;
      return { first: number - 1, count: 1, length: lengthOf(row, 'ht') / POINTS_PER_INCH };
    });
    this.columns = new Axis(columns, columnDigits * INCHES_PER_DIGIT);
    this.rows = new Axis(rows, rowPoints / POINTS_PER_INCH);
  }

  /** Of an anchor that runs `from` one cell `to` another. */
  extentOf(anchor: XmlElement): Extent | undefined {
    const along = (axis: Axis, name: string): number => {
      const [from, to] = [anchor.child('from'), anchor.child('to')].map(
        (end) => axis.startOf(Number(end?.child(name)?.text)) + inches(end?.child(`${name}Off`)?.text, EMUS_PER_INCH),
      );
      return to - from;
    };
    return extentOf(along(this.columns, 'col'), along(this.rows, 'row'));
  }
}

function lengthOf(band: XmlElement, attribute: string): number {
  return ['1', 'true'].includes(band.get('hidden') ?? '') ? 0 : Number(band.get(attribute));
}

class Axis {
  /** Each with how far the bands before it have moved it from its usual place. */
  private readonly bands: (Band & { readonly shift: number })[];

  constructor(
    bands: readonly Band[],
    private readonly usualLength: number,
  ) {
    let total = 0;
    this.bands = bands
      .filter(({ count, length }) => count > 0 && length >= 0)
      .sort((a, b) => a.first - b.first)
      .map((band) => {
        const shift = total;
        total += band.count * (band.length - usualLength);
        return { ...band, shift };
      });
  }

  startOf(index: number): number {
    let [low, high] = [0, this.bands.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.bands[middle].first < index) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return index * this.usualLength;
    const { first, count, length, shift } = this.bands[low - 1];
    return index * this.usualLength + shift + Math.min(count, index - first) * (length - this.usualLength);
  }
}
