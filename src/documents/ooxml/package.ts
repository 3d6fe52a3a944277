import { groupBy } from '../group-by.js';
import type { XmlElement } from '../xml/element.js';
import { mayPoint } from '../xml/parser.js';
import { type Archive, folderOf, resolveLink } from '../zip/archive.js';
import type { ZipEntry } from '../zip/directory.js';

export const CONTENT_TYPES = '[Content_Types].xml';
const RELATIONSHIPS_PART = /(^|[/\\])_rels[/\\]([^/\\]*)\.rels$/i;

export interface Relationship {
  readonly id: string;
  /** The last word of its type, which the strict and the transitional form share: `image`, `oleObject`. */
  readonly kind: string;
  /** The part that lists it, and its element there. */
  readonly listing: ZipEntry;
  readonly element: XmlElement;
  /** Undefined for one of the package itself. */
  readonly source: ZipEntry | undefined;
  /** Undefined for an external link. */
  readonly targetName: string | undefined;
  readonly target: ZipEntry | undefined;
}

/** An element that uses a relationship. */
export interface Reference {
  readonly element: XmlElement;
  readonly relationship: Relationship;
}

/** The parts of an Office Open XML file and the relationships between them (ECMA-376, part 2). */
export class OoxmlPackage {
  readonly relationships: readonly Relationship[];
  /** Parts that list relationships and cannot be read. */
  readonly damagedListings: ZipEntry[] = [];
  readonly main: ZipEntry | undefined;
  private readonly bySource: Map<ZipEntry | undefined, Relationship[]>;
  private readonly byTarget: Map<ZipEntry | undefined, Relationship[]>;
  private readonly references = new Map<ZipEntry, Reference[]>();

  constructor(readonly archive: Archive) {
    this.relationships = archive.entries.flatMap((entry) => this.listedIn(entry));
    this.bySource = groupBy(this.relationships, ({ source }) => source);
    this.byTarget = groupBy(this.relationships, ({ target }) => target);
    this.main = this.related(undefined, 'officeDocument');
  }

  from(source: ZipEntry | undefined): readonly Relationship[] {
    return this.bySource.get(source) ?? [];
  }

  to(target: ZipEntry): readonly Relationship[] {
    return this.byTarget.get(target) ?? [];
  }

  related(source: ZipEntry | undefined, kind: string): ZipEntry | undefined {
    return this.from(source).find((relationship) => relationship.kind === kind)?.target;
  }

  /** Undefined if the part is missing or damaged. */
  rootOf(part: ZipEntry | undefined): XmlElement | undefined {
    return this.archive.xmlIfSound(part)?.root;
  }

  /** In the order of the text. */
  referencesIn(part: ZipEntry): readonly Reference[] {
    const references = this.references.get(part) ?? this.findReferences(part);
    this.references.set(part, references);
    return references;
  }

  private findReferences(part: ZipEntry): Reference[] {
    const byId = new Map(this.from(part).map((relationship) => [relationship.id, relationship]));
    const references: Reference[] = [];
    for (const element of this.rootOf(part)?.subtree() ?? []) {
      if (!mayPoint(element)) continue;
      for (const { prefix, name, value } of element.attributes) {
        const relationship = prefix === '' ? undefined : byId.get(value);
        if (relationship && (name === 'relid' || element.namespaceOf(prefix)?.endsWith('/relationships')))
          references.push({ element, relationship });
      }
    }
    return references;
  }

  private listedIn(listing: ZipEntry): Relationship[] {
    if (!RELATIONSHIPS_PART.test(listing.name)) return [];
    const sourceName = listing.name.replace(RELATIONSHIPS_PART, '$1$2');
    const source = sourceName === '' ? undefined : this.archive.namedLoosely(sourceName);
    const xml = this.archive.xmlIfSound(listing);
    if (!xml?.isWhole && listing.size > 0) this.damagedListings.push(listing);
    return (xml?.root?.childrenNamed('Relationship') ?? []).map((element) => {
      const isExternal = element.get('TargetMode') === 'External';
      const targetName = isExternal ? undefined : resolveLink(folderOf(sourceName), element.get('Target') ?? '');
      const target = targetName === undefined ? undefined : this.archive.namedLoosely(targetName);
      const type = element.get('Type') ?? '';
      const kind = type.slice(type.lastIndexOf('/') + 1);
      return { id: element.get('Id') ?? '', kind, listing, element, source, targetName, target };
    });
  }
}
