import type { ByteReader } from '../../base/byte-reader.js';
import type { Rect } from '../../scene/geometry.js';
import { chain, invert, rectToRect } from '../../scene/matrix.js';
import type { DeviceContext } from '../gdi/device-context.js';
import type { RawRecord } from '../playback/records.js';
import { readRect } from './fields.js';
import { EMF_SIGNATURE } from './header.js';
import { Emr } from './record-types.js';

export const CommentId = { EmfPlus: 0x2b464d45, Public: 0x43494447 } as const;
const MULTIFORMATS = 0x40000004;
const PDF_SIGNATURE = 0x50444620;
/** Where a comment's data starts with its identifier, and from where its offsets count. */
const DATA_OFFSET = 12;
const FORMAT_SIZE = 16;

/** A reader that stands behind the comment's identifier, if the record is a comment with that identifier. */
function commentWith(identifier: number, { type, reader }: RawRecord): ByteReader | undefined {
  if (type !== Emr.Comment || reader.length < DATA_OFFSET + 4) return undefined;
  const comment = reader.at(0).skip(DATA_OFFSET);
  return comment.u32() === identifier ? comment : undefined;
}

/** A reader of the whole record that stands at its first EMF+ record, if it holds any. */
export function emfPlusComment(record: RawRecord): ByteReader | undefined {
  return commentWith(CommentId.EmfPlus, record);
}

export function isMultiFormats(record: RawRecord): boolean {
  const comment = commentWith(CommentId.Public, record);
  return comment !== undefined && comment.remaining >= 4 && comment.u32() === MULTIFORMATS;
}

/**
 * One picture in several formats, of which Windows plays only an EMF. Where there is none, as with the PDF that
 * Office for Mac writes, ordinary records follow.
 */
export function playMultiFormats(record: ByteReader, dc: DeviceContext): void {
  const { outputRect, emf } = surveyMultiFormats(record, dc);
  const metafile = emf && dc.playback.openNested(emf);
  if (!metafile) return;
  const transform = chain(rectToRect(metafile.frame, outputRect), dc.toOutput);
  if (invert(transform)) metafile.play({ transform, clip: dc.visibleArea });
}

/** Lists its pictures for `inspect`, and draws nothing. */
export function surveyMultiFormats(
  record: ByteReader,
  dc: DeviceContext,
): { outputRect: Rect; emf: Uint8Array | undefined } {
  const data = record.at(DATA_OFFSET);
  const outputRect = readRect(data.skip(8));
  const count = data.u32();
  data.require(count * FORMAT_SIZE);
  let emf: Uint8Array | undefined;
  for (let i = 0; i < count; i++) {
    const signature = data.u32();
    const size = data.skip(4).u32();
    const offset = data.u32();
    if (signature === PDF_SIGNATURE) dc.playback.noteImage({ format: 'pdf' });
    if (signature === EMF_SIGNATURE) emf ??= data.at(offset, size).rest();
  }
  if (emf) dc.playback.noteImage({ format: 'emf' });
  return { outputRect, emf };
}
