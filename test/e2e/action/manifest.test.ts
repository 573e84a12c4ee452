import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { CHECKOUT } from '../../support/project.js';
import { actionErrors, workflowErrors } from '../../support/validateYaml.js';

const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8');
const manual = read('docs/action.md');
const action = parse(read('action.yml'));
const workflows = [
  ...[...`${manual}${read('README.md')}`.matchAll(/```yaml\n([^`]*)```/g)].map(([, text]) => text),
  ...readdirSync(join(CHECKOUT, '.github/workflows')).map((name) => read(`.github/workflows/${name}`)),
];

it('has a valid action.yml whose inputs and outputs the manual lists', () => {
  expect(actionErrors(read('action.yml'))).toEqual([]);
  expect(actionErrors(read('action.yml').replace('runs:', 'run:'))).not.toEqual([]);
  for (const name of [...Object.keys(action.inputs), ...Object.keys(action.outputs)])
    expect(manual).toContain(`\`${name}\``);
});

it.each(workflows.map((text) => [parse(text).name, text]))('has a valid workflow "%s"', (_, text) => {
  expect(workflowErrors(text)).toEqual([]);
  expect(workflowErrors(text.replace('runs-on', 'run-on'))).not.toEqual([]);
  const ours = Object.values(parse(text).jobs).flatMap(({ steps }) =>
    steps.filter(({ uses = '' }) => /docstrata|^\.\/$/.test(uses)),
  );
  expect(Object.keys(action.inputs)).toEqual(
    expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with ?? {}))),
  );
});

it('runs in a merge queue whatever runs on pull requests', () => {
  const reviewing = workflows.map((text) => parse(text)).filter(({ on }) => 'pull_request' in on);
  expect(reviewing.length).toBeGreaterThan(0);
  for (const { on, jobs } of reviewing) {
    expect(on).toHaveProperty('merge_group');
    expect(Object.values(jobs).map((job) => job.if)).not.toContain("github.event_name == 'pull_request'");
  }
});
