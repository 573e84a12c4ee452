import { match } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DIALECT_NAMES } from '../src/dialects/settings.js';
import { type Corpus, makeCorpus } from './corpus.js';
import { CLI, type Job, medians, node, usage } from './measure.js';
import type { Repository } from './repository.js';
import { makeStyleGuide } from './styleGuide.js';

/** With no pages and an empty cache, which it fills. The other jobs' cache and pages are put back afterwards. */
function coldBuild(corpus: Corpus, ...flags: string[]): Job {
  const cache = join(corpus.root, '.git/docstrata');
  return {
    ...node(corpus, CLI, 'build', '--out', 'cold', ...flags),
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
  return { ...node(corpus, CLI, 'hook'), before, after: () => corpus.git('commit', '-qm', 'Edit') };
}

/** `build` has run once since the last commit, and then a line was added. */
function afterEdit(corpus: Corpus, command: string, status = 0): Job {
  const before = (): void => {
    execFileSync(process.execPath, [CLI, 'build'], { cwd: corpus.root, stdio: 'ignore' });
    appendFileSync(corpus.documentedFile, rule());
  };
  return { ...node(corpus, CLI, command), status, before, after: () => corpus.git('checkout', '-q', '.') };
}

/** Commits a new value of a constant that two tags cite, one of them through another constant. */
function hookAfterNewLimit(corpus: Corpus): Job {
  const before = (): void => {
    const text = readFileSync(corpus.documentedFile, 'utf8');
    writeFileSync(
      corpus.documentedFile,
      text.replace(/MAX_PARCELS = \d+/, `MAX_PARCELS = ${1000 + ++edits}`),
    );
    corpus.git('add', corpus.documentedFile);
  };
  const after = (): void => {
    // Fails unless the hook has staged a page with the derived value.
    corpus.git('grep', '--cached', '-qF', `held for ${(1000 + edits) * 60} seconds`, '--', 'docs');
    corpus.git('commit', '-qm', 'Edit');
  };
  return { ...node(corpus, CLI, 'hook'), before, after };
}

function coldDiff(repository: Repository, ...flags: string[]): Job {
  return node(repository, CLI, 'diff', 'HEAD~1', 'HEAD', '--no-cache', ...flags);
}

function withPages(corpus: Corpus): Corpus {
  execFileSync(process.execPath, [CLI, 'hook'], { cwd: corpus.root, stdio: 'ignore' });
  corpus.git('commit', '-qm', 'Add pages');
  return corpus;
}

/** Prints the time of each everyday job, and its ratio to what Node.js and Git alone need. */
export function printJobTimes(rounds: number, withLarge: boolean): void {
  console.error('Making the repositories…');
  const usual = withPages(makeCorpus({ files: 20_000 }));
  const dense = withPages(makeCorpus({ files: 20_000, density: 10 }));
  const tagged = withPages(makeCorpus({ files: 20_000, tags: true }));
  const guide = makeStyleGuide();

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
      coldDiff: coldDiff(usual),
      taggedHook: hookAfterNewLimit(tagged),
      taggedDiff: {
        ...coldDiff(tagged),
        after: (review) => match(review, /because MAX_PARCELS .* went from/),
      },
      styles: coldDiff(guide),
      noStyles: coldDiff(guide, '--config', 'off.json'),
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
  row('With tags: `hook`, one changed constant', ms.taggedHook, 'status');
  row('With tags: cold `diff` of that commit', ms.taggedDiff, 'scan');
  row('What style changes add to `diff`', ms.styles - ms.noStyles);
  row('Cold `build`', ms.cold, 'scan');
  row('Cold `build`, all dialects on', ms.allDialects, 'scan');
  row('Cold `build`, 10 times the documentation', ms.denseCold, 'cold build');
  row('`kss` from npm, parsing the stylesheets alone', ms.kss, 'scan');

  const memory = { 'the usual repository': coldBuild(usual), '10 times the documentation': coldBuild(dense) };
  if (withLarge) {
    const large = coldBuild(makeCorpus({ files: 200_000 }));
    row('Cold `build`, 200,000 files', medians({ large }, 5).large, 'cold build');
    Object.assign(memory, { '200,000 files': large });
  }
  console.log(
    `\nPeak memory of a cold build: ${Object.entries(memory)
      .map(([name, job]) => `${usage(job).megabytes.toFixed(0)} MB for ${name}`)
      .join(', ')}.`,
  );
}
