import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { writeScript } from '../support/hooks.js';
import { CHECKOUT, folder, newRepo } from '../support/project.js';

const { jobs } = parse(readFileSync(join(CHECKOUT, '.github/workflows/release.yml'), 'utf8'));

/** A small package with a committed bundle, its remote, and a `gh` that keeps releases as folders, with a dot file for each state. */
function host() {
  const [bare, hub, dev] = [folder(), folder(), newRepo()];
  bare.git('init', '-q', '--bare');
  writeScript(
    hub,
    'bin/gh',
    `release='${hub.dir}'/$3
is() { if test -e "$release/.$1"; then echo true; else echo false; fi; }
case $2:$5 in
  view:) test -d "$release" ;;
  view:isDraft) is draft ;;
  view:isImmutable) is immutable ;;
  view:assets) ls "$release" ;;
  create:*) mkdir "$release" && cp "$4" "$release" ;;
  upload:*) test "$(is immutable)" = false && cp "$4" "$release" ;;
  edit:) test "$4" = --draft=false && rm "$release/.draft" ;;
  *) exit 2 ;;
esac`,
  );

  function tag(name, { version = name.slice(1), bundled = name } = {}) {
    const commit = dev.commit({
      'package.json': { name: 'docstrata', version, files: ['dist'], scripts: { bundle: 'cp -R src' } },
      'package-lock.json': { lockfileVersion: 3, packages: {} },
      'src/cli.js': name,
      'dist/cli.js': bundled,
    });
    dev.git('tag', '-am', name, name);
    dev.git('push', '-q', bare.dir, name);
    return commit;
  }

  const log = [];

  /** The output of the step that failed, if one did. */
  function replay(job, name) {
    const workspace = folder();
    workspace.git('clone', '-q', '--depth=1', '--branch', name, `file://${bare.dir}`, '.');
    const env = {
      PATH: hub.path('bin') + delimiter + process.env.PATH,
      GITHUB_REF_NAME: name,
      RUNNER_TEMP: folder().dir,
      npm_config_cache: hub.path('cache'),
      npm_config_offline: 'true',
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
    };
    for (const { run } of jobs[job].steps.filter((step) => step.run)) {
      const { status, output } = workspace.spawn('bash', ['-ec', run], { env });
      log.push(output);
      if (status !== 0) return output;
    }
    return undefined;
  }
  return { bare, hub, tag, replay, log };
}

it('releases only a tag that is the version, with a current bundle', () => {
  const { tag, replay } = host();
  tag('v1.0.0');
  tag('v1.0.1', { version: '1.0.0' });
  tag('v1.0.2', { bundled: 'old' });
  expect(replay('check', 'v1.0.0')).toBeUndefined();
  expect(replay('check', 'v1.0.1')).toContain('package.json says 1.0.0');
  expect(replay('check', 'v1.0.2')).toContain('dist/ is stale');
  expect(jobs.publish.needs).toBe('check');
});

it('attaches the tarball, and moves the major tag forwards only', () => {
  const { bare, hub, tag, replay } = host();
  for (const name of ['v1.9.0', 'v1.10.0']) {
    const commit = tag(name);
    expect(replay('publish', name)).toBeUndefined();
    expect(bare.git('rev-parse', 'v1')).toBe(commit);
  }
  expect(hub.spawn('tar', ['xzOf', 'v1.10.0/docstrata-1.10.0.tgz', 'package/dist/cli.js']).stdout).toBe(
    'v1.10.0',
  );
  expect(replay('publish', 'v1.9.0')).toBeUndefined();
  expect(bare.git('show', 'v1:dist/cli.js')).toBe('v1.10.0');
});

it.each([
  ['a draft', ['.draft'], ['docstrata-1.0.0.tgz'], false],
  [
    'an immutable release',
    ['.immutable', 'docstrata-1.0.0.tgz'],
    ['.immutable', 'docstrata-1.0.0.tgz'],
    false,
  ],
  ['an immutable release without the tarball', ['.immutable'], ['.immutable'], true],
])('moves the major tag when it finds %s', (_, before, after, warns) => {
  const { bare, hub, tag, replay, log } = host();
  const commit = tag('v1.0.0');
  for (const name of before) hub.write({ [`v1.0.0/${name}`]: '' });
  expect(replay('publish', 'v1.0.0')).toBeUndefined();
  expect(bare.git('rev-parse', 'v1')).toBe(commit);
  expect(readdirSync(hub.path('v1.0.0')).sort()).toEqual(after);
  expect(log.join().includes('::warning::')).toBe(warns);
});
