import { nameKey } from './files/names.js';

/** Stretches of a font's glyphs: the first one's number, and the characters from there on. */
type GlyphOrder = readonly (readonly [number, string | readonly string[]])[];

function range(first: string, last: string): string {
  let characters = '';
  for (let code = first.charCodeAt(0); code <= last.charCodeAt(0); code++) characters += String.fromCharCode(code);
  return characters;
}

/** Most TrueType fonts start with three special glyphs and then ASCII. */
const FIRST_CHARACTER = 3;
const ASCII: GlyphOrder = [[FIRST_CHARACTER, range(' ', '~')]];

/** The standard Macintosh order as Microsoft's core fonts have it, without its no-break space. */
const CORE: GlyphOrder = [
  ...ASCII,
  [
    98,
    'ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»…ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ',
  ],
];

/** Arial, Times New Roman and Courier New share one order. */
const ARIAL: GlyphOrder = [
  ...CORE,
  [209, 'ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇŁłŠšŽž¦ÐðÝýÞþ−×¹²³½¼¾₣ĞğİŞşĆćČčđ¯·ĂăĄąĎďĐĘęĚěĹĺĽľĿŀŃńŇňŐőŔŕŘřŚś'],
  [287, 'ŢţŤťŮůŰűŹźŻżΓΘΦαδεστφ'],
  [533, 'βγζηθικλμνξορςυχψω'],
  [556, 'ЁЂЃЄЅІЇЈЉЊЋЌЎЏ'],
  [570, `${range('А', 'я')}ёђѓєѕіїјљњћќўџҐґ`],
  [652, 'π'],
  [672, range('א', 'ת')],
];

const CALIBRI_LIGATURES = {
  fb: 297,
  ff: 299,
  fi: 302,
  ffi: 312,
  fl: 327,
  ffl: 331,
  ft: 332,
  tf: 414,
  ti: 415,
  tt: 425,
  ttf: 426,
  tti: 427,
};

/** Calibri keeps each letter with its accented forms. */
const CALIBRI: GlyphOrder = [
  [FIRST_CHARACTER, ' AÀÁÂÃÄĀĂÅǺĄÆǼBCĆĈČĊÇDĎ'],
  [28, 'EÈÉÊĚËĒĔĖĘFGĜĞĠĢHĤĦIÌÍÎĨÏ'],
  [58, 'JĴKĶLĹĽ'],
  [68, 'MNŃŇÑ'],
  [75, 'OÒÓÔÕÖŌŎŐØǾŒPÞQRŔŘŖSŚŜŠ'],
  [100, 'TŤ'],
  [104, 'UÙÚÛŨÜŪŬŮŰŲVW'],
  [121, 'XYỲÝŶŸZŹŽŻ'],
  [258, 'aàáâãäāăåǻąæǽbcćĉčċç'],
  [282, 'dď'],
  [286, 'eèéêěëēĕėęf'],
  [336, 'gĝğ'],
  [346, 'hĥħiìíîĩï'],
  [361, 'j'],
  [364, 'k'],
  [367, 'lĺľļłŀmnńňñ'],
  [381, 'oòóôõöōŏőøǿœpþqrŕřŗsśŝš'],
  [410, 't'],
  [437, 'uùúûũüūŭůűųvw'],
  [454, 'xyỳýŷÿzźžż'],
  ...Object.entries(CALIBRI_LIGATURES).map(([letters, index]) => [index, [letters]] as const),
  [842, '!'],
  [845, '?'],
  [853, ',;:.…‘’'],
  [862, '“”'],
  [876, '/'],
  [882, '-'],
  [884, '–—'],
  [890, '_'],
  [894, '()[]'],
  [918, `'"&`],
  [923, '@'],
  [1004, range('0', '9')],
  [1081, '%'],
  [1085, '+−'],
  [1089, '='],
];

const ORDERS: readonly (readonly [RegExp, GlyphOrder])[] = [
  [/^(arial|timesnewroman|couriernew)(?!narrow|black|unicode|rounded)/, ARIAL],
  [/^(tahoma|verdana|georgia|trebuchet|comicsans|impact|microsoftsansserif|arialnarrow|arialblack)/, CORE],
  [/^segoeui(?!symbol|emoji)/, ASCII],
  [/^calibri/, CALIBRI],
  [/^david/, [...ASCII, [154, range('א', 'ת')]]],
];

/** Faces whose order is known not to start with ASCII. */
const OTHER_ORDER = /^(cambria|candara|consolas|constantia|corbel|aptos)/;

interface IndexedCharacter {
  readonly text: string;
  /** False if it only follows the commonest order. */
  readonly isCertain: boolean;
}

/** What the glyph with this number spells in the Windows font of that name. A symbol face gives its byte. */
export function characterAtIndex(faceName: string, index: number, isSymbol: boolean): IndexedCharacter | undefined {
  const key = nameKey(faceName);
  const order = ORDERS.find(([pattern]) => pattern.test(key))?.[1];
  if (!order && OTHER_ORDER.test(key)) return undefined;
  const [first, characters] = (order ?? ASCII).find(([start, all]) => index >= start && index < start + all.length) ?? [
    0,
    '',
  ];
  const text = characters[index - first];
  return text ? { text, isCertain: order !== undefined || isSymbol || text === ' ' } : undefined;
}
