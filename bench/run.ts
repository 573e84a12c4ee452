// npm run bench [-- --rounds N] [-- --large]
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DIALECT_NAMES } from '../src/dialects/registry.js';
import { type Corpus, makeCorpus } from './corpus.js';
import { type Job, medians, peakMemory } from './measure.js';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, large: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
const cli = process.env.DOCSTRATA_CLI ?? join(import.meta.dirname, '../dist/cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'docstrata-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const node = ({ root }: Corpus, ...args: string[]): Job => ({
  command: [process.execPath, ...args],
  cwd: root,
});

function coldBuild(corpus: Corpus, ...flags: string[]): Job {
  const before = (): void => rmSync(join(corpus.root, 'cold'), { recursive: true, force: true });
  return { ...node(corpus, cli, 'build', '--no-cache', '--out', 'cold', ...flags), before, after: before };
}

/** Each round is a real commit, so the hook's cache ages as it does in use. */
function hookAfter(corpus: Corpus, file: string, line: string): Job {
  const before = (): void => {
    appendFileSync(file, `${line}\n`);
    corpus.git('add', file);
  };
  return { ...node(corpus, cli, 'hook'), before, after: () => corpus.git('commit', '-qm', 'Edit') };
}

console.error('Making the repositories…');
const usual = makeCorpus(join(scratch, 'usual'), { files: 20_000, density: 1 });
const dense = makeCorpus(join(scratch, 'dense'), { files: 20_000, density: 10 });
execFileSync(process.execPath, [cli, 'hook'], { cwd: usual.root, stdio: 'ignore' });
usual.git('commit', '-qm', 'Add pages');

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
    build: coldBuild(usual),
    allDialects: coldBuild(usual, '--dialects', DIALECT_NAMES.join()),
    dense: coldBuild(dense),
    plainHook: hookAfter(usual, usual.plainFile, 'run();'),
    documentedHook: hookAfter(usual, usual.documentedFile, '//@@ - One more rule'),
    diff: node(usual, cli, 'diff', 'HEAD~1', 'HEAD', '--no-cache'),
  },
  rounds,
);

const floor = ms.node + ms.grep;
const row = (work: string, time: number, ratio = '', target = ''): void =>
  console.log(`| ${work} | ${time.toFixed(0)} ms | ${ratio} | ${target} |`);
const times = (time: number, unit: number, name: string): string => `${(time / unit).toFixed(1)} × ${name}`;
const git = execFileSync('git', ['--version'], { encoding: 'utf8' }).trim();

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node.js ${process.version}, ${git}; medians of ${rounds}\n`,
);
console.log('| Work | Time | Ratio | Target |\n| --- | --- | --- | --- |');
row('`node -e 0`', ms.node);
row('The floor: that plus `git grep`', floor);
row('`kss` from npm, parsing the stylesheets alone', ms.kss, times(ms.kss, floor, 'floor'));
row('Cold `build`', ms.build, times(ms.build, floor, 'floor'), '2');
row('Cold `build`, all dialects on', ms.allDialects, times(ms.allDialects, floor, 'floor'));
row('`hook`, one staged file without documentation', ms.plainHook, times(ms.plainHook, ms.node, 'node'), '2');
row(
  '`hook`, one staged documentation edit',
  ms.documentedHook,
  times(ms.documentedHook, ms.node, 'node'),
  '3.5',
);
row('`diff HEAD~1 HEAD`, no cache', ms.diff, times(ms.diff, floor, 'floor'), '3');
row('Cold `build`, 10 times the documentation', ms.dense, times(ms.dense, ms.build, 'cold build'), '11');

const memory = { 'the usual repository': coldBuild(usual), '10 times the documentation': coldBuild(dense) };
if (values.large) {
  const large = coldBuild(makeCorpus(join(scratch, 'large'), { files: 200_000, density: 1 }));
  const scaled = medians({ usual: coldBuild(usual), large }, 5);
  row('Cold `build`, 200,000 files', scaled.large, times(scaled.large, scaled.usual, 'cold build'), '11');
  Object.assign(memory, { '200,000 files': large });
}
console.log(
  `\nPeak memory of a cold build: ${Object.entries(memory)
    .map(([name, job]) => `${peakMemory(job).toFixed(0)} MB for ${name}`)
    .join(', ')}.`,
);
