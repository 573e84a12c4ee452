import { defineConfig } from 'vitest/config';
import long from './vitest.long.config.js';

export default defineConfig({
  ...long,
  test: {
    ...long.test,
    include: ['test/tools/*.test.ts'],
    globalSetup: [...long.test.globalSetup, 'test/tools/globalSetup.ts'],
    testTimeout: 300_000,
  },
});
