// Loaded only when a formula is asked for.
import { MetafileError } from '../base/errors.js';
import type { Steps } from '../base/steps.js';
import { writeFormula } from './formula.js';
import type { Conversion, FormulaInfo } from './results.js';

export function* convertFormula(bytes: Uint8Array, format: 'latex' | 'mathml'): Steps<Conversion> {
  // A formula is small, so its one break is before it starts.
  yield;
  const { text, warnings } = writeFormula(bytes, format);
  return { data: new TextEncoder().encode(text), format, width: 0, height: 0, text, warnings };
}

/** Undefined if there is none that can be read, which does the picture no harm. */
export function* formulaIn(bytes: Uint8Array): Steps<FormulaInfo | undefined> {
  yield;
  try {
    const [latex, mathml] = [writeFormula(bytes, 'latex'), writeFormula(bytes, 'mathml')];
    return { latex: latex.text, mathml: mathml.text, warnings: latex.warnings };
  } catch (error) {
    if (error instanceof MetafileError) return undefined;
    throw error;
  }
}
