import { defineConfig } from 'vitest/config';

const IN_CHROMIUM = 'test/chromium/*.test.ts';

export default defineConfig(({ mode }) => ({
  test:
    mode === 'chromium'
      ? {
          include: [IN_CHROMIUM],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          fileParallelism: false,
          expect: { poll: { timeout: 60_000 } },
        }
      : { include: ['test/**/*.test.ts'], exclude: [IN_CHROMIUM], testTimeout: 60_000, isolate: false },
}));
