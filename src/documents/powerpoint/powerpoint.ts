// PowerPoint 97-2003, from [MS-PPT].
import { ByteReader } from '../../base/byte-reader.js';
import { MetafileError } from '../../base/errors.js';
import type { Storage } from '../compound/compound-file.js';
import { salvageStream } from '../compound/salvage.js';
import { type Finds, objectOf, type StoredObject } from '../contents.js';
import { damaged } from '../damage.js';
import { inflateStated } from '../inflate.js';
import { Blips } from '../office-art/blips.js';
import { Art, type ArtRecord, findRecords, recordsIn } from '../office-art/records.js';
import { readShape } from '../office-art/shapes.js';
import { isBeforePowerPoint97, type PersistObjects, Rt, readPersistObjects } from './persist.js';

export const POWERPOINT_STREAM = 'powerpoint document';
export const CURRENT_USER_STREAM = 'current user';

/** The instances of SlideListWithText, in the order in which they are read: slides, notes, masters. */
const SLIDE_LISTS = [0, 2, 1];
const OleObjectAtom = { Id: 8, PersistId: 16 } as const;
const COMPRESSED_INSTANCE = 1;
/** A byte for the kind of picture, and an unused one. */
const BULLET_HEADER_SIZE = 2;

export function readPowerPoint(root: Storage, finds: Finds): void {
  // A file for both PowerPoint 95 and 97 keeps the newer form in a storage.
  const storage = root.storages.get('pp97_dualstorage') ?? root;
  const [currentUser, stream, pictures] = [CURRENT_USER_STREAM, POWERPOINT_STREAM, 'pictures'].map((name) =>
    salvageStream(storage.streams.has(name) ? storage : root, name, finds),
  );
  if (isBeforePowerPoint97(currentUser))
    throw new MetafileError(
      'not-a-metafile',
      'a PowerPoint 95 presentation cannot be read: save it as ppt or pptx first',
    );
  const blips = new Blips(finds, pictures);
  const persisted = finds.attempt('its list of slides', () => readPersistObjects(currentUser, stream));
  const [drawingGroup] = persisted ? findRecords(persisted.document.body, Rt.DrawingGroup) : [];
  if (persisted) readSlides(persisted, drawingGroup, blips, finds);
  if (!drawingGroup) for (const record of recordsIn(pictures)) finds.add(blips.read(record));
}

function readSlides(persisted: PersistObjects, drawingGroup: ArtRecord | undefined, blips: Blips, finds: Finds): void {
  const store = drawingGroup ? blips.readStore(drawingGroup.body) : [];
  const objects = readObjects(persisted, finds);
  for (const slide of slidesOf(persisted, finds)) {
    for (const { body } of findRecords(slide.body, Art.SpContainer)) {
      const { picture, fills } = readShape(body, store, blips);
      const reference = findRecords(body, Rt.ExternalObjectRefAtom).find((atom) => atom.body.length >= 4);
      finds.add(picture, reference && objects.get(new ByteReader(reference.body).u32()));
      for (const fill of fills) finds.add(fill);
    }
  }
  for (const picture of store) finds.add(picture);
  for (const bullet of bulletsOf(persisted.document)) finds.add(blips.read(bullet));
  for (const object of objects.values()) finds.add(undefined, object);
}

function slidesOf(persisted: PersistObjects, finds: Finds): Set<ArtRecord> {
  const lists = findRecords(persisted.document.body, Rt.SlideListWithText);
  const slides = new Set<ArtRecord>();
  for (const { body } of SLIDE_LISTS.flatMap((kind) => lists.filter(({ instance }) => instance === kind))) {
    for (const atom of findRecords(body, Rt.SlidePersistAtom))
      finds.attempt('a slide', () => slides.add(persisted.get(new ByteReader(atom.body).u32())));
  }
  return slides;
}

function readObjects(persisted: PersistObjects, finds: Finds): Map<number, StoredObject> {
  const objects = new Map<number, StoredObject>();
  for (const { body } of findRecords(persisted.document.body, Rt.ExternalOleObjectAtom)) {
    finds.attempt('an embedded object', () => {
      const atom = new ByteReader(body);
      const persistId = atom.at(OleObjectAtom.PersistId).u32();
      const record = persistId === 0 ? undefined : persisted.get(persistId);
      // LibreOffice lists an object that it could not save, and points at whatever comes next.
      if (record?.type === Rt.ExternalOleObjectStg) objects.set(atom.at(OleObjectAtom.Id).u32(), readObject(record));
    });
  }
  return objects;
}

function readObject(record: ArtRecord): StoredObject {
  const data = new ByteReader(record.body);
  if (!record.isWhole) throw damaged('an embedded object is cut off');
  if (record.instance !== COMPRESSED_INSTANCE) return objectOf(record.body);
  const [size, compressed] = [data.u32(), data.rest()];
  return { size, open: () => inflateStated(compressed, size) };
}

/** PowerPoint 2000 added picture bullets, and keeps them in a tag that older versions pass over. */
function bulletsOf(document: ArtRecord): ArtRecord[] {
  return findRecords(document.body, Rt.BinaryTagDataBlob)
    .flatMap(({ body }) => [...recordsIn(body)].filter(({ type }) => type === Rt.BlipCollection9))
    .flatMap(({ body }) => findRecords(body, Rt.BlipEntity9Atom))
    .flatMap(({ body }) => recordsIn(body.subarray(BULLET_HEADER_SIZE)).next().value ?? []);
}
