import { describe, expect, it } from 'vitest';
import { committedPage, expectPromiseKept } from '../support/hooks.js';
import { newRepo } from '../support/project.js';
import { SAMPLES } from '../support/samples.js';

describe.each(Object.entries(SAMPLES))('%s', (dialect, { path, text }) => {
  it('is named when nothing is found, detected by init, and then served by the hook and diff', () => {
    const project = newRepo({ [path]: text });
    expect(project.run('build', '--dialects', 'featuredoc').stderr).toContain(
      `${path} looks like ${dialect}`,
    );
    project.run('init');
    expect(JSON.parse(project.read('docstrata.config.json')).dialects).toEqual([
      'featuredoc',
      ...(dialect === 'kss-node' ? [] : ['kss']),
      dialect,
    ]);
    project.commit();
    project.commit({ [path]: text.replace('au lait', 'noir') });
    const page = project.git('grep', '-l', 'Café noir', '--', 'docs');
    expect(committedPage(project, page)).not.toContain('au lait');
    expectPromiseKept(project);
    expect(JSON.parse(project.run('diff', 'HEAD~1', '--format', 'json').stdout).changes).toMatchObject([
      { kind: 'changed' },
    ]);
  });
});
