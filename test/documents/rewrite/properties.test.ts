import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MetafileError } from '../../../src/base/errors.ts';
import { rewrite } from '../../../src/index.ts';
import { RED_WMF } from '../../support/cli.ts';
import * as o from '../../support/office.ts';

const SETTINGS = { seed: 13, numRuns: 150 };
const convertPicture = async (_, { width = 1, height = 1 }) => {
  expect([width, height].every((side) => side > 0 && side < Infinity)).toBe(true);
  return { data: Buffer.from('\x89PNG\r\n', 'latin1'), width, height, warnings: [] };
};

const DOCUMENTS = [
  o.docx(
    o.shown('a', 1, 1, { fill: '<a:srcRect l="5000"/>' }) + o.paragraph(o.run(o.text('x'), o.oleObject('b', 'a'))),
    { a: 'image a.wmf', b: 'oleObject b.bin' },
    { 'word/a.wmf': RED_WMF, 'word/b.bin': 'object' },
  ),
  o.odt(o.frame(o.odfImage('a.wmf')), { 'a.wmf': RED_WMF }),
];
const splice = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.constantFrom('', '<', '>', '"', '/', '</w:p>', '-', '9e99', '&#x0;', '%', '\0'),
);

function spliced(bytes, splices) {
  let text = bytes.toString('latin1');
  for (const [place, length, filler] of splices) {
    const at = place % (text.length + 1);
    text = text.slice(0, at) + filler + text.slice(at + length);
  }
  return Buffer.from(text, 'latin1');
}

async function givesDocumentOrClearError(document) {
  const result = await rewrite(document, { convertPicture }).catch((error) => error);
  if (result instanceof MetafileError) expect(result.code, result.message).not.toBe('internal');
  else expect((await rewrite(result.data, { convertPicture })).data).toEqual(result.data);
}

test('a damaged archive gives a document that stays as it is, or a clear error', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...DOCUMENTS),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 }),
      (document, bytes) => {
        const copy = Buffer.from(document);
        for (const [at, byte] of bytes) copy[at % copy.length] = byte;
        return givesDocumentOrClearError(copy);
      },
    ),
    SETTINGS,
  ));

test('so does a damaged part', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...DOCUMENTS),
      fc.nat(),
      fc.array(splice, { minLength: 1 }),
      (document, index, splices) => {
        const members = o.membersOf(document);
        const name = Object.keys(members)[index % Object.keys(members).length];
        return givesDocumentOrClearError(o.archive({ ...members, [name]: spliced(members[name], splices) }));
      },
    ),
    SETTINGS,
  ));

test('whatever the names, each link leads to a PNG of its own', () => {
  const name = fc.tuple(
    fc.constantFrom('a', 'A', 'a-2', 'é', 'a b', 'a.b'),
    fc.constantFrom('', '.wmf', '.EMF', '.png'),
  );
  const names = fc.uniqueArray(
    name.map((parts) => parts.join('')),
    { selector: (n) => n.toLowerCase(), minLength: 1 },
  );
  const property = fc.asyncProperty(names, async (all) => {
    const links = Object.fromEntries(all.map((n, i) => [`r${i}`, `image ${encodeURI(n)}`]));
    const pictures = Object.fromEntries(all.map((n) => [`word/${n}`, RED_WMF]));
    const after = o.membersOf((await rewrite(o.docx('', links, pictures), { convertPicture })).data);
    const targets = [...`${after['word/_rels/document.xml.rels']}`.matchAll(/Target="(.*?)"/g)].map(([, t]) =>
      decodeURI(t),
    );
    expect(new Set(targets.map((target) => target.toLowerCase())).size).toBe(all.length);
    for (const target of targets) expect(`${after[`word/${target}`]}`).toContain('PNG');
  });
  return fc.assert(property, { ...SETTINGS, numRuns: 50 });
});
