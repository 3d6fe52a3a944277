import { decode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { convert, inspect } from '../../src/index.ts';
import { e, emf } from '../support/emf.ts';
import { mt, mtefRecords } from '../support/mtef.ts';
import { RED } from '../support/picture.ts';
import { et } from '../support/text.ts';
import { w, wmf } from '../support/wmf.ts';

const BOX = emf(e.box(RED, 0, 0, 50, 100));
const WORD = emf([et.plain(), et.font('Arial', -20), et.textOut(5, 50, 'word')]);
const idsIn = ({ data }) => [...String(data).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);

test.each([
  [undefined, [255, 255, 255]],
  ['transparent', [255, 255, 255]],
  ['navy', [0, 0, 128]],
  ['#0000ff80', [127, 127, 255]],
])('JPEG with the background %s is on %j', async (background, paper) => {
  const { data } = decode((await convert(BOX, { format: 'jpeg', background })).data);
  const expectAt = (x, color) => {
    for (const [i, value] of color.entries()) expect(Math.abs(data[x * 4 + i] - value)).toBeLessThan(4);
  };
  expectAt(10, [255, 0, 0]);
  expectAt(90, paper);
});

test('with two id prefixes, one picture inlined twice shares no id', async () => {
  const [one, two] = [idsIn(await convert(WORD, { idPrefix: 'one' })), idsIn(await convert(WORD, { idPrefix: 'two' }))];
  expect(one.length).toBeGreaterThan(0);
  expect([one.every((id) => id.startsWith('one')), two.every((id) => id.startsWith('two'))]).toEqual([true, true]);
});

test.each([{ idPrefix: '"><script>' }, { idPrefix: '' }, { quality: 0 }, { frame: 'page' }])(
  '%j is refused',
  async (options) => await expect(convert(BOX, options)).rejects.toMatchObject({ code: 'invalid-option' }),
);

test('in Node the data is a Buffer, from any kind of input', async () => {
  for (const input of [BOX, new Uint8Array(BOX).buffer, new Blob([BOX])])
    expect((await convert(input)).data.toString()).toContain('<svg');
});

test('a formula comes as text and as bytes, and inspect has it in both notations', async () => {
  const picture = wmf([w.line(0, 0, 9, 9), mtefRecords(mt.equation(mt.sqrt('x')))]);
  const { text, data } = await convert(picture, { format: 'latex' });
  expect([text, String(data)]).toEqual(['\\sqrt{x}', '\\sqrt{x}']);
  expect((await inspect(picture)).formula).toMatchObject({ latex: text, mathml: expect.stringContaining('<msqrt>') });
  expect(await inspect(BOX)).not.toHaveProperty('formula');
});
