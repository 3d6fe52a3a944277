// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are binary
import { textOfUnits } from '../../base/bytes.js';

/** Patterns for a file's first bytes, read as Latin-1. The first that matches names the file. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^BM.{12}.\0{3}/s, 'a BMP image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^%PDF-/, 'a PDF document'],
  [/^(%!PS|\xc5\xd0\xd3\xc6)/, 'a PostScript file'],
  [/^VCLMTF/, 'a StarView metafile (SVM)'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^PK(\x03\x04|\x05\x06)/, 'a ZIP archive or an Office document'],
  [/^\x1f\x8b/, 'a gzip file'],
  [/^\xd0\xcf\x11\xe0/, 'an OLE compound file (an old or encrypted Office document)'],
  // The version opcode follows the size and the frame; in a file, 512 unused bytes come first.
  [/^(.{512})?.{10}(\0\x11\x02\xff|\x11\x01)/s, 'a Macintosh PICT image'],
];

const TEXT_SIGNATURES: typeof SIGNATURES = [
  [/^\s*<(!doctype html|html)/i, 'an HTML page'],
  [/^\s*(<[?!].*)?<(\w+:)?svg[\s>/]/s, 'an SVG image'],
  [/^\s*<\?xml/, 'an XML document'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
  [/^[\s\P{Cc}]+$/u, 'plain text'],
];

const LOOKED_AT_BYTES = 2048;

/** What bytes that are no metafile really are, such as "a PNG image"; undefined if nothing known. */
export function nameOtherFormat(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'empty';
  const head = bytes.subarray(0, LOOKED_AT_BYTES);
  const text = new TextDecoder(head[0] === 0xff && head[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(head);
  const match = (signatures: typeof SIGNATURES, start: string): string | undefined =>
    signatures.find(([pattern]) => pattern.test(start))?.[1];
  return match(SIGNATURES, textOfUnits(head)) ?? match(TEXT_SIGNATURES, text);
}
