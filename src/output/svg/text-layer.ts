import { formatLength, formatMatrix } from './format.js';
import { type Character, spellingOf, type TextLine } from './text-lines.js';
import { escapeText, fontAttributes, type StyledElement } from './text-markup.js';

/** Unlike `fill="none"`, this leaves the letters there for the pointer, and in a PDF made from the picture. */
export const UNPAINTED = ' fill-opacity="0"';
const MIN_FONT_SIZE = 0.01;

/** Every character has its own position, so that it lies over its outline whatever font the viewer has. */
export function unpaintedElement({ frame, font, size, characters }: TextLine): StyledElement {
  const spelling = spellingOf(characters);
  const rest = spelling.length === characters.length ? spanOf(characters, spelling) : spansOf(characters);
  const transform = frame.a === 1 && frame.d === 1 ? '' : ` transform="${formatMatrix(frame)}"`;
  const space = spelling.includes('  ') ? ' xml:space="preserve"' : '';
  const style = `${fontAttributes(font)} font-size="${formatLength(Math.max(size, MIN_FONT_SIZE))}"`;
  return { tag: 'text', style, rest: `${transform}${space}${rest}</text>` };
}

/** From its positions to the end of its content. */
function spanOf(span: readonly Character[], spelling: string): string {
  return `${positions(span)}>${escapeText(spelling)}`;
}

function spansOf(characters: readonly Character[]): string {
  const [first, ...others] = splitAfterPairs(characters).map((span) => spanOf(span, spellingOf(span)));
  return first + others.map((span) => `<tspan${span}</tspan>`).join('');
}

/** Viewers differ in whether a surrogate pair takes one position of a list or two. */
function splitAfterPairs(characters: readonly Character[]): Character[][] {
  const spans: Character[][] = [[]];
  for (let i = 0; i < characters.length; i++) {
    if (i > 0 && characters[i - 1].text.length > 1) spans.push([]);
    spans[spans.length - 1].push(characters[i]);
  }
  return spans;
}

function positions(span: readonly Character[]): string {
  let xs = formatLength(span[0].x);
  let isLevel = true;
  for (let i = 1; i < span.length; i++) {
    xs += ` ${formatLength(span[i].x)}`;
    isLevel &&= Math.abs(span[i].y - span[0].y) < MIN_FONT_SIZE;
  }
  const ys = isLevel ? formatLength(span[0].y) : span.map(({ y }) => formatLength(y)).join(' ');
  return ` x="${xs}" y="${ys}"`;
}
