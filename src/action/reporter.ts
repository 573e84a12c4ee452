import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { type Diagnostic, formatPlace } from '../base/model/diagnostic.js';
import { type FileChange, unifiedDiff } from '../base/text/unifiedDiff.js';
import { capitalize, count, printable } from '../base/text/wording.js';
import { codeBlock, fold } from '../markdown/markdownText.js';
import { Budget, type Limit } from '../review/report/budget.js';
import { inert, inertCode, shorten } from '../review/report/inert.js';

/** GitHub takes 1 MiB for a step's summary. The review and the pages' diff each get a share. */
export const REVIEW_SUMMARY_LIMIT: Limit = { most: 600_000, unit: 'bytes' };
const SUMMARY_LIMIT: Limit = { most: 1_000_000, unit: 'bytes' };
const MOST_LISTED_PROBLEMS = 100;

/** Everything a run tells the runner: log lines, annotations, outputs and the job summary. */
export class Reporter {
  readonly #secrets: string[];
  readonly #notes: string[] = [];
  readonly #problems = new Map<string, Diagnostic>();
  readonly #pages = new Map<string, FileChange>();
  readonly outputs = { 'commit-sha': '', 'comment-url': '', 'pull-request-url': '' };
  /** The review, as Markdown. */
  review = '';
  /** Set for a change that no page shows. */
  changed = false;
  /** Set when GitHub has found a secret in the pages. Neither the summary nor `diff-file` then has their text. */
  holdsSecret = false;

  constructor(token: string) {
    this.#secrets = token ? [token, Buffer.from(`x-access-token:${token}`).toString('base64')] : [];
  }

  info(message: string): void {
    core.info(`docstrata: ${this.#note('', message)}`);
  }

  warn(message: string): void {
    core.warning(this.#note('**Warning:** ', message));
  }

  fail(message: string): void {
    core.setFailed(this.#note('**Error:** ', message));
  }

  /** The annotations wait for `finish`. `toFile` gives the path from the top of the repository. */
  annotate(diagnostics: readonly Diagnostic[], toFile: (path: string) => string): void {
    for (const diagnostic of diagnostics) {
      const placed = { ...diagnostic, path: toFile(diagnostic.path) };
      this.#problems.set(JSON.stringify(placed), placed);
    }
  }

  /** Paths start at the top of the repository. For a page that several modes name, the first stands. */
  addPages(changes: readonly FileChange[]): void {
    for (const change of changes) if (!this.#pages.has(change.path)) this.#pages.set(change.path, change);
  }

  finish(): void {
    // GitHub shows a step's first ten warnings and errors, so all that say what the Action did come before these.
    for (const { severity, message, path, line } of this.#problems.values()) {
      const annotate = severity === 'error' ? core.error : core.warning;
      annotate(this.#harmless(message), { file: path, startLine: line, title: 'docstrata' });
    }
    const pages = [...this.#pages.values()];
    const patches = (this.holdsSecret ? [] : pages).map((change) => ({
      path: change.path,
      text: unifiedDiff(change).join('\n'),
    }));
    const diffFile = join(
      mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'docstrata-')),
      'documentation.diff',
    );
    writeFileSync(diffFile, patches.map(({ text }) => `${text}\n`).join(''));
    const outputs = {
      ...this.outputs,
      changed: String(this.changed || pages.length > 0),
      files: pages.map(({ path }) => path).join('\n'),
      'diff-file': diffFile,
    };
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
    if (process.env.GITHUB_STEP_SUMMARY)
      appendFileSync(process.env.GITHUB_STEP_SUMMARY, this.#summary(patches));
  }

  #summary(patches: { path: string; text: string }[]): string {
    const problems = [...this.#problems.values()]
      .slice(0, MOST_LISTED_PROBLEMS)
      .map(
        (problem) =>
          `- ${inertCode(formatPlace(problem))} ${problem.severity}: ${inert(shorten(problem.message, 500))}`,
      );
    const budget = new Budget(SUMMARY_LIMIT);
    const top = budget.take(
      ['## docstrata', ...this.#notes, problems.join('\n'), this.holdsSecret ? '' : this.review].filter(
        Boolean,
      ),
    );
    const diffs = budget.take(
      patches.map(({ path, text }) => fold(`Line diff of ${inertCode(path)}`, codeBlock(text, 'diff'))),
    );
    const missing = patches.length - diffs.length;
    const cut =
      missing > 0
        ? [
            `The line diff of ${count(missing, 'page')} is left out for size. The \`diff-file\` output has all of it.`,
          ]
        : [];
    return `${[...top, ...diffs, ...cut].join('\n\n')}\n`;
  }

  #note(label: string, message: string): string {
    const text = this.#harmless(capitalize(message));
    this.#notes.push(label + inert(shorten(text, 2000)));
    return text;
  }

  /** The runner hides the token in logs, but nothing would in a comment. */
  masked(message: string): string {
    return this.#secrets.reduce(
      (text, secret) => (secret.length < 8 ? text : text.replaceAll(secret, '***')),
      message,
    );
  }

  /** One line, so it cannot start a `::command`. The runner also obeys `##[command]` anywhere in a line. */
  #harmless(message: string): string {
    return printable(this.masked(message)).replaceAll('##[', '## [');
  }
}
