import { alphaOf, blueOf, type Color, greenOf, redOf } from '../../base/color.js';
import { sameNumbers } from '../../base/same-numbers.js';
import type { WarningLog } from '../../base/warnings.js';
import type { Matrix } from '../../scene/matrix.js';
import type { LineStyle } from '../../scene/paint.js';
import type { Objects } from './objects.js';
import { Operators } from './operators.js';
import { Resources } from './resources.js';
import { formatLevel, formatNumber, formatNumbers, reference } from './syntax.js';

/** What one painting operator lays down. A paint of the scene is one or two of them. */
export interface Ink {
  /** With a pattern that has its own colours, only the alpha counts. */
  readonly color: Color;
  readonly pattern?: { readonly object: number; readonly isStencil: boolean };
  /** A form whose brightness is the opacity. */
  readonly mask?: number;
}

export type Use = 'fill' | 'stroke';

const CAPS = { butt: 0, round: 1, square: 2 } as const;
const JOINS = { miter: 0, round: 1, bevel: 2 } as const;
const NAMES = {
  fill: { gray: 'g', rgb: 'rg', space: 'cs', pattern: 'scn', alpha: 'ca' },
  stroke: { gray: 'G', rgb: 'RG', space: 'CS', pattern: 'SCN', alpha: 'CA' },
} as const;
const NO_DASHES: readonly number[] = [];

/** What `q` saves, as far as it is used here. It starts unknown, as a program that includes the page may have changed it. */
class State {
  fill: Color | undefined;
  stroke: Color | undefined;
  fillAlpha = 255;
  strokeAlpha = 255;
  mask: number | undefined;
  width = NaN;
  cap = '';
  join = '';
  miterLimit = NaN;
  dashes = NO_DASHES;
  dashOffset = 0;
  font = 0;
  squeeze = 1;
}

/** The content of one page, in output pixels. It writes only the changes of the graphics state. */
export class Canvas {
  readonly operators = new Operators();
  readonly resources = new Resources();
  hasTransparency = false;
  private state = new State();
  private readonly saved: State[] = [];

  constructor(
    readonly objects: Objects,
    /** Patterns are placed on the page, whatever the current transform. */
    readonly toPage: Matrix,
    readonly warnings: WarningLog,
  ) {}

  save(): void {
    this.saved.push(Object.assign(new State(), this.state));
    this.operators.write('q');
  }

  restore(): void {
    this.state = this.saved.pop() ?? this.state;
    this.operators.write('Q');
  }

  setInk({ color, pattern, mask }: Ink, use: Use): void {
    const { state, resources } = this;
    const names = NAMES[use];
    this.setOpacity(alphaOf(color), use, mask);
    if (pattern) {
      // Poppler strokes with a pattern by filling, and so with the fill's opacity.
      this.setOpacity(alphaOf(color), 'fill', mask);
      const name = `${resources.nameOf('Pattern', pattern.object)} ${names.pattern}`;
      const space = pattern.isStencil && resources.nameOf('ColorSpace', this.objects.share('[/Pattern/DeviceRGB]'));
      this.operators.write(`${space || '/Pattern'} ${names.space} ${space ? `${formatRgb(color)} ` : ''}${name}`);
    } else if (state[use] !== color) {
      // Grey text and lines are then printed with black ink alone.
      const isGray = redOf(color) === greenOf(color) && redOf(color) === blueOf(color);
      this.operators.write(isGray ? `${formatLevel(redOf(color))} ${names.gray}` : `${formatRgb(color)} ${names.rgb}`);
    }
    state[use] = pattern ? undefined : color;
  }

  setOpacity(alpha: number, use: Use, mask?: number): void {
    const { state } = this;
    const field = use === 'fill' ? 'fillAlpha' : 'strokeAlpha';
    if (state[field] !== alpha) this.setParameter(`/${NAMES[use].alpha} ${formatLevel(alpha)}`);
    if (state.mask !== mask) this.setParameter(mask ? `/SMask<</S/Luminosity/G ${reference(mask)}>>` : '/SMask/None');
    state[field] = alpha;
    state.mask = mask;
  }

  setLine({ width, cap, join, miterLimit, dashes = NO_DASHES, dashOffset = 0 }: LineStyle): void {
    const { state, operators } = this;
    if (state.width !== width) operators.write(`${formatNumber(width)} w`);
    if (state.cap !== cap) operators.write(`${CAPS[cap]} J`);
    if (state.join !== join) operators.write(`${JOINS[join]} j`);
    if (join === 'miter' && state.miterLimit !== miterLimit) {
      operators.write(`${formatNumber(miterLimit)} M`);
      state.miterLimit = miterLimit;
    }
    if (!sameNumbers(state.dashes, dashes) || state.dashOffset !== dashOffset)
      operators.write(`[${formatNumbers(dashes)}]${formatNumber(phaseOf(dashes, dashOffset))} d`);
    state.width = width;
    state.cap = cap;
    state.join = join;
    state.dashes = dashes;
    state.dashOffset = dashOffset;
  }

  /** The size is always 1: the text matrix scales it. */
  setFont(font: number, squeeze: number): void {
    const { state, operators } = this;
    if (state.font !== font) operators.write(`${this.resources.nameOf('Font', font)} 1 Tf`);
    if (state.squeeze !== squeeze) operators.operand(squeeze * 100).write('Tz');
    state.font = font;
    state.squeeze = squeeze;
  }

  private setParameter(entry: string): void {
    this.operators.write(`${this.resources.nameOf('ExtGState', this.objects.share(`<<${entry}>>`))} gs`);
    this.hasTransparency = true;
  }
}

export function formatRgb(color: Color): string {
  return `${formatLevel(redOf(color))} ${formatLevel(greenOf(color))} ${formatLevel(blueOf(color))}`;
}

/** It may not be negative. An odd number of dashes repeats only after two rounds. */
function phaseOf(dashes: readonly number[], offset: number): number {
  const period = 2 * dashes.reduce((sum, dash) => sum + dash, 0);
  return ((offset % period) + period) % period || 0;
}
