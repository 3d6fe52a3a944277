import type { FaceClass } from '../known-faces.js';
import { WEBDINGS, WINGDINGS, WINGDINGS_2, WINGDINGS_3, ZAPF_DINGBATS } from './dingbats.js';
import { EUCLID_FRAKTUR, EUCLID_MATH_ONE, EUCLID_MATH_TWO, EUCLID_SYMBOL } from './euclid.js';
import { FENCES } from './fences.js';
import { MARLETT } from './marlett.js';
import { MT_EXTRA } from './mt-extra.js';
import { SYMBOL } from './symbol.js';
import type { SymbolSet } from './symbol-set.js';

const BY_KEY = new Map<string, SymbolSet>(
  Object.entries({
    symbol: SYMBOL,
    symbolmt: SYMBOL,
    symbolps: SYMBOL,
    mtsymbol: SYMBOL,
    euclidsymbol: EUCLID_SYMBOL,
    standardsymbolsl: SYMBOL,
    standardsymbolsps: SYMBOL,
    mtextra: MT_EXTRA,
    euclidextra: MT_EXTRA,
    euclidmathone: EUCLID_MATH_ONE,
    euclidmathtwo: EUCLID_MATH_TWO,
    euclidfraktur: EUCLID_FRAKTUR,
    fences: FENCES,
    wingdings: WINGDINGS,
    wingdings2: WINGDINGS_2,
    wingdings3: WINGDINGS_3,
    webdings: WEBDINGS,
    marlett: MARLETT,
    zapfdingbats: ZAPF_DINGBATS,
    itczapfdingbats: ZAPF_DINGBATS,
    monotypesorts: ZAPF_DINGBATS,
  }),
);

/** By `nameKey`. MathType's "Tiger" faces are the same with braille added. */
export function symbolSetNamed(key: string): SymbolSet | undefined {
  return BY_KEY.get(key.replace(/(regular|tiger|tigerexpert)$/, ''));
}

/** What Windows draws with when it lacks the symbol face that is asked for. */
export function symbolSetOfClass(faceClass: FaceClass | undefined): SymbolSet {
  return faceClass === 'serif' ? SYMBOL : WINGDINGS;
}
