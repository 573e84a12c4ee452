import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config/loadConfig.js';
import { SETTINGS_FILE } from '../config/loadConfig.js';
import type { Workspace } from '../snapshot/workspace.js';
import type { Step } from './step.js';

const SCHEMA = 'node_modules/docstrata/dist/schema.json';

export function settingsSteps(workspace: Workspace, config: Config): Step[] {
  if (config.file !== undefined) return [];
  const schema = [SCHEMA, workspace.toProject(SCHEMA)].find((path) =>
    existsSync(join(workspace.directory, path)),
  );
  const settings = {
    ...(schema && { $schema: schema.startsWith('.') ? schema : `./${schema}` }),
    sources: config.sources,
    out: config.out || '.',
    dialects: config.dialects,
    ...(config.order !== 'breadth-first' && { order: config.order }),
    ...(config.strict && { strict: true }),
  };
  const content = Buffer.from(`${JSON.stringify(settings, undefined, 2)}\n`);
  return [
    { action: 'write', path: join(workspace.directory, SETTINGS_FILE), content, purpose: 'the settings' },
  ];
}
