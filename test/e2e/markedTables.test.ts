import { expect, it } from 'vitest';
import { repo } from '../support/project.js';

const TABLE = '<!-- {@table ./plans.js#PLANS key as Plan, seats as Seats} -->\n\n| Plan | Seats |\n|-|-|\n';
const plans = (seats) => ({
  'plans.js': `export const PLANS = { free: { seats: 1 }, team: { seats: ${seats} } };\n`,
});

it('holds {@covers} against the page with its table filled', () => {
  const project = repo({
    ...plans(5),
    'README.md': `${TABLE}| free | 1 |\n| old | 2 |\n\n<!-- {@covers ./plans.js#PLANS} -->\n`,
  });
  const { status, stderr } = project.run('build');
  expect(status).toBe(0);
  expect(stderr).not.toContain('{@covers');
  expect(project.read('README.md')).toContain('| free | 1 |\n| team | 5 |\n\n');
});

it('leaves a cell that cannot be worked out to its author', () => {
  const project = repo({ ...plans('bought()'), 'README.md': `${TABLE}| free | 1 |\n` });
  expect(project.run('build')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning: .* cannot work out Seats for team/),
  });
  expect(project.read('README.md')).toBe(`${TABLE}| free | 1 |\n| team | |\n`);

  project.write({ 'README.md': `${TABLE}| free | 1 |\n| team | _As bought_ |\n` });
  expect(project.run('check')).toMatchObject({ status: 0, stderr: '' });
});

it('does not vouch for a value that is no longer certain', () => {
  const page = `${TABLE}| free | 1 |\n| team | 5 |\n`;
  const project = repo({ ...plans('bought()'), 'README.md': page });
  expect(project.run('build').stderr).toMatch(/README.md:1: error: .* cannot work out Seats for team/);
  expect(project.read('README.md')).toBe(page);
});

it('never writes a cell that would be cut', () => {
  const project = repo({ ...plans(`'${'x'.repeat(300)}'`), 'README.md': `${TABLE}| free | 1 |\n` });
  expect(project.run('build').stderr).toContain('cannot work out Seats for team');
  expect(project.read('README.md')).not.toContain('xxx');
});
