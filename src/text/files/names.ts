import { subview } from './sfnt.js';

const NameTable = { Count: 2, StringOffset: 4, Records: 6 } as const;
const NameRecord = { Language: 4, NameId: 6, Length: 8, Offset: 10, Size: 12 } as const;
export const NameId = { Family: 1, Full: 4, PostScript: 6, TypographicFamily: 16 } as const;
const MACINTOSH_PLATFORM = 1;
const US_ENGLISH = 0x409;

/** Face names match whatever their case, width, spaces and hyphens. */
export function nameKey(name: string): string {
  return (/[^ -~]/.test(name) ? name.normalize('NFKC') : name).toLowerCase().replace(/[\s_,-]/g, '');
}

/** A name in all its languages, the English one first. */
export function readNames(table: DataView, nameId: number): string[] {
  const names: string[] = [];
  const strings = table.getUint16(NameTable.StringOffset);
  const end = NameTable.Records + table.getUint16(NameTable.Count) * NameRecord.Size;
  for (let at = NameTable.Records; at < end; at += NameRecord.Size) {
    if (table.getUint16(at + NameRecord.NameId) !== nameId) continue;
    const start = strings + table.getUint16(at + NameRecord.Offset);
    const bytes = subview(table, start, start + table.getUint16(at + NameRecord.Length));
    const name = decodeName(bytes, table.getUint16(at) === MACINTOSH_PLATFORM || bytes.byteLength % 2 === 1);
    if (table.getUint16(at + NameRecord.Language) === US_ENGLISH) names.unshift(name);
    else names.push(name);
  }
  return names;
}

function decodeName(bytes: DataView, isNarrow: boolean): string {
  let name = '';
  for (let at = 0; at < bytes.byteLength; at += isNarrow ? 1 : 2)
    name += String.fromCharCode(isNarrow ? bytes.getUint8(at) : bytes.getUint16(at));
  return name;
}
