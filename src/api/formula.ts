import { MetafileError } from '../base/errors.js';
import { type Warning, WarningLog } from '../base/warnings.js';
import { isCompoundFile } from '../documents/compound/compound-file.js';
import { equationData } from '../documents/ole/equation.js';
import { toLatex } from '../formula/latex/latex.js';
import { toMathml } from '../formula/mathml/mathml.js';
import { mtefInComments } from '../formula/mtef/comments.js';
import { readFormula } from '../formula/mtef/formula.js';
import { isBlank } from '../formula/nodes.js';
import { toOmml } from '../formula/omml/omml.js';
import { commentsIn } from '../metafile/comments.js';
import { openInput } from '../metafile/input/detect.js';

export type Notation = 'latex' | 'mathml' | 'omml';

export interface WrittenFormula {
  text: string;
  warnings: Warning[];
}

export interface FormulaOptions {
  /** The size of the type in OMML. By default it is that of the paragraph. */
  halfPoints?: number;
}

const WRITERS = { latex: toLatex, mathml: toMathml, omml: toOmml } as const;

/** The formula in a metafile or an equation object. Throws a MetafileError. */
export function writeFormula(
  bytes: Uint8Array,
  notation: Notation,
  { halfPoints }: FormulaOptions = {},
): WrittenFormula {
  const warnings = new WarningLog();
  const formula = readFormula(isCompoundFile(bytes) ? mtefOfObject(bytes) : mtefOfPicture(bytes, warnings), warnings);
  // An empty equation is still one in Word, where it can be filled in.
  if (isBlank(formula.body) && notation !== 'omml') throw new MetafileError('no-formula', 'its formula is empty');
  const text = WRITERS[notation](formula, warnings, halfPoints);
  return { text, warnings: warnings.list() };
}

function mtefOfObject(bytes: Uint8Array): Uint8Array {
  const mtef = equationData(bytes);
  if (!mtef) throw new MetafileError('no-formula', 'it is an OLE object, but not an equation');
  return mtef;
}

function mtefOfPicture(bytes: Uint8Array, warnings: WarningLog): Uint8Array {
  const [first, ...others] = mtefInComments(commentsIn(openInput(bytes).file));
  if (!first) throw new MetafileError('no-formula', 'it holds no formula: the picture has no MathType data');
  if (others.length > 0)
    warnings.add('unsupported-record', 'the picture holds several formulas; only the first is written');
  return first;
}
