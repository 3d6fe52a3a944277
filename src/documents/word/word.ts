// Word 97-2003, from [MS-DOC].
import type { Storage } from '../compound/compound-file.js';
import { salvageStream } from '../compound/salvage.js';
import { type Finds, objectsIn, type StoredObject, type StoredPicture } from '../contents.js';
import { Blips } from '../office-art/blips.js';
import { byOffset } from '../office-art/records.js';
import { type Fib, readFib, readFibBase } from './fib.js';
import { readDrawings } from './floating.js';
import { offsetsOfPictures, readInlinePictures } from './inline.js';
import { Character, marksOf } from './marks.js';

export const WORD_STREAM = 'worddocument';

interface Anchored {
  readonly position: number;
  readonly picture?: StoredPicture;
  readonly object?: StoredObject;
}

type PicturesAt = (offset: number) => StoredPicture[];
type ObjectNumbered = (id: number | undefined) => StoredObject | undefined;

export function readWord(storage: Storage, finds: Finds): void {
  const main = salvageStream(storage, WORD_STREAM, finds);
  const { isBeforeWord97, tableStream } = readFibBase(main);
  const data = isBeforeWord97 ? main : salvageStream(storage, 'data', finds);
  const blips = new Blips(finds, main);
  const readPictures = byOffset(data, (reader) => readInlinePictures(reader, blips));
  const seen = new Set<number>();
  // Only the first picture of a PICF can show an object, so the others need not be placed again.
  const picturesAt: PicturesAt = (offset) => {
    const pictures = finds.attempt('a picture', () => readPictures(offset)) ?? [];
    if (seen.has(offset)) return pictures.slice(0, 1);
    seen.add(offset);
    return pictures;
  };
  const objects = objectsIn(storage.storages.get('objectpool'), '_');
  const objectNumbered: ObjectNumbered = (id) => objects.get(String(id)) ?? objects.get(String(Number(id) >>> 0));

  const fib = isBeforeWord97
    ? undefined
    : finds.attempt('its header', () => readFib(main, salvageStream(storage, tableStream, finds)));
  const drawings = fib && finds.attempt('its list of drawings', () => readDrawings(fib, blips));
  const inText = fib && finds.attempt('its text', () => [...anchoredInText(main, fib, picturesAt, objectNumbered)]);

  const anchored: Anchored[] = (drawings?.shapes ?? []).flatMap(({ shape, position }) =>
    [shape.picture, ...shape.fills].map((picture) => ({ position, picture })),
  );
  for (const { position, picture, object } of inText ?? []) {
    // A floating object is a field in the text box of the shape that has its picture.
    const box = drawings?.boxAround(position);
    anchored.push({ position: box?.position ?? position, picture: (object && box?.shape.picture) ?? picture, object });
  }
  for (const { picture, object } of anchored.sort((a, b) => a.position - b.position)) finds.add(picture, object);

  for (const picture of drawings?.store ?? []) finds.add(picture);
  if (!inText)
    for (const offset of offsetsOfPictures(data)) for (const picture of picturesAt(offset)) finds.add(picture);
  for (const object of objects.values()) finds.add(undefined, object);
}

/** An object is a field: its separator names the object, and its result is the picture. */
function* anchoredInText(
  main: Uint8Array,
  fib: Fib,
  picturesAt: PicturesAt,
  objectNumbered: ObjectNumbered,
): Generator<Anchored> {
  let object: StoredObject | undefined;
  for (const { character, position, location, isObject, isData } of marksOf(main, fib)) {
    const named = location !== undefined && (isObject || character !== Character.Picture) && objectNumbered(location);
    if (named) object = named;
    else if (character === Character.Picture && location !== undefined && !isData && !isObject) {
      for (const [i, picture] of picturesAt(location).entries())
        yield { position, picture, object: i === 0 ? object : undefined };
    }
    if (character === Character.FieldSeparator || !object) continue;
    yield { position, object };
    object = undefined;
  }
}
