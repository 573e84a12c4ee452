import { expect, it } from 'vitest';
import { citedFile } from '../../../src/engine/extract/tags/citedFile.js';
import { checkCovers } from '../../../src/engine/markers/covers.js';

/** The problems of a page beside these files. */
async function problemsOf(text, texts) {
  const all = Object.entries(texts).map(([path, code]) =>
    citedFile(path, Buffer.from(code), (_, __, make) => make()),
  );
  const at = async (path) => all.find((file) => file.path === path) ?? { fault: 'names no file.' };
  const allEndingIn = async (suffix) => all.filter(({ path }) => path.endsWith(suffix));
  const library = {
    at,
    named: (path) => at(path.slice(2)),
    beside: async () => all,
    allEndingIn,
    endingIn: async () => [],
  };
  const markers = text.split('\n').flatMap((line, index) => {
    const tag = /\{@covers.*\}/.exec(line)?.[0];
    return tag ? { form: 'covers', text: tag, line: index + 1 } : [];
  });
  return (await checkCovers({ text, markers }, library)).map(({ line, message }) => `${line}: ${message}`);
}

const table = (...names) =>
  `| Name | Use |\n|-|-|\n${names.map((name) => `| ${name} | Some text |\n`).join('')}\n`;
const gone = (problems) => problems.flatMap((each) => /^\d+: \S+(?= is listed)/.exec(each) ?? []);
const ENV = '<!-- {@covers env ./a.py} -->\n\n';
const SETTINGS = {
  'a.py': 'import os\nA = os.environ["DB_URL"]\nB = os.getenv("PORT", 80)\nC = os.getenv("LOG_LEVEL")\n',
};
const PROPS = '<!-- {@covers ./a.ts#Props} -->\n\n';
const SLIDER = {
  'a.ts': 'interface Props { min: 1; max: 1; step: 1 }\ninterface Range { min: 1; max: 1; count: 1 }',
};

it('names each variable that readers cannot find on the page', async () => {
  expect(await problemsOf(`${ENV}Set DB\\_URL and SMTP_PORT. <!-- LOG_LEVEL -->`, SETTINGS)).toEqual([
    '1: {@covers env ./a.py} finds PORT at a.py:3, which this page never mentions.',
    '1: {@covers env ./a.py} finds LOG_LEVEL at a.py:4, which this page never mentions.',
  ]);
});

it('names a row that the code no longer has, at its line', async () => {
  expect(
    await problemsOf(PROPS + table('`min`', '[`max`](#max)', '`step?`', '`dots`', '**Events**'), SLIDER),
  ).toEqual([
    '8: dots is listed here, but is not in the code of {@covers ./a.ts#Props}. Rename or delete it.',
  ]);
});

it('tells headings that are variables from ordinary ones', async () => {
  const page = `${ENV}## DB_URL\n## PORT {#port}\n### Example\n## OLD_KEY\n## LOG_LEVEL\n## FAQ\n## See also\n`;
  expect(gone(await problemsOf(page, SETTINGS))).toEqual(['6: OLD_KEY']);
});

it('reads a table in HTML', async () => {
  const rows = ['min', 'max', 'dots'].map((name) => `<tr>\n<td>${name}</td><td>Text</td></tr>\n`).join('');
  expect(gone(await problemsOf(`${PROPS}<table>\n${rows}</table>`, SLIDER))).toEqual(['8: dots']);
});

it('passes over a variable that another file reads, or that the page calls removed', async () => {
  const page =
    ENV + table('DB_URL', 'PORT', 'LOG_LEVEL', 'WORKERS', 'OLD_KEY', '~~OLDER_KEY~~', 'HTTPS_PROXY');
  const texts = { ...SETTINGS, 'b.py': 'count = read("WORKERS")  # Not OLD_KEY\n' };
  expect(gone(await problemsOf(page, texts))).toEqual(['9: OLD_KEY']);
});

it('passes over a variable whose name the code puts together', async () => {
  const texts = { 'a.py': `${SETTINGS['a.py']}def secret(name): return open(os.environ[name + "_FILE"])\n` };
  const page = ENV + table('DB_URL', 'PORT', 'DB_URL_FILE', 'OLD_FILE');
  expect(gone(await problemsOf(page, texts))).toEqual(['8: OLD_FILE']);
});

it('passes over the heading of a function among those of props', async () => {
  const page = `${PROPS}## min\n## max\n## dots\n## clamp(value)\n`;
  expect(gone(await problemsOf(page, { ...SLIDER, 'b.ts': 'export function clamp() {}' }))).toEqual([
    '5: dots',
  ]);
});

it("knows which rows are an element's attributes", async () => {
  const texts = { 'a.ts': 'interface Props extends React.HTMLAttributes<HTMLDivElement> { min: 1; max: 1 }' };
  const page = PROPS + table('min', 'max', 'className', 'tabIndex', 'onBlur', 'dots');
  expect(gone(await problemsOf(page, texts))).toEqual(['10: dots']);
});

it('leaves other tables alone, also one that shares some names', async () => {
  const page = `## Slider\n${PROPS}${table('min', 'max', 'step')}${table('chrome', 'firefox')}## Range\n${table('min', 'max', 'count')}`;
  expect(await problemsOf(page, SLIDER)).toEqual([]);
});

it('holds the table of each section against its own marker', async () => {
  const range = `## Range\n<!-- {@covers ./a.ts#Range} -->\n\n${table('min', 'max', 'count', 'step')}`;
  expect(gone(await problemsOf(`## Slider\n${PROPS}${table('min', 'max', 'step')}${range}`, SLIDER))).toEqual(
    ['18: step'],
  );
});

it('calls no row gone that a base from another package may have', async () => {
  const texts = {
    'a.ts': "import { Box } from 'lib';\ninterface Props extends Omit<Box, 'color'> { min: 1; max: 1 }",
  };
  expect(gone(await problemsOf(PROPS + table('min', 'max', 'margin', 'color'), texts))).toEqual(['8: color']);
});

it.each([
  ['./a.ts', 'is malformed'],
  ['env ./a.ts', 'finds no environment variable in a.ts'],
  ['./a.ts#Prop', 'Did you mean Props?'],
])('reports {@covers %s}', async (argument, message) => {
  expect(await problemsOf(`<!-- {@covers ${argument}} -->`, SLIDER)).toEqual([
    expect.stringContaining(message),
  ]);
});
