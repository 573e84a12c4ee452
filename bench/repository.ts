import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Contents by path. */
export type Files = Record<string, string | Buffer>;

export interface Repository {
  root: string;
  git(...args: string[]): void;
  write(files: Files): void;
  commit(files?: Files): void;
}

const GIT_SETTINGS = {
  'user.name': 'Benchmark',
  'user.email': 'bench@example.invalid',
  'gc.auto': '0',
  'commit.gpgSign': 'false',
  'core.hooksPath': '.git/hooks',
};

const scratch = mkdtempSync(join(tmpdir(), 'docstrata-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** An empty Git repository, which is deleted when the benchmark ends. */
export function newRepository(): Repository {
  const root = mkdtempSync(join(scratch, 'repository-'));
  const git = (...args: string[]): void =>
    void execFileSync('git', args, { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
  const write = (files: Files): void => {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    }
  };
  const commit = (files: Files = {}): void => {
    write(files);
    // Straight into one pack, as a clone has it.
    git('-c', 'core.bigFileThreshold=1', 'add', '-A');
    git('commit', '-qm', 'Edit');
  };
  git('init', '-q');
  for (const setting of Object.entries(GIT_SETTINGS)) git('config', ...setting);
  return { root, git, write, commit };
}
