import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { repo } from '../support/project.js';
import { workflowErrors } from '../support/validateYaml.js';

function workflowOf(files) {
  const project = repo(files);
  project.run('init', '--action', 'acme/docstrata@v0');
  const text = project.read('.github/workflows/docstrata.yml');
  expect(workflowErrors(text)).toEqual([]);
  return parse(text);
}

it.each([
  [{ 'go.mod': 'module shop\n' }, 'comment'],
  [{ 'package.json': { dependencies: { lit: '3' } } }, 'comment'],
  [{ 'package.json': { devDependencies: { docstrata: '1' } } }, 'comment, check'],
])('fails pull requests for stale pages only where every clone gets the hook (%#)', (files, mode) => {
  expect(workflowOf(files).jobs.review.steps.at(-1).with.mode).toBe(mode);
});

it("writes the setting branches in GitHub's patterns", () => {
  const { on } = workflowOf({ 'docstrata.config.json': { branches: ['{main,next}', '?.x'] } });
  expect(on.push.branches).toEqual(['main', 'next', '*.x']);
});

it('says so when branches leaves the default branch out', () => {
  const init = (branch) => repo().run('init', '--branches', branch, '--action', 'acme/docstrata@v0').stdout;
  expect(init('master')).toContain('main gets no pages');
  expect(init('main')).not.toContain('gets no pages');
});
