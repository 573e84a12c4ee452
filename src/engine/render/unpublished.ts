import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import { type Page, passagesOf } from '../../base/model/page.js';
import type { Generator, TargetName } from '../../base/model/target.js';
import { lineAt } from '../../base/text/lineAt.js';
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
    const message = `${config.target} will not publish the page ${path}, because it skips ${skipped}. Give the page another path.`;
    return skipped ? warningAt(claimant, message) : [];
  });
}

/** The published folder that holds the pages, and the generator's settings. Without any, that is the output folder. */
async function siteOf(generator: Generator, place: Place): Promise<{ folder: string; settings: string }> {
  const { workspace, config, snapshot } = place;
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

/** A warning at the source line of each block that the target's generator cannot show as GitHub does. */
export async function unshownBlocks(
  pages: readonly Page[],
  target: TargetName | undefined,
): Promise<Diagnostic[]> {
  const cannotShow = (await loadGenerator(target))?.cannotShow;
  if (!cannotShow) return [];
  const message = `${target} cannot show this block as GitHub does while it holds a footnote or a link definition. Move that out of the block.`;
  return pages
    .flatMap(passagesOf)
    .flatMap(({ path, text, lines }) =>
      cannotShow(text).map((offset) =>
        warningAt({ path, line: lines[lineAt(text, offset) - 1] ?? 1 }, message),
      ),
    );
}
