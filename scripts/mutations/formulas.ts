// Damaged equations, through LaTeX and MathML.
import { SaxesParser } from 'saxes';
import { equationData, equationObject, streamOfOle1 } from '../../src/documents/ole/equation.ts';
import { sometimesCut } from './fields.ts';
import { metafiles } from './metafiles.ts';
import { library, type Mode, unlessRefused } from './mode.ts';
import type { Random } from './random.ts';

/** The types of records, the selectors of templates and most options are below this. */
const SMALL_VALUES = 40;
const LONGEST_RUN = 24;

export const formulas: Mode = {
  async seedsOf(files) {
    const objects = files.flatMap(({ name, bytes }) => {
      const mtef = library.isEquationObject(bytes) && equationData(bytes);
      return mtef ? [{ name, mtef }] : [];
    });
    const all = objects.map(({ mtef }) => mtef);
    return [
      ...objects.map(({ name, mtef }) => ({ name, mutate: (random: Random) => mutateObject(mtef, all, random) })),
      ...(await metafiles.seedsOf(files)),
    ];
  },

  async attempt(bytes) {
    const latex = await unlessRefused(() => library.convert(bytes, { format: 'latex' }));
    if (latex) checkBraces(latex.text ?? '');
    const mathml = await unlessRefused(() => library.convert(bytes, { format: 'mathml' }));
    if (mathml) new SaxesParser({ xmlns: true }).write(mathml.text ?? '').close();
    return Boolean(latex && mathml);
  },
};

/** The object round the formula stays sound: the mode for documents damages that. */
function mutateObject(original: Uint8Array, all: readonly Uint8Array[], random: Random): Uint8Array {
  const mtef = [...original];
  const runOf = (source: Uint8Array): Uint8Array => {
    const from = random.below(source.length);
    return source.subarray(from, from + 1 + random.below(LONGEST_RUN));
  };
  const edits: ((at: number) => unknown)[] = [
    (at) => mtef.splice(at, 1, random.below(SMALL_VALUES)),
    (at) => mtef.splice(at, 1, random.below(256)),
    (at) => mtef.splice(at, 1, mtef[at] ^ (1 << random.below(8))),
    (at) => mtef.splice(at, 1 + random.below(LONGEST_RUN)),
    (at) => mtef.splice(at, 0, ...runOf(random.pick(all))),
    (at) => mtef.splice(at, 0, ...Buffer.concat(Array<Uint8Array>(random.below(200)).fill(runOf(original)))),
  ];
  // Fonts and preferences take up the start, so the larger of two places is more often in the formula itself.
  const anyPlace = (): number => Math.max(random.below(mtef.length), random.below(mtef.length));
  for (let count = random.editCount(); count > 0; count--) random.pick(edits)(anyPlace());
  const bytes = sometimesCut(Uint8Array.from(mtef), random);
  return equationObject(streamOfOle1('Equation', bytes) ?? bytes);
}

function checkBraces(latex: string): void {
  let depth = 0;
  for (const [token] of latex.matchAll(/\\.|[{}]/gs))
    if (depth >= 0) depth += token === '{' ? 1 : token === '}' ? -1 : 0;
  if (depth !== 0) throw new Error(`unbalanced braces in ${latex.slice(0, 60)}`);
}
