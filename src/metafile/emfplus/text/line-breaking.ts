import { FormatFlag, type StringFormat, Trimming } from '../objects/fonts.js';
import type { Ruler } from './ruler.js';

const ELLIPSIS = '…';
const IDEOGRAPH = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const SPACE = ' \\t\\u200b\\u3000';
/** What stays together on a line: a word up to a hyphen, or an ideograph with its punctuation, and the spaces after it. */
const UNBREAKABLE = new RegExp(
  `(?:[${IDEOGRAPH}][、。，．！？）」』ー]*|-*[^${SPACE}${IDEOGRAPH}-]+-*|-+)[${SPACE}]*|[${SPACE}]+`,
  'gu',
);

/** How much text fits: `width` is in ems, and either may be infinite. */
export interface Room {
  readonly width: number;
  readonly lines: number;
}

/** The lines that are shown of the text, wrapped and trimmed as the format says. */
export function breakLines(text: string, ruler: Ruler, { flags, trimming }: StringFormat, room: Room): string[] {
  const paragraphs = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const wraps = !(flags & FormatFlag.NoWrap) && room.width < Infinity;
  const lines: string[] = [];
  for (const [index, paragraph] of paragraphs.entries()) {
    const wrapped = wraps ? wrap(paragraph, ruler, room.width) : [paragraph];
    for (const [i, line] of wrapped.entries()) {
      if (lines.length >= room.lines) return lines;
      const isLast = lines.length + 1 >= room.lines;
      const rest = isLast && trimming !== Trimming.None ? wrapped.slice(i).join('') : line;
      const goesOn = isLast && index + 1 < paragraphs.length;
      lines.push(isLast || !wraps ? trim(rest, ruler, trimming, room.width, goesOn) : line);
    }
  }
  return lines;
}

/** The lines keep their trailing spaces, which take no room. */
function wrap(paragraph: string, ruler: Ruler, width: number): string[] {
  const lines: string[] = [];
  let [line, x] = ['', 0];
  const add = (piece: string): void => {
    if (line && piece.trim() && ruler.advance(piece.trimEnd(), x) > width) {
      lines.push(line);
      [line, x] = ['', 0];
    }
    line += piece;
    x = ruler.advance(piece, x);
  };
  for (const [word] of paragraph.matchAll(UNBREAKABLE)) {
    if (ruler.advance(word.trimEnd()) <= width) add(word);
    else for (const character of word) add(character);
  }
  return [...lines, line];
}

/** `goesOn` says that there are further paragraphs, which an ellipsis stands for too. */
function trim(line: string, ruler: Ruler, trimming: number, width: number, goesOn: boolean): string {
  const mark = trimming >= Trimming.EllipsisCharacter ? ELLIPSIS : '';
  if (trimming === Trimming.None || (!(goesOn && mark) && ruler.advance(line.trimEnd()) <= width)) return line;
  const room = width - ruler.advance(mark);
  if (trimming === Trimming.EllipsisPath && !goesOn) return withoutMiddle(line, ruler, room);
  const start = ruler.fitting(line, room).join('');
  if (trimming !== Trimming.Word && trimming !== Trimming.EllipsisWord) return start + mark;
  const words = Array.from(line.matchAll(UNBREAKABLE), ({ index, 0: word }) => index + word.trimEnd().length);
  return (
    start.slice(
      0,
      words.findLast((end) => end <= start.length),
    ) + mark
  );
}

/** Keeps as much as fits of a path's last part, or the end of a text that is no path. */
function withoutMiddle(line: string, ruler: Ruler, room: number): string {
  const lastPart = Math.max(line.lastIndexOf('\\'), line.lastIndexOf('/'));
  const end = ruler
    .fitting([...line.slice(Math.max(lastPart, 0))].reverse(), lastPart < 0 ? room / 2 : room)
    .reverse()
    .join('');
  return ruler.fitting(line, room - ruler.advance(end)).join('') + ELLIPSIS + end;
}
