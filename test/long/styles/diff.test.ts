import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CHECKOUT, CLI, folder, repo } from '../../support/project.js';
import { component, siteSettings } from '../../support/styles.js';
import { hosted } from '../../support/workflow.js';

const BUTTON = component('Button', '<a class="button">Go</a>');
const button = (border) => `${BUTTON}.button { border: ${border} }\n`;
const LESS_PACKAGE = { 'node_modules/less': { link: join(CHECKOUT, 'node_modules/less') } };
const LESS = {
  '.gitignore': 'node_modules\n',
  'a.less': button('1px solid'),
  ...siteSettings({ css: ['a.less'] }, { staleHints: false }),
};
const titlesIn = ({ stdout }) => JSON.parse(stdout).styles.map(({ title }) => title);

describe('diff', () => {
  it('names the component and the line, and leaves the exit code alone', () => {
    const project = repo({ 'a.css': button('1px solid'), ...siteSettings({}) });
    const { status, stdout } = project
      .write({ 'a.css': button('9px dotted red') })
      .run('diff', '--exit-code');
    expect(status).toBe(0);
    for (const part of ['Button', '1px solid → 9px dotted red', 'a.css:8']) expect(stdout).toContain(part);
  });

  it('loads the cascade only when a stylesheet has changed', () => {
    const project = repo({ 'a.css': button('1px solid'), ...siteSettings({}) });
    const loadsIt = (files) =>
      project
        .write(files)
        .spawn('node', [CLI, 'diff'], { env: { NODE_DEBUG: 'module,esm' } })
        .stderr.includes('reviewStyles');
    expect([loadsIt({ 'a.js': 'run();' }), loadsIt({ 'a.css': button('0') })]).toEqual([false, true]);
  });

  it('runs no code of the project without --compile', () => {
    const project = repo({
      ...LESS,
      'node_modules/less/index.js': "require('fs').writeFileSync('ran', '');",
    });
    project.write({ 'a.less': button('0') });
    expect(project.run('diff').stdout).toContain('--compile');
    expect(project.has('ran')).toBe(false);
    project.run('diff', '--compile');
    expect(project.has('ran')).toBe(true);
  });

  it('compiles both sides, and leaves the working tree, the index, the refs and the temporary folder alone', () => {
    const project = repo({ ...LESS, ...LESS_PACKAGE }).write({ 'a.less': button('0') });
    const state = () => [
      project.git('status', '--porcelain', '--ignored'),
      project.git('ls-files', '-s'),
      project.git('for-each-ref'),
      project.read('a.less'),
    ];
    const [before, temp] = [state(), folder()];
    const result = project.spawn('node', [CLI, 'diff', '--compile', '--format', 'json'], {
      env: temporaryIn(temp),
    });
    expect(titlesIn(result)).toEqual(['Button']);
    expect([state(), copiesIn(temp)]).toEqual([before, []]);
  });

  it.skipIf(process.platform === 'win32')('removes the temporary folder when it is interrupted', () => {
    const interrupt = "process.kill(process.pid, 'SIGINT');";
    const project = repo({ ...LESS, ...LESS_PACKAGE, 'stop.js': interrupt });
    project.write({ 'a.less': `@plugin "stop";\n${button('0')}` });
    const temp = folder();
    const { status, stdout } = project.spawn('node', [CLI, 'diff', '--compile'], { env: temporaryIn(temp) });
    expect([status, stdout, copiesIn(temp)]).toEqual([null, '', []]);
  });

  it("runs templates only with --compile, and with the head's partials and data", () => {
    const css = (color) => `${component('Card', 'card.hbs')}.button { color: ${color} }\n`;
    const project = repo({
      'a.css': css('red'),
      'card.hbs': '<p>{{> button}}</p>',
      'button.hbs': '<a class="{{kind}}">Go</a>',
      'card.json': { kind: 'button' },
      ...siteSettings({}),
    });
    project.commit({ 'a.css': css('blue') });
    project.write({ 'button.hbs': '<a>Go</a>' });
    const { stdout } = project.run('diff', 'HEAD~', 'HEAD');
    expect(stdout).toContain('--compile');
    expect(stdout).not.toContain('blue');
    expect(titlesIn(project.run('diff', 'HEAD~', 'HEAD', '--compile', '--format', 'json'))).toEqual(['Card']);
  });
});

describe('the Action', () => {
  const FORK = { name: 'pull_request_target', from: 'guest/shop' };

  it("comments on a fork's plain CSS, with the base's settings, and leaves `changed` alone", async () => {
    const host = await hosted({
      '.gitignore': 'dist\n',
      'a.css': button('1px solid'),
      ...siteSettings({ css: ['a.css'] }),
    });
    const event = host.pullRequest({ 'a.css': button('9px dotted red'), ...siteSettings({ css: [] }) }, FORK);
    const { status, outputs } = await host.run(event);
    expect([status, outputs.changed]).toEqual([0, 'false']);
    expect(host.github.comments[0].body).toContain('9px dotted red');
    expect(host.github.comments[0].body).toContain(`${event.payload.pull_request.head.sha}/a.css#L8`);
  });

  it('says that Less was not compared, and compares it with the input compile', async () => {
    const host = await hosted(LESS);
    const event = host.pullRequest({ 'a.less': button('9px dotted red') });
    const workspace = host.checkout(event).write(LESS_PACKAGE);
    expect((await host.run(event, {}, { workspace })).summary).toContain('compile');
    expect(host.github.comments[0].body).toContain('were not compared');
    expect((await host.run(event, { compile: true }, { workspace })).status).toBe(0);
    expect(host.github.comments[0].body).toContain('9px dotted red');
  });

  it('refuses compile for an untrusted head, even in a checkout of the base', async () => {
    const host = await hosted(LESS);
    const event = host.pullRequest({ 'a.less': button('0') }, FORK);
    for (const each of [event, host.workflowRun({ ...event, name: 'pull_request' })]) {
      const { status, log } = await host.run(each, { mode: 'comment', compile: true });
      expect([status, log]).toEqual([1, expect.stringContaining(`Under ${each.name}, compile is refused`)]);
    }
  });
});

function temporaryIn({ dir }) {
  return { TMPDIR: dir, TEMP: dir };
}

/** Node.js keeps its compile cache there too. */
function copiesIn({ dir }) {
  return readdirSync(dir).filter((name) => name.startsWith('docstrata-'));
}
