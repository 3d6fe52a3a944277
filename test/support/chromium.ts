import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const ON_LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Starts the installed Chromium for a test file. The function opens a page with an empty cache. */
export function useChromium() {
  let browser = null;
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
    browser = await chromium.launch({ executablePath, args: FLAGS, chromiumSandbox: process.getuid?.() !== 0 });
  });
  afterAll(() => browser?.close());
  return async (url, options = {}) => {
    const context = await browser.newContext(options);
    onTestFinished(() => context.close());
    const requests = [];
    context.on('request', (request) => request.url().startsWith('http') && requests.push(request));
    const page = await context.newPage();
    await page.goto(url);
    return { page, requests };
  };
}
