import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { metafilesInDocument } from '../../src/index.ts';
import { i16, i32, join } from '../support/bytes.ts';
import { BLUE_EMF, RED_WMF } from '../support/cli.ts';

const contents = (document) => metafilesInDocument(document).map(({ name, read }) => [name, Buffer.from(read())]);

/** An archive of one member, with a field of its directory entry changed. */
function withEntryField(offset, bytes) {
  const archive = Buffer.from(zipSync({ 'a.emf': BLUE_EMF }));
  bytes.copy(archive, archive.indexOf('PK\x01\x02') + offset);
  return archive;
}

test('members are found by content or by name', () => {
  const text = Buffer.from('text');
  const document = zipSync({ 'ObjectReplacements/Object 1': RED_WMF, 'content.xml': text, 'fake.emf': text });
  expect(contents(document)).toEqual([
    ['ObjectReplacements/Object 1', RED_WMF],
    ['fake.emf', text],
  ]);
});

test('ZIP64 is read', () => {
  const [name, size] = [Buffer.from('a.emf'), BLUE_EMF.length];
  const member = join(i32(0x04034b50), Buffer.alloc(22), i16(name.length, 0), name, BLUE_EMF);
  const fields = [i32(0x02014b50, 0, 0, 0, 0, -1, -1), i16(name.length, 28, 0, 0, 0), i32(0, -1)];
  const entry = join(fields, name, i16(1, 24), i32(size, 0, size, 0, 0, 0));
  const end = i32(0x06064b50, 44, 0, 0, 0, 0, 1, 0, 1, 0, entry.length, 0, member.length, 0);
  const locator = i32(0x07064b50, 0, member.length + entry.length, 0, 1);
  expect(contents(join(member, entry, end, locator, i32(0x06054b50, 0, -1, -1, -1), i16(0)))).toEqual([
    ['a.emf', BLUE_EMF],
  ]);
});

test.each([
  ['larger than the document says', withEntryField(24, i32(10))],
  ['over the limit', withEntryField(24, i32(2 ** 30))],
  ['encrypted', withEntryField(8, i16(1))],
  ['not supported', withEntryField(10, i16(14))],
  ['damaged', withEntryField(42, i32(9999))],
])('a member is refused as %s', (cause, document) => {
  expect(metafilesInDocument(document)[0].read).toThrow(cause);
});
