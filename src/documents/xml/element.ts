import { unescapeXml } from './encoding.js';

/** A range of a part's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Its span is that of its value, between the quotes. */
export interface XmlAttribute extends Span {
  readonly prefix: string;
  /** Without its prefix. */
  readonly name: string;
  readonly value: string;
}

const ATTRIBUTE = /\s+(?:([^\s=:]+):)?([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
/** Among more children than this, one is looked up in an index. */
const FEW_CHILDREN = 16;
const NO_DECLARATIONS: ReadonlyMap<string, string> = new Map();

/** An element that knows where it stands in the text, so that it can be changed without touching the rest. */
export class XmlElement implements Span {
  /** Without its prefix. */
  readonly name: string;
  readonly children: XmlElement[] = [];
  /** Where its end tag starts and ends. */
  contentEnd: number;
  end: number;
  private parsedAttributes: XmlAttribute[] | undefined;
  private declared: ReadonlyMap<string, string> | undefined;
  private firstChildren: Map<string, XmlElement> | undefined;

  constructor(
    private readonly source: string,
    readonly tagName: string,
    readonly parent: XmlElement | undefined,
    readonly start: number,
    readonly contentStart: number,
  ) {
    this.name = tagName.slice(tagName.indexOf(':') + 1);
    this.contentEnd = contentStart;
    this.end = contentStart;
  }

  /** With its colon; empty if there is none. */
  get prefix(): string {
    return this.tagName.slice(0, -this.name.length);
  }

  get namespace(): string | undefined {
    return this.namespaceOf(this.prefix.slice(0, -1));
  }

  /** Where a new attribute can go. */
  get nameEnd(): number {
    return this.start + '<'.length + this.tagName.length;
  }

  get startTag(): string {
    return this.source.slice(this.start, this.contentStart);
  }

  get markup(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Of an element without children. */
  get text(): string {
    return unescapeXml(this.source.slice(this.contentStart, this.contentEnd));
  }

  get attributes(): readonly XmlAttribute[] {
    this.parsedAttributes ??= this.parseAttributes();
    return this.parsedAttributes;
  }

  /** The namespaces that its own tag declares, by prefix. */
  get declarations(): ReadonlyMap<string, string> {
    if (!this.declared && !this.startTag.includes('xmlns')) this.declared = NO_DECLARATIONS;
    this.declared ??= new Map(
      this.attributes
        .filter(({ prefix, name }) => (prefix || name) === 'xmlns')
        .map(({ prefix, name, value }) => [prefix && name, value]),
    );
    return this.declared;
  }

  attribute(name: string): XmlAttribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name && attribute.prefix !== 'xmlns');
  }

  get(name: string): string | undefined {
    return this.attribute(name)?.value;
  }

  namespaceOf(prefix: string): string | undefined {
    return this.closest(({ declarations }) => declarations.has(prefix))?.declarations.get(prefix);
  }

  /** The first child of the first name, then its first child of the second, and so on. */
  child(name: string, ...deeper: string[]): XmlElement | undefined {
    if (this.children.length > FEW_CHILDREN)
      this.firstChildren ??= new Map([...this.children].reverse().map((child) => [child.name, child]));
    const found = this.firstChildren ? this.firstChildren.get(name) : this.children.find((c) => c.name === name);
    return deeper.length > 0 ? found?.child(deeper[0], ...deeper.slice(1)) : found;
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** Itself or the nearest ancestor that matches. */
  closest(matches: (element: XmlElement) => boolean): XmlElement | undefined {
    let element: XmlElement | undefined = this;
    while (element && !matches(element)) element = element.parent;
    return element;
  }

  /** Itself and all below it, in the order of the text. */
  subtree(into: XmlElement[] = []): XmlElement[] {
    into.push(this);
    for (const child of this.children) child.subtree(into);
    return into;
  }

  private parseAttributes(): XmlAttribute[] {
    const attributes: XmlAttribute[] = [];
    const tag = this.startTag;
    ATTRIBUTE.lastIndex = this.nameEnd - this.start;
    for (let match = ATTRIBUTE.exec(tag); match; match = ATTRIBUTE.exec(tag)) {
      const [, prefix = '', name, doubleQuoted, singleQuoted] = match;
      const [written, end] = [doubleQuoted ?? singleQuoted, this.start + ATTRIBUTE.lastIndex - 1];
      attributes.push({ prefix, name, value: unescapeXml(written), start: end - written.length, end });
    }
    return attributes;
  }
}
