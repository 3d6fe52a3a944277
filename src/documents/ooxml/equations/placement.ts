import type { XmlEditor } from '../../xml/editor.js';
import type { XmlElement } from '../../xml/element.js';
import { isEmbedField } from './fields.js';

/** Far above the ids that Word gives to tracked changes, which it counts from zero. */
const FIRST_NEW_ID = 1_000_000_000;

/** A child of a run or of what is around one, and the elements that must be open around it. */
interface Piece {
  readonly element: XmlElement;
  readonly wrappers: readonly XmlElement[];
}

/** pandoc loses an equation that stands in a tracked insertion, and LibreOffice one that has the insertion inside it. */
export function isInsertion(element: XmlElement | undefined): boolean {
  return element?.name === 'ins' || element?.name === 'moveTo';
}

/** An equation cannot stand inside a run, so the run is closed before it and opened again after it. */
export class Placement {
  private nextId = FIRST_NEW_ID;

  /** `maths` has the markup for each holder; `omitted` are other children of runs that go. */
  place(maths: ReadonlyMap<XmlElement, string>, omitted: ReadonlySet<XmlElement>, editor: XmlEditor): void {
    const runs = new Set([...maths.keys(), ...omitted].flatMap(({ parent }) => parent ?? []));
    const isLeft = (wrapper: XmlElement): boolean => isInsertion(wrapper) || isEmbedField(wrapper);
    const outermost = new Set([...runs].map((run) => (run.parent && isLeft(run.parent) ? run.parent : run)));
    const piecesOf = (wrapper: XmlElement, outer: readonly XmlElement[]): Piece[] => {
      const wrappers = isEmbedField(wrapper) ? outer : [...outer, wrapper];
      return wrapper.children.flatMap((element) => {
        if (element.name === 'rPr' || omitted.has(element)) return [];
        return runs.has(element)
          ? piecesOf(element, wrappers)
          : [{ element, wrappers: maths.has(element) ? [] : wrappers }];
      });
    };
    for (const wrapper of outermost) this.rebuild(wrapper, piecesOf(wrapper, []), maths, editor);
  }

  /** Only the text between the pieces is written anew, as a piece may hold a text box with equations of its own. */
  private rebuild(whole: XmlElement, pieces: Piece[], maths: ReadonlyMap<XmlElement, string>, editor: XmlEditor): void {
    const opened = new Set<XmlElement>();
    let open: readonly XmlElement[] = [];
    const changeTo = (wanted: readonly XmlElement[]): string => {
      const closings = open.filter((wrapper) => !wanted.includes(wrapper)).map(({ tagName }) => `</${tagName}>`);
      const openings = wanted.filter((wrapper) => !open.includes(wrapper)).map((w) => this.opening(w, opened));
      open = wanted;
      return [...closings.reverse(), ...openings].join('');
    };
    let start = whole.start;
    for (const { element, wrappers } of pieces) {
      const math = maths.get(element);
      editor.replace({ start, end: math ? element.end : element.start }, changeTo(wrappers) + (math ?? ''));
      start = element.end;
    }
    editor.replace({ start, end: whole.end }, changeTo([]));
  }

  private opening(wrapper: XmlElement, opened: Set<XmlElement>): string {
    const id = opened.has(wrapper) ? wrapper.attribute('id') : undefined;
    opened.add(wrapper);
    const { startTag, start } = wrapper;
    if (id) return `${startTag.slice(0, id.start - start)}${this.nextId++}${startTag.slice(id.end - start)}`;
    return startTag + (wrapper.child('rPr')?.markup ?? '');
  }
}
