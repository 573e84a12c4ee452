import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isReformatted } from '../../src/engine/output/isReformatted.js';
import { withJsoncIgnores, withYamlIgnores } from '../../src/jobs/init/withIgnores.js';
import { CHECKOUT, newRepo } from '../support/project.js';

const modules = join(import.meta.dirname, 'node_modules');
const prettier = await import(join(modules, 'prettier/index.mjs'));

const UNTIDY = [
  '* one *thing*, 2 * 3, snake_case_',
  '* see https://example.com',
  '',
  '1) first',
  '1) second',
  '',
  '|a|b|',
  '|-|:-:|',
  '|long cell|__2__|',
  '',
  '```js',
  "const f = x => ({'a': .50, b: 'it\\'s', c: 0XAB})",
  '```',
  '```css',
  'a{color:#FFF;margin:.5PX}',
  '```',
  '```html',
  '<ul><li>One<li><input type=text></ul>',
  '```',
  '```md',
  '* inner',
  '```',
  '***',
  'Last word.',
].join('\n');
const SOURCES = {
  'src/a.py': `## Shop\n\n${UNTIDY}\n`.replace(/^(?=.|\n)/gm, '##@@ '),
};
const README =
  '# Shop\n\n<details>\n<summary>Rules</summary>\n<!-- docstrata:begin -->\n<!-- docstrata:end -->\n</details>\n';
const settings = (...files) =>
  `{\n  "sources": ["src"],\n  "regions": [\n${files.map((file) => `    {\n      "file": "${file}",\n      "page": "features.md"\n    }`).join(',\n')}\n  ]\n}\n`;

function tool(project, name, ...args) {
  return project.spawn(process.execPath, [join(modules, '.bin', name), ...args]);
}

function initialised(files, ...flags) {
  const project = newRepo(files);
  expect(project.run(...flags, 'init')).toMatchObject({ status: 0 });
  expect(project.run(...flags, 'build')).toMatchObject({ status: 0 });
  expect(project.run(...flags, 'init').stdout).toContain('Already set up');
  return project;
}

describe('after init', () => {
  it('passes all three tools, over folders and by file name', () => {
    const project = initialised({
      ...SOURCES,
      '.prettierrc': '{}\n',
      '.markdownlintignore': 'vendor\n',
      '.markdownlint.json': '{ "MD033": false }\n',
      '.markdownlint-cli2.jsonc': '{ "noProgress": true }\n',
      'docstrata.config.json': settings('README.md', 'guide.mdx'),
      'README.md': README,
      'guide.mdx': '# Guide\n\n{/* docstrata:begin */}\n{/* docstrata:end */}\n',
    });
    for (const command of [
      ['prettier', '--check', '.'],
      ['prettier', '--write', join(project.dir, 'docs/features.md'), 'README.md', 'guide.mdx'],
      ['markdownlint', '.'],
      ['markdownlint', '--fix', join(project.dir, 'docs/features.md'), 'README.md'],
      ['markdownlint-cli2', '**/*.md'],
      ['markdownlint-cli2', '--fix', join(project.dir, 'docs/features.md'), 'README.md'],
    ]) {
      const { status, output } = tool(project, command[0], ...command.slice(1));
      expect(status, `${command}\n${output}`).toBe(0);
    }
    expect(project.run('check')).toMatchObject({ status: 0 });
  });

  it('still reports hand-written files, in a package under settings that are code', () => {
    const project = initialised(
      {
        'app/src/a.py': SOURCES['src/a.py'],
        'app/src/a.css': '/*\nButton\n\nStyleguide button\n*/\n',
        'app/docs/notes.md': '*  x\n',
        'app/docs/styleguide/notes.md': '*  x\n',
        '.pre-commit-config.yaml':
          'repos:\n  - repo: local\n    hooks:\n      - id: prettier\n      - id: markdownlint\n',
        '.markdownlint-cli2.mjs': 'export default { config: { MD041: false } };\n',
      },
      '-C',
      'app',
    );
    for (const [name, ...args] of [
      ['prettier', '-l', '.'],
      ['markdownlint', '.'],
      ['markdownlint-cli2', '**/*.md'],
    ]) {
      const { output } = tool(project, name, ...args);
      expect(new Set(output.match(/^app\/[^\s:]+/gm)), output).toEqual(
        new Set(['app/docs/notes.md', 'app/docs/styleguide/notes.md']),
      );
      if (name === 'markdownlint-cli2') expect(output).not.toContain('MD041');
    }
  });

  it('commits current pages through lint-staged', () => {
    const project = initialised({
      ...SOURCES,
      '.lintstagedrc': JSON.stringify({ '*.md': `"${join(modules, '.bin/prettier')}" --write` }),
      'docstrata.config.json': settings('README.md'),
      'README.md': `${README}\n*  by hand\n`,
    });
    project.git('add', '-A');
    const lintStaged = join(CHECKOUT, 'node_modules/.bin/lint-staged');
    expect(project.spawn(process.execPath, [lintStaged, '--no-stash'])).toMatchObject({ status: 0 });
    expect(project.read('README.md')).toContain('- by hand');
    expect(project.run('hook', '--check')).toMatchObject({ status: 0, output: '' });
  });

  it('keeps CRLF, and adds nothing for a tool that is not used', () => {
    const project = initialised({
      ...SOURCES,
      '.prettierignore': 'dist\r\n',
      'docstrata.config.json': settings('README.md'),
      'README.md': README.replaceAll('\n', '\r\n'),
    });
    expect(project.read('.prettierignore')).toMatch(/^dist\r\n(?:.*\r\n)+$/);
    expect(project.read('README.md')).toContain('<!-- prettier-ignore-start -->\r\n');
    expect(project.read('README.md')).not.toMatch(/[^\r]\n|markdownlint/);
    expect(project.git('status', '--short')).not.toContain('markdownlint');
  });

  it.each([
    ['jsonc', '{\n  // Ours\n  "config": { "MD013": false }, // long\n  "globs": ["a", "b"] // why\n}\n'],
    ['jsonc', '{\n  "ignores": ["vendor"],\n  "globs": ["a", "b"]\n}\n'],
    ['jsonc', '{\n  "ignores": [\n    "vendor" // theirs\n  ]\n}\n'],
    ['yaml', '# Ours\nconfig:\n  MD013: false # long\n'],
    ['yaml', 'ignores:\n  - "vendor" # theirs\n\n# Rules\nfix: true\n'],
    ['yaml', 'ignores: [vendor] # theirs\nfix: true\n'],
  ])('keeps %s settings as Prettier likes them: %j', async (kind, original) => {
    const add = kind === 'yaml' ? withYamlIgnores : withJsoncIgnores;
    const format = (text) => prettier.format(text, { filepath: `a.${kind}` });
    const text = await format(original);
    const edited = add(text, ['docs/a.md', 'docs/b/**/*.md']) ?? '';
    for (const kept of ['docs/b/**/*.md', ...(text.match(/(?:#|\/\/) \w+|vendor|MD013/g) ?? [])])
      expect(edited).toContain(kept);
    expect(edited).toBe(await format(edited));
    expect(add(edited, ['docs/a.md'])).toBe(edited);
  });
});

describe('a page that Prettier rewrote', () => {
  it.each([{}, { proseWrap: 'always', printWidth: 20, singleQuote: true, semi: false, useTabs: true }])(
    'is told from one with a changed word, under %j',
    async (options) => {
      const formatted = await prettier.format(UNTIDY, { parser: 'markdown', ...options });
      expect(isReformatted(UNTIDY, formatted)).toBe(true);
      for (const [from, to] of [
        ['Last', 'last'],
        ['word.', 'word?'],
        ['0.5', '0.6'],
        ['const', 'let'],
        ['3', '4'],
      ])
        expect(isReformatted(UNTIDY, formatted.replace(from, to)), to).toBe(false);
    },
  );

  it('is blamed on a formatter by check, the hook and build', () => {
    const project = newRepo({
      ...SOURCES,
      'docstrata.config.json': settings('README.md'),
      'README.md': README,
    });
    project.run('build');
    tool(project, 'prettier', '--write', '.');
    project.git('add', '-A');
    for (const command of [['check'], ['hook', '--check']])
      expect(project.run(...command).stderr).toMatch(/formatting differs in .*README.md.*likely cause/);
    for (const command of ['hook', 'build']) {
      const { stderr } = project.run(command);
      expect(stderr.match(/formatter is the likely cause/g), stderr).toHaveLength(2);
      expect(stderr).not.toContain('by hand');
      tool(project, 'prettier', '--write', '.');
    }
  });
});
