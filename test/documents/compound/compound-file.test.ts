import { expect, test } from 'vitest';
import { openCompoundFile } from '../../../src/documents/compound/compound-file.ts';
import { compoundFileOf } from '../../../src/documents/compound/single-stream.ts';
import { metafilesInDocument } from '../../../src/index.ts';
import { compoundFile } from '../../support/compound.ts';

const counting = (length) => Buffer.from(new Uint32Array(Math.ceil(length / 4)).map((_, i) => i).buffer, 0, length);
const treeOf = ({ streams, storages }) => ({
  ...Object.fromEntries([...streams].map(([name, stream]) => [name, Buffer.from(stream.read())])),
  ...Object.fromEntries([...storages].map(([name, storage]) => [name, treeOf(storage)])),
});

test.each([{}, { scattered: true }, { sectorSize: 4096 }])('streams come out as they went in: %o', (layout) => {
  const tree = {
    empty: counting(0),
    folder: { mini: counting(4095), inner: { a: counting(65) } },
    large: counting(4096),
  };
  expect(treeOf(openCompoundFile(compoundFile(tree, layout)))).toEqual(tree);
});

test('an allocation table that outgrows the header is followed, but not in a circle', () => {
  const large = counting(16_000_000);
  const file = compoundFile({ large });
  expect(large.equals(openCompoundFile(file).streams.get('large').read())).toBe(true);
  const difat = file.readUInt32LE(68);
  file.writeUInt32LE(difat, (difat + 2) * 512 - 4);
  expect(() => openCompoundFile(file)).toThrow('loop in its allocation table');
});

// The FAT is sector 0, the directory 1, the mini FAT 2 and the mini stream 3; the large streams take 4 to 11 and on.
const fat = (sector) => 512 + sector * 4;
const entry = (id, field) => 1024 + id * 128 + field;

test.each([
  ['a stream', fat(6), 5, 'loop or a crossing'],
  ['two streams', entry(3, 116), 4, 'loop or a crossing'],
  ['the mini stream', 1536, 0, 'loop or a crossing'],
  ["the directory's sectors", fat(1), 1, 'loop or a crossing'],
  ['siblings', entry(2, 72), 1, 'loop in its directory'],
  ['a child', entry(0, 76), 0, 'loop in its directory'],
  ['a link to nowhere', entry(1, 68), 999, 'cut off or damaged'],
])('a loop or a wrong link is refused: %s', (_, offset, value, message) => {
  const file = compoundFile({ mini: counting(200), a: counting(4096), b: counting(4096) });
  expect(metafilesInDocument(file)).toEqual([]);
  file.writeUInt32LE(value, offset);
  expect(() => metafilesInDocument(file)).toThrow(message);
});

test('a stream that is cut off says so, and gives its start when asked', () => {
  const stream = openCompoundFile(compoundFile({ a: counting(5120) }).subarray(0, -1000)).streams.get('a');
  expect(stream.read).toThrow('"a" is cut off');
  expect(Buffer.from(stream.salvage())).toEqual(counting(4120));
});

test('storages nested too deep are refused', () => {
  const tree = Array.from({ length: 65 }).reduce((inner) => ({ inner }), {});
  expect(() => openCompoundFile(compoundFile(tree))).toThrow('limit of 64 levels');
});

test.each([1, 64, 4095, 4096, 70_000])('a file of one stream of %i bytes is read back', (length) => {
  expect(treeOf(openCompoundFile(compoundFileOf('a', counting(length))))).toEqual({ a: counting(length) });
});
