// Excel 97-2003, from [MS-XLS].
import { ByteReader } from '../../base/byte-reader.js';
import { concatBytes } from '../../base/bytes.js';
import type { Storage } from '../compound/compound-file.js';
import { salvageStream } from '../compound/salvage.js';
import { type Finds, objectsIn, type StoredPicture } from '../contents.js';
import { Blips } from '../office-art/blips.js';
import { Art, findRecords, RECORD_HEADER_SIZE, readRecord } from '../office-art/records.js';
import { readShape } from '../office-art/shapes.js';
import { readPackedMetafile } from '../ole/presentations.js';
import { Biff, type BiffRecord, collectRecords } from './biff.js';

const Ft = { End: 0x00, PictFmla: 0x09 } as const;
const HfPicture = { Flags: 12, Drawing: 14 } as const;
const IS_DRAWING_GROUP_FLAG = 2;
const ImData = { Metafile: 2, Windows: 1 } as const;
const STORAGE_NAME_DIGITS = 8;

/** Excel 5 and 95 call it Book. */
export function workbookStreamOf(storage: Storage): string | undefined {
  return ['workbook', 'book'].find((name) => storage.streams.has(name));
}

export function readExcel(storage: Storage, finds: Finds): void {
  const stream = salvageStream(storage, workbookStreamOf(storage) ?? '', finds);
  const { Obj, ImData, MsoDrawingGroup, MsoDrawing, TxO, HfPicture, GelFrame } = Biff;
  const wanted = new Set([Obj, ImData, MsoDrawingGroup, MsoDrawing, TxO, HfPicture, GelFrame]);
  const records: BiffRecord[] = [];
  finds.attempt('the workbook', () => collectRecords(stream, wanted, records));
  const blips = new Blips(finds);
  const store = blips.readStore(
    concatBytes(records.flatMap(({ type, pieces }) => (type === MsoDrawingGroup ? pieces : []))),
  );
  const objects = objectsIn(storage, 'mbd');

  // Each Obj record belongs to the shape before it.
  let shown: StoredPicture | undefined;
  const addShape = (children: Uint8Array): void => {
    const { picture, fills } = readShape(children, store, blips);
    for (const each of [picture, ...fills]) finds.add(each);
    shown = picture;
  };
  for (const [i, { type, pieces }] of records.entries()) {
    if (type === Obj) finds.add(shown, objects.get(storageNameIn(pieces[0])));
    if (type === Obj) shown = undefined;
    if (type === ImData) finds.attempt('a picture', () => finds.add(readImData(concatBytes(pieces))));
    if (type === GelFrame && startsProperties(pieces[0])) addShape(gelFrameAt(records, i));
    // A long drawing goes on in Continue records behind whichever record came last.
    const drawing = type === MsoDrawing ? [concatBytes(pieces)] : type === Obj || type === TxO ? pieces.slice(1) : [];
    for (const piece of drawing.filter(startsShapes))
      for (const { body } of findRecords(piece, Art.SpContainer)) addShape(body);
  }
  for (const picture of store) finds.add(picture);
  for (const picture of blips.readStore(headerDrawingGroup(records))) finds.add(picture);
  for (const object of objects.values()) finds.add(undefined, object);
}

function firstTypeIn(piece: Uint8Array): number {
  return piece.length >= RECORD_HEADER_SIZE ? readRecord(new ByteReader(piece)).type : 0;
}

function startsShapes(piece: Uint8Array): boolean {
  return firstTypeIn(piece) >= Art.DgContainer && firstTypeIn(piece) <= Art.SpContainer;
}

function startsProperties(piece: Uint8Array): boolean {
  return firstTypeIn(piece) === Art.Fopt;
}

/** The fill of a part of a chart. A long one goes on in a second GelFrame, and only then in Continue records. */
function gelFrameAt(records: readonly BiffRecord[], index: number): Uint8Array {
  const next = records[index + 1];
  const goesOn = next?.type === Biff.GelFrame && !startsProperties(next.pieces[0]);
  return concatBytes(records[index].pieces.concat(goesOn ? next.pieces : []));
}

/** The pictures of headers and footers have a store of their own. */
function headerDrawingGroup(records: readonly BiffRecord[]): Uint8Array {
  const parts = records
    .filter(({ type, pieces }) => type === Biff.HfPicture && pieces[0][HfPicture.Flags] & IS_DRAWING_GROUP_FLAG)
    .map(({ pieces }) => concatBytes(pieces).subarray(HfPicture.Drawing));
  return concatBytes(parts);
}

/** The digits in the name of an embedded object's storage; empty if the record is for something else. */
function storageNameIn(obj: Uint8Array): string {
  const reader = new ByteReader(obj);
  while (reader.remaining >= 4) {
    const [type, data] = [reader.u16(), reader.take(Math.min(reader.u16(), reader.remaining))];
    if (type === Ft.End) break;
    if (type !== Ft.PictFmla || data.remaining < 2) continue;
    const formulaSize = data.u16();
    if (data.remaining >= formulaSize + 4)
      return data.skip(formulaSize).u32().toString(16).padStart(STORAGE_NAME_DIGITS, '0');
  }
  return '';
}

/** How Excel 95 stores a picture. */
function readImData(record: Uint8Array): StoredPicture | undefined {
  const reader = new ByteReader(record);
  const [format, environment, size] = [reader.u16(), reader.u16(), reader.u32()];
  return format === ImData.Metafile && environment === ImData.Windows
    ? readPackedMetafile(reader.bytes(size))
    : undefined;
}
