import type { WarningLog } from '../../base/warnings.js';
import { layoutOf } from './characters.js';
import { type Char, type InLine, type Line, TELLING_SCALE, type Template } from './objects.js';
import { Selector } from './record-types.js';

/** A character that is moved by this share of its size no longer seems to stand on its line. */
const TELLING_RISE = 0.25;

const isMoved = (object: InLine): object is Char =>
  object.type === 'char' && Math.abs(object.rise) >= object.points * TELLING_RISE && layoutOf(object) === undefined;

/** Authors also make a script by hand, from small characters that they nudge up or down. */
export function withNudgedScripts(objects: readonly InLine[], warnings: WarningLog): readonly InLine[] {
  if (!objects.some(isMoved)) return objects;
  const largest = objects.reduce((most, one) => (one.type === 'char' ? Math.max(most, one.points) : most), 0);
  const sideOf = (object: InLine | undefined): number =>
    object && isMoved(object) && object.points * TELLING_SCALE < largest ? Math.sign(object.rise) : 0;
  const result: InLine[] = [];
  for (let start = 0, end = 1; start < objects.length; start = end++) {
    const side = sideOf(objects[start]);
    if (side === 0) {
      if (isMoved(objects[start]))
        warnings.add('approximated', 'a character that was nudged up or down is written on its line');
      result.push(objects[start]);
      continue;
    }
    while (sideOf(objects[end]) === side) end++;
    warnings.add('approximated', 'small characters that were nudged up or down are written as a script');
    result.push(script(objects.slice(start, end).filter(isMoved), side > 0));
  }
  return result;
}

function script(chars: readonly Char[], isRaised: boolean): Template {
  const line: Line = { type: 'line', objects: chars.map((char) => ({ ...char, rise: 0 })) };
  const selector = isRaised ? Selector.Sup : Selector.Sub;
  return { type: 'template', selector, variation: 0, slots: [line], signs: [], color: chars[0].color };
}
