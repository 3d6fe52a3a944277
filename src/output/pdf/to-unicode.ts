import { utf16Digits } from './syntax.js';

const MAX_ENTRIES_IN_BLOCK = 100;
const START = `/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <ffff>
endcodespacerange
`;
const END = `endcmap
CMapName currentdict /CMap defineresource pop
end
end
`;

/** The table by which a viewer searches and copies a font's text. Codes are in hexadecimal. */
export function toUnicodeMap(letters: readonly { readonly code: string; readonly text: string }[]): string {
  let blocks = '';
  for (let first = 0; first < letters.length; first += MAX_ENTRIES_IN_BLOCK) {
    const block = letters.slice(first, first + MAX_ENTRIES_IN_BLOCK);
    const entries = block.map(({ code, text }) => `<${code}> <${utf16Digits(text)}>\n`);
    blocks += `${block.length} beginbfchar\n${entries.join('')}endbfchar\n`;
  }
  return START + blocks + END;
}
