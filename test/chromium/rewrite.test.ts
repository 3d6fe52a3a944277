import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { rewrite } from '../../src/index.ts';
import { ON_LOOPBACK, useChromium } from '../support/chromium.ts';
import { installInto, PAPER, scratchFolder } from '../support/hosts.ts';
import { membersOf } from '../support/office.ts';
import { readPicture } from '../support/picture.ts';

const PAGE = `<!doctype html><script type="module">
  import { rewrite } from 'metaconv';
  window.rewritten = async (bytes) => [...(await rewrite(new Blob([Uint8Array.from(bytes)]), { equations: true })).data];
</script>`;

const open = useChromium();

test('a page rewrites a document as Node does', async () => {
  const [root, remove] = scratchFolder();
  onTestFinished(remove);
  installInto(root);
  writeFileSync(join(root, 'index.html'), PAGE);
  const config = { root, configFile: false, logLevel: 'error', preview: ON_LOOPBACK };
  const server = await build(config).then(() => preview(config));
  onTestFinished(() => server.close());
  const { page } = await open(server.resolvedUrls.local[0]);

  const bytes = await page.evaluate((document) => window.rewritten(document), [...PAPER]);
  const { 'word/a.png': png, ...parts } = membersOf(Uint8Array.from(bytes));
  const inNode = membersOf((await rewrite(PAPER, { equations: true, systemFonts: false })).data);
  expect({ ...parts, 'word/a.png': undefined }).toEqual({ ...inNode, 'word/a.png': undefined });
  expect(`${parts['word/document.xml']}`).toContain('<m:f>');
  const [ours, theirs] = [png, inNode['word/a.png']].map(readPicture);
  expect(ours.data.filter((value, i) => i % 4 === 3 && Math.abs(value - theirs.data[i]) > 2)).toHaveLength(0);
});
