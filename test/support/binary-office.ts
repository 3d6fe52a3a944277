// Writers of small Word, PowerPoint and Excel 97-2003 documents, as the trees that `compoundFile` takes.
import { deflateSync } from 'node:zlib';
import { i16, i32, join, padTo, u8 } from './bytes.ts';

export const atom = (type, instance, ...body) => join(i16(instance << 4, type), i32(join(body).length), body);
export const container = (type, instance, ...body) =>
  join(i16((instance << 4) | 15, type), i32(join(body).length), body);

/** The size is in inches. */
export function blip(metafile, { size = [2, 1], bounds = [0, 0, 1, 1], compressed = true, twoIds = false } = {}) {
  const [type, instance] = metafile.includes(' EMF') ? [0xf01a, 0x3d4] : [0xf01b, 0x216];
  const data = compressed ? deflateSync(metafile) : metafile;
  const header = [
    i32(metafile.length, bounds, size[0] * 914_400, size[1] * 914_400, data.length),
    u8(compressed ? 0 : 0xfe, 0xfe),
  ];
  return atom(type, instance + Number(twoIds), Buffer.alloc(twoIds ? 32 : 16), header, data);
}

export const PNG_BLIP = atom(0xf01e, 0x6e0, Buffer.alloc(17), Buffer.from('\x89PNG', 'latin1'));

/** With an offset the blip lies in another stream. */
function storeEntry(picture, offset = undefined) {
  const type = picture.readUInt16LE(2) - 0xf018;
  const fields = [u8(type, type), Buffer.alloc(18), i32(picture.length, 1, offset ?? 0, 0)];
  return atom(0xf007, type, fields, offset === undefined ? picture : []);
}

const drawingGroup = (entries) => container(0xf000, 0, container(0xf001, entries.length, entries));
const delayed = (blips, start) => blips.map((each, i) => storeEntry(each, start + join(blips.slice(0, i)).length));

/** `picture` and `fill` count from 1 in the store. */
export function shape({ id = 1, picture = 0, fill = 0 }, ...more) {
  return container(
    0xf004,
    0,
    atom(0xf00a, 75, i32(id, 0)),
    atom(0xf00b, 2, i16(0x4104), i32(picture), i16(0x4186), i32(fill)),
    more,
  );
}

export const group = (id, ...shapes) => container(0xf003, 0, shape({ id }), shapes);
const drawing = (shapes) => container(0xf002, 0, group(0, shapes));

/** A picture in Word's Data stream. With `mode` 8 the content is a bare WMF, 3 by 1 inches. */
export function picf(content, { mode = 0x64, headerSize = 68 } = {}) {
  const data = mode === 0x64 ? join(shape({}), storeEntry(content)) : content;
  const header = join(i32(headerSize + data.length), i16(headerSize, mode), Buffer.alloc(20), i16(4320, 1440));
  return join(padTo(headerSize, header), data);
}

/**
 * `text` holds strings and `{ picf, object, anchor, isData }`: a picture in the line, the number of the object that it
 * shows, or the id of a floating shape. `boxes` gives such a text for each id of a text box, of the headers or not.
 */
export function word(
  text,
  { store = [], shapes = [], boxes = {}, inHeaders = false, objects = {}, flags = 0, fastSaved = false } = {},
) {
  const [characters, data, anchors] = [[], [], []];
  const location = (value) => join(i16(0x0855), u8(1), i16(0x6a03), i32(value));
  const write = (items) => {
    for (const item of items) {
      if (typeof item === 'string') characters.push(...[...item].map((letter) => [letter.charCodeAt(0)]));
      if (item.anchor) anchors.push([characters.push([8]) - 1, item.anchor]);
      if (item.object) characters.push([0x13], [0x14, join(location(item.object), i16(0x080a), u8(1))]);
      if (item.picf) characters.push([1, join(location(join(data).length), item.isData ? [i16(0x0806), u8(1)] : [])]);
      if (item.picf) data.push(item.picf);
      if (item.object) characters.push([0x15]);
    }
    return characters.length;
  };
  const mainLength = write(text);
  const boxEnds = Object.values(boxes).map((items) => write(items) - mainLength);

  // The first character is a piece of its own, in one byte; a fast save makes one of every character.
  const TEXT = 1024;
  const offsets = [...characters.keys(), characters.length].map((i) => TEXT + i * 2);
  const starts = fastSaved ? [...characters.keys()] : [0, 1];
  const pieces = starts.map((i) => [
    i16(0),
    i32(i === 0 ? (TEXT * 2) | 0x40000000 : offsets[i]),
    i16(fastSaved ? i * 2 + 1 : 0),
  ]);
  const changes = characters.map(([, list = Buffer.alloc(0)]) => [u8(1), i16(list.length), list]);
  const pieceTable = join(i32(starts, characters.length), pieces);
  const body = padTo(512, i16(characters.map(([code]) => code)));
  const pages = characters.map(([, list], i) => {
    const runs = padTo(256, join(i32(offsets[i], offsets[i + 1]), u8(list && !fastSaved ? 128 : 0)));
    return join(runs, padTo(255, join(u8(list?.length ?? 0), list ?? [])), u8(1));
  });
  const firstPage = (TEXT + body.length) / 512;
  const boxIds = Object.keys(boxes).map((id) => [Buffer.alloc(14), i32(Number(id), 0)]);
  const tables = {
    12: join(i32(offsets), i32(pages.map((_, i) => firstPage + i))),
    33: join(fastSaved ? changes : [], u8(2), i32(pieceTable.length), pieceTable),
    40: join(
      i32(
        anchors.map(([at]) => at),
        mainLength,
      ),
      anchors.map(([, id]) => [i32(id), Buffer.alloc(22)]),
    ),
    50: join(drawingGroup(delayed(store, (firstPage + pages.length) * 512)), u8(0), drawing(shapes)),
    [inHeaders ? 58 : 56]: join(i32(0, boxEnds), boxIds),
  };
  const places = Buffer.alloc(93 * 8);
  let at = 0;
  for (const [index, { length }] of Object.entries(tables)) {
    i32(at, length).copy(places, Number(index) * 8);
    at += length;
  }
  const counts = padTo(88, i32(0, 0, 0, mainLength, 0, 0, 0, 0, 0, inHeaders ? 0 : characters.length - mainLength));
  const fib = join(
    padTo(32, i16(0xa5ec, 0xc1, 0, 0, 0, 0x200 | flags)),
    i16(14),
    Buffer.alloc(28),
    i16(22),
    counts,
    i16(93),
    places,
  );
  return {
    '1Table': join(Object.values(tables)),
    ObjectPool: Object.fromEntries(Object.entries(objects).map(([id, storage]) => [`_${id}`, storage])),
    WordDocument: join(padTo(TEXT, fib), body, pages, store),
    Data: join(data),
  };
}

export const objectShape = (picture, id) => shape({ picture }, container(0xf011, 0, atom(0x0bc1, 0, i32(id))));

/**
 * Each slide is a list of shapes; they are stored last first. `objects` are files, with ids from 1. `oldSlides` are
 * those of an earlier save.
 */
export function powerPoint(
  slides,
  { store = [], objects = [], bullets = [], oldSlides = slides, encrypted = false } = {},
) {
  const [firstSlide, firstObject] = [2, 2 + slides.length];
  const bulletList = container(
    0x07f8,
    0,
    bullets.map((bullet) => atom(0x07f9, 0, i16(3), bullet)),
  );
  const document = container(
    0x03e8,
    0,
    container(
      0x0409,
      0,
      objects.map((_, i) => container(0x0fcc, 0, atom(0x0fc3, 0, i32(1, 0, i + 1, 0, firstObject + i, 0)))),
    ),
    container(0x040b, 0, drawingGroup(delayed(store, 0))),
    container(0x07d0, 0, container(0x1388, 0, container(0x138a, 0, atom(0x138b, 0, bulletList)))),
    container(
      0x0ff0,
      0,
      slides.map((_, i) => atom(0x03f3, 0, i32(firstSlide + i, 0, 0, 256 + i, 0))),
    ),
  );
  const slideRecords = (list) => list.map((shapes) => container(0x03ee, 0, container(0x040c, 0, drawing(shapes))));
  const storages = objects.map((file) => atom(0x1011, 1, i32(file.length), deflateSync(file)));
  const stream = [];
  const append = (record) => join(stream.slice(0, stream.push(record) - 1)).length;
  const save = (firstId, records, previous) => {
    const offsets = records.toReversed().map(append).reverse();
    const directory = append(atom(0x1772, 0, i32(firstId | (records.length << 20), offsets)));
    return append(atom(0x0ff5, 0, i32(256, 0x3000000, previous, directory, 1, 99, 1, encrypted ? 9 : [])));
  };
  const edit = save(firstSlide, slideRecords(slides), save(1, [document, ...slideRecords(oldSlides), ...storages], 0));
  return {
    'Current User': atom(0x0ff6, 0, i32(20, 0xe391c05f, edit)),
    'PowerPoint Document': join(stream),
    Pictures: join(store),
  };
}

export const biff = (type, ...body) => join(i16(type, join(body).length), body);

/** Cut into records of 100 bytes: `types` are those of the first, and the last goes for the rest. */
export function inPieces(types, bytes, head = []) {
  const count = Math.ceil(bytes.length / 100);
  return Array.from({ length: count }, (_, i) =>
    biff(types[i] ?? types.at(-1), head, bytes.subarray(i * 100, (i + 1) * 100)),
  );
}

/** A shape and its Obj record. `object` is the number of its storage. */
export function sheetShape(picture, object = undefined, type = 0xec) {
  const formula = object === undefined ? [] : [i16(9, 10, 4), i32(0, object)];
  return [biff(type, shape({ picture })), biff(0x5d, i16(0x15, 18), Buffer.alloc(18), formula, i32(0))];
}

export function excel(sheet, { store = [], headerStore = [], objects = {}, first = [] } = {}) {
  const substream = (kind, ...records) => [biff(0x809, i16(0x600, kind), Buffer.alloc(12)), records, biff(0x0a)];
  const groupOf = (blips) => drawingGroup(blips.map((each) => storeEntry(each)));
  const headers = inPieces([0x866], groupOf(headerStore), [i16(0x866), Buffer.alloc(10), u8(2, 0)]);
  const storages = Object.entries(objects).map(([id, storage]) => [
    `MBD${Number(id).toString(16).toUpperCase().padStart(8, '0')}`,
    storage,
  ]);
  const globals = substream(5, first, inPieces([0xeb, 0xeb, 0x3c], groupOf(store)), headers);
  return { ...Object.fromEntries(storages), Workbook: join(globals, substream(0x10, sheet)) };
}
