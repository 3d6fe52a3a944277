import type { Node, Row, Token } from './tree.js';

export const PRIME = '′';
/** One to four of them. */
export const PRIMES = '′″‴⁗';
/** ∑, ∫, ⋃ and their kin. */
export const LARGE_OPERATOR = /^[∏∐∑∫-∳⋀-⋃⨀-⨜]$/u;
export const INTEGRAL = /^[∫-∳⨋-⨜]$/u;
export const RELATION = /^[=<>←-⇿∈-∍∝∼-≋≍-⊋⊏-⊒⟵-⟿⩽⩾]$/u;
export const OPENING = /^[([{⟨⌊⌈⟦]$/u;
export const CLOSING = /^[)\]}⟩⌋⌉⟧]$/u;

export const operator = (text: string): Token => ({ kind: 'operator', text });

export function isOperator(node: Node | undefined, text: string | RegExp): boolean {
  return node?.kind === 'operator' && (typeof text === 'string' ? node.text === text : text.test(node.text));
}

export function isToken(node: Node | undefined): node is Token {
  return node !== undefined && 'text' in node;
}

/** The node of a row that has exactly one. */
export function only(row: Row): Node | undefined {
  return row.length === 1 ? row[0] : undefined;
}

export function leadingPrimes(row: Row): number {
  const other = row.findIndex((node) => !isOperator(node, PRIME));
  return other < 0 ? row.length : other;
}

export const isBlank = (row: Row): boolean => row.every(({ kind }) => kind === 'space');

/** `sin`, also with scripts or limits. */
export function isFunction(node: Node | undefined): boolean {
  if (node?.kind === 'scripts' || node?.kind === 'limits') return isFunction(only(node.base));
  return node?.kind === 'function';
}

/** Whether brackets of the ordinary size would be too small for it. */
export function isTall(row: Row): boolean {
  return row.some((node) => {
    switch (node.kind) {
      case 'fraction':
        return node.form !== 'linear' || isTall(node.numerator) || isTall(node.denominator);
      case 'root':
        return isTall(node.radicand);
      case 'scripts':
        return isTall(node.base) || isTall(node.sub) || isTall(node.sup);
      case 'fenced':
        return node.parts.some(isTall);
      case 'accent':
        return isTall(node.base);
      case 'box':
      case 'strike':
      case 'styled':
        return isTall(node.body);
      default:
        return node.kind !== 'space' && !isToken(node);
    }
  });
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
