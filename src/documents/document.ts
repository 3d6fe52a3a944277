// What a document holds, together with what is embedded in it.
import { MetafileError } from '../base/errors.js';
import { enforceLimit } from '../base/limits.js';
import { type DocumentMember, type EmbeddedObject, failedMember, type Place } from './contents.js';
import { isDocument } from './kind.js';
import { Budget, enforceDocumentLimit } from './limits.js';
import { type OpenedDocument, openDocument } from './open.js';

export type { DocumentMember } from './contents.js';
export { isDocument } from './kind.js';
export { isSpool } from './spool.js';

export interface EquationMember extends DocumentMember {
  /** The name of the member that is its picture. */
  readonly picture?: string;
}

/**
 * The metafiles of a document, then those of the documents embedded in it. Where damage has cost pictures, a member
 * stands for them whose `read` throws. Throws a MetafileError if nothing can be listed.
 */
export function metafilesInDocument(document: Uint8Array): DocumentMember[] {
  const budget = new Budget();
  return metafilesOf(openOutermost(document, budget), budget, 1);
}

/**
 * In the document's order: its equation objects, and the metafiles that stand for no such object, as those may hold a
 * formula themselves. Throws a MetafileError if nothing can be listed.
 */
export function equationsInDocument(document: Uint8Array): EquationMember[] {
  const budget = new Budget();
  const opened = openOutermost(document, budget);
  if (!opened.equation) return equationsOf(opened, budget, 1);
  return [
    { name: 'object1', size: document.length, picture: opened.contents.pictures[0]?.name, read: opened.equation },
  ];
}

function openOutermost(document: Uint8Array, budget: Budget): OpenedDocument {
  enforceLimit('inputBytes', document.length);
  if (!isDocument(document)) throw new MetafileError('not-a-metafile', 'not an Office document');
  return counted(openDocument(document, budget), budget);
}

/** Whatever is wrong with one object costs only that object. */
function openEmbedded(object: EmbeddedObject, budget: Budget, depth: number): OpenedDocument {
  let opened: OpenedDocument;
  try {
    enforceDocumentLimit('embeddingDepth', depth);
    // Checked alone first, so that one object with an absurd size does not use up the budget of the others.
    enforceDocumentLimit('embeddedBytes', object.size);
    budget.spend('embeddedBytes', object.size);
    opened = openDocument(object.open(), budget, object);
  } catch (error) {
    if (!(error instanceof MetafileError)) throw error;
    opened = { contents: { pictures: [failedMember('unreadable', error)], objects: [], places: () => [] } };
  }
  return counted(opened, budget);
}

function counted(opened: OpenedDocument, budget: Budget): OpenedDocument {
  const { pictures, objects } = opened.contents;
  budget.spend('members', pictures.length + objects.length);
  for (const { size } of pictures) budget.spend('memberBytes', size);
  return opened;
}

function metafilesOf({ contents }: OpenedDocument, budget: Budget, depth: number): DocumentMember[] {
  const embedded = contents.objects.flatMap((object) =>
    metafilesOf(openEmbedded(object, budget, depth), budget, depth + 1).map((member) => inside(object, member)),
  );
  return [...contents.pictures, ...embedded];
}

function equationsOf({ contents }: OpenedDocument, budget: Budget, depth: number): EquationMember[] {
  const opened = new Map(contents.objects.map((object) => [object, openEmbedded(object, budget, depth)]));
  const shown = contents.places();
  const places: Place[] = [
    ...shown.filter(({ isCopy }) => !isCopy),
    ...contents.pictures.map((picture) => ({ picture })),
    ...contents.objects.map((object) => ({ object })),
  ];
  const previews = new Map<EmbeddedObject, DocumentMember>();
  for (const { object, picture } of places) {
    if (object && picture && !previews.has(object)) previews.set(object, picture);
  }
  const done = new Set<unknown>(shown.flatMap(({ isCopy, picture, object }) => (isCopy ? [picture, object] : [])));
  for (const { picture, object, isCopy } of shown) if (!isCopy) for (const each of [picture, object]) done.delete(each);
  for (const { object, picture } of shown) if (object && opened.get(object)?.equation) done.add(picture);
  const isNew = (thing: unknown): boolean => done.size < done.add(thing).size;

  return places.flatMap(({ picture, object }): EquationMember[] => {
    const own = picture && isNew(picture) ? [{ ...picture, picture: picture.name }] : [];
    const inner = object && isNew(object) ? opened.get(object) : undefined;
    if (!object || !inner) return own;
    if (!inner.equation)
      return [...own, ...equationsOf(inner, budget, depth + 1).map((member) => inside(object, member))];
    const [cached] = inner.contents.pictures.map((member) => inside(object, member));
    const size = object.size || inner.equation().length;
    return [{ name: object.name, size, picture: (previews.get(object) ?? cached)?.name, read: inner.equation }];
  });
}

function inside({ name: container }: EmbeddedObject, member: EquationMember): EquationMember {
  const picture = member.picture === undefined ? {} : { picture: `${container}/${member.picture}` };
  return { ...member, ...picture, name: `${container}/${member.name}`, container };
}
