import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { convert, detect, inspect } from '../../../src/index.ts';
import { i16, i32, join } from '../../support/bytes.ts';
import { BLUE_EMF, RED_WMF } from '../../support/cli.ts';
import { w, wmf } from '../../support/wmf.ts';

const BARE = wmf([w.window(0, 0, 10, 10), w.ellipse(0, 0, 10, 10)], { placeable: false });
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['yes', 'a placeable WMF', RED_WMF],
  ['yes', 'a bare WMF', BARE],
  ['yes', 'an EMF', BLUE_EMF],
  ['yes', 'the start of a gzipped EMF', gzipSync(BLUE_EMF).subarray(0, -20)],
  ['maybe', 'a WMF of an unknown version', join(i16(1, 9, 7), BARE.subarray(6))],
  ['no', 'nothing', Buffer.alloc(0)],
  ['no', 'zeros', Buffer.alloc(200)],
  ['no', 'damaged gzip', latin1('\x1f\x8b\x08\xff')],
])('detect says %s to %s', (grade, _, bytes) => {
  expect(detect(bytes)).toBe(grade);
});

test.each([
  ['hundredths of a millimetre', i16(8, 5080, 2540, 0)],
  ['twips', i32(6, 2880, 1440, 0)],
  ['pixels', i32(1, 192, 96, 0, 0, 0)],
])('a clipboard prefix states the size in %s', async (_, prefix) => {
  expect(await inspect(join(prefix, BARE))).toMatchObject({ width: 192, height: 96 });
});

test.each([
  ['a PNG image', latin1('\x89PNG\r\n\x1a\n')],
  ['a JPEG image', latin1('\xff\xd8\xff\xe0')],
  ['a BMP image', join(latin1('BM'), i32(70, 0, 54, 40))],
  ['a Macintosh PICT image', join(Buffer.alloc(522), latin1('\0\x11\x02\xff'))],
  ['a Macintosh PICT image', join(Buffer.alloc(10), latin1('\x11\x01'))],
  ['an SVG image', Buffer.from('\ufeff<?xml version="1.0"?>\n<!-- logo -->\n<svg xmlns="">')],
  ['an SVG image', Buffer.from('\ufeff<svg>', 'utf16le')],
  ['an SVG image', gzipSync('<svg/>')],
  ['a gzip file', gzipSync(gzipSync(BARE))],
  ['an HTML page', Buffer.from('<!DOCTYPE html><svg>')],
  ['a PDF document', Buffer.from('%PDF-1.4')],
  ['a Git LFS pointer', Buffer.from('version https://git-lfs.github.com/spec/v1')],
  ['plain text', Buffer.from('BMW parts list, 2nd draft\n')],
  ['empty', Buffer.alloc(0)],
])('the refusal says that it is %s', async (truth, bytes) => {
  await expect(convert(bytes)).rejects.toMatchObject({
    code: 'not-a-metafile',
    message: expect.stringContaining(`it is ${truth}`),
  });
});

test.each([
  ['a cut-off WMF header', RED_WMF.subarray(0, 30)],
  ['a cut-off EMF header', BLUE_EMF.subarray(0, 60)],
  ['bad deflate data', join(gzipSync(BLUE_EMF).subarray(0, 10), Buffer.alloc(50, 0xff))],
])('%s is damage', async (_, bytes) => {
  await expect(convert(bytes)).rejects.toMatchObject({ code: 'damaged' });
});

test('gzip may inflate to much, but not past the limit, whatever its trailer says', async () => {
  const padded = (members) => join(gzipSync(BLUE_EMF), Array(members).fill(gzipSync(Buffer.alloc(2 ** 24))));
  expect((await inspect(padded(3))).byteLength).toBe(BLUE_EMF.length + 3 * 2 ** 24);
  for (const bomb of [padded(34), join(padded(34).subarray(0, -4), i32(34 * 2 ** 24))])
    await expect(convert(bomb)).rejects.toMatchObject({ code: 'limit-exceeded' });
});
