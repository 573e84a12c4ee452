import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { UsageError } from '../../../base/model/errors.js';
import { isWithin, joinPath, leadsOutside } from '../../../base/text/paths.js';
import { keepsPages } from '../../../engine/config/keepsPages.js';
import type { Project } from '../../../engine/config/project.js';
import { checkIgnore } from '../../../repository/git/checkIgnore.js';
import type { Repository } from '../../../repository/git/repository.js';
import { indexSnapshot } from '../../../repository/snapshot/storedSnapshot.js';
import { branchFilters, literalFilter } from '../branchFilters.js';
import { type HookTarget, workflowFile } from '../hookText.js';
import { dependenciesOf, findDependent, installationOf, readManifest, upwards } from '../packages.js';
import { installObstacle, runnerInstall } from '../runnerInstall.js';
import { fromRaw, readRaw, type Step } from './step.js';

const ON_GITHUB = [
  /^(?:github:|(?:git\+)?(?:https|ssh):\/\/(?:git@)?github\.com[/:]|git@github\.com:)?([\w-]+\/[\w.-]+?)(?<!\.tgz)(?:\.git)?(?:#(?:(?:commit|tag|head)=)?([\w./-]+))?$/,
  /^https:\/\/github\.com\/([\w-]+\/[\w.-]+)\/releases\/download\/([\w.-]+)\//,
];
const IN_PACKAGES = /^(?:(.*?)\/)??node_modules(?:\/|$)/;
const PASS_ACTION = 'Pass --action OWNER/docstrata@REF, the repository on GitHub that hosts docstrata.';

/** A workflow that reviews pull requests, and mends the default branch's pages after merges. */
export async function workflowSteps(
  project: Project,
  repository: Repository,
  target: HookTarget,
  named: string | undefined,
  defaultBranch: string,
): Promise<Step[]> {
  const { workspace, config } = project;
  const suffix = [target.folder, target.config].filter(Boolean).join(' ');
  const path = join(workspace.root, workflowFile(target));
  if (existsSync(path)) return [];

  const sources = config.sources.map((source) => workspace.toRoot(source));
  const plan = await planRunner(repository, target.folder, sources, named);
  if (typeof plan === 'string')
    return [{ action: 'note', purpose: `no workflow was written, since ${plan}` }];

  const steps = (mode: string): object[] => [
    {
      uses: 'actions/checkout@v5',
      with: {
        'persist-credentials': false,
        ...(needsSubmodules(workspace.root, sources) && { submodules: 'recursive' }),
      },
    },
    ...structuredClone(plan.installs),
    {
      uses: plan.action,
      with: {
        mode,
        ...(target.folder && { 'working-directory': target.folder }),
        ...(target.config && { config: target.config }),
      },
    },
  ];
  const job = (condition: string, permissions: object, mode: string): object => ({
    if: `github.event_name ${condition}`,
    'runs-on': 'ubuntu-latest',
    permissions,
    steps: steps(mode),
  });
  const branches = config.branches ? branchFilters(config.branches) : [literalFilter(defaultBranch)];
  // Only a package brings the hook to every clone. Without one, `check` would fail those who lack the hook.
  const reviewMode =
    findDependent(workspace.root, target.folder) === undefined ? 'comment' : 'comment, check';
  const workflow = {
    name: `Documentation${suffix && ` (${suffix})`}`,
    // A merge queue waits for every required check, and starts only the workflows that have `merge_group`.
    on: { pull_request: null, merge_group: null, push: { branches } },
    permissions: {},
    jobs: {
      review: job("!= 'push'", { contents: 'read', 'pull-requests': 'write' }, reviewMode),
      commit: job("== 'push'", { contents: 'write' }, 'commit'),
    },
  };
  const leftOut = `${defaultBranch} gets no pages, since branches leaves it out. If it should, add it in the settings and the workflow.`;
  return [
    {
      action: 'write',
      path,
      content: Buffer.from(stringify(workflow, { nullStr: '' })),
      purpose: 'comments on pull requests',
    },
    ...((await keepsPages(config.branches, defaultBranch))
      ? []
      : [{ action: 'note', purpose: leftOut } as const]),
  ];
}

/** Where a runner finds the Action and what it installs first, or why it cannot. */
async function planRunner(
  repository: Repository,
  folder: string,
  sources: readonly string[],
  named: string | undefined,
): Promise<{ action: string; installs: object[] } | string> {
  const { root } = repository;
  if (named !== undefined && !/^(?:[\w.-]+\/[\w./-]+@\S+|\.\/.*)$/.test(named))
    throw new UsageError(`--action takes OWNER/REPOSITORY@REF, not ${named}.`);
  const outside = sources.find(leadsOutside);
  if (outside) return `the source ${outside} lies outside the repository, where a runner has nothing.`;
  const tracked = await indexSnapshot(repository).list();
  const untracked = sources.filter((source) => source && !tracked.kind(source) && !IN_PACKAGES.test(source));
  const [ignored] = (await checkIgnore(repository, untracked)).keys();
  if (ignored) return `Git ignores the source ${ignored}, so a runner would have to make it first.`;

  const packages = sources.flatMap((source) => IN_PACKAGES.exec(source)?.slice(1) ?? []);
  const needed = packages.map((each = '') => ({
    each,
    remedy: 'A source in node_modules needs the packages.',
  }));
  const dependent = findDependent(root, folder);
  let action = named ?? (dependent === undefined ? undefined : hostedAction(root, dependent));
  if (action === undefined) {
    if (dependent === undefined) return `no package.json here depends on docstrata. ${PASS_ACTION}`;
    needed.push({ each: dependent, remedy: PASS_ACTION });
    action = `./${installedCopy(root, dependent)}`;
  }

  const installs = new Map<string, object[]>();
  for (const { each, remedy } of needed) {
    const installation = installationOf(root, each);
    const obstacle = await installObstacle(repository, each, installation);
    if (obstacle) return `${obstacle}. ${remedy}`;
    installs.set(installation.top, await runnerInstall(repository, installation));
  }
  return { action, installs: [...installs.values()].flat() };
}

function hostedAction(root: string, dependent: string): string | undefined {
  const source = dependenciesOf(readManifest(root, dependent)).docstrata ?? '';
  const [, hosted, ref = 'main'] = ON_GITHUB.map((form) => form.exec(source)).find(Boolean) ?? [];
  return hosted && `${hosted}@${ref}`;
}

/** The package is the Action too. In a workspace, every manager but pnpm may move it to the top. */
function installedCopy(root: string, dependent: string): string {
  const { top, manager } = installationOf(root, dependent);
  const copyIn = (folder: string): string => joinPath(folder, 'node_modules/docstrata');
  const found = upwards(dependent).find(
    (each) => isWithin(top, each) && existsSync(join(root, copyIn(each))),
  );
  return copyIn(found ?? (manager === 'pnpm' ? dependent : top));
}

/** A submodule is read only where a source names it. Fetching any other is slow, and fails if it is private. */
function needsSubmodules(root: string, sources: readonly string[]): boolean {
  const modules = fromRaw(readRaw(join(root, '.gitmodules')) ?? '');
  return [...modules.matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)].some(([, path = '']) =>
    sources.some((source) => isWithin(path, source)),
  );
}
