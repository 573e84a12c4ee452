import { describe, expect, it } from 'vitest';
import { committedPage, diverge, staleCommits, team, unmerged, wrappedGit } from '../../support/hooks.js';
import { folder, kss, template } from '../../support/project.js';

const BASE = { 'a.js': '//@@ # Shop\n', 'a.css': kss('Cards', 'Styleguide cards') };
const REFUNDS = { 'refunds.ts': '//@@ ## Refunds\n', 'r.css': kss('Radio', 'Styleguide forms.radio') };
const SHIPPING = { 'shipping.ts': '//@@ ## Shipping\n', 's.css': kss('Select', 'Styleguide forms.select') };
const TAX = { 'tax.ts': '//@@ ## Tax\n' };

/** Both sides add to one page, create another, and change the style guide's contents. */
const diverged = template(() => diverge(team(BASE), [REFUNDS, TAX], SHIPPING));

async function expectExact(project, result) {
  expect(result.stderr).not.toContain('docstrata');
  expect(result, result.output).toMatchObject({ status: 0 });
  expect(project.git('status', '--porcelain')).toBe('');
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
}

describe('when the sources merge cleanly', () => {
  it.each([
    'merge topic',
    'merge -s recursive topic',
    'pull --no-rebase . topic',
    'pull --rebase . topic',
    'rebase main topic',
    'rebase --apply main topic',
    'rebase -i main topic',
    'cherry-pick main..topic',
  ])('git %s makes commits with the pages of their own sources', async (command) => {
    const project = diverged();
    await expectExact(project, project.tryGit(...command.split(' ')));
    expect(committedPage(project)).toBe('# Shop\n\n## Refunds\n\n## Shipping\n\n## Tax');
    expect(committedPage(project, 'docs/styleguide/README.md')).toMatch(/Radio.*\n.*Select/);
  });

  it('finds a single commit that is picked or reverted', async () => {
    const project = diverged();
    await expectExact(project, project.tryGit('cherry-pick', 'topic'));
    expect(committedPage(project)).toBe('# Shop\n\n## Shipping\n\n## Tax');
    await expectExact(project, project.tryGit('revert', '--no-edit', 'HEAD~1'));
    expect(committedPage(project)).toBe('# Shop\n\n## Tax');
  });

  it('is not misled by a rebase that has stopped', async () => {
    const project = diverged();
    project.commit({ 'z.ts': '//@@ ## Zones\n' });
    project.spawn('git', ['rebase', '-i', 'HEAD~2'], {
      env: { GIT_SEQUENCE_EDITOR: 'perl -pi -e s/^pick/edit/' },
    });
    await expectExact(project, project.tryGit('cherry-pick', 'topic'));
  });

  it('rebases merges, and merges branches that have two merge bases', async () => {
    const project = diverged();
    project.git('merge', 'topic');
    project.git('checkout', '-q', 'topic');
    project.git('merge', 'main~1');
    project.commit({ 'u.ts': '//@@ ## Units\n' });
    project.git('checkout', '-q', 'main');
    project.commit({ 'v.ts': '//@@ ## Vouchers\n' });
    await expectExact(project, project.tryGit('merge', 'topic'));
    project.git('checkout', '-qb', 'other', project.git('rev-list', '--max-parents=0', 'HEAD'));
    project.commit({ 'b.ts': '//@@ ## Baskets\n', 'b.css': kss('Box', 'Styleguide forms.box') });
    await expectExact(project, project.tryGit('rebase', '--rebase-merges', 'other', 'main'));
  });

  it.each(['merge --squash topic', 'cherry-pick -n main..topic'])('git %s stages exact pages', (command) => {
    const project = diverged();
    project.git(...command.split(' '));
    expect(project.run('check', '--staged').status).toBe(0);
    expect(project.tryGit('commit', '-qm', 'Squashed')).toMatchObject({ status: 0, output: '' });
  });

  it('pops a stash that holds built pages', () => {
    const project = team({ ...BASE, 'b.js': '\n' }).write({ 'b.js': '//@@ Stashed\n' });
    project.run('build');
    project.git('stash');
    project.commit(SHIPPING);
    expect(project.tryGit('stash', 'pop')).toMatchObject({ status: 0, stderr: '' });
    expect(project.read('docs/features.md')).toContain('# Shop\n\nStashed\n\n## Shipping');
  });

  it('keeps a copy of a stashed page that was edited by hand', () => {
    const project = team(BASE);
    project.write({ 'docs/features.md': `${project.read('docs/features.md')}\nBy hand\n` }).git('stash');
    project.commit(SHIPPING);
    const { status, stderr } = project.tryGit('stash', 'pop');
    expect(status).toBe(0);
    expect(project.read(/kept in (\S+)\./.exec(stderr)[1])).toContain('By hand');
  });

  it('leaves unstaged work alone, and merges from a linked worktree with CRLF', async () => {
    const project = diverged();
    project.git('config', 'core.autocrlf', 'true');
    const linked = folder();
    project.git('worktree', 'add', '-q', linked.dir, 'topic');
    linked.write({ 'a.js': '//@@ # Unstaged\r\n' }).git('merge', 'main');
    expect(linked.git('status', '--porcelain')).toBe(' M a.js');
    expect(await staleCommits(linked, 'HEAD')).toEqual([]);
  });

  it('merges the trees and builds once, for three pages', () => {
    const project = diverged();
    const { tools } = wrappedGit('echo "$*" >> "$tools/calls"');
    // Git puts its own folder first on the PATH of a driver.
    const driver = project.git('config', 'merge.docstrata.driver');
    project.git(
      'config',
      'merge.docstrata.driver',
      `echo driver >> ${tools.dir}/calls; PATH=${tools.dir}:$PATH; ${driver}`,
    );
    project.git('merge', 'topic');
    const times = (pattern) => tools.read('calls').match(pattern).length;
    expect([
      times(/^driver/gm),
      times(/merge-tree --write/g),
      times(/^(?:grep|diff-tree -r -z) /gm) <= 2,
    ]).toEqual([3, 1, true]);
  });

  it('builds as the hook does, with its flags and in each package', async () => {
    const project = team({
      'app/package.json': {},
      'app/a.css': kss('App', 'Styleguide app'),
      '.docignore': '/app/',
    });
    project.write({ 'loud.mjs': 'export default { process(section) { section.title += "!"; } };' });
    project.run('-C', 'app', 'init');
    const hook = project.read('.git/hooks/pre-commit');
    project
      .write({ '.git/hooks/pre-commit': hook.replace('-C app', '-C app --plugin ../loud.mjs') })
      .commit();
    diverge(
      project,
      { ...REFUNDS, 'app/b.css': kss('B', 'Styleguide app.b') },
      { ...SHIPPING, 'app/c.css': kss('C', 'Styleguide app.c') },
    );
    await expectExact(project, project.tryGit('merge', 'topic'));
    expect(committedPage(project, 'app/docs/styleguide/app.md')).toMatch(/## B![\s\S]*## C!/);
  });
});

describe('when the sources conflict', () => {
  const conflicting = template(() =>
    diverge(
      team(BASE),
      { ...REFUNDS, 'a.js': '//@@ # Store\n', 'a.css': kss('Cards', 'Flat.', 'Styleguide cards') },
      { ...SHIPPING, 'a.js': '//@@ # Market\n' },
    ),
  );

  it.each([
    ['merge topic', ['commit --no-edit']],
    ['cherry-pick topic', ['cherry-pick --continue']],
    ['rebase main topic', ['commit --no-edit', 'rebase --continue']],
  ])('git %s leaves only them unmerged, and the hook does the rest', async (command, rest) => {
    const project = conflicting();
    const { status, stderr } = project.tryGit(...command.split(' '));
    expect([status, unmerged(project)]).toEqual([1, ['a.js']]);
    expect(stderr.match(/runs no hook/g)?.length).toBe(command.startsWith('rebase') ? 1 : undefined);
    project
      .write({ 'a.js': '//@@ # Both\n', 'a.css': kss('Tiles', 'Styleguide cards') })
      .git('add', 'a.js', 'a.css');
    for (const step of rest) {
      expect(project.tryGit(...step.split(' '))).toMatchObject({
        status: 0,
        stderr: expect.not.stringContaining('warning'),
      });
    }
    expect(await staleCommits(project, 'HEAD')).toEqual([]);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  it('in code alone, even git rebase --continue commits exact pages', async () => {
    const project = diverge(
      team({ ...BASE, 'code.js': '1\n' }),
      { ...REFUNDS, 'code.js': '2\n' },
      { ...SHIPPING, 'code.js': '3\n' },
    );
    expect(project.tryGit('rebase', 'main', 'topic').status).toBe(1);
    project.write({ 'code.js': '4\n' }).git('add', 'code.js');
    await expectExact(project, project.tryGit('rebase', '--continue'));
  });

  it('only as documentation, the merge goes through and the error is told', () => {
    const project = diverge(team(BASE), REFUNDS, { 'other.css': kss('Round', 'Styleguide forms.radio') });
    expect(project.tryGit('merge', 'topic')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/error: duplicate reference forms.radio[\s\S]*stay stale/),
    });
  });
});

describe('when Git makes a commit with stale pages', () => {
  /** Both sides make the same change to the page, so Git sees nothing to merge. */
  const twins = (more = []) =>
    diverge(team(BASE), [{ 'b.js': '//@@ Same\n', 'b.txt': '' }, ...more], { 'c.js': '//@@ Same\n' });
  const twinsAndCode = template(() => twins([{ 'code.js': '' }]));

  it.each(['merge topic', 'rebase main topic', 'cherry-pick topic~1', 'cherry-pick main..topic'])(
    'git %s is followed by staged pages and a message',
    (command) => {
      const project = twinsAndCode();
      const { status, stderr } = project.tryGit(...command.split(' '));
      expect(status).toBe(0);
      expect(stderr.match(/docstrata.*|.*warning.*/g)).toEqual([
        expect.stringMatching(/left stale pages.*staged.*updated docs\/features.md/),
        ...(/main/.test(command) ? [expect.stringMatching(/stale in commits \w+ and \w+\. To mend/)] : []),
      ]);
      expect(project.git('status', '--porcelain')).toBe('M  docs/features.md');
      expect(committedPage(project)).toBe('# Shop\n\nSame');
      expect(project.run('check', '--staged').status).toBe(0);
    },
  );

  it('nothing is staged after a fast-forward or a commit that skipped the hook on purpose', () => {
    const project = twins();
    project.git('branch', 'behind');
    project.git('merge', 'topic');
    project.git('reset', '-q', '--hard');
    project.git('checkout', '-q', 'behind');
    project.git('merge', 'main');
    expect(project.git('status', '--porcelain')).toBe('');
    project.write({ 'a.js': '//@@ # Skipped\n' }).git('commit', '--no-verify', '-am', 'Skip');
    expect(project.git('status', '--porcelain')).toBe('');
  });
});

const deletedOnOneSide = template(() => diverge(team({ ...BASE, ...REFUNDS }), { 'r.css': null }, SHIPPING));

it.each(['merge topic', 'rebase main topic', 'cherry-pick topic'])(
  'git %s of a page that one side deleted ends with docstrata hook',
  async (command) => {
    const project = deletedOnOneSide();
    expect(project.tryGit(...command.split(' ')).status).toBe(1);
    expect(unmerged(project)).toEqual(['docs/styleguide/forms.md']);
    expect(project.run('hook')).toMatchObject({
      status: 0,
      stderr: 'docstrata: updated docs/styleguide/forms.md.\n',
    });
    await expectExact(project, project.tryGit(command.split(' ')[0], '--continue'));
  },
);

it('merges as text on a Git without merge-tree --write-tree', () => {
  const project = diverged();
  const { PATH } = wrappedGit(
    'case "$*" in *merge-tree*) echo "usage: git merge-tree A B C" >&2; exit 129;; esac',
  );
  project.git(
    'config',
    'merge.docstrata.driver',
    `PATH='${PATH}'; ${project.git('config', 'merge.docstrata.driver')}`,
  );
  expect(project.tryGit('merge', 'topic').status).toBe(1);
  expect(project.read('docs/features.md')).toMatch(/<{7} .*\n## Shipping\n={7}\n## Refunds/);
});
