import type { Row } from '../tree.js';
import { element, escapeXml } from '../xml.js';

/** What the parts of the MathML writer need of each other. */
export interface Writer {
  /** Any number of elements. */
  row(row: Row): string;
  /** Exactly one element. */
  slot(row: Row): string;
}

export const mo = (sign: string, attributes?: Parameters<typeof element>[2]): string =>
  element('mo', escapeXml(sign), attributes);

export const mspace = (ems: number): string => element('mspace', '', { width: `${Number(ems.toFixed(3))}em` });

const UNDER_OVER = ['munder', 'mover', 'munderover'];
export const SUB_SUP = ['msub', 'msup', 'msubsup'];

/** `base`, and each of the others unless it is empty, is one element. */
export function attached(base: string, lower: string, upper: string, [low, high, both] = UNDER_OVER): string {
  return lower || upper ? element(lower ? (upper ? both : low) : high, base + lower + upper) : base;
}
