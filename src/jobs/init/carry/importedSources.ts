import { isWithinAny, joinPath, parentOf } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import type { Project } from '../../../engine/config/project.js';
import { detectDialects } from '../../../engine/extract/detectDialects.js';
import { installCommand } from '../../../styles/compilers/installAdvice.js';
import { dependenciesOf, installedAt, packageOf, readManifest } from '../packages.js';
import { PREPROCESSED } from './findEntry.js';
import { importsIn } from './importsIn.js';
import type { KssSettings } from './kssSettings.js';
import type { ProjectFiles } from './projectFiles.js';

const GUIDE_TOOL = /(?:^|[/-])(?:kss|dss|topdoc)(?:-|$)/;

/**
 * The folders of installed packages that the project's stylesheets import and that have style guide comments.
 * Many packages have some, so they count only in a project with a style guide tool whose sources are not all known.
 */
export async function importedSources(
  project: Project,
  files: ProjectFiles,
  kss: KssSettings | undefined,
  notes: string[],
): Promise<string[]> {
  const { workspace, config, overrides } = project;
  const declared = dependenciesOf(readManifest(workspace.directory, ''));
  const mayLack = kss
    ? !kss.sources.every((source) => files.exists(source) || files.inPackage(source))
    : Object.keys(declared).some((name) => GUIDE_TOOL.test(name));
  if (overrides.sources || !mayLack) return [];

  const sheets = await files.readAll((path) => PREPROCESSED.test(path));
  const imports = [...sheets].flatMap(([path, text]) => importsIn(path, text).map(packageOf));
  const folders = new Set<string>();
  const absent = new Set<string>();
  for (const { name, inner } of imports.filter(({ name }) => Object.hasOwn(declared, name))) {
    const top = installedAt(workspace, name);
    if (top) folders.add(joinPath(top, parentOf(inner)));
    else absent.add(name);
  }
  if (absent.size > 0)
    notes.push(
      `the styles import ${listInWords([...absent])}, which init cannot read before ${installCommand(workspace, [])}. If the style guide has sections from there, add the folder in node_modules to sources.`,
    );
  const sources: string[] = [];
  for (const folder of [...folders].sort()) {
    if (isWithinAny(sources, folder)) continue;
    const found = await detectDialects({
      ...project,
      config: { ...config, sources: [folder], dialects: [] },
    });
    if (![...found.keys()].some((name) => GUIDE_TOOL.test(name))) continue;
    notes.push(`the styles import ${folder}, which has style guide comments, so it is a source.`);
    sources.push(folder);
  }
  return sources;
}
