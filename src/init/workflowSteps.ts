import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import type { Project } from '../config/project.js';
import { defaultBranch } from '../git/branches.js';
import type { Repository } from '../git/repository.js';
import type { HookTarget } from './hookText.js';
import { readRaw, type Step } from './step.js';

const GITHUB_DEPENDENCY =
  /"docstrata":\s*"(?:github:|git\+(?:https|ssh):\/\/(?:git@)?github\.com[/:])?([\w-]+\/[\w.-]+?)(?:\.git)?(?:#([\w./-]+))?"/;

const INSTALL_COMMANDS = {
  'pnpm-lock.yaml': 'corepack pnpm install --frozen-lockfile --ignore-scripts',
  'yarn.lock': 'corepack yarn install',
  'package-lock.json': 'npm ci --ignore-scripts',
};

/** A workflow that reviews and checks pull requests, and mends the default branch's pages after merges. */
export async function workflowSteps(
  project: Project,
  repository: Repository,
  target: HookTarget,
  named: string | undefined,
): Promise<Step[]> {
  const { workspace, config } = project;
  const suffix = [target.folder, target.config].filter(Boolean).join(' ');
  const path = join(
    workspace.root,
    '.github/workflows',
    `${`docstrata ${suffix}`.trim().replace(/\W+/g, '-')}.yml`,
  );
  if (existsSync(path)) return [];

  const manifests = [workspace.directory, workspace.root].map(
    (folder) => readRaw(join(folder, 'package.json')) ?? '',
  );
  const [, hosted, ref = 'main'] = GITHUB_DEPENDENCY.exec(manifests.join()) ?? [];
  const action = named ?? (hosted && `${hosted}@${ref}`);
  // The package is the Action too, so the installed copy serves where no repository is known.
  const installed = [workspace.toRoot('node_modules/docstrata')].find((folder) =>
    existsSync(join(workspace.root, folder)),
  );
  const needsPackages = !action || config.sources.some((source) => source.includes('node_modules'));
  const install = Object.entries(INSTALL_COMMANDS).find(([lockFile]) =>
    existsSync(join(workspace.root, lockFile)),
  )?.[1];

  const steps = (mode: string): object[] => [
    {
      uses: 'actions/checkout@v5',
      with: {
        'persist-credentials': false,
        ...(existsSync(join(workspace.root, '.gitmodules')) && { submodules: true }),
      },
    },
    ...(needsPackages ? [{ run: install ?? 'npm install --ignore-scripts' }] : []),
    {
      uses: action ?? `./${installed ?? 'node_modules/docstrata'}`,
      with: {
        mode,
        ...(target.folder && { 'working-directory': target.folder }),
        ...(target.config && { config: target.config }),
      },
    },
  ];
  const job = (event: string, permissions: object, mode: string): object => ({
    if: `github.event_name == '${event}'`,
    'runs-on': 'ubuntu-latest',
    permissions,
    steps: steps(mode),
  });
  const workflow = {
    name: `Documentation${suffix && ` (${suffix})`}`,
    on: { pull_request: null, push: { branches: config.branches ?? [await defaultBranch(repository)] } },
    permissions: {},
    jobs: {
      review: job('pull_request', { contents: 'read', 'pull-requests': 'write' }, 'comment, check'),
      commit: job('push', { contents: 'write' }, 'commit'),
    },
  };
  return [
    {
      action: 'write',
      path,
      content: Buffer.from(stringify(workflow, { nullStr: '' })),
      purpose: 'comments on pull requests',
    },
  ];
}
