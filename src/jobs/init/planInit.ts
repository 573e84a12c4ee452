import { UsageError } from '../../base/model/errors.js';
import { joinPath, leadsOutside } from '../../base/text/paths.js';
import { type Config, SETTINGS_FILE } from '../../engine/config/loadConfig.js';
import { type Options, type Project, projectAt } from '../../engine/config/project.js';
import { validateSettings } from '../../engine/config/validateSettings.js';
import { generate } from '../../engine/generate.js';
import { withoutMergeAttribute } from '../../repository/git/attributes.js';
import { defaultBranch } from '../../repository/git/branches.js';
import { checkIgnore } from '../../repository/git/checkIgnore.js';
import { type Carried, carryOver } from './carry/carryOver.js';
import { detectTarget, sourceUrlOf, targetFeaturesOf } from './detectTarget.js';
import { driverSteps } from './mergeDriver.js';
import { attributeSteps } from './steps/attributeSteps.js';
import { formatterSteps } from './steps/formatterSteps.js';
import { hookSteps } from './steps/hookSteps.js';
import { prepareSteps } from './steps/prepareSteps.js';
import { settingsSteps } from './steps/settingsSteps.js';
import type { Step } from './steps/step.js';
import { workflowSteps } from './steps/workflowSteps.js';

export interface InitOptions extends Options {
  dryRun?: boolean;
  branches?: string[];
  workflow?: boolean;
  /** `OWNER/REPOSITORY@REF` of the Action, for the workflow. */
  action?: string;
}

/** What is left to do for the project to be set up. Nothing, when it is. */
export async function planInit(opened: Project, options: InitOptions): Promise<Step[]> {
  const repository = opened.workspace.requireRepository('docstrata init');
  const { file, sourceUrl, site } = opened.config;
  const generator = await detectTarget(opened);
  const placed = { ...opened.config, ...(generator && { out: generator.out }) };
  const carried: Carried =
    file === undefined && !leadsOutside(opened.workspace.toRoot(placed.out))
      ? await carryOver({ ...opened, config: placed }, options.dryRun)
      : { config: placed, notes: [] };
  // Pages that had to go elsewhere are not the generator's to publish.
  const { evidence, ...publishing } = generator?.out === carried.config.out ? generator : { evidence: '' };
  const wantsUrl = (file === undefined || evidence) && !sourceUrl && !site?.sourceUrl;
  const branch = await defaultBranch(repository);
  const newUrl = wantsUrl ? await sourceUrlOf(repository, branch.name) : undefined;
  const project = {
    ...opened,
    ...(carried.awaitsPackages && { lenient: true }),
    config: {
      ...carried.config,
      ...publishing,
      ...(wantsUrl && { sourceUrl: newUrl }),
      ...(options.branches && (await validateSettings({ branches: options.branches }))),
    } as Config,
  };
  project.config.targetFeatures = await targetFeaturesOf(project);
  const { workspace, config } = project;
  const out = workspace.toRoot(config.out);
  if (leadsOutside(out))
    throw new UsageError('the output folder lies outside the repository, so its pages cannot be committed.');
  await assertFlagsAgree(project);

  const target = { folder: workspace.toRoot('.'), config: options.config };
  const { dialects, pages, marked } = await generate(project);
  const lacking = await withoutMergeAttribute(
    repository,
    marked.map(({ path }) => workspace.toRoot(path)),
  );
  const places = ['features.md', ...pages.map(({ path }) => path)].map((path) => joinPath(out, path));
  const [ignored] = (await checkIgnore(repository, places)).values();
  const warning =
    ignored &&
    `the rule ${ignored.pattern} (${ignored.path}:${ignored.line}) makes Git ignore the pages, which stops commits. Remove it, or choose another output folder.`;
  const settings = settingsSteps(workspace, config, opened.config);
  const workflow =
    options.workflow || options.action
      ? await workflowSteps(project, repository, target, options.action, branch.name)
      : [];
  const namingBranch = [
    ...(!config.branches && workflow.some(({ action }) => action === 'write') ? ['the workflow'] : []),
    ...(newUrl ? ['sourceUrl'] : []),
  ];
  const steps: Step[] = [
    ...carried.notes.map((purpose): Step => ({ action: 'note', purpose })),
    ...(evidence
      ? [
          {
            action: 'note',
            purpose: `${evidence} publishes ${config.out || '.'}/, so the pages are written for ${config.target}.`,
          } as const,
        ]
      : []),
    ...settings,
    ...prepareSteps(workspace, target, settings),
    ...(await hookSteps(workspace, repository, target, workspace.toRoot(config.file ?? SETTINGS_FILE))),
    ...attributeSteps(
      project,
      dialects,
      pages,
      lacking.map((path) => workspace.toProject(path)),
    ),
    ...driverSteps(repository),
    ...workflow,
    ...(branch.guessed ? guessedBranchNote(branch.name, namingBranch) : []),
    ...(warning ? [{ action: 'note', purpose: warning } as const] : []),
  ];
  return [...steps, ...formatterSteps(project, dialects, pages, steps)];
}

/** `places` are those where this run writes the branch's name. */
function guessedBranchNote(branch: string, places: string[]): Step[] {
  const purpose = `took ${branch} as the default branch, since this clone has no origin/HEAD. If that is wrong, change it in ${places.join(' and in ')}.`;
  return places.length > 0 ? [{ action: 'note', purpose }] : [];
}

/** The hook reads the settings file, so a flag that differs from it would silently have no effect. */
async function assertFlagsAgree({ workspace, snapshot, config, overrides }: Project): Promise<void> {
  if (config.file === undefined) return;
  const stored = await projectAt(workspace, snapshot, { config: overrides.config });
  const names = ['sources', 'out', 'dialects', 'order', 'strict'] as const;
  const differing = names.find((name) => String(stored.config[name]) !== String(config[name]));
  if (differing)
    throw new UsageError(
      `${config.file} already holds the settings, with another value for ${differing}. Edit it instead.`,
    );
}
