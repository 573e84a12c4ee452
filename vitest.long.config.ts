import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import usual from './vitest.config.js';

/** The tests of `npm test` that run the Action. They run again here, where its traffic is checked. */
const shortActionTests = readdirSync('test/e2e', { recursive: true })
  .map((path) => `test/e2e/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('support/workflow.js'));

export default defineConfig({
  ...usual,
  test: {
    ...usual.test,
    include: ['test/long/**/*.test.ts', ...shortActionTests],
    exclude: ['**/node_modules/**', 'test/long/browser/**'],
    globalSetup: [usual.test.globalSetup, 'test/long/support/globalSetup.ts'],
    setupFiles: [usual.test.setupFiles, 'test/long/support/checkTraffic.ts'],
  },
});
