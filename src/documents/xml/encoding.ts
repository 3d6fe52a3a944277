import { textOfUnits, viewOf } from '../../base/bytes.js';

/** `bytes` stands for every encoding of which only the ASCII half is understood. */
export type XmlEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'bytes';

const BYTE_ORDER_MARK = 0xfeff;
const LESS_THAN = 0x3c;
const LAST_CODE_POINT = 0x10ffff;
const PREDEFINED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Loses nothing, not even a byte order mark: encoding the text gives the same bytes. */
export function decodeXml(bytes: Uint8Array): { text: string; encoding: XmlEncoding } {
  const view = viewOf(bytes);
  for (const isLittle of [true, false]) {
    if (bytes.length < 2 || ![BYTE_ORDER_MARK, LESS_THAN].includes(view.getUint16(0, isLittle))) continue;
    const units = new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(i * 2, isLittle));
    return { text: textOfUnits(units), encoding: isLittle ? 'utf-16le' : 'utf-16be' };
  }
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    if (!/^<\?xml[^>]{0,40}encoding\s*=\s*["'](?!utf-?8)/i.test(text)) return { text, encoding: 'utf-8' };
  } catch {
    // It is in some other encoding.
  }
  return { text: textOfUnits(bytes), encoding: 'bytes' };
}

export function encodeXml(text: string, encoding: XmlEncoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'bytes') return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const bytes = new Uint8Array(text.length * 2);
  const view = viewOf(bytes);
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), encoding === 'utf-16le');
  return bytes;
}

/** New markup, as it must be written in a part with this encoding. */
export function markupIn(encoding: XmlEncoding, markup: string): string {
  return encoding === 'bytes' ? markup.replace(/\P{ASCII}/gu, characterReference) : markup;
}

/** The result is ASCII, so it suits every encoding. */
export function escapeXml(text: string): string {
  return text.replace(/[<>&"']|[^ -~]/gu, characterReference);
}

/** Entities that a document declares itself are never expanded. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, digits?: string) => {
    if (name) return PREDEFINED[name];
    const code = Number(`0${digits}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
