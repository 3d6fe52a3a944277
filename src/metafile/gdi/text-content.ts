import { Charset } from '../../text/encodings/charsets.js';
import { decodeText, isAscii, latin1 } from '../../text/encodings/code-pages.js';
import type { Face } from '../../text/face.js';
import type { DeviceContext } from './device-context.js';

/** Bytes in the font's charset, Unicode, or glyph indexes. */
export type TextContent = Uint8Array | string | readonly number[];

/** The distances from each byte, UTF-16 unit or glyph to the next, in logical units. */
export interface TextSteps {
  readonly dx?: readonly number[];
  /** Upwards. */
  readonly dy?: readonly number[];
}

interface DecodedContent extends TextSteps {
  readonly content: string | readonly number[];
}

/** Turns bytes into Unicode, and their steps into one for each UTF-16 unit. */
export function decodeContent(
  dc: DeviceContext,
  face: Face,
  content: TextContent,
  { dx, dy }: TextSteps,
): DecodedContent {
  if (!(content instanceof Uint8Array)) return { content, dx, dy };
  if (face.isSymbol || isAscii(content)) return { content: latin1(content), dx, dy };
  const { request, charset } = dc.state.text.font;
  const codePage = dc.playback.fonts.defaultCodePage.resolve(request.codePage, charset === Charset.Default, content);
  const { text, byteCounts } = decodeText(content, codePage);
  if (!byteCounts) return { content: text, dx, dy };
  return { content: text, dx: dx && sumGroups(dx, byteCounts), dy: dy && sumGroups(dy, byteCounts) };
}

function sumGroups(values: readonly number[], sizes: readonly number[]): number[] {
  let at = 0;
  return sizes.map((size) => {
    let sum = 0;
    for (const end = at + size; at < end; at++) sum += values[at];
    return sum;
  });
}
