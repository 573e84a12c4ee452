import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

export default defineConfig({
  ...usual,
  test: {
    ...usual.test,
    include: ['test/browser/**/*.test.ts'],
    exclude: [],
    expect: { poll: { timeout: 20_000 } },
  },
});
