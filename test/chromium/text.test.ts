import { expect, test } from 'vitest';
import { useChromium } from '../support/chromium.ts';
import { emf } from '../support/emf.ts';
import { svgOf } from '../support/picture.ts';
import { et } from '../support/text.ts';

const LINES = ['Annual report', 'x≤π', '平均温度'];
const PICTURE = emf(
  [
    et.plain(),
    et.font('Calibri', -30),
    // With a shadow, and word by word.
    [1, 0].map((shift) => [
      et.textOut(10 + shift, 40 + shift, 'Annual'),
      et.textOut(102 + shift, 40 + shift, 'report'),
    ]),
    et.textOut(10, 90, 'x'),
    et.font('Symbol', -30),
    et.textOut(24, 90, '\xa3p'),
    et.font('SimSun', -30),
    et.textOut(10, 140, '平均温度'),
  ],
  { width: 300, height: 160 },
);

const open = useChromium();

async function inlined() {
  const { page } = await open('about:blank');
  await page.setContent(`<!doctype html><body style="margin:0">${await svgOf(PICTURE)}`);
  return { page, selected: () => page.evaluate(() => `${getSelection()}`.trim()) };
}

test('each line of an inlined SVG is found, once', async () => {
  const { page } = await inlined();
  for (const line of LINES) {
    const finds = await page.evaluate((words) => {
      getSelection().removeAllRanges();
      return [window.find(words), window.find(words)];
    }, line);
    expect(finds).toEqual([true, false]);
  }
});

test('the pointer selects the letters that it sees', async () => {
  const { page, selected } = await inlined();
  await page.mouse.dblclick(135, 32);
  expect(await selected()).toBe('report');

  await page.mouse.move(42, 130);
  await page.mouse.down();
  await page.mouse.move(98, 130, { steps: 3 });
  await page.mouse.up();
  expect(await selected()).toBe('均温');
});

test('a screen reader is told each line once, and nothing of the outlines', async () => {
  const { page } = await inlined();
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  // An inline text box is the layout of its parent's text, and is not read.
  const spoken = nodes.filter(({ ignored, role, name }) => !ignored && name?.value && role.value !== 'InlineTextBox');
  expect(spoken.map(({ name }) => name.value)).toEqual(LINES);
});
