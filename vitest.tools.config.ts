import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

export default defineConfig({
  ...usual,
  test: { ...usual.test, include: ['test/tools/*.test.ts'], exclude: [], testTimeout: 300_000 },
});
