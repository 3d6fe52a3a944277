import { damaged } from '../damage.js';
import { groupBy } from '../group-by.js';
import type { Changes } from '../rewrite/changes.js';
import type { DocumentFormat } from '../rewrite/format.js';
import type { PngNames } from '../rewrite/names.js';
import type { Use } from '../rewrite/picture-size.js';
import type { ZipEntry } from '../zip/directory.js';
import { ContentTypes } from './content-types.js';
import type { OoxmlPackage, Reference, Relationship } from './package.js';
import { DrawingSizes } from './sizes/drawingml.js';
import { vmlExtent } from './sizes/vml.js';

/** Visio and XPS files are such packages too, but state a picture's format in other parts as well. */
const MAIN_TYPES = /wordprocessingml|presentationml|spreadsheetml|ms-word|ms-powerpoint|ms-excel/i;
const SIGNATURE = /^_xmlsignatures\/[^/]+\.xml$/i;

export class OoxmlPictures implements DocumentFormat {
  readonly types: ContentTypes;
  /** Relationships that are no longer in the document. */
  readonly dropped = new Set<Relationship>();
  private readonly sizes: DrawingSizes;
  private readonly references = new Map<ZipEntry, Map<Relationship, Reference[]>>();

  constructor(
    readonly document: OoxmlPackage,
    types: ZipEntry,
  ) {
    // A link that cannot be read would be left pointing to nothing.
    const [broken] = document.damagedListings;
    if (broken) throw damaged(`${broken.name} is cut off or damaged`);
    this.types = new ContentTypes(document.archive, types);
    this.sizes = new DrawingSizes(document);
  }

  get isOfficeDocument(): boolean {
    const { main } = this.document;
    return main !== undefined && MAIN_TYPES.test(this.types.typeOf(main) ?? '');
  }

  get members(): readonly ZipEntry[] {
    return this.document.archive.entries;
  }

  get isSigned(): boolean {
    const { relationships, archive } = this.document;
    return (
      relationships.some(({ kind }) => kind === 'signature') || archive.entries.some((e) => SIGNATURE.test(e.name))
    );
  }

  mentionedNames(): string[] {
    return [...this.types.names(), ...this.document.relationships.flatMap(({ targetName }) => targetName ?? [])];
  }

  isUsedAsPicture(member: ZipEntry): boolean {
    return this.document.to(member).some(({ kind }) => kind === 'image');
  }

  usesOf(picture: ZipEntry): Use[] {
    return this.linksTo(picture).flatMap((relationship): Use[] => {
      const { kind, source } = relationship;
      if (kind === 'thumbnail') return [{ isThumbnail: true }];
      // A diagram's data has no sizes; the drawing that is made from it has.
      if (!source || this.document.rootOf(source)?.name === 'dataModel') return [];
      return (this.referencesIn(source).get(relationship) ?? []).map(({ element }) => ({
        extent: element.namespace?.endsWith(':vml') ? vmlExtent(element) : this.sizes.extentAt(element, source),
      }));
    });
  }

  replace(picture: ZipEntry, png: Uint8Array, names: PngNames, changes: Changes): string {
    const renamed = names.renaming(picture.name);
    changes.replace(picture, renamed(picture.name), png);
    for (const { listing, element } of this.linksTo(picture)) {
      const target = element.get('Target') ?? '';
      if (renamed(target) !== target) changes.edit(listing).setAttribute(element, 'Target', renamed(target));
    }
    this.types.makePng(picture, renamed, changes);
    return renamed(picture.name);
  }

  private linksTo(picture: ZipEntry): Relationship[] {
    return this.document.to(picture).filter((relationship) => !this.dropped.has(relationship));
  }

  private referencesIn(part: ZipEntry): Map<Relationship, Reference[]> {
    const grouped = this.references.get(part) ?? groupBy(this.document.referencesIn(part), (r) => r.relationship);
    this.references.set(part, grouped);
    return grouped;
  }
}
