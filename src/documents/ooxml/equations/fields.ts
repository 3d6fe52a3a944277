import type { XmlElement } from '../../xml/element.js';

const EMBED = /^\s*EMBED\s/i;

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
