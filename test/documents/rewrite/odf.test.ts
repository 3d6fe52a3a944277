import { expect, test } from 'vitest';
import { readZipDirectory } from '../../../src/documents/zip/directory.ts';
import { rewrite } from '../../../src/index.ts';
import { BLUE_EMF, RED_WMF } from '../../support/cli.ts';
import { archive, checkXml, frame, membersOf, odfContent, odfImage, odt } from '../../support/office.ts';
import { readPicture } from '../../support/picture.ts';

const MANIFEST = 'META-INF/manifest.xml';
const simple = (members = {}, options = {}) =>
  odt(frame(odfImage('Pictures/a.wmf')), { 'Pictures/a.wmf': RED_WMF, ...members }, options);

test("links, their types and the manifest follow a picture; an object's picture keeps its name", async () => {
  const body = (extension, type) =>
    frame(odfImage(`Pictures/a%20b.${extension}`, ` draw:mime-type="image/${type}"`)) +
    frame(odfImage('./ObjectReplacements/Object 1')) +
    frame(odfImage('../Pictures/a b.wmf'));
  const pictures = { 'Pictures/a b.wmf': RED_WMF, 'ObjectReplacements/Object 1': BLUE_EMF };
  const { data } = await rewrite(odt(body('wmf', 'x-wmf'), pictures));
  const after = membersOf(data);
  expect(`${after['content.xml']}`).toBe(odfContent(body('png', 'png')));
  for (const name of ['Pictures/a b.png', 'ObjectReplacements/Object 1']) {
    expect(readPicture(after[name]).width).toBe(300);
    expect(`${after[MANIFEST]}`).toContain(`full-path="${name}" manifest:media-type="image/png"`);
  }
  expect(readZipDirectory(data)[0]).toMatchObject({ name: 'mimetype', method: 0 });
});

test('an object that is kept as a folder links from there', async () => {
  const members = { 'Object 1/content.xml': odfContent(frame(odfImage('a.emf'), 2)), 'Object 1/a.emf': BLUE_EMF };
  const after = membersOf((await rewrite(odt('', members))).data);
  expect(`${after['Object 1/content.xml']}`).toContain('"a.png"');
  expect(readPicture(after['Object 1/a.png']).width).toBe(600);
});

test.each([
  ["a form's button", (name) => `<form:button xlink:href="#next" form:image-data="${name}"/>`],
  ['OpenOffice.org 1', (name) => frame(odfImage(`#${name}`))],
  ['the package scheme', (name) => frame(odfImage(`vnd.sun.star.Package:${name}`))],
])('a link of %s follows its picture', async (_, link) => {
  const body = (name) => `<text:p>${link(name)}</text:p>`;
  const after = membersOf((await rewrite(odt(body('Pictures/a.wmf'), { 'Pictures/a.wmf': RED_WMF }))).data);
  expect(`${after['content.xml']}`).toBe(odfContent(body('Pictures/a.png')));
});

test('a picture in Base64 is replaced where it stands', async () => {
  const held = (digits, type = 'x-wmf') =>
    `<text:p>${frame(`<draw:image draw:mime-type="image/${type}"><office:binary-data>${digits}</office:binary-data></draw:image>`)}</text:p>`;
  const others = held('R0lGODlh', 'gif') + held('not Base64!');
  const before = odt(others + held(Buffer.from(RED_WMF).toString('base64').replace(/.{20}/g, '$&\n ')), {});
  const { data, members } = await rewrite(before);
  expect(members).toMatchObject([{ member: 'content.xml#3', status: 'converted' }]);
  const after = membersOf(data);
  const [digits] = /iVBOR[^<]*/.exec(`${after['content.xml']}`) ?? [''];
  expect(`${after['content.xml']}`).toBe(odfContent(others + held(digits, 'png')));
  expect(readPicture(Buffer.from(digits, 'base64')).width).toBe(300);
  expect(after[MANIFEST]).toEqual(membersOf(before)[MANIFEST]);
});

test('a picture that the manifest lacks is added to it', async () => {
  const document = archive({ ...membersOf(simple()), [MANIFEST]: '<m:manifest xmlns:m="m"/>' });
  const manifest = `${membersOf((await rewrite(document)).data)[MANIFEST]}`;
  checkXml(manifest);
  expect(manifest).toContain('<m:file-entry m:full-path="Pictures/a.png" m:media-type="image/png"/>');
});

test('a signature, a password and cut-off content are each named', async () => {
  const signed = simple({ 'META-INF/documentsignatures.xml': '<signatures><Signature/></signatures>' });
  expect((await rewrite(signed)).warnings).toMatchObject([{ code: 'signed' }]);
  await expect(rewrite(simple({}, { listed: '<manifest:encryption-data/>' }))).rejects.toThrow('password');
  await expect(rewrite(simple({ 'styles.xml': '<a><b>' }))).rejects.toThrow('styles.xml is cut off');
});
