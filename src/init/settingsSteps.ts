import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config/loadConfig.js';
import { SETTINGS_FILE } from '../config/loadConfig.js';
import type { Workspace } from '../snapshot/workspace.js';
import { nameOf } from '../text/paths.js';
import type { Step } from './step.js';
import { withJsonValue } from './withJsonValue.js';

const SCHEMA = 'node_modules/docstrata/dist/schema.json';

/** `stored` is what the settings say now. Of existing settings, only `branches` is ever changed. */
export function settingsSteps(workspace: Workspace, config: Config, stored: Config): Step[] {
  if (config.file !== undefined) {
    if (String(config.branches) === String(stored.branches)) return [];
    const path = join(workspace.directory, config.file);
    const keys = [...(nameOf(config.file) === 'package.json' ? ['docstrata'] : []), 'branches'];
    const content = withJsonValue(readFileSync(path), keys, config.branches);
    return [{ action: 'write', path, content, purpose: 'the branches that keep pages' }];
  }
  const schema = [SCHEMA, workspace.toProject(SCHEMA)].find((path) =>
    existsSync(join(workspace.directory, path)),
  );
  const settings = {
    ...(schema && { $schema: schema.startsWith('.') ? schema : `./${schema}` }),
    sources: config.sources,
    out: config.out || '.',
    dialects: config.dialects,
    ...(config.order !== 'breadth-first' && { order: config.order }),
    ...(config.branches && { branches: config.branches }),
    ...(config.strict && { strict: true }),
  };
  const content = Buffer.from(`${JSON.stringify(settings, undefined, 2)}\n`);
  return [
    { action: 'write', path: join(workspace.directory, SETTINGS_FILE), content, purpose: 'the settings' },
  ];
}
