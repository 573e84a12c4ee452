import { defineConfig } from 'vitest/config';
import long from './vitest.long.config.js';

export default defineConfig({
  ...long,
  test: {
    ...long.test,
    include: ['test/long/browser/**/*.test.ts'],
    exclude: [],
    setupFiles: 'test/support/isolate.ts',
    // Loading support/browser.ts is what starts a file's browser.
    isolate: true,
    expect: { poll: { timeout: 20_000 } },
  },
});
