import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readZipDirectory } from '../../../src/documents/zip/directory.ts';
import { convert, rewrite } from '../../../src/index.ts';
import { i16, i32 } from '../../support/bytes.ts';
import { BLUE_EMF, CUT_EMF, RED_WMF } from '../../support/cli.ts';
import { archive, checkXml, docx, membersOf, relationships, shown } from '../../support/office.ts';
import { BLUE, RED, readPicture } from '../../support/picture.ts';

const LINKS = 'word/_rels/document.xml.rels';
const TYPES = '[Content_Types].xml';
const two = (members = {}) =>
  docx(
    shown('a') + shown('b'),
    { a: 'image media/a.wmf', b: 'image media/b.emf', c: 'image https://example.invalid/c.wmf' },
    { 'word/media/a.wmf': RED_WMF, 'word/media/b.emf': BLUE_EMF, ...members },
  );
const one = (target, members) => docx(shown('a'), { a: `image ${target}` }, members);
const rewritten = async (document, options = {}) => membersOf((await rewrite(document, options)).data);
const outcomes = ({ members }) => members.map(({ status, output, error }) => [status, output ?? error.code]);

/** The archive with a field of one member's directory entry changed. */
function withEntryField(document, name, offset, bytes) {
  const copy = Buffer.from(document);
  bytes.copy(copy, copy.lastIndexOf(name) - 46 + offset);
  return copy;
}

test('only the pictures and what points to them change', async () => {
  const [before, { data, members }] = [membersOf(two()), await rewrite(two())];
  const after = membersOf(data);
  expect(Object.keys(after)).toEqual(Object.keys(before).map((name) => name.replace(/[we]mf$/, 'png')));
  expect(readPicture(after['word/media/a.png']).at(60, 75)).toBe(RED);
  expect(readPicture(after['word/media/b.png']).at(60, 75)).toBe(BLUE);
  expect(`${after[LINKS]}`).toBe(`${before[LINKS]}`.replace('a.wmf', 'a.png').replace('b.emf', 'b.png'));
  expect(`${after[TYPES]}`).toBe(
    `${before[TYPES]}`.replace('</', '<Default Extension="png" ContentType="image/png"/></'),
  );
  const stored = (bytes) => Buffer.from(readZipDirectory(bytes)[2].data());
  expect(stored(data)).toEqual(stored(two()));
  const sizes = { width: 300, height: 150, warnings: [] };
  expect(members[0]).toEqual({
    member: 'word/media/a.wmf',
    status: 'converted',
    format: 'png',
    output: 'word/media/a.png',
    ...sizes,
  });
});

test('a second rewriting changes nothing, and a Blob gives the same bytes', async () => {
  const { data } = await rewrite(two());
  expect(await rewrite(data)).toEqual({ data, members: [], warnings: [] });
  expect((await rewrite(new Blob([two()]))).data).toEqual(data);
});

test.each([
  ['another case', 'MEDIA/A.WMF', 'word/media/a.wmf', 'MEDIA/A.png', 'word/media/a.png'],
  ['an encoded link', 'media/a%20%C3%A9.wmf', 'word/media/a é.wmf', 'media/a%20%C3%A9.png', 'word/media/a é.png'],
  ['an encoded member', 'media/a%20b.wmf', 'word/media/a%20b.wmf', 'media/a%20b.png', 'word/media/a%20b.png'],
  ['an ampersand', 'media/a&amp;b.wmf', 'word/media/a&b.wmf', 'media/a&#38;b.png', 'word/media/a&b.png'],
  ['a link from the top', '/media/a.bin', 'media/a.bin', '/media/a.png', 'media/a.png'],
  ['a link upwards', '../a.b/c', 'a.b/c', '../a.b/c.png', 'a.b/c.png'],
  ['backslashes', 'media\\a.wmf', 'word/media/a.wmf', 'media\\a.png', 'word/media/a.png'],
  ['a PNG name', 'media/a.png', 'word/media/a.png', 'media/a.png', 'word/media/a.png'],
])('a picture is found by %s', async (_, target, name, newTarget, newName) => {
  const after = await rewritten(one(target, { [name]: RED_WMF }));
  expect(`${after[LINKS]}`).toContain(`Target="${newTarget}"`);
  expect(readPicture(after[newName]).width).toBe(300);
});

test('a new name is one that no member and no broken link has', async () => {
  const members = { 'word/a.wmf': RED_WMF, 'word/a.emz': gzipSync(BLUE_EMF), 'word/A.PNG': 'taken' };
  expect(outcomes(await rewrite(one('a-2.png', members)))).toEqual([
    ['converted', 'word/a-3.png'],
    ['converted', 'word/a-4.png'],
  ]);
});

test.each([
  ['<Override PartName="/word/A.wmf" ContentType="image/x-wmf"/>', '/word/A.png'],
  ['<Default Extension="PNG" ContentType="image/x-wmf"/>', '/word/a.png'],
])('the type is overridden beside %s', async (types, name) => {
  const after = `${(await rewritten(one('a.wmf', { 'word/a.wmf': RED_WMF, types })))[TYPES]}`;
  expect(after).toContain(`<Override PartName="${name}" ContentType="image/png"/>`);
  expect(after).not.toContain('Extension="png"');
});

test('a part in UTF-16 with prefixes and apostrophes keeps its form', async () => {
  const links = (target) =>
    `\ufeff<x:Relationships xmlns:x='y'><!-- <x:Relationship Target='a.wmf'/> --><x:Relationship\nTarget = '${target}' Id='a' Type='image'/></x:Relationships>`;
  for (const encode of [(text) => Buffer.from(text, 'utf16le'), (text) => Buffer.from(text, 'utf16le').swap16()]) {
    const after = await rewritten(one('', { 'word/a.wmf': RED_WMF, [LINKS]: encode(links('a.wmf')) }));
    expect(after[LINKS]).toEqual(encode(links('a.png')));
    checkXml(after[TYPES]);
  }
});

test('a picture that fails stays as it was, and warnings go with their picture', async () => {
  const result = await rewrite(two({ 'word/media/a.wmf': 'no picture', 'word/media/b.emf': CUT_EMF }));
  expect(outcomes(result)).toEqual([
    ['failed', 'not-a-metafile'],
    ['converted', 'word/media/b.png'],
  ]);
  expect(result.members[1].warnings.map(({ code }) => code)).toContain('truncated');
  const after = membersOf(result.data);
  expect(`${after['word/media/a.wmf']}`).toBe('no picture');
  expect(`${after[LINKS]}`).toContain('media/a.wmf');
});

test('a PNG that is named like a metafile is no failure', async () => {
  const png = (await convert(RED_WMF, { format: 'png' })).data;
  expect((await rewrite(one('a.wmf', { 'word/a.wmf': png }))).members).toEqual([]);
});

test.each([
  ['a wrong checksum', 16, i32(1), 'damaged'],
  ['more bytes than it states', 24, i32(10), 'damaged'],
  ['a size over the limit', 24, i32(2 ** 30), 'limit-exceeded'],
])('a picture with %s fails alone', async (_, offset, bytes, code) => {
  expect(outcomes(await rewrite(withEntryField(two(), 'word/media/a.wmf', offset, bytes)))).toEqual([
    ['failed', code],
    ['converted', 'word/media/b.png'],
  ]);
});

test('a signature is warned about only if the document changes', async () => {
  const signed = { '_xmlsignatures/_rels/origin.sigs.rels': relationships({ s: 'signature sig1.xml' }) };
  expect((await rewrite(two(signed))).warnings).toMatchObject([{ code: 'signed' }]);
  expect((await rewrite(two({ '_xmlsignatures/sig1.xml': '<a/>' }))).warnings).toMatchObject([{ code: 'signed' }]);
  expect((await rewrite(docx('', {}, signed))).warnings).toEqual([]);
});

test.each([
  ['a metafile', RED_WMF, 'not-rewritable', 'convert this picture'],
  ['an RTF document', Buffer.from('{\\rtf1 text}'), 'not-rewritable', 'save it as docx'],
  ['a plain archive', archive({ 'a.wmf': RED_WMF }), 'not-rewritable', 'only docx'],
  ['a ZIP password', withEntryField(two(), LINKS, 8, i16(1)), 'encrypted', 'password'],
  ['a cut-off archive', two().subarray(0, -30), 'damaged', 'cut off'],
  ['a directory that breaks off', withEntryField(two(), 'word/media/b.emf', 0, i32(0)), 'damaged', 'damaged'],
  ['cut-off relationships', two({ [LINKS]: '<Relationships><Relationship' }), 'damaged', LINKS],
  ['too much XML', withEntryField(two(), LINKS, 24, i32(510 * 2 ** 20)), 'limit-exceeded', 'XML'],
  ['overlapping members', withEntryField(two(), TYPES, 20, i32(two().length - 100)), 'damaged', 'overlap'],
])('%s is refused', async (_, document, code, words) => {
  await expect(rewrite(document)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test.each([{ trim: true }, { frame: 'ink' }, { dpi: 0 }, { concurrency: 0 }])('%o is refused', async (options) => {
  await expect(rewrite(two(), options)).rejects.toMatchObject({ code: 'invalid-option' });
});

test('pictures that come back out of order give the same document', async () => {
  const progress = [];
  const { promise: secondIsDone, resolve } = deferred();
  const convertPicture = async (bytes, options) => {
    if (RED_WMF.equals(bytes)) await secondIsDone;
    return convert(bytes, options).finally(resolve);
  };
  const onProgress = (...counts) => progress.push(counts.join('/'));
  expect(await rewrite(two(), { convertPicture, concurrency: 2, onProgress })).toEqual(await rewrite(two()));
  expect(progress).toEqual(['0/2', '1/2', '2/2']);
});

test("a pool's own error fails one picture, and a signal ends all", async () => {
  const convertPicture = () => Promise.reject({ code: 'timeout', message: 'too slow' });
  const { data, members } = await rewrite(two(), { convertPicture });
  expect([Buffer.from(data), members[1].error]).toEqual([two(), { code: 'timeout', message: 'too slow' }]);
  const controller = new AbortController();
  const options = { convertPicture, signal: controller.signal, onProgress: (done) => done && controller.abort() };
  await expect(rewrite(two(), options)).rejects.toMatchObject({ code: 'aborted' });
});

test('a missing font file, met in a worker, ends all under its own code', async () => {
  const convertPicture = () => Promise.reject({ code: 'missing-asset', message: 'no fonts' });
  await expect(rewrite(two(), { convertPicture })).rejects.toMatchObject({
    code: 'missing-asset',
    message: 'no fonts',
  });
});

function deferred() {
  let resolve: (value?: unknown) => void;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
