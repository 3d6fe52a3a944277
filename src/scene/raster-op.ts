/** Truth tables of ternary raster operations: bit (4 × pattern + 2 × source + destination) is the result. */
export const Rop3 = {
  Blackness: 0x00,
  DstInvert: 0x55,
  PatInvert: 0x5a,
  SrcInvert: 0x66,
  SrcAnd: 0x88,
  PatAnd: 0xa0,
  Keep: 0xaa,
  SrcCopy: 0xcc,
  PatCopy: 0xf0,
  Whiteness: 0xff,
} as const;

/** The table inside a 32-bit raster-operation code; the rest of the code has no effect. */
export function tableOfRop3(code: number): number {
  return (code >>> 16) & 0xff;
}

/** A binary operation (R2_BLACK = 1 to R2_WHITE = 16) is a ternary one that ignores the source. */
export function tableOfRop2(mode: number): number {
  const withoutPen = (mode - 1) & 0b11;
  const withPen = ((mode - 1) >> 2) & 0b11;
  return (withoutPen * 0b0101) | ((withPen * 0b0101) << 4);
}

export const readsPattern = (table: number): boolean => table >> 4 !== (table & 0x0f);
export const readsSource = (table: number): boolean => ((table >> 2) & 0x33) !== (table & 0x33);
export const readsDestination = (table: number): boolean => ((table >> 1) & 0x55) !== (table & 0x55);

/** Applies the table to all 24 colour bits at once; the result's alpha byte is 0. */
export function applyRop3(table: number, pattern: number, source: number, destination: number): number {
  const withoutPattern = choose(source, byDestination(table >> 2, destination), byDestination(table, destination));
  const withPattern = choose(source, byDestination(table >> 6, destination), byDestination(table >> 4, destination));
  return choose(pattern, withPattern, withoutPattern) & 0xffffff;
}

function choose(selector: number, whereSet: number, whereClear: number): number {
  return (selector & whereSet) | (~selector & whereClear);
}

function byDestination(twoBits: number, destination: number): number {
  return choose(destination, -((twoBits >> 1) & 1), -(twoBits & 1));
}
