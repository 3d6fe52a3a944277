import type { XmlElement } from '../../xml/element.js';
import type { OoxmlPackage } from '../package.js';
import { hasSelfShowingField } from './fields.js';

export type Justification = 'left' | 'center' | 'right';

/** An equation that has its paragraph to itself. */
export interface Display {
  readonly justification: Justification;
  /** The tabs and spaces around it, beside which Word would set it in line. */
  readonly blanks: readonly XmlElement[];
}

/** Not a hyperlink, in which pandoc loses a displayed equation. */
const WRAPPERS = ['r', 'ins', 'moveTo', 'smartTag', 'customXml', 'sdt', 'sdtContent', 'fldSimple'];
const INVISIBLE = /Pr$|^(bookmark|comment|perm|move(From|To)Range|proofErr|lastRenderedPageBreak|fldChar|instrText)/;
const JUSTIFICATIONS: Readonly<Record<string, Justification>> = { center: 'center', right: 'right', end: 'right' };
const BODY_TEXT_LEVEL = '9';
/** Also ends a loop of styles. */
const MAX_STYLE_DEPTH = 16;

/** Tells displayed equations from inline ones. */
export class EquationLayout {
  private readonly styles: Map<string | undefined, XmlElement>;
  private readonly contents = new Map<XmlElement, { blanks: XmlElement[]; others: XmlElement[] }>();

  constructor(document: OoxmlPackage) {
    const styles = document.rootOf(document.related(document.main, 'styles'))?.childrenNamed('style') ?? [];
    this.styles = new Map(styles.map((style) => [style.get('styleId'), style]));
  }

  displayOf(holder: XmlElement): Display | undefined {
    const paragraph = holder.closest(({ name }) => name === 'p');
    if (!paragraph) return undefined;
    const { blanks: allBlanks, others } = this.contentsOf(paragraph);
    if (others.length !== 1 || others[0] !== holder) return undefined;
    const properties = this.propertiesOf(paragraph);
    const property = (...path: [string, ...string[]]): XmlElement | undefined =>
      properties.map((level) => level.child(...path)).find((found) => found);
    // An item of a list stands in line with its number.
    if ((property('numPr', 'numId')?.get('val') ?? '0') !== '0') return undefined;
    // pandoc would no longer take the paragraph for a heading.
    if ((property('outlineLvl')?.get('val') ?? BODY_TEXT_LEVEL) !== BODY_TEXT_LEVEL) return undefined;
    // The tabs hold an equation and its number apart. Word then sets it in line, and pandoc still displays it.
    const blanks = hasSelfShowingField(paragraph) ? [] : allBlanks;
    const isTabbed = blanks.some(({ name, start }) => name === 'tab' && start < holder.start);
    const alignment = (isTabbed ? property('tabs', 'tab') : undefined) ?? property('jc');
    return { justification: JUSTIFICATIONS[alignment?.get('val') ?? ''] ?? 'left', blanks };
  }

  private contentsOf(paragraph: XmlElement): { blanks: XmlElement[]; others: XmlElement[] } {
    const known = this.contents.get(paragraph);
    if (known) return known;
    const leaves = leavesOf(paragraph);
    const contents = { blanks: leaves.filter(isBlank), others: leaves.filter((leaf) => !isBlank(leaf)) };
    this.contents.set(paragraph, contents);
    return contents;
  }

  /** Its own, then those of its style and of the styles on which that is based. */
  private propertiesOf(paragraph: XmlElement): XmlElement[] {
    const levels = [paragraph.child('pPr')];
    let name = paragraph.child('pPr', 'pStyle')?.get('val');
    while (name !== undefined && levels.length <= MAX_STYLE_DEPTH) {
      const style = this.styles.get(name);
      levels.push(style?.child('pPr'));
      name = style?.child('basedOn')?.get('val');
    }
    return levels.filter((level) => level !== undefined);
  }
}

function leavesOf(element: XmlElement): XmlElement[] {
  return element.children.flatMap((child) => {
    if (WRAPPERS.includes(child.name)) return leavesOf(child);
    return INVISIBLE.test(child.name) ? [] : [child];
  });
}

function isBlank(leaf: XmlElement): boolean {
  return leaf.parent?.name === 'r' && (leaf.name === 'tab' || (leaf.name === 't' && leaf.text.trim() === ''));
}
