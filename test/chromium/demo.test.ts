import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { convert } from '../../src/index.ts';
import { ON_LOOPBACK, useChromium } from '../support/chromium.ts';
import { pict, rtf, spool } from '../support/documents.ts';
import { expectAsInNode, FRACTION, PACKAGE, PAPER, SHAPES, scratchFolder, written } from '../support/hosts.ts';
import { membersOf } from '../support/office.ts';

const open = useChromium();
const [outDir, remove] = scratchFolder();
let url = '';

beforeAll(async () => {
  const config = { root: join(PACKAGE, 'demo'), logLevel: 'error', build: { outDir }, preview: ON_LOOPBACK };
  // Under a path that the build does not know, as on a shared host.
  const server = await build(config).then(() => preview({ ...config, base: '/tools/metaconv/' }));
  [url] = server.resolvedUrls.local;
  return () => server.close();
});
afterAll(remove);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectStatus = (page, text) => expect.poll(() => page.locator('#status').textContent()).toBe(text);
const titles = (page) => page.locator('.card h3').allTextContents();

async function pick(page, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').press('Enter')]);
  await chooser.setFiles(files.map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));
}

async function download(page, label) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).press('Enter')]);
  return { name: file.suggestedFilename(), data: readFileSync(await file.path()) };
}

test('the samples work by keyboard at the width of a phone, and nothing leaves the browser', async () => {
  const { page, requests } = await open(url, { viewport: { width: 320, height: 640 } });
  await page.keyboard.press('Tab');
  for (const [i, status] of ['1 picture', '2 pictures', '3 pictures', '4 pictures'].entries()) {
    await page.keyboard.press('Tab');
    await page.keyboard.press(i % 2 ? 'Space' : 'Enter');
    await expectStatus(page, status);
  }
  expect(await titles(page)).toEqual(['formula.wmf', 'landscape.wmf', 'diagram.emf', 'chart.emf']);
  for (const image of await page.locator('.ground img').all()) {
    await image.scrollIntoViewIfNeeded();
    await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(100);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(requests.filter((request) => request.method() !== 'GET' || !request.url().startsWith(url))).toEqual([]);

  await button(page, 'Clear').press('Enter');
  expect(await titles(page)).toEqual([]);
});

test('a dropped bad file gets its error beside the others, and names and warnings stay text', async () => {
  const { page } = await open(url);
  const files = [
    ['<b>bad.emf', [...Buffer.from('Only some words.')]],
    ['<i>cut.emf', [...SHAPES.subarray(0, -24)]],
    ['<u>empty.rtf', [...rtf('Hello')]],
  ];
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
    document.querySelector('.drop').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, files);
  await expectStatus(page, '1 picture · 1 failed');
  const [bad, cut] = await page.locator('.card').allTextContents();
  expect(bad).toMatch(/^<b>bad.emf.*not a WMF or EMF/);
  expect(cut).toMatch(/^<i>cut.emf100 × 100 px/);
  expect(cut).toContain((await convert(SHAPES.subarray(0, -24))).warnings[0].message);
  expect(await page.locator('.heading').textContent()).toBe('<u>empty.rtfIt holds no metafiles or equations.');
  expect(await page.locator('b, i, u').count()).toBe(0);
});

test.each([
  ['svg', 'svg'],
  ['png', 'png'],
  ['jpeg', 'jpg'],
  ['pdf', 'pdf'],
])('a picture is downloaded as %s, with the size and background that were set', async (format, extension) => {
  const { page } = await open(url);
  await pick(page, [['hello.emf', written('Hello')]]);
  await page.getByLabel(format.toUpperCase(), { exact: true }).check();
  await page.getByLabel('Background colour').fill('#336699');
  await page.getByLabel('Width').fill('250');
  await page.keyboard.press('Enter');
  await page.getByText('250 × 250 px').waitFor();
  await expect.poll(() => page.locator('img').evaluate(({ naturalWidth }) => naturalWidth)).toBe(250);
  const { name, data } = await download(page, `Download hello.${extension}`);
  expect(name).toBe(`hello.${extension}`);
  await expectAsInNode(data, written('Hello'), { format, width: 250, background: '#336699' });
});

test('all pictures are downloaded as one archive, each under a name of its own', async () => {
  const { page } = await open(url);
  await pick(page, [
    ['a.emf', SHAPES],
    ['A.wmf', written('Hello')],
    ['paper.docx', PAPER],
    ['note.rtf', rtf(pict(SHAPES))],
    ['job.spl', spool([SHAPES, SHAPES])],
  ]);
  await expectStatus(page, '7 pictures');
  const members = membersOf((await download(page, 'Download all')).data);
  expect(Object.keys(members).join(' ')).toBe(
    'a.svg A-2.svg paper_docx/a.svg paper_docx/b.svg note_rtf/image1.svg job_spl/page1.svg job_spl/page2.svg',
  );
  await expectAsInNode(members['A-2.svg'], written('Hello'), {});
});

test('the pages of a spool file become one PDF', async () => {
  const { page } = await open(url);
  const job = spool([SHAPES, written('Hello')]);
  await page.getByLabel('PDF', { exact: true }).check();
  await pick(page, [['job.spl', job]]);
  await expectAsInNode((await download(page, 'Download job.pdf')).data, job, { format: 'pdf' });
});

test('a formula can be copied from a picture, a document or a lone object', async () => {
  const { page } = await open(url, { permissions: ['clipboard-read', 'clipboard-write'] });
  const picture = readFileSync(join(PACKAGE, 'samples/formula.wmf'));
  await pick(page, [
    ['formula.wmf', picture],
    ['paper.docx', PAPER],
    ['object.bin', FRACTION],
  ]);
  await expectStatus(page, '3 pictures');
  expect(await titles(page)).toEqual(['formula.wmf', 'object1', 'word/a.emf', 'word/b.emf']);
  for (const [title, source] of [
    ['formula.wmf', picture],
    ['word/b.emf', FRACTION],
    ['object1', FRACTION],
  ]) {
    for (const notation of ['LaTeX', 'MathML']) {
      const { text } = await convert(source, { format: notation.toLowerCase() });
      const card = page.locator('.card', { hasText: title });
      expect(await card.getByLabel(notation, { exact: true }).inputValue()).toBe(text);
      await button(card, `Copy ${notation}`).click();
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
    }
  }
});

test('a document is rewritten, with or without its equations', async () => {
  const { page } = await open(url);
  await pick(page, [['paper.docx', PAPER]]);
  for (const [equations, pictures] of [
    [true, ['word/a.png']],
    [false, ['word/a.png', 'word/b.png']],
  ]) {
    await page.getByLabel('Turn equations').setChecked(equations);
    const { name, data } = await download(page, 'Rewrite with PNG pictures');
    const members = membersOf(data);
    expect(name).toBe('paper.rewritten.docx');
    expect(
      Object.keys(members)
        .filter((member) => /\.(png|emf)$/.test(member))
        .sort(),
    ).toEqual(pictures);
    expect(`${members['word/document.xml']}`.includes('<m:f>')).toBe(equations);
    expect(await page.locator('.outcome').textContent()).toContain(`Pictures now PNG: ${pictures.length}.`);
  }
});

test('work that hangs shows its progress, and can be cancelled and resumed', async () => {
  const { page } = await open(url);
  await page.context().route('**/Arimo*', () => {});
  await pick(page, [
    ['shapes.emf', SHAPES],
    ['hello.emf', written('Hello')],
  ]);
  await expectStatus(page, 'Converting hello.emf…');
  expect(await page.getByRole('progressbar').evaluate(({ value }) => value)).toBe(0.5);
  await button(page, 'Cancel').press('Enter');
  await expectStatus(page, 'Cancelled · 1 picture');
  await expect.poll(() => page.workers().length).toBe(0);

  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await page.keyboard.press('Enter');
  await expectStatus(page, '2 pictures');
});

test('the licences of the fonts and the code are served with them', async () => {
  const text = await (await fetch(`${url}licences.txt`)).text();
  for (const name of ['SIL OPEN FONT LICENSE', 'DejaVu', 'resvg', 'fontkit']) expect(text).toContain(name);
});
