import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

export default defineConfig({
  ...usual,
  test: {
    ...usual.test,
    include: ['test/browser/**/*.test.ts'],
    exclude: [],
    // Loading support/browser.ts is what starts a file's browser.
    isolate: true,
    expect: { poll: { timeout: 20_000 } },
  },
});
