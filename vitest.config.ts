import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const ISOLATE = 'test/support/isolate.ts';
const BUNDLE = 'test/support/globalSetup.ts';
const LONG_SETUP = [BUNDLE, 'test/long/support/globalSetup.ts'];

/** The quick tests that run the Action. They run again among the long ones, where its traffic is checked. */
const quickActionTests = readdirSync('test/e2e', { recursive: true })
  .map((path) => `test/e2e/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('support/workflow.js'));

const SUITES = {
  quick: { include: ['test/**/*.test.ts'], exclude: ['test/{long,tools,compilers}/**'] },
  long: {
    include: ['test/long/**/*.test.ts', ...quickActionTests],
    exclude: ['**/node_modules/**', 'test/long/browser/**'],
    globalSetup: LONG_SETUP,
    setupFiles: [ISOLATE, 'test/long/support/checkTraffic.ts'],
  },
  browser: {
    include: ['test/long/browser/**/*.test.ts'],
    globalSetup: LONG_SETUP,
    // Loading support/browser.ts is what starts a file's browser.
    isolate: true,
    expect: { poll: { timeout: 20_000 } },
  },
  tools: {
    include: ['test/tools/*.test.ts'],
    globalSetup: [...LONG_SETUP, 'test/tools/globalSetup.ts'],
    testTimeout: 300_000,
  },
  compilers: { include: ['test/compilers/*.test.ts'], testTimeout: 900_000 },
};

// A site that a test renders in its own process goes without the script for browsers, which only the bundler can build.
const noBrowserScript = {
  name: 'no-browser-script',
  enforce: 'pre',
  load: (id) => (id.endsWith('?script') ? 'export default ""' : undefined),
};

const EVERY_SUITE = {
  globalSetup: BUNDLE,
  setupFiles: ISOLATE,
  // It imports JSON in a way that only a bundler accepts.
  server: { deps: { inline: ['@actions/workflow-parser'] } },
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // A worker loads the source, and starts its warm server, once for all its files.
  isolate: false,
  env: {
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: 'Test',
    GIT_AUTHOR_EMAIL: 'test@example.invalid',
    GIT_COMMITTER_NAME: 'Test',
    GIT_COMMITTER_EMAIL: 'test@example.invalid',
    GIT_EDITOR: 'true',
  },
};

export default defineConfig({
  logLevel: 'error',
  test: {
    maxWorkers: '100%',
    projects: Object.entries(SUITES).map(([name, suite]) => ({
      logLevel: 'error',
      plugins: [noBrowserScript],
      test: { name, ...EVERY_SUITE, ...suite },
    })),
  },
});
