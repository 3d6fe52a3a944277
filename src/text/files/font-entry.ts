import { statSync } from 'node:fs';
import type { Style } from '../shape.js';
import { FontFile } from './font-file.js';
import { Sfnt, unlessDamaged } from './sfnt.js';

const NameTable = { Count: 2, StringOffset: 4, Records: 6 } as const;
const NameRecord = { Language: 4, NameId: 6, Length: 8, Offset: 10, Size: 12 } as const;
const NameId = { Family: 1, Full: 4, PostScript: 6, TypographicFamily: 16 } as const;
const MATCHED_NAMES: readonly number[] = Object.values(NameId);
const MACINTOSH_PLATFORM = 1;
const US_ENGLISH = 0x409;
const Os2 = { WeightClass: 4, WidthClass: 6, Selection: 62, Size: 64 } as const;
const ITALIC_SELECTION = 1;
const Weight = { Regular: 400, Bold: 700 } as const;
const NORMAL_WIDTH = 5;
/** In steps of weight. */
const Penalty = { WidthStep: 500, Slant: 1000 } as const;
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];

/** Face names match whatever their case, width, spaces and hyphens. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_,-]/g, '');
}

/** A font on disk, of which only the names have been read. */
export class FontEntry {
  readonly keys = new Set<string>();
  family = '';
  private opened?: { readonly file: FontFile | undefined };

  constructor(private readonly sfnt: Sfnt) {
    this.readNames(sfnt.table('name'));
  }

  /** Undefined if it is damaged. */
  get file(): FontFile | undefined {
    this.opened ??= { file: unlessDamaged(() => new FontFile(this.sfnt, this.family)) };
    return this.opened.file;
  }

  /** How unlike the style it is; the family's plain cut of that style comes nearest. */
  distanceFrom({ bold, italic }: Style): number {
    const os2 = unlessDamaged(() => this.sfnt.table('OS/2'));
    const field = (offset: number, usual: number): number =>
      os2 && os2.length >= Os2.Size ? os2.readUInt16BE(offset) : usual;
    const weight = Math.abs(field(Os2.WeightClass, Weight.Regular) - (bold ? Weight.Bold : Weight.Regular));
    const width = Math.abs(field(Os2.WidthClass, NORMAL_WIDTH) - NORMAL_WIDTH);
    const isItalic = (field(Os2.Selection, 0) & ITALIC_SELECTION) !== 0;
    return weight + width * Penalty.WidthStep + (isItalic === italic ? 0 : Penalty.Slant);
  }

  private readNames(table: Buffer): void {
    const strings = table.subarray(table.readUInt16BE(NameTable.StringOffset));
    const end = NameTable.Records + table.readUInt16BE(NameTable.Count) * NameRecord.Size;
    for (let at = NameTable.Records; at < end; at += NameRecord.Size) {
      const id = table.readUInt16BE(at + NameRecord.NameId);
      if (!MATCHED_NAMES.includes(id)) continue;
      const start = table.readUInt16BE(at + NameRecord.Offset);
      const bytes = strings.subarray(start, start + table.readUInt16BE(at + NameRecord.Length));
      const isNarrow = table.readUInt16BE(at) === MACINTOSH_PLATFORM || bytes.length % 2 === 1;
      const name = isNarrow ? bytes.toString('latin1') : Buffer.from(bytes).swap16().toString('utf16le');
      this.keys.add(nameKey(name));
      const isPreferred = !this.family || table.readUInt16BE(at + NameRecord.Language) === US_ENGLISH;
      if (id === NameId.Family && isPreferred) this.family = name;
    }
  }
}

const entriesByPath = new Map<string, { readonly version: string; readonly entries: readonly FontEntry[] }>();

/** The outline fonts in a file; none if it is not a font. They are kept for the process, until the file changes. */
export function fontsInFile(path: string): readonly FontEntry[] {
  const stats = unlessDamaged(() => statSync(path));
  if (!stats?.isFile()) return [];
  const version = `${stats.size} ${stats.mtimeMs}`;
  const known = entriesByPath.get(path);
  if (known?.version === version) return known.entries;
  const read = (): FontEntry[] =>
    Sfnt.allIn(path, 'name')
      .filter((sfnt) => OUTLINE_TABLES.some((tag) => sfnt.has(tag)))
      .map((sfnt) => new FontEntry(sfnt));
  const entries = unlessDamaged(read) ?? [];
  entriesByPath.set(path, { version, entries });
  return entries;
}

/** The nearest in style that can be opened. */
export function bestFont(entries: readonly FontEntry[], style: Style): FontFile | undefined {
  return entries.toSorted((a, b) => a.distanceFrom(style) - b.distanceFrom(style)).find((entry) => entry.file)?.file;
}
