import type { Brace, Mark } from './tree.js';

interface Signs {
  /** As a character that stands by itself, which MathML takes. */
  readonly spacing: string;
  readonly spacingUnder?: string;
  /** As a character that goes over the one before it, which OMML takes. */
  readonly combining: string;
}

export const ACCENT_SIGNS: Readonly<Record<Mark, Signs>> = {
  dot: { spacing: '˙', spacingUnder: '.', combining: '\u0307' },
  twoDots: { spacing: '¨', spacingUnder: '..', combining: '\u0308' },
  threeDots: { spacing: '...', combining: '\u20db' },
  fourDots: { spacing: '....', combining: '\u20dc' },
  tilde: { spacing: '˜', spacingUnder: '~', combining: '\u0303' },
  hat: { spacing: 'ˆ', combining: '\u0302' },
  bar: { spacing: '¯', spacingUnder: '_', combining: '\u0305' },
  frown: { spacing: '⏜', combining: '\u0311' },
  smile: { spacing: '˘', spacingUnder: '⌣', combining: '\u0306' },
  rightArrow: { spacing: '→', combining: '\u20d7' },
  leftArrow: { spacing: '←', combining: '\u20d6' },
  bothArrow: { spacing: '↔', combining: '\u20e1' },
  rightHarpoon: { spacing: '⇀', spacingUnder: '⇁', combining: '\u20d1' },
  leftHarpoon: { spacing: '↼', spacingUnder: '↽', combining: '\u20d0' },
};

/** The marks that point somewhere. */
export const ARROW_MARK = /Arrow$|Harpoon$/;

export function braceSign({ side, isSquare }: Brace): string {
  return (isSquare ? '⎴⎵' : '⏞⏟')[side === 'over' ? 0 : 1];
}
