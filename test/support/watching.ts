import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { CLI } from './project.js';

export const PATIENCE = { timeout: 30_000 };

/** Starts a command that keeps running. `until` waits for new output that matches, and returns the match. */
export function watching(project, ...args) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: project.dir });
  onTestFinished(() => void child.kill());
  let unread = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      unread += data;
    });
  }
  return {
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
    async until(pattern) {
      await expect.poll(() => unread, PATIENCE).toMatch(pattern);
      const match = pattern.exec(unread);
      unread = unread.slice(match.index + match[0].length);
      return match;
    },
  };
}
