import { expect, it } from 'vitest';
import { diverge, staleCommits, team, unmerged } from '../../support/hooks.js';
import { lines, repo, template } from '../../support/project.js';

const rates = ({ base = 10, factor = 5 } = {}) => ({
  'src/rates.js': lines(
    `export const BASE = ${base};`,
    '',
    `export const FACTOR = ${factor};`,
    '',
    'export const FREE_FROM = BASE * FACTOR;',
  ),
});
const readme = (value, words = 'ship free', file = 'rates.js') =>
  `# Shop\r\n\r\nOrders of €${value}<!-- {@value ./src/${file}#FREE_FROM} --> or more ${words}.\r\n`;

function marked(files) {
  const project = team(files);
  project.run('init');
  project.commit();
  return project;
}

const shop = template(() => marked({ ...rates(), 'README.md': readme(50) }));

it.each(['merge topic', 'rebase main topic', 'cherry-pick topic'])(
  'git %s gives a marker the value that neither side had',
  async (command) => {
    const project = diverge(shop(), rates({ base: 20 }), rates({ factor: 6 }));
    project.git(...command.split(' '));
    expect(project.read('README.md')).toBe(readme(120));
    expect(project.git('status', '--porcelain')).toBe('');
    expect(await staleCommits(project, 'HEAD~1..HEAD')).toEqual([]);
  },
);

it.each(['merge topic', 'rebase main topic'])('git %s joins a new value and a new sentence', (command) => {
  const project = diverge(shop(), rates({ base: 20 }), { 'README.md': readme(50, 'cost no postage') });
  project.git(...command.split(' '));
  expect(project.read('README.md')).toBe(readme(100, 'cost no postage'));
});

it('keeps a conflict in the sentence, with the merged value on both sides', () => {
  const project = diverge(
    shop(),
    { ...rates({ base: 20 }), 'README.md': readme(50, 'cost no postage') },
    { ...rates({ factor: 6 }), 'README.md': readme(50, 'travel free') },
  );
  project.tryGit('merge', 'topic');
  expect(unmerged(project)).toEqual(['README.md']);
  expect(project.read('README.md')).toMatch(/<{7}.*€120<.*travel free.*={7}.*€120<.*no postage.*>{7}/s);
});

it('leaves only the code in conflict when both sides changed one constant', () => {
  const project = diverge(shop(), rates({ base: 20 }), rates({ base: 30 }));
  project.tryGit('merge', 'topic');
  expect(unmerged(project)).toEqual(['src/rates.js']);
  project.commit(rates({ base: 40 }));
  expect(project.read('README.md')).toBe(readme(200));
});

it('follows a constant whose file the other side moved', () => {
  const project = diverge(shop(), rates({ base: 20 }), {
    'src/rates.js': null,
    'src/fees.js': rates()['src/rates.js'],
    'README.md': readme(50, 'ship free', 'fees.js'),
  });
  project.git('merge', 'topic');
  expect(project.read('README.md')).toBe(readme(100, 'ship free', 'fees.js'));
});

it('joins changes to neighbouring rows of an aligned table', () => {
  const plans = (free, team) => ({
    'plans.js': `export const PLANS = {\n  free: { seats: ${free} },\n\n  team: { seats: ${team} },\n};\n`,
  });
  const page = (...rows) =>
    lines('<!-- {@table ./plans.js#PLANS key as Plan, seats as Seats} -->', '', ...rows);
  const start = page(
    '| Plan | Seats | Suits  |',
    '| ---- | ----- | ------ |',
    '| free | 1     | Trying |',
    '| team | 5     | Work   |',
  );
  const project = diverge(marked({ ...plans(1, 5), 'plans.md': start }), plans(1000000, 5), plans(1, 500000));
  project.git('merge', 'topic');
  expect(project.read('plans.md')).toBe(
    page(
      '| Plan | Seats   | Suits  |',
      '| ---- | ------- | ------ |',
      '| free | 1000000 | Trying |',
      '| team | 500000  | Work   |',
    ),
  );
});

it('install gives the attribute to a page that was marked after init, in this clone alone', () => {
  const project = team({ ...rates(), 'README.md': readme(50), 'plain.md': '# Plain\n' });
  project.run('install');
  expect(project.git('check-attr', 'merge', 'README.md', 'plain.md')).toBe(
    'README.md: merge: docstrata\nplain.md: merge: unspecified',
  );
  expect(project.git('status', '--porcelain')).toBe('');
  expect(project.run('install').stdout).toBe('');
});

it("init leaves a page's own way of merging alone", () => {
  const project = repo({ ...rates(), 'README.md': readme(50), '.gitattributes': '*.md merge=union\n' });
  project.run('init');
  expect(project.git('check-attr', 'merge', 'README.md')).toBe('README.md: merge: union');
});

it('builds the generated pages although Git alone would leave a marked fence in conflict', async () => {
  const version = (major, minor) => ({
    'version.js': `export const MAJOR = ${major};\n\nexport const MINOR = ${minor};\n`,
  });
  const page = (number) =>
    lines(
      '<!-- npm i shop@{@value ./version.js#MAJOR}.{@value ./version.js#MINOR} -->\n',
      `\`\`\`sh\nnpm i shop@${number}\n\`\`\``,
    );
  const project = diverge(
    marked({ ...version(1, 0), 'README.md': page('1.0'), 'a.js': '//@@ # Shop\n' }),
    { ...version(2, 0), 'b.js': '//@@ ## Baskets\n' },
    { ...version(1, 4), 'c.js': '//@@ ## Coupons\n' },
  );
  project.git('rebase', 'main', 'topic');
  expect(project.read('README.md')).toBe(page('2.4'));
  expect(await staleCommits(project, 'main..topic')).toEqual([]);
});

it.each(['merge topic', 'rebase main topic'])(
  'git %s merges a marked page that is a source too',
  async (command) => {
    const page = (words) => ({ 'README.md': `##@@ FeatureDoc @@##\r\n${readme(50, words)}` });
    const project = diverge(
      marked({ ...rates(), ...page('ship free') }),
      page('cost no postage'),
      rates({ base: 20 }),
    );
    project.git(...command.split(' '));
    expect(project.read('docs/features.md')).toMatch(/€100.*cost no postage/);
    expect(await staleCommits(project, 'HEAD~1..HEAD')).toEqual([]);
  },
);

it('gives each rebased commit of a nested project its own value', async () => {
  const inShop = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`shop/${path}`, text]));
  const project = repo(inShop({ ...rates(), 'README.md': readme(50) }));
  project.run('-C', 'shop', 'init');
  project.commit();
  diverge(project, [inShop(rates({ base: 20 })), inShop(rates({ base: 30 }))], inShop(rates({ factor: 6 })));
  project.git('rebase', 'main', 'topic');
  expect(project.git('show', 'HEAD~1:shop/README.md')).toContain('€120<');
  expect(project.read('shop/README.md')).toBe(readme(180));
});

it('takes the incoming value on a branch that keeps no pages', () => {
  const project = shop();
  project.run('init', '--branches', 'main');
  project.commit();
  diverge(
    project,
    { ...rates({ factor: 6 }), 'README.md': readme(50, 'cost no postage') },
    rates({ base: 20 }),
  );
  project.git('checkout', '-q', 'topic');
  project.git('merge', 'main');
  expect(project.read('README.md')).toBe(readme(100, 'cost no postage'));
});
