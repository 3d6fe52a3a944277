import { translation } from '../scene/matrix.js';
import { transformPath } from '../scene/path.js';
import { CodePage } from './encodings/code-pages.js';
import type { Shape } from './shape.js';

// Formulas and labels typed on an East Asian keyboard often hold nothing from its fonts but wide punctuation.

const FULL_WIDTH_ASCII = /[！-～]/;
const LOOK_ALIKES: Readonly<Record<string, string | undefined>> = {
  '、': ',',
  '。': '.',
  '〈': '⟨',
  '〉': '⟩',
  '《': '⟪',
  '》': '⟫',
  '【': '[',
  '】': ']',
  '〔': '[',
  '〕': ']',
  '〚': '⟦',
  '〛': '⟧',
  '〜': '~',
  '・': '·',
  '￥': '¥',
};
const OPENING = /[([{⟨⟪⟦]/;
const CLOSING = /[)\]}⟩⟫⟧]/;
const STOP = /[,.:;!?]/;
/** Where the middle of a mark lies in the em. */
const Middle = { Left: 0.22, Center: 0.5, Right: 0.78 } as const;
/** Ideographs stand higher than Latin letters, and so do their brackets. */
const BRACKET_RISE = 0.12;
/** In traditional Chinese a comma or full stop floats in the middle of its square. */
const FLOATING_STOP_RISE = 0.36;

/** A wide form made from its narrow twin, in a square of one em; undefined if the character has none. */
export function fullWidthShape(
  character: string,
  codePage: number | undefined,
  shapeOf: (narrow: string) => Shape,
): Shape | undefined {
  const narrow = FULL_WIDTH_ASCII.test(character) ? character.normalize('NFKC') : LOOK_ALIKES[character];
  if (!narrow) return undefined;
  const { outline, advance } = shapeOf(narrow);
  const [middle, rise] = placeOf(narrow, codePage === CodePage.TraditionalChinese);
  return { outline: transformPath(outline, translation(middle - advance / 2, -rise)), advance: 1 };
}

function placeOf(narrow: string, isTraditional: boolean): [middle: number, rise: number] {
  if (OPENING.test(narrow)) return [Middle.Right, BRACKET_RISE];
  if (CLOSING.test(narrow)) return [Middle.Left, BRACKET_RISE];
  if (!STOP.test(narrow)) return [Middle.Center, 0];
  if (!isTraditional) return [Middle.Left, 0];
  return [Middle.Center, ',.'.includes(narrow) ? FLOATING_STOP_RISE : 0];
}
