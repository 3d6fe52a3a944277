import type { XmlElement } from '../../xml/element.js';

const EMBED = /^\s*EMBED\s/i;
/** These show something that is no text of the paragraph. MathType numbers its equations with the first. */
const SELF_SHOWING = /(^|\s)(MACROBUTTON|GOTOBUTTON|LISTNUM|AUTONUM(LGL|OUT)?|SYMBOL|EQ)\b/i;

export function hasSelfShowingField(paragraph: XmlElement): boolean {
  const codes = paragraph.subtree().map((element) => {
    if (element.name === 'fldSimple') return ` ${element.get('instr')} `;
    // A code may be cut into several runs, even within a word.
    return element.name === 'instrText' ? element.text : element.name === 'fldChar' ? ' ' : '';
  });
  return SELF_SHOWING.test(codes.join(''));
}

export function isEmbedField(element: XmlElement): boolean {
  return element.name === 'fldSimple' && EMBED.test(element.get('instr') ?? '');
}

/** The marks and codes of EMBED fields whose objects go. Updating such a field would put an error in the equation's place. */
export function orphanedFieldCodes(root: XmlElement, removed: ReadonlySet<XmlElement>): XmlElement[] {
  const orphaned: XmlElement[][] = [];
  const open: { codes: XmlElement[]; losesObject: boolean }[] = [];
  for (const element of root.subtree()) {
    const mark = element.name === 'fldChar' ? element.get('fldCharType') : undefined;
    if (mark === 'begin') open.push({ codes: [], losesObject: false });
    const field = open.at(-1);
    if (!field) continue;
    if (removed.has(element)) field.losesObject = true;
    else if (element.parent?.name === 'r' && (mark || element.name === 'instrText')) field.codes.push(element);
    if (mark !== 'end') continue;
    open.pop();
    const instruction = field.codes.map((code) => (code.name === 'instrText' ? code.text : '')).join('');
    if (field.losesObject && EMBED.test(instruction)) orphaned.push(field.codes);
  }
  return orphaned.flat();
}
