import { MetafileError } from '../../base/errors.js';
import { host } from '../../host/index.js';
import { parseXml, type XmlPart } from '../xml/parser.js';
import type { ZipEntry } from './directory.js';
import { readZipMember } from './member.js';

const MAX_XML_BYTES = 500 * 1024 * 1024;

/** The members of a ZIP archive by name, and the trees of those that have been read as XML. */
export class Archive {
  private readonly byName = new Map<string, ZipEntry>();
  private readonly byLooseName = new Map<string, ZipEntry>();
  private readonly parsed = new Map<ZipEntry, XmlPart | MetafileError>();
  private xmlBytes = 0;
  private elementCount = 0;

  constructor(readonly entries: readonly ZipEntry[]) {
    for (const entry of [...entries].reverse()) {
      this.byName.set(entry.name, entry);
      this.byLooseName.set(looseName(entry.name), entry);
    }
  }

  named(name: string): ZipEntry | undefined {
    return this.byName.get(name) ?? this.byName.get(percentDecoded(name));
  }

  /** As Office looks for a part: whatever the case and the percent-encoding. */
  namedLoosely(name: string): ZipEntry | undefined {
    return this.named(name) ?? this.byLooseName.get(looseName(name));
  }

  /** Throws a MetafileError that names the member. */
  xml(entry: ZipEntry): XmlPart {
    const part = this.parsed.get(entry) ?? this.parse(entry);
    this.parsed.set(entry, part);
    if (part instanceof MetafileError) throw part;
    return part;
  }

  /** For a part without which the work can go on. */
  xmlIfSound(entry: ZipEntry | undefined): XmlPart | undefined {
    try {
      return entry && this.xml(entry);
    } catch (error) {
      if (error instanceof MetafileError && error.code === 'damaged') return undefined;
      throw error;
    }
  }

  private parse(entry: ZipEntry): XmlPart | MetafileError {
    try {
      this.xmlBytes += entry.size;
      if (this.xmlBytes > MAX_XML_BYTES)
        throw new MetafileError('limit-exceeded', `the document's XML is over the limit of ${MAX_XML_BYTES} bytes`);
      const part = parseXml(readIntact(entry), this.elementCount);
      this.elementCount += part.elementCount;
      return part;
    } catch (error) {
      if (!(error instanceof MetafileError)) throw error;
      return new MetafileError(error.code, `${entry.name}: ${error.message}`, { cause: error });
    }
  }
}

/** What is written back must not pass off damaged bytes as sound ones. */
export function readIntact(entry: ZipEntry): Uint8Array {
  const bytes = readZipMember(entry);
  if (host.crc32(bytes) !== entry.crc) throw new MetafileError('damaged', 'its checksum is wrong');
  return bytes;
}

/** The same for all spellings of one name. */
export function looseName(name: string): string {
  return percentDecoded(name).replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** With its last slash; empty at the top. */
export function folderOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

/** The member name that a link in this folder stands for. */
export function resolveLink(folder: string, link: string): string {
  const segments: string[] = [];
  for (const segment of (/^[/\\]/.test(link) ? link : folder + link).split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments.join('/');
}

function percentDecoded(name: string): string {
  try {
    return name.includes('%') ? decodeURIComponent(name) : name;
  } catch {
    return name;
  }
}
