import { resolve } from 'node:path';
import * as core from '@actions/core';
import { UsageError } from '../base/model/errors.js';
import { didYouMean } from '../base/text/suggest.js';
import type { Overrides } from '../engine/config/loadConfig.js';
import type { CommitDetails } from '../repository/git/stage.js';

const MODES = ['comment', 'commit', 'pull-request', 'check'] as const;
export type Mode = (typeof MODES)[number];

const INPUTS_OF_ONE_PROJECT = ['sources', 'out', 'dialects', 'config', 'site'];

export interface Inputs {
  modes: Mode[] | 'auto';
  token: string;
  directory: string;
  all: boolean;
  overrides: Overrides;
  commentId: string | undefined;
  commit: CommitDetails;
  signCommits: boolean;
  site: string | undefined;
  compile: boolean;
}

export function readInputs(): Inputs {
  const all = flag('all') ?? false;
  const clash = all && INPUTS_OF_ONE_PROJECT.find(text);
  if (clash)
    throw new UsageError(
      `the input all cannot go with ${clash}, which is for one project. Give that project a step of its own, with working-directory.`,
    );
  const sources = core.getMultilineInput('sources').filter(Boolean);
  return {
    modes: readModes(),
    token: core.getInput('token'),
    directory: resolve(process.env.GITHUB_WORKSPACE ?? '.', text('working-directory') ?? '.'),
    all,
    overrides: {
      sources: sources.length > 0 ? sources : undefined,
      out: text('out'),
      dialects: list('dialects'),
      config: text('config'),
      plugins: core.getMultilineInput('plugins').filter(Boolean),
      strict: flag('strict'),
      // A runner's Git folder lasts for one job.
      cache: false,
    },
    commentId: text('comment-id'),
    commit: {
      message: text('commit-message') ?? 'Update generated documentation',
      name: text('author-name') ?? 'github-actions[bot]',
      email: text('author-email') ?? '41898282+github-actions[bot]@users.noreply.github.com',
    },
    site: text('site'),
    compile: flag('compile') ?? false,
    signCommits: flag('sign-commits') ?? false,
  };
}

function readModes(): Inputs['modes'] {
  const names = list('mode') ?? ['auto'];
  if (names.join() === 'auto') return 'auto';
  if (names.join() === 'none') return [];
  const wrong = names.find((name) => !MODES.some((mode) => mode === name));
  if (wrong === undefined) return MODES.filter((mode) => names.includes(mode));
  throw new UsageError(
    `the input mode must be auto or none alone, or any of ${MODES.join(', ')}, not ${wrong}.${didYouMean(wrong, MODES)}`,
  );
}

function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

function list(name: string): string[] | undefined {
  return text(name)
    ?.split(/[\s,]+/)
    .filter(Boolean);
}

function flag(name: string): boolean | undefined {
  const value = text(name)?.toLowerCase();
  if (value === undefined || value === 'true' || value === 'false')
    return value === undefined ? undefined : value === 'true';
  throw new UsageError(`the input ${name} must be true or false, not ${value}.`);
}
