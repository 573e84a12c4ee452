#!/usr/bin/env node
// Runs Biome, which npm fetches on first use. It takes 86 MB, and `npm test` does not need it.
import { spawnSync } from 'node:child_process';

const { status } = spawnSync(
  'npx',
  ['--yes', '--prefer-offline', '@biomejs/biome@2.6.11', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    shell: process.platform === 'win32',
  },
);
process.exit(status ?? 1);
