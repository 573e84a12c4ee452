import { join } from 'node:path';
import { compareCodeUnits } from '../../base/text/compareNames.js';
import { isWithin, nameOf, parentOf } from '../../base/text/paths.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { Workspace } from '../../repository/snapshot/workspace.js';
import { IgnoreFiles, IgnoreMatcher } from '../../repository/traverse/ignoreRules.js';
import { isInPackage } from '../../repository/traverse/uses.js';
import { DEFAULT_FILES, SETTINGS_FILE } from './loadConfig.js';
import type { Member } from './scope.js';
import { SETTINGS_IN_MANIFEST } from './settingsInManifest.js';

const ANY_NAME = '\u{10fffd}';

/** The projects that have settings, in or below a folder, by the names of their folders. */
export async function findProjects(start: Workspace, snapshot: Snapshot): Promise<Member[]> {
  const top = start.toRoot('.');
  const [listing, rules] = [await snapshot.list(), new IgnoreFiles()];
  await rules.load(snapshot);
  const matchers = (['.gitignore', '.docignore'] as const).map(
    (name) => new IgnoreMatcher(rules, name, top, true),
  );
  // A rule such as `*.json` is about a project's sources. Only one for a whole folder hides the project.
  const isHidden = (folder: string): boolean =>
    folder !== top &&
    matchers.some((matcher) => {
      const rule = matcher.match(`${folder}/${ANY_NAME}`);
      if (!rule || parentOf(rule.path) === folder) return false;
      return /\/\*+\s*$/.test(rule.pattern) || matcher.match(`${folder}/`) !== undefined;
    });

  const paths = DEFAULT_FILES.flatMap((name) => listing.named(name)).filter(
    (path) => isWithin(top, path) && !isInPackage(start.toProject(path)) && !isHidden(parentOf(path)),
  );
  const contents = await snapshot.read(paths.filter((path) => nameOf(path) !== SETTINGS_FILE));
  const files = new Map<string, string>();
  for (const path of paths) {
    const folder = parentOf(start.toProject(path));
    if (!files.has(folder) && (nameOf(path) === SETTINGS_FILE || hasSettings(contents.get(path))))
      files.set(folder, nameOf(path));
  }
  return [...files]
    .sort(([a], [b]) => compareCodeUnits(a, b))
    .map(([folder, file]) => ({ workspace: workspaceIn(start, folder), folder, file }));
}

function workspaceIn(start: Workspace, folder: string): Workspace {
  return folder === '' ? start : new Workspace(join(start.directory, folder), start.repository);
}

/** A `package.json` may also name docstrata among its dependencies or overrides. */
function hasSettings(manifest: Buffer | undefined): boolean {
  const text = (manifest && decodeText(manifest)) ?? '';
  if (!text.includes('"docstrata"')) return false;
  try {
    return JSON.parse(text).docstrata !== undefined;
  } catch {
    // Reading the settings will report the mistake.
    return SETTINGS_IN_MANIFEST.test(text);
  }
}
