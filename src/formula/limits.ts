import { MetafileError } from '../base/errors.js';

/** Each is far above any real formula. The writers recurse, so nothing may nest without a bound. */
const LIMITS = {
  bytes: { most: 256 * 1024, of: 'bytes in one formula' },
  nesting: { most: 50, of: 'levels of nesting in a formula' },
  embellishments: { most: 8, of: 'embellishments on one character' },
} as const;

/** Typed brackets are paired this deep within one line; deeper ones stay single characters. */
export const MAX_BRACKET_DEPTH = 6;
/** Tabs beyond this many columns become spaces. */
export const MAX_TAB_COLUMNS = 16;

export function enforceFormulaLimit(limit: keyof typeof LIMITS, amount: number): void {
  const { most, of } = LIMITS[limit];
  if (amount > most) throw new MetafileError('limit-exceeded', `it is over the limit of ${most} ${of}`);
}
