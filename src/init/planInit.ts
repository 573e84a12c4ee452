import { type Config, SETTINGS_FILE } from '../config/loadConfig.js';
import { type Options, type Project, projectAt } from '../config/project.js';
import { validateSettings } from '../config/validateSettings.js';
import type { DialectName } from '../dialects/registry.js';
import { detectDialects } from '../extract/detectDialects.js';
import { checkIgnore } from '../git/checkIgnore.js';
import { UsageError } from '../model/errors.js';
import { generate } from '../pipeline/generate.js';
import { joinPath, leadsOutside } from '../text/paths.js';
import { attributeSteps } from './attributeSteps.js';
import { detectTarget, sourceUrlOf } from './detectTarget.js';
import { formatterSteps } from './formatterSteps.js';
import { hookSteps } from './hookSteps.js';
import { driverSteps } from './mergeDriver.js';
import { prepareSteps } from './prepareSteps.js';
import { settingsSteps } from './settingsSteps.js';
import type { Step } from './step.js';
import { workflowSteps } from './workflowSteps.js';

export interface InitOptions extends Options {
  dryRun?: boolean;
  branches?: string[];
  workflow?: boolean;
  /** `OWNER/REPOSITORY@REF` of the Action, for the workflow. */
  action?: string;
}

/** What is left to do for the project to be set up. Nothing, when it is. */
export async function planInit(opened: Project, options: InitOptions): Promise<Step[]> {
  const detected =
    opened.config.file === undefined && !options.dialects
      ? await detectDialects(opened)
      : new Map<DialectName, string>();
  const repository = opened.workspace.requireRepository('docstrata init');
  const { evidence, ...publishing } = (await detectTarget(opened)) ?? {};
  const { file, sourceUrl, site } = opened.config;
  const wantsUrl = (file === undefined || evidence) && !sourceUrl && !site?.sourceUrl;
  const project = {
    ...opened,
    config: {
      ...opened.config,
      ...publishing,
      ...(wantsUrl && { sourceUrl: await sourceUrlOf(repository) }),
      ...(options.branches && (await validateSettings({ branches: options.branches }))),
      dialects: [...opened.config.dialects, ...detected.keys()],
    } as Config,
  };
  const { workspace, config } = project;
  const out = workspace.toRoot(config.out);
  if (leadsOutside(out))
    throw new UsageError('the output folder lies outside the repository, so its pages cannot be committed.');
  await assertFlagsAgree(project);

  if (project.plugins.length > 0)
    throw new UsageError(
      'init stores no plugins. Run it without --plugin, then add that flag to the hook and the plugins input to the workflow.',
    );
  const target = { folder: workspace.toRoot('.'), config: options.config };
  const [ignored] = (await checkIgnore(repository, [joinPath(out, 'features.md')])).values();
  const warning =
    ignored &&
    `the rule ${ignored.pattern} (${ignored.path}:${ignored.line}) makes Git ignore the pages, which stops commits. Remove it, or choose another output folder.`;
  const { dialects, pages } = await generate(project);
  const settings = settingsSteps(workspace, config, opened.config);
  const steps: Step[] = [
    ...[...detected].map(
      ([name, path]): Step => ({
        action: 'note',
        purpose: `${path} looks like ${name}, so that dialect is switched on.`,
      }),
    ),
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
    ...attributeSteps(project, dialects, pages),
    ...driverSteps(repository),
    ...(options.workflow || options.action
      ? await workflowSteps(project, repository, target, options.action)
      : []),
    ...(warning ? [{ action: 'note', purpose: warning } as const] : []),
  ];
  return [...steps, ...formatterSteps(project, dialects, pages, steps)];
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
