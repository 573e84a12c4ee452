// npm run bench [-- --rounds N] [-- --large]
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DIALECT_NAMES } from '../src/dialects/registry.js';
import { type Corpus, makeCorpus } from './corpus.js';
import { type Job, medians, peakMemory } from './measure.js';
import { makeStyleGuide } from './styleGuide.js';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, large: { type: 'boolean' } },
});
// Reading the certificates doubles the start-up of Node.js, which would flatter every ratio.
delete process.env.NODE_EXTRA_CA_CERTS;
const rounds = Number(values.rounds);
const cli = process.env.DOCSTRATA_CLI ?? join(import.meta.dirname, '../dist/cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'docstrata-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const node = ({ root }: Pick<Corpus, 'root'>, ...args: string[]): Job => ({
  command: [process.execPath, ...args],
  cwd: root,
});

/** With no pages and an empty cache, which it fills. The other jobs' cache and pages are put back afterwards. */
function coldBuild(corpus: Corpus, ...flags: string[]): Job {
  const cache = join(corpus.root, '.git/docstrata');
  return {
    ...node(corpus, cli, 'build', '--out', 'cold', ...flags),
    before: () => existsSync(cache) && renameSync(cache, `${cache}-aside`),
    after() {
      for (const folder of [cache, join(corpus.root, 'cold')]) rmSync(folder, { recursive: true });
      if (existsSync(`${cache}-aside`)) renameSync(`${cache}-aside`, cache);
    },
  };
}

let edits = 0;
const rule = (): string => `//@@ - Rule number ${++edits}\n`;

/** Each round is a real commit, so the cache ages as it does in use. */
function hookAfter(corpus: Corpus, file: string, text: () => string): Job {
  const before = (): void => {
    appendFileSync(file, text());
    corpus.git('add', file);
  };
  return { ...node(corpus, cli, 'hook'), before, after: () => corpus.git('commit', '-qm', 'Edit') };
}

/** `build` has run once since the last commit, and then a line was added. */
function afterEdit(corpus: Corpus, command: string, status = 0): Job {
  const before = (): void => {
    execFileSync(process.execPath, [cli, 'build'], { cwd: corpus.root, stdio: 'ignore' });
    appendFileSync(corpus.documentedFile, rule());
  };
  return { ...node(corpus, cli, command), status, before, after: () => corpus.git('checkout', '-q', '.') };
}

console.error('Making the repositories…');
const usual = makeCorpus(join(scratch, 'usual'), { files: 20_000, density: 1 });
const dense = makeCorpus(join(scratch, 'dense'), { files: 20_000, density: 10 });
for (const corpus of [usual, dense]) {
  execFileSync(process.execPath, [cli, 'hook'], { cwd: corpus.root, stdio: 'ignore' });
  corpus.git('commit', '-qm', 'Add pages');
}
const guide = { root: join(scratch, 'guide') };
makeStyleGuide(guide.root);

console.error('Measuring…');
const kss = JSON.stringify(createRequire(import.meta.url).resolve('kss'));
const ms = medians(
  {
    node: node(usual, '-e', '0'),
    grep: { command: ['git', 'grep', '-lF', '-e', '@@', '-e', 'Styleguide'], cwd: usual.root },
    kss: node(
      usual,
      '-e',
      `require(${kss}).traverse('apps', { mask: '*.scss' }).then((guide) => process.exit(guide.sections().length < 800 ? 1 : 0))`,
    ),
    cold: coldBuild(usual),
    allDialects: coldBuild(usual, '--dialects', DIALECT_NAMES.join()),
    denseCold: coldBuild(dense),
    build: afterEdit(usual, 'build'),
    check: afterEdit(usual, 'check', 1),
    diff: afterEdit(usual, 'diff'),
    styleHook: hookAfter(usual, usual.stylesheet, () => `/*\nPart\n\nStyleguide set0.new${++edits}\n*/\n`),
    plainHook: hookAfter(usual, usual.plainFile, () => 'run();\n'),
    hook: hookAfter(usual, usual.documentedFile, rule),
    status: { command: ['git', 'status', '--porcelain'], cwd: usual.root },
    denseHook: hookAfter(dense, dense.documentedFile, rule),
    coldDiff: node(usual, cli, 'diff', 'HEAD~1', 'HEAD', '--no-cache'),
    styles: node(guide, cli, 'diff', 'HEAD~1', 'HEAD', '--no-cache'),
    noStyles: node(guide, cli, 'diff', 'HEAD~1', 'HEAD', '--no-cache', '--config', 'off.json'),
  },
  rounds,
);

const units = {
  scan: ms.node + ms.grep,
  status: ms.node + ms.status,
  'that hook': ms.hook,
  'cold build': ms.cold,
};
const row = (work: string, time: number, unit?: keyof typeof units): void =>
  console.log(
    `| ${work} | ${time.toFixed(0)} ms | ${unit ? `${(time / units[unit]).toFixed(1)} × ${unit}` : ''} |`,
  );
const git = execFileSync('git', ['--version'], { encoding: 'utf8' }).trim();

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node.js ${process.version}, ${git}; medians of ${rounds}\n`,
);
console.log('| Work | Time | Ratio |\n| --- | --- | --- |');
row('status', units.status);
row('scan', units.scan);
row('`hook`, one code edit', ms.plainHook, 'status');
row('`hook`, one new KSS section', ms.styleHook, 'status');
row('`hook`, one FeatureDoc edit', ms.hook, 'status');
row('The same at 10 times the documentation', ms.denseHook, 'that hook');
row('`build` again after one edit', ms.build, 'status');
row('`check` after one edit', ms.check, 'status');
row('`diff` against the working tree after one edit', ms.diff, 'status');
row('Cold `diff HEAD~1 HEAD`, as in the Action', ms.coldDiff, 'scan');
row('What style changes add to `diff`', ms.styles - ms.noStyles);
row('Cold `build`', ms.cold, 'scan');
row('Cold `build`, all dialects on', ms.allDialects, 'scan');
row('Cold `build`, 10 times the documentation', ms.denseCold, 'cold build');
row('`kss` from npm, parsing the stylesheets alone', ms.kss, 'scan');

const memory = { 'the usual repository': coldBuild(usual), '10 times the documentation': coldBuild(dense) };
if (values.large) {
  const large = coldBuild(makeCorpus(join(scratch, 'large'), { files: 200_000, density: 1 }));
  row('Cold `build`, 200,000 files', medians({ large }, 5).large, 'cold build');
  Object.assign(memory, { '200,000 files': large });
}
console.log(
  `\nPeak memory of a cold build: ${Object.entries(memory)
    .map(([name, job]) => `${peakMemory(job).toFixed(0)} MB for ${name}`)
    .join(', ')}.`,
);
