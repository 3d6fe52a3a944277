// A picture in the line of text: a PICF, then a shape and its blips or, as Word 95 wrote it, a bare WMF.
import { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { detect } from '../../metafile/input/detect.js';
import type { StoredPicture } from '../contents.js';
import type { Blips } from '../office-art/blips.js';
import { Art, RECORD_HEADER_SIZE, recordsIn } from '../office-art/records.js';
import { PerInch, pictureOf, statedSize } from '../stated-size.js';

const Picf = { HeaderSize: 4, Mode: 6, Goal: 28 } as const;
const HeaderSize = { Word95: 58, Word97: 68 } as const;
/** The modes up to this are mapping modes, and mean a WMF. */
const Mode = { LastMetafile: 8, Shape: 0x64, ShapeFile: 0x66 } as const;

export function readInlinePictures(reader: ByteReader, blips: Blips): StoredPicture[] {
  const picf = reader.take(Math.min(reader.at(0).u32(), reader.remaining));
  const [headerSize, mode] = [picf.at(Picf.HeaderSize).u16(), picf.at(Picf.Mode).u16()];
  if (headerSize < HeaderSize.Word95) throw new RecordError('it has no header');
  const data = picf.at(headerSize);
  if (mode <= Mode.LastMetafile) {
    const [goal, wmf] = [picf.at(Picf.Goal), data.rest()];
    return mode > 0 && wmf.length > 0 ? [pictureOf(wmf, statedSize(goal.i16(), goal.i16(), PerInch.Twips))] : [];
  }
  if (mode !== Mode.Shape && mode !== Mode.ShapeFile) return [];
  if (mode === Mode.ShapeFile) data.skip(data.u8());
  const pictures: StoredPicture[] = [];
  for (const record of recordsIn(data.rest())) {
    if (record.type === Art.SpContainer && !record.isWhole) throw new RecordError('its shape is cut off');
    const isBlip = record.type === Art.Fbse || record.type === Art.BlipEmf || record.type === Art.BlipWmf;
    const picture = isBlip ? blips.read(record) : undefined;
    if (picture) pictures.push(picture);
  }
  return pictures;
}

/** The offsets of whatever looks like a PICF, for a document whose text does not lead to them. */
export function* offsetsOfPictures(stream: Uint8Array): Generator<number> {
  const reader = new ByteReader(stream);
  for (let at = 0; at + HeaderSize.Word97 + RECORD_HEADER_SIZE <= stream.length; at++) {
    const headerSize = stream[at + Picf.HeaderSize];
    if (headerSize !== HeaderSize.Word95 && headerSize !== HeaderSize.Word97) continue;
    const [length, wholeHeaderSize, mode] = [reader.seek(at).u32(), reader.u16(), reader.u16()];
    if (wholeHeaderSize !== headerSize || length <= headerSize || length > stream.length - at) continue;
    const isWmf = mode > 0 && mode <= Mode.LastMetafile && detect(stream.subarray(at + headerSize)) === 'yes';
    if (!isWmf && mode !== Mode.Shape && mode !== Mode.ShapeFile) continue;
    yield at;
    at += length - 1;
  }
}
