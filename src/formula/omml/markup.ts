import type { WarningLog } from '../../base/warnings.js';
import type { Row, Token } from '../tree.js';
import { element, escapeXml } from '../xml.js';

/** What the parts of the OMML writer need of each other. */
export interface Writer {
  readonly warnings: WarningLog;
  row(row: Row): string;
  /** A row inside the element of that name. */
  slot(name: string, row: Row): string;
  /** An object whose `properties` are in the schema's order. */
  object(name: string, properties: Properties, ...slots: string[]): string;
}

/** Those that are undefined are left out. */
export type Properties = Readonly<Record<string, string | number | undefined>>;

export const ON = 1;
/** Word shows a dotted box in a slot that holds nothing at all. */
export const ZERO_WIDTH_SPACE = '\u200b';
/** In ems, the widest first. */
const SPACES = [
  ['\u2003', 1],
  ['\u2004', 1 / 3],
  ['\u205f', 2 / 9],
  ['\u2009', 1 / 6],
  ['\u200a', 1 / 12],
] as const;

export const m = (name: string, ...content: string[]): string => element(`m:${name}`, content.join(''));

export function propertyElements(properties: Properties, prefix = 'm'): string {
  return Object.entries(properties)
    .map(([name, value]) =>
      value === undefined ? '' : `<${prefix}:${name} ${prefix}:val="${escapeXml(String(value))}"/>`,
    )
    .join('');
}

export function spaceCharacters(ems: number): string {
  return SPACES.filter(([, width]) => width <= ems)
    .slice(0, 1)
    .map(([space, width]) => space.repeat(Math.round(ems / width)))
    .join('');
}

/** Word slants letters, and nothing else, unless it is told otherwise. */
export function runProperties({ kind, text, isBold, isItalic }: Token): Properties {
  if (kind === 'text') return { nor: ON };
  // These would otherwise build something, or wait for a partner.
  const lit = /^[()[\]|#&^_"~`]$/.test(text) ? ON : undefined;
  if (isBold) return { lit, sty: isItalic ? 'bi' : 'b' };
  return { lit, sty: !isItalic && /^[a-zA-ZΑ-Ωα-ω∇]/.test(text) ? 'p' : undefined };
}
