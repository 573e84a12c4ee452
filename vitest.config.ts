import { defineConfig } from 'vitest/config';

export default defineConfig({
  logLevel: 'error',
  // A site that a test renders in its own process goes without the script for browsers, which only the bundler can build.
  plugins: [
    {
      name: 'no-browser-script',
      enforce: 'pre',
      load: (id) => (id.endsWith('?script') ? 'export default ""' : undefined),
    },
  ],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/long/**', 'test/tools/**'],
    globalSetup: 'test/support/globalSetup.ts',
    setupFiles: 'test/support/isolate.ts',
    // It imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A worker loads the source, and starts its warm server, once for all its files.
    isolate: false,
    maxWorkers: '100%',
    env: {
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_AUTHOR_NAME: 'Test',
      GIT_AUTHOR_EMAIL: 'test@example.invalid',
      GIT_COMMITTER_NAME: 'Test',
      GIT_COMMITTER_EMAIL: 'test@example.invalid',
      GIT_EDITOR: 'true',
    },
  },
});
