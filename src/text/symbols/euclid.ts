import { STIX_MATH, TINOS } from '../files/bundled.js';
import { lineMetrics } from '../known-faces.js';
import { borrowed, moved, symbolShape } from './drawing.js';
import { SYMBOL } from './symbol.js';
import { characterIn, type Encoding, remembered, type SymbolSet } from './symbol-set.js';

// MathType's faces in the style of Computer Modern. Euclid Symbol and Euclid Extra are encoded as Symbol and MT Extra.

const MATH_ONE: Encoding = {
  33: '⊖⊚⊛⊝⊘ ⊟⊞⊠⊡ □',
  65: '𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵',
  128: '∖ ∖ ⌜⌞⌝⌟∣∥∤∦∤∦  ⊢⊨⊩⊪⊣⊤⊬⊭⊮⊯',
  161: '≗≖≓≑≒≏≎⊸≍≀≂≊≁≇ ↣↢↠↞↼↽⇀⇁↾⇂↿⇃↚↛⇍⇏↮⇎⇇⇉⇈⇊⇆⇋⇛⇚↱↰↬↫⇝↭↷↶↻↺',
  224: '⋋⋌⋉⋊ ⋆⋇',
  234: '∔',
  250: '⊺',
};

const MATH_TWO: Encoding = {
  39: '⊵⊴',
  65: '𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ',
  107: '𝕜',
  132: '⩽⩾  ≲≳',
  146: '≰≱',
  152: '≨≩',
  163: '≶≷',
  169: '⊻⊼',
  176: '≼≽',
  182: '≾≿  ⊀⊁',
  202: '⋏⋎',
  208: '⋐⋑⋓⋒  ⊊⊋⊊⊋⊈⊉⫋⫌⫋⫌⊈⊉⊎ ∈',
  240: '⊏⊐⊔⊓⊑⊒',
};

const FRAKTUR: Encoding = {
  33: "!    &'()*+,-./0123456789:; = ?",
  65: '𝔄𝔅ℭ𝔇𝔈𝔉𝔊ℌℑ𝔍𝔎𝔏𝔐𝔑𝔒𝔓𝔔ℜ𝔖𝔗𝔘𝔙𝔚𝔛𝔜ℨ[ ]',
  97: '𝔞𝔟𝔠𝔡𝔢𝔣𝔤𝔥𝔦𝔧𝔨𝔩𝔪𝔫𝔬𝔭𝔮𝔯𝔰𝔱𝔲𝔳𝔴𝔵𝔶𝔷',
};

function euclidSet(name: string, encoding: Encoding): SymbolSet {
  const symbol = remembered((byte, fonts) => {
    if (byte === ' '.charCodeAt(0)) return symbolShape(' ', 250);
    const text = characterIn(encoding, byte);
    const shape = text && borrowed(fonts, text, [STIX_MATH, TINOS]);
    return shape ? { ...shape, text } : undefined;
  });
  return { name, family: STIX_MATH, metrics: lineMetrics([1825, 443, 1400]), hasTrueWidths: false, symbol };
}

export const EUCLID_MATH_ONE = euclidSet('Euclid Math One', MATH_ONE);
export const EUCLID_MATH_TWO: SymbolSet = { ...euclidSet('Euclid Math Two', MATH_TWO), staysLight: true };
export const EUCLID_FRAKTUR = euclidSet('Euclid Fraktur', FRAKTUR);

const OPERATORS = '+−=<>±×÷≤≥≠≡≈≅∼';
const OperatorWidth = { Symbol: 549, ComputerModern: 778 } as const;

/** Operators stand in the middle of their wider cell. */
export const EUCLID_SYMBOL: SymbolSet = {
  ...SYMBOL,
  name: 'Euclid Symbol',
  hasTrueWidths: false,
  symbol: remembered((byte, fonts) => {
    const symbol = SYMBOL.symbol(byte, fonts);
    if (!symbol?.text || !OPERATORS.includes(symbol.text)) return symbol;
    const margin = (OperatorWidth.ComputerModern - OperatorWidth.Symbol) / 2;
    return symbolShape(symbol.text, OperatorWidth.ComputerModern, moved(symbol.outline, margin, 0));
  }),
};
