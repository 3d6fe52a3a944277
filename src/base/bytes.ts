/** Few enough to be the arguments of one call. */
const CHARACTERS_AT_ONCE = 8192;

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

export function bytesFromHex(digits: string): Uint8Array {
  return new Uint8Array(digits.length >> 1).map((_, i) => Number.parseInt(digits.slice(i * 2, i * 2 + 2), 16));
}

/** One UTF-16 unit for each number, so bytes read as Latin-1 and half a surrogate pair stays as it is. */
export function textOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += CHARACTERS_AT_ONCE)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + CHARACTERS_AT_ONCE));
  return text;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
