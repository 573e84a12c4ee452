import { join } from 'node:path';
import { SCRATCH } from './places.js';

// The tests may themselves run in a Git hook or a GitHub workflow, whose variables must not reach them.
for (const name of Object.keys(process.env)) {
  if (
    /^(GITHUB_|INPUT_|RUNNER_|HUSKY|GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)$|(https?|all)_proxy$)/i.test(name)
  ) {
    delete process.env[name];
  }
}

// Reading the certificates doubles the start-up of every Node.js that a test runs, and no test needs them.
delete process.env.NODE_EXTRA_CA_CERTS;

process.env.GIT_CONFIG_GLOBAL = join(import.meta.dirname, 'gitconfig');
process.env.GIT_TEMPLATE_DIR = join(SCRATCH, 'git-template');
