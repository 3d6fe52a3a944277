import { MetafileError } from '../../base/errors.js';
import { XmlElement } from './element.js';
import { decodeXml, type XmlEncoding } from './encoding.js';

export interface XmlPart {
  readonly text: string;
  readonly encoding: XmlEncoding;
  /** Undefined if the part holds no element. */
  readonly root: XmlElement | undefined;
  /** Whether every element is closed by its own end tag. */
  readonly isWhole: boolean;
  readonly elementCount: number;
}

const MAX_DEPTH = 1000;
const MAX_ELEMENTS = 5_000_000;
/** Paragraphs and cells are the bulk of a document. One without a link or a picture is left out of the tree. */
const BULK = new Set(['p', 'c', 'tr', 'table-cell', 'table-row']);
const POINTER = /:(?:(?:id|embed|link|relid|pict|href|image-data|dm)\s*=|binary-data)/g;
const NAME = /[^\s/>]*/y;
const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
const [QUOTE, APOSTROPHE, GREATER_THAN, BRACKET] = [0x22, 0x27, 0x3e, 0x5b];

/**
 * Finds the elements of a part. It forgives what Office forgives (Excel's VML leaves `<br>` open) and steps over a
 * document type. `elementsBefore` counts those of the document's other parts towards the limit.
 */
export function parseXml(bytes: Uint8Array, elementsBefore = 0): XmlPart {
  const { text, encoding } = decodeXml(bytes);
  const tree = new TreeBuilder(text, MAX_ELEMENTS - elementsBefore);
  for (let start = text.indexOf('<'); start >= 0; ) {
    const kind = text[start + 1];
    const isElement = kind !== '!' && kind !== '?';
    const end = isElement ? endOfTag(text, start, GREATER_THAN) : endOfDeclaration(text, start);
    if (end < 0) break;
    if (kind === '/') tree.close(nameAt(text, start + '</'.length), start, end);
    else if (isElement) tree.open(nameAt(text, start + '<'.length), start, end);
    start = text.indexOf('<', end);
  }
  return { text, encoding, ...tree.finish() };
}

/** Whether it may point to another part. This is much quicker than reading its attributes. */
export function mayPoint(element: XmlElement): boolean {
  return element.startTag.search(POINTER) >= 0;
}

function nameAt(text: string, at: number): string {
  NAME.lastIndex = at;
  NAME.test(text);
  return text.slice(at, NAME.lastIndex);
}

function endOfDeclaration(text: string, start: number): number {
  const marks = SKIPPED.find(([opening]) => text.startsWith(opening, start));
  // A document type ends at its bracket here, and the declarations inside it are then stepped over one by one.
  if (!marks) return endOfTag(text, start, BRACKET);
  const closing = text.indexOf(marks[1], start + marks[0].length);
  return closing < 0 ? closing : closing + marks[1].length;
}

/** Negative if the text ends first. */
function endOfTag(text: string, start: number, otherEnd: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === GREATER_THAN || code === otherEnd) return at + 1;
    if (code === QUOTE || code === APOSTROPHE) at = text.indexOf(text[at], at + 1);
    if (at < 0) break;
  }
  return -1;
}

class TreeBuilder {
  private root: XmlElement | undefined;
  private isWhole = true;
  private elementCount = 0;
  private readonly unclosed: { element: XmlElement; countBefore: number }[] = [];
  private lastPointer = -1;
  private nextPointer = -1;

  constructor(
    private readonly text: string,
    private readonly mostElements: number,
  ) {}

  open(tagName: string, start: number, end: number): void {
    if (this.unclosed.length >= MAX_DEPTH) refuse(`is nested deeper than the limit of ${MAX_DEPTH} elements`);
    if (this.elementCount >= this.mostElements) refuse(`is over the limit of ${MAX_ELEMENTS} elements`);
    const element = new XmlElement(this.text, tagName, this.unclosed.at(-1)?.element, start, end);
    this.root ??= element;
    element.parent?.children.push(element);
    this.unclosed.push({ element, countBefore: this.elementCount++ });
    if (this.text[end - '/>'.length] === '/') this.closeInnermost(end, end);
  }

  close(tagName: string, start: number, end: number): void {
    let depth = this.unclosed.length - 1;
    for (; depth >= 0 && this.unclosed[depth].element.tagName !== tagName; depth--) this.isWhole = false;
    if (depth < 0) return;
    while (this.unclosed.length > depth + 1) this.closeInnermost(start, start);
    this.closeInnermost(start, end);
  }

  finish(): Omit<XmlPart, 'text' | 'encoding'> {
    const isWhole = this.isWhole && this.root !== undefined && this.unclosed.length === 0;
    while (this.unclosed.length > 0) this.closeInnermost(this.text.length, this.text.length);
    return { root: this.root, isWhole, elementCount: this.elementCount };
  }

  private closeInnermost(contentEnd: number, end: number): void {
    const closed = this.unclosed.pop();
    if (!closed) return;
    const { element, countBefore } = closed;
    element.contentEnd = contentEnd;
    element.end = end;
    if (!BULK.has(element.name) || this.lastPointerBefore(end) >= element.start) return;
    element.parent?.children.pop();
    this.elementCount = countBefore;
  }

  private lastPointerBefore(position: number): number {
    while (this.nextPointer < position) {
      this.lastPointer = this.nextPointer;
      POINTER.lastIndex = this.nextPointer + 1;
      this.nextPointer = POINTER.exec(this.text)?.index ?? Infinity;
    }
    return this.lastPointer;
  }
}

function refuse(fault: string): never {
  throw new MetafileError('limit-exceeded', `its XML ${fault}`);
}
