// What every reader gives: the pictures and objects of one document, without looking into the objects.
import { MetafileError } from '../base/errors.js';
import type { Storage } from './compound/compound-file.js';
import { reading } from './damage.js';
import { type Budget, enforceDocumentLimit } from './limits.js';

export interface DocumentMember {
  /** Its path in the document, such as `word/media/image1.emf`. It is not safe to use as a file name. */
  readonly name: string;
  /** In bytes, as the document states it. */
  readonly size: number;
  /** The embedded document or object that it comes from. `name` starts with this and a slash. */
  readonly container?: string;
  /** Inflates it. Throws a MetafileError. */
  read(): Uint8Array;
}

/** A metafile in a container that gives it no name. */
export interface StoredPicture extends Pick<DocumentMember, 'size' | 'read'> {
  readonly format: 'wmf' | 'emf';
  /** What its name starts with, if not `image`. */
  readonly kind?: 'page';
}

/** An OLE object, or a file that a document carries. */
export interface StoredObject {
  /** The bytes that opening it takes. */
  readonly size: number;
  open(): Uint8Array | Storage;
}

export interface EmbeddedObject extends StoredObject {
  readonly name: string;
  /** Whether the document has a metafile that shows it, so that the one in the object's own cache is a copy. */
  hasPreview(): boolean;
}

/** Where a document shows a picture, an object, or an object by means of a picture. */
export interface Place {
  readonly picture?: DocumentMember;
  readonly object?: EmbeddedObject;
  /** It repeats an earlier place, for programs that cannot read that one. */
  readonly isCopy?: boolean;
}

export interface Contents {
  readonly pictures: readonly DocumentMember[];
  readonly objects: readonly EmbeddedObject[];
  /** In the document's order. They need not name every picture and object, and may name one twice. */
  places(): readonly Place[];
}

/** Stands for whatever was lost, so that it is reported in its turn. */
export function failedMember(name: string, error: MetafileError): DocumentMember {
  const read = (): never => {
    throw error;
  };
  return { name, size: 0, read };
}

/** Gathers the contents of a document whose parts have no names, and numbers them as they first appear. */
export class Finds implements Contents {
  readonly pictures: DocumentMember[] = [];
  readonly objects: EmbeddedObject[] = [];
  private readonly placed: Place[] = [];
  private readonly namedPictures = new Map<StoredPicture, DocumentMember>();
  private readonly namedObjects = new Map<StoredObject, EmbeddedObject>();
  private readonly previewed = new Set<StoredObject>();
  private readonly failures = new Set<string>();

  constructor(private readonly budget: Budget) {}

  places(): readonly Place[] {
    return this.placed;
  }

  add(picture: StoredPicture | undefined, object?: StoredObject): void {
    if (!picture && !object) return;
    if (picture && object) this.previewed.add(object);
    this.placed.push({ picture: picture && this.namePicture(picture), object: object && this.nameObject(object) });
    enforceDocumentLimit('members', this.pictures.length + this.objects.length);
    enforceDocumentLimit('parts', this.placed.length);
  }

  /** Damage in one part of a document becomes a member that fails, and the other parts are still read. */
  attempt<Result>(what: string, read: () => Result): Result | undefined {
    try {
      return reading(what, read);
    } catch (error) {
      if (!(error instanceof MetafileError) || error.code !== 'damaged') throw error;
      this.fail(error);
      return undefined;
    }
  }

  fail(error: MetafileError): void {
    this.budget.spend('damagedParts', 1);
    if (this.failures.has(error.message)) return;
    this.pictures.push(failedMember(`unreadable${this.failures.add(error.message).size}`, error));
  }

  private namePicture(stored: StoredPicture): DocumentMember {
    const known = this.namedPictures.get(stored);
    if (known) return known;
    const picture = {
      name: `${stored.kind ?? 'image'}${this.namedPictures.size + 1}.${stored.format}`,
      size: stored.size,
      read: stored.read,
    };
    this.namedPictures.set(stored, picture);
    this.pictures.push(picture);
    return picture;
  }

  private nameObject(stored: StoredObject): EmbeddedObject {
    const known = this.namedObjects.get(stored);
    if (known) return known;
    const object = {
      ...stored,
      name: `object${this.objects.length + 1}`,
      hasPreview: () => this.previewed.has(stored),
    };
    this.namedObjects.set(stored, object);
    this.objects.push(object);
    return object;
  }
}

/** The storages whose names start with `prefix`, by the rest of their names. */
export function objectsIn(parent: Storage | undefined, prefix: string): Map<string, StoredObject> {
  const storages = [...(parent?.storages ?? [])].filter(([name]) => name.startsWith(prefix));
  storages.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  return new Map(storages.map(([name, storage]) => [name.slice(prefix.length), { size: 0, open: () => storage }]));
}

export function objectOf(bytes: Uint8Array): StoredObject {
  return { size: bytes.length, open: () => bytes };
}
