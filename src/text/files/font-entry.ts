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

/** A font on disk, of which only the names and the style have been read. */
export class FontEntry {
  readonly keys = new Set<string>();
  family = '';
  private readonly weight: number = Weight.Regular;
  private readonly width: number = NORMAL_WIDTH;
  private readonly italic: boolean = false;
  private opened?: { readonly file: FontFile | undefined };

  constructor(private readonly sfnt: Sfnt) {
    this.readNames(sfnt.table('name'));
    const os2 = sfnt.table('OS/2');
    if (os2.length < Os2.Size) return;
    this.weight = os2.readUInt16BE(Os2.WeightClass);
    this.width = os2.readUInt16BE(Os2.WidthClass);
    this.italic = (os2.readUInt16BE(Os2.Selection) & ITALIC_SELECTION) !== 0;
  }

  /** Undefined if it is damaged. */
  get file(): FontFile | undefined {
    this.opened ??= { file: unlessDamaged(() => new FontFile(this.sfnt, this.family)) };
    return this.opened.file;
  }

  distanceFrom({ bold, italic }: Style): number {
    const weight = Math.abs(this.weight - (bold ? Weight.Bold : Weight.Regular));
    return (
      weight + Math.abs(this.width - NORMAL_WIDTH) * Penalty.WidthStep + (this.italic === italic ? 0 : Penalty.Slant)
    );
  }

  private readNames(table: Buffer): void {
    const strings = table.subarray(table.readUInt16BE(NameTable.StringOffset));
    for (let i = 0; i < table.readUInt16BE(NameTable.Count); i++) {
      const field = (offset: number): number => table.readUInt16BE(NameTable.Records + i * NameRecord.Size + offset);
      if (!MATCHED_NAMES.includes(field(NameRecord.NameId))) continue;
      const bytes = strings.subarray(field(NameRecord.Offset)).subarray(0, field(NameRecord.Length));
      const isNarrow = field(0) === MACINTOSH_PLATFORM || bytes.length % 2 === 1;
      const name = isNarrow ? bytes.toString('latin1') : Buffer.from(bytes).swap16().toString('utf16le');
      this.keys.add(nameKey(name));
      const isPreferred = !this.family || field(NameRecord.Language) === US_ENGLISH;
      if (field(NameRecord.NameId) === NameId.Family && isPreferred) this.family = name;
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
    Sfnt.allIn(path)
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
