// The pictures and objects of an RTF document.
import { sameBytes } from '../../base/bytes.js';
import { type Finds, objectOf, type StoredPicture } from '../contents.js';
import { damaged } from '../damage.js';
import { enforceDocumentLimit } from '../limits.js';
import { readOle1Object } from '../ole/ole1.js';
import { decoded, type PictureKind, RtfPicture } from './picture.js';
import { RtfData, type RtfHandler, scanRtf } from './tokens.js';

const CLOSING_BRACE = 0x7d;
const SPACE = 0x20;

interface RtfObject {
  readonly data: RtfData;
  readonly pictures: StoredPicture[];
}

interface Group {
  /** It repeats, for old readers, a picture of this kind that has been found. */
  copies?: PictureKind;
  /** The object and the shape that it lies in. */
  object?: RtfObject;
  shape?: { first?: { source: RtfPicture; picture: StoredPicture } };
  picture?: RtfPicture;
  data?: RtfData;
  /** The kind of picture that a child has just held, and of which a copy may follow. */
  original?: PictureKind;
  endings?: (() => void)[];
}

export function readRtf(rtf: Uint8Array, finds: Finds): void {
  const reader = new RtfReader(finds);
  scanRtf(rtf, reader);
  // Some writers forget a brace, but a file that was cut off rarely ends in one.
  const isCutOff = !reader.hasEnded && rtf.findLast((byte) => byte > SPACE) !== CLOSING_BRACE;
  reader.closeAll();
  if (isCutOff) finds.fail(damaged('the document is cut off'));
}

class RtfReader implements RtfHandler {
  hasEnded = false;
  private group: Group = {};
  private readonly outer: Group[] = [];
  private readonly found = { metafile: 0, bitmap: 0 };
  private runs = 0;

  constructor(private readonly finds: Finds) {}

  get wantsData(): boolean {
    return this.group.data !== undefined;
  }

  open(): void {
    const { copies, object, shape } = this.group;
    enforceDocumentLimit('groupDepth', this.outer.push(this.group));
    this.group = { copies, object, shape };
  }

  close(): void {
    const closed = this.group;
    this.group = this.outer.pop() ?? {};
    this.hasEnded ||= this.outer.length === 0;
    if (closed.endings) for (const end of closed.endings.reverse()) end();
  }

  closeAll(): void {
    while (this.outer.length > 0) this.close();
  }

  data(bytes: Uint8Array, isBinary: boolean): void {
    enforceDocumentLimit('marks', ++this.runs);
    this.group.data?.add(bytes, isBinary);
  }

  word(name: string, parameter: number): void {
    const { group } = this;
    if (group.copies === 'metafile') return;
    if (group.picture) group.picture.set(name, parameter);
    else if (name === 'pict') this.beginPicture();
    else if (group.copies) return;
    else if (name === 'object') this.beginObject();
    else if (name === 'objdata') group.data = group.object?.data;
    else if (name === 'shppict') this.beginOriginal();
    else if (name === 'shpinst') this.beginShape();
    else if (name === 'nonshppict' || name === 'shprslt') this.beginCopy();
  }

  /** Sloppy writers put two destinations in one group. The later ends first. */
  private whenClosed(action: () => void): void {
    const { group } = this;
    group.endings ??= [];
    enforceDocumentLimit('groupDepth', group.endings.push(action));
  }

  private beginShape(): void {
    this.group.shape = {};
    this.beginOriginal();
  }

  private beginOriginal(): void {
    const before = { ...this.found };
    this.whenClosed(() => {
      this.group.original = (['metafile', 'bitmap'] as const).find((kind) => this.found[kind] > before[kind]);
    });
  }

  private beginCopy(): void {
    const parent = this.outer.at(-1);
    this.group.copies = parent?.original;
    if (parent) parent.original = undefined;
  }

  private beginPicture(): void {
    const { group } = this;
    const source = new RtfPicture();
    [group.picture, group.data] = [source, source.data];
    this.whenClosed(() => {
      // LibreOffice writes a PNG of an object's picture, and the picture itself as the copy.
      if (group.copies && !source.isVectorDrawing()) return;
      if (source.kind) this.found[source.kind]++;
      const picture = onceInShape(source, group);
      if (picture && group.object) enforceDocumentLimit('members', group.object.pictures.push(picture));
      else this.finds.add(picture);
    });
  }

  private beginObject(): void {
    const object: RtfObject = { data: new RtfData(), pictures: [] };
    this.group.object = object;
    this.whenClosed(() => {
      const ole = this.finds.attempt('an embedded object', () => readOle1Object(decoded(object.data)));
      const preview = object.pictures[0] ?? (ole && this.finds.attempt("an object's picture", ole.presentation));
      this.finds.add(preview, ole && objectOf(ole.native));
      for (const picture of object.pictures.slice(1)) this.finds.add(picture);
    });
  }
}

/** A floating object has its picture both among the properties of its shape and as its result. */
function onceInShape(source: RtfPicture, { shape, object }: Group): StoredPicture | undefined {
  const picture = source.stored();
  if (!picture || !shape) return picture;
  shape.first ??= { source, picture };
  if (!object || shape.first.source === source || shape.first.picture.size !== picture.size) return picture;
  const [first, later] = [shape.first.source.data.decode(), source.data.decode()];
  return first && later && sameBytes(first, later) ? shape.first.picture : picture;
}
