import { expect, it } from 'vitest';
import { newRepo } from '../support/project.js';

function branchAheadOf(name) {
  const project = newRepo({ 'a.js': '//@@ # Shop\n' });
  project.commit();
  project.git('branch', '-m', name);
  project.git('switch', '-qc', 'topic');
  project.commit({ 'a.js': '//@@ # Shop\n//@@ We sell soup.\n' });
  return project;
}

it('points to the commits of a branch when nothing is uncommitted', () => {
  const project = branchAheadOf('master');
  expect(project.run('diff')).toMatchObject({
    status: 0,
    stdout: 'No documentation changes.\n',
    stderr: expect.stringMatching(/docstrata diff master\.\.\.\n$/),
  });
  expect(project.run('diff', 'master...')).toMatchObject({
    stdout: expect.stringContaining('soup'),
    stderr: '',
  });
  expect(project.run('diff', 'HEAD').stderr).toBe('');
  expect(project.run('diff', '--format', 'json').stderr).toBe('');
  expect(project.write({ 'a.js': '//@@ # Store\n' }).run('diff').stderr).toBe('');
});

it("names origin's default branch where there is no local one", () => {
  const project = branchAheadOf('trunk');
  project.git('update-ref', 'refs/remotes/origin/trunk', 'trunk');
  project.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk');
  expect(project.run('diff').stderr).toContain('diff trunk...');
  project.git('branch', '-D', 'trunk');
  expect(project.run('diff').stderr).toContain('diff origin/trunk...');
});

it('says nothing on a branch that is not ahead', () => {
  const project = branchAheadOf('main');
  project.git('switch', '-q', 'main');
  expect(project.run('diff').stderr).toBe('');
  project.git('switch', '-qc', 'fresh');
  expect(project.run('diff').stderr).toBe('');
});
