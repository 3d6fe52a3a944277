import { attributeMarkup, type XmlEditor } from '../../xml/editor.js';
import type { XmlElement } from '../../xml/element.js';

/** Word defines a VML shape type once, in the first shape that has it. If that goes, the next one needs the definition. */
export function keepShapeTypes(root: XmlElement, removed: ReadonlySet<XmlElement>, editor: XmlEditor): void {
  const lost = new Map<string | undefined, XmlElement>();
  const defined = new Set<string | undefined>();
  for (const element of root.subtree()) {
    if (element.name === 'shapetype') {
      const id = `#${element.get('id')}`;
      if (removed.has(element)) lost.set(id, element);
      else defined.add(id);
    } else if (element.name === 'shape' && !removed.has(element)) {
      const id = element.get('type');
      const type = defined.has(id) ? undefined : lost.get(id);
      if (!type) continue;
      editor.insert(element.start, movedMarkup(type, element.parent ?? root));
      defined.add(id);
    }
  }
}

function movedMarkup(element: XmlElement, newParent: XmlElement): string {
  const declarations: Record<string, string> = {};
  for (let outer = element.parent; outer; outer = outer.parent) {
    for (const prefix of outer.declarations.keys()) {
      const namespace = element.namespaceOf(prefix) ?? '';
      if (!element.declarations.has(prefix) && newParent.namespaceOf(prefix) !== namespace)
        declarations[prefix === '' ? 'xmlns' : `xmlns:${prefix}`] = namespace;
    }
  }
  const nameLength = element.nameEnd - element.start;
  return element.markup.slice(0, nameLength) + attributeMarkup(declarations) + element.markup.slice(nameLength);
}
