import { XmlEditor } from '../xml/editor.js';
import { type Archive, readIntact } from '../zip/archive.js';
import { type ZipEntry, ZipMethod } from '../zip/directory.js';
import { withContents, writeZip } from '../zip/writer.js';

/** What is to differ in the rewritten archive. Every other member is copied as it is stored, in its place. */
export class Changes {
  private readonly editors = new Map<ZipEntry, XmlEditor>();
  private readonly replacements = new Map<ZipEntry, ZipEntry>();
  private readonly removed = new Set<ZipEntry>();

  constructor(private readonly archive: Archive) {}

  get isEmpty(): boolean {
    return this.editors.size + this.replacements.size + this.removed.size === 0;
  }

  edit(part: ZipEntry): XmlEditor {
    const editor = this.editors.get(part) ?? new XmlEditor(this.archive.xml(part));
    this.editors.set(part, editor);
    return editor;
  }

  replace(member: ZipEntry, name: string, png: Uint8Array): void {
    this.replacements.set(member, withContents(member, png, ZipMethod.Stored, name));
  }

  remove(member: ZipEntry): void {
    this.removed.add(member);
  }

  isRemoved(member: ZipEntry): boolean {
    return this.removed.has(member);
  }

  write(): Uint8Array {
    const entries = this.archive.entries
      .filter((entry) => !this.removed.has(entry))
      .map((entry) => {
        const edited = this.editors.get(entry)?.bytes();
        return edited ? withContents(entry, edited, ZipMethod.Deflated) : (this.replacements.get(entry) ?? entry);
      });
    // OpenDocument wants its media type first and uncompressed, which a file that was zipped by hand gets wrong.
    const type = this.archive.named('mimetype');
    if (!type) return writeZip(entries);
    const storedType = type.method === ZipMethod.Stored ? type : withContents(type, readIntact(type), ZipMethod.Stored);
    return writeZip([storedType, ...entries.filter((entry) => entry !== type)]);
  }
}
