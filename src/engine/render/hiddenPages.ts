import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import type { Page } from '../../base/model/page.js';
import type { Generator } from '../../base/model/target.js';
import { ancestorsOf, isWithin, joinPath } from '../../base/text/paths.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Project } from '../config/project.js';
import { loadGenerator } from './targets/registry.js';

type Place = Pick<Project, 'workspace' | 'config' | 'snapshot'>;

/** A warning for each page that the target's generator would leave out of the site because of its name. */
export async function hiddenPages(pages: readonly Page[], place: Place): Promise<Diagnostic[]> {
  const { workspace, config, snapshot } = place;
  const generator = await loadGenerator(config.target);
  if (!generator) return [];
  const { folder, settings } = await siteOf(generator, place);
  const listing = await snapshot.list();
  const paths = new Map(
    pages.map((page) => [workspace.between(folder, joinPath(config.out, page.path)), page]),
  );
  const hasFile = (path: string): boolean =>
    paths.has(path) || listing.kind(workspace.toRoot(joinPath(folder, path))) === 'file';
  return [...paths].flatMap(([path, { claimant }]) => {
    const skipped = generator.hides(path, settings, hasFile);
    if (!skipped) return [];
    return warningAt(
      claimant,
      `${config.target} will not publish the page ${path}, because it skips ${skipped}. Give the page another path.`,
    );
  });
}

/** The published folder that holds the pages, and the generator's settings. Without any, that is the output folder. */
async function siteOf(
  generator: Generator,
  { workspace, config, snapshot }: Place,
): Promise<{ folder: string; settings: string }> {
  for (const home of [config.out, ...ancestorsOf(config.out).toReversed()]) {
    const files = generator.settingsFiles.map((name) => workspace.toRoot(joinPath(home, name)));
    const [bytes] = (await snapshot.read(files)).values();
    if (!bytes) continue;
    const settings = decodeText(bytes) ?? '';
    const folder = joinPath(home, generator.published(settings, home) ?? '');
    return { folder: isWithin(folder, config.out) ? folder : config.out, settings };
  }
  return { folder: config.out, settings: '' };
}
