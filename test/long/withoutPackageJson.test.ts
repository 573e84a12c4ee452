import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { CHECKOUT, folder } from '../support/project.js';
import { hosted } from '../support/workflow.js';
import { releasedPackage } from './support/followGuide.js';

const README = readFileSync(join(CHECKOUT, 'README.md'), 'utf8');
const [, COMMANDS, FOR_COLLEAGUES] =
  /\*\*Without a `package\.json`.*?```sh\n(.*?)```.*?`(docstrata [^`]+)`/s.exec(README);

const sources = (limit) => ({
  'cart.go': `package shop\n\n// @@ A cart holds {@value MaxItems} items.\n\nconst MaxItems = ${limit}\n`,
  'returns.py': '## @@ Return within {@value DAYS} days.\nDAYS = 2 * 7\n',
  'tries.rb': '## @@ We try {@value TRIES} times.\nTRIES = 3\n',
});

it('takes a team without a package.json from the README to pages on main', { timeout: 300_000 }, async () => {
  const { bare, dev, github, pullRequest, push, run } = await hosted(sources(20));
  const prefix = folder();
  const env = {
    PATH: prefix.path('bin') + delimiter + process.env.PATH,
    npm_config_prefix: prefix.dir,
    npm_config_cache: folder().dir,
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  const clone = () => {
    const copy = folder();
    copy.git('clone', '-q', bare.dir, '.');
    return copy;
  };
  const type = (reader, commands) => {
    const { status, output } = reader.spawn('sh', ['-ec', commands], { env });
    expect(status, output).toBe(0);
  };

  const first = clone();
  type(first, COMMANDS.replace('github:OWNER/docstrata', `git+file://${releasedPackage().dir}`));
  expect(first.git('show', '--name-only', '--format=').split('\n')).toEqual([
    '.gitattributes',
    '.github/workflows/docstrata.yml',
    'docs/features.md',
    'docstrata.config.json',
  ]);
  expect(first.git('status', '--porcelain', '--ignored')).toBe('');
  first.git('push', '-q');
  const { jobs } = parse(first.read('.github/workflows/docstrata.yml'));
  expect(jobs.review.steps.map(({ uses }) => uses)).toEqual(['actions/checkout@v5', 'OWNER/docstrata@v0']);

  // This colleague has no hook.
  dev.git('pull', '-q', 'origin', 'main');
  const review = await run(pullRequest(sources(30)), jobs.review.steps.at(-1).with);
  expect(review.status, review.log).toBe(0);
  expect(github.comments[0].body).toContain('went from 20 to 30');

  bare.git('update-ref', 'refs/heads/main', 'refs/pull/1/merge');
  const merged = await run(push('main', {}), jobs.commit.steps.at(-1).with);
  expect(merged.status, merged.log).toBe(0);
  expect(bare.git('show', 'main:docs/features.md')).toMatch(/30 items.*14 days.*3 times/s);

  const second = clone().write(sources(40));
  type(second, `${FOR_COLLEAGUES}\ngit commit -am Raise`);
  expect(second.git('show', 'HEAD:docs/features.md')).toContain('40 items');
});
