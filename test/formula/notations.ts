import { writeFormula } from '../../src/api/formula.ts';
import { mt, mtefRecords } from '../support/mtef.ts';
import { wmf } from '../support/wmf.ts';

export const written = (mtef, notation = 'latex', options = {}) =>
  writeFormula(wmf(mtefRecords(mtef)), notation, options);

export const latex = (...parts) => written(mt.equation(parts)).text;

/** Without the element around it. */
export const mathml = (...parts) => written(mt.equation(parts), 'mathml').text.replace(/^<math[^>]*>|<\/math>$/g, '');

/** Without the element around it, the prefix `m:` and the markup of plain runs, which are in ‹ and ›. */
export const omml = (...parts) =>
  written(mt.equation(parts), 'omml')
    .text.replace(/<\/?m:oMath>|m:/g, '')
    .replace(/<r><t[^>]*>([^<]*)<\/t><\/r>/g, '‹$1›');

export const warningsOf = (part, notation = 'latex') =>
  written(mt.equation(part), notation).warnings.map(({ code, message }) => `${code}: ${message}`);
