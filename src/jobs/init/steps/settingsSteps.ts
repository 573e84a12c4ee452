import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nameOf } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import type { Config } from '../../../engine/config/loadConfig.js';
import { SETTINGS_FILE } from '../../../engine/config/loadConfig.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import { withJsonValue } from '../withJsonValue.js';
import type { Step } from './step.js';

const SCHEMA = 'node_modules/docstrata/dist/schema.json';

/** Of existing settings, only these are ever set. */
const UPGRADED = ['branches', 'target', 'targetFeatures', 'sourceUrl'] as const;

/** `stored` is what the settings say now. */
export function settingsSteps(workspace: Workspace, config: Config, stored: Config): Step[] {
  const changed = UPGRADED.filter((key) => String(config[key]) !== String(stored[key]));
  if (config.file !== undefined) {
    const path = join(workspace.directory, config.file);
    const parent = nameOf(config.file) === 'package.json' ? ['docstrata'] : [];
    let content: Buffer = readFileSync(path);
    for (const key of changed) content = withJsonValue(content, [...parent, key], config[key]);
    return changed.length > 0
      ? [{ action: 'write', path, content, purpose: `sets ${listInWords(changed)}` }]
      : [];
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
    ...Object.fromEntries(changed.map((key) => [key, config[key]])),
    computeValues: true,
    valuesInCode: true,
    ...(config.strict && { strict: true }),
    ...Object.fromEntries(config.dialects.map((name) => [name, config[name]])),
    site: config.site,
  };
  const content = Buffer.from(`${JSON.stringify(settings, undefined, 2)}\n`);
  return [
    { action: 'write', path: join(workspace.directory, SETTINGS_FILE), content, purpose: 'the settings' },
  ];
}
