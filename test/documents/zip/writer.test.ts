import { expect, test } from 'vitest';
import { readZipDirectory } from '../../../src/documents/zip/directory.ts';
import { writeZip } from '../../../src/documents/zip/writer.ts';
import { archive, membersOf } from '../../support/office.ts';

const [ENTRY] = readZipDirectory(archive({ a: 'text' }));

test('more than 65,535 members are written as ZIP64, which another reader understands', () => {
  const named = (_, i) => ({
    ...ENTRY,
    method: 0,
    storedSize: 0,
    size: 0,
    data: () => new Uint8Array(),
    nameBytes: Buffer.from(`m${i}`),
  });
  expect(Object.keys(membersOf(writeZip(Array.from({ length: 66_000 }, named))))).toHaveLength(66_000);
}, 60_000);

test('a member of more than 4 GiB is copied with its size', () => {
  const [copy] = readZipDirectory(writeZip([{ ...ENTRY, size: 5 * 2 ** 30 }]));
  expect([copy.size, Buffer.from(copy.data())]).toEqual([5 * 2 ** 30, Buffer.from(ENTRY.data())]);
});

test('too many members are refused', () => {
  const one = Buffer.from(writeZip([ENTRY]));
  const [start, end] = [one.indexOf('PK\x01\x02'), one.indexOf('PK\x05\x06')];
  const listing = Buffer.alloc((end - start) * 200_001, one.subarray(start, end));
  const many = Buffer.concat([one.subarray(0, start), listing, one.subarray(end)]);
  expect(() => readZipDirectory(many)).toThrow('limit of 200000');
}, 60_000);
