import type { Span, XmlElement } from './element.js';
import { encodeXml, escapeXml } from './encoding.js';
import type { XmlPart } from './parser.js';

/** Collects changes to spans of a part that do not overlap. All other text stays as it is. */
export class XmlEditor {
  private readonly edits: (Span & { readonly markup: string })[] = [];
  private readonly appended = new Map<XmlElement, string[]>();

  constructor(private readonly part: XmlPart) {}

  replace({ start, end }: Span, markup: string): void {
    this.edits.push({ start, end, markup });
  }

  insert(position: number, markup: string): void {
    this.replace({ start: position, end: position }, markup);
  }

  /** `name` has a prefix if a new attribute needs one. */
  setAttribute(element: XmlElement, name: string, value: string): void {
    const present = element.attribute(name.slice(name.indexOf(':') + 1));
    if (!present) this.insert(element.nameEnd, attributeMarkup({ [name]: value }));
    else if (present.value !== value) this.replace(present, escapeXml(value));
  }

  /** Adds an empty last child, in its parent's namespace. */
  append(parent: XmlElement, name: string, attributes: Readonly<Record<string, string>>): void {
    const children = this.appended.get(parent) ?? [];
    this.appended.set(parent, children);
    children.push(`<${parent.prefix}${name}${attributeMarkup(attributes)}/>`);
  }

  bytes(): Uint8Array {
    const additions = [...this.appended].map(([{ contentEnd, end, tagName }, children]) =>
      contentEnd === end
        ? { start: end - '/>'.length, end, markup: `>${children.join('')}</${tagName}>` }
        : { start: contentEnd, end: contentEnd, markup: children.join('') },
    );
    const { text, encoding } = this.part;
    const pieces: string[] = [];
    let at = 0;
    for (const edit of [...this.edits, ...additions].sort((a, b) => a.start - b.start || a.end - b.end)) {
      if (edit.start < at) throw new Error('two changes to one part overlap');
      pieces.push(text.slice(at, edit.start), edit.markup);
      at = edit.end;
    }
    return encodeXml(pieces.join('') + text.slice(at), encoding);
  }
}

export function attributeMarkup(attributes: Readonly<Record<string, string>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeXml(value)}"`)
    .join('');
}
