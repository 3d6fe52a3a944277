import type { XmlElement } from '../xml/element.js';
import type { ZipEntry } from '../zip/directory.js';
import type { Embedding } from '../zip/embedding.js';
import type { OoxmlPackage, Reference } from './package.js';

/** What the main part leads to, in the order in which it is read. Other kinds follow. */
const READING_ORDER = [['slide', 'worksheet', 'chartsheet'], ['footnotes'], ['endnotes'], ['comments']];
/** Shared by many slides, and so read after them. */
const TEMPLATES = ['slideLayout', 'slideMaster', 'notesMaster'];
const OBJECT_KINDS = ['oleObject', 'package'];
const OBJECT_ELEMENTS = ['OLEObject', 'objectEmbed', 'objectLink', 'oleObj', 'oleObject'];

/** An embedding, and the element that names its object or its picture. */
export interface PlacedEmbedding extends Embedding {
  readonly element: XmlElement;
}

export function ooxmlEmbeddings(document: OoxmlPackage): PlacedEmbedding[] {
  return partsInOrder(document).flatMap((part) => embeddingsIn(document, part));
}

export function embeddingsIn(document: OoxmlPackage, part: ZipEntry): PlacedEmbedding[] {
  if (!document.from(part).some(({ kind }) => kind === 'image' || OBJECT_KINDS.includes(kind))) return [];
  const references = document.referencesIn(part);
  const pictures = new PictureIndex(references);
  const legacyPictures = new PictureIndex(
    document
      .from(part)
      .flatMap(({ kind, target }) => (kind === 'vmlDrawing' && target ? document.referencesIn(target) : [])),
  );
  const usedChoices = new Set<XmlElement | undefined>();
  return references.flatMap(({ element, relationship: { kind, target } }): PlacedEmbedding[] => {
    const isObject = OBJECT_ELEMENTS.includes(element.name);
    if (!isObject && kind !== 'image') return [];
    const branch = element.closest(({ name }) => name === 'Choice' || name === 'Fallback');
    if (branch?.name === 'Choice') usedChoices.add(branch.parent);
    const isFallback = branch?.name === 'Fallback' && usedChoices.has(branch.parent);
    if (!isObject) return [{ element, picture: target, isFallback }];
    const picture = pictures.standingFor(element) ?? legacyPictures.standingFor(element);
    return [{ element, object: target, picture, progId: element.get('ProgID') ?? element.get('progId'), isFallback }];
  });
}

class PictureIndex {
  private readonly byShapeId = new Map<string | undefined, ZipEntry | undefined>();
  private readonly byHolder = new Map<XmlElement | undefined, ZipEntry | undefined>();

  constructor(references: readonly Reference[]) {
    for (const { element, relationship } of references) {
      if (relationship.kind !== 'image') continue;
      for (const id of [element.parent?.get('id'), element.parent?.get('spid')])
        if (id !== undefined) this.byShapeId.set(id, relationship.target);
      const holder = element.closest(({ name }) => ['object', 'oleObj', 'oleObject'].includes(name));
      if (holder && !this.byHolder.has(holder)) this.byHolder.set(holder, relationship.target);
    }
  }

  /** Newer markup holds the picture in or beside the object; older markup names a VML shape. */
  standingFor(object: XmlElement): ZipEntry | undefined {
    const shapeId = object.get('ShapeID') ?? object.get('spid') ?? `_x0000_s${object.get('shapeId')}`;
    return this.byHolder.get(object) ?? this.byHolder.get(object.parent) ?? this.byShapeId.get(shapeId);
  }
}

/** The main part, then each slide, sheet or set of notes with what belongs to it, then the rest. */
export function partsInOrder(document: OoxmlPackage): ZipEntry[] {
  const { main } = document;
  const rank = (kind: string): number => {
    const index = READING_ORDER.findIndex((kinds) => kinds.includes(kind));
    return index < 0 ? READING_ORDER.length : index;
  };
  const listed = main ? document.referencesIn(main).map(({ relationship }) => relationship) : [];
  const sections = [...listed, ...document.from(main)]
    .sort((a, b) => rank(a.kind) - rank(b.kind))
    .flatMap(({ target }) => target ?? []);
  const seen = new Set(main ? [main, ...sections] : sections);
  const ordered = [...new Set(sections)].flatMap((section) => {
    const family = [section];
    for (const part of family) {
      for (const { kind, target } of document.from(part)) {
        if (!target || seen.has(target) || TEMPLATES.includes(kind)) continue;
        seen.add(target);
        family.push(target);
      }
    }
    return family;
  });
  return [...new Set([...(main ? [main] : []), ...ordered, ...document.archive.entries])];
}
