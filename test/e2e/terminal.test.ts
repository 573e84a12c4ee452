import { expect, it } from 'vitest';
import { CLI, repo } from '../support/project.js';

/** Runs the command line as if its streams were a terminal and it had been running for this long. */
function onTerminal(seconds, env = {}) {
  const project = repo({ 'a.js': '//@@ [a](gone.md)' });
  project.write({
    '.tty.cjs': `process.stdout.isTTY = process.stderr.isTTY = true; process.uptime = () => ${seconds};`,
  });
  return project.spawn(process.execPath, ['--require', './.tty.cjs', CLI, 'build'], {
    env: { TERM: 'xterm', NO_COLOR: '', ...env },
  }).stderr;
}

it('colours problems on a terminal, unless NO_COLOR is set', () => {
  expect(onTerminal(0)).toContain('\x1b[33mwarning:');
  expect(onTerminal(0, { NO_COLOR: '1' })).toMatch(/^a.js:1: warning: /);
});

it('shows progress in a long run, and clears it before printing', () => {
  expect(onTerminal(2, { NO_COLOR: '1' }).split('\r\x1b[K')).toEqual([
    '',
    expect.stringMatching(/^docstrata: .* \(2 s\)$/),
    expect.stringMatching(/^a.js:1: /),
  ]);
});
