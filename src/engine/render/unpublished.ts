import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import { type Page, passagesOf } from '../../base/model/page.js';
import type { Generator, TargetFeature } from '../../base/model/target.js';
import { lineAt } from '../../base/text/lineAt.js';
import { below, isWithin, joinPath } from '../../base/text/paths.js';
import { findRegions } from '../../markdown/regions.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Project } from '../config/project.js';
import type { MarkedPage } from '../markers/marker.js';
import { commentJudge } from './targets/mdxFormat.js';
import { loadGenerator } from './targets/registry.js';
import { READS_ATTRIBUTES, READS_COMMONMARK, type Site, siteFinder } from './targets/sites.js';

type Place = Pick<Project, 'workspace' | 'config' | 'snapshot'>;

/** Warnings for all that the target's generator would skip, show wrongly or fail on. */
export async function unpublished(
  pages: readonly Page[],
  marked: readonly MarkedPage[],
  place: Place,
): Promise<Diagnostic[]> {
  const { workspace, config } = place;
  const generator = await loadGenerator(config.target);
  if (!generator) return [];
  const out = workspace.toRoot(config.out);
  const site = (await siteFinder(generator, place))(out) ?? {
    file: '',
    settings: '',
    folder: out,
    published: out,
  };
  const message = `${config.target} cannot show this block as GitHub does while it holds a footnote or a link definition. Move that out of the block.`;
  return [
    ...(await hiddenPages(pages, generator, site, place)),
    ...(generator.cannotShow ? warningsAtBlocks(pages, generator.cannotShow, message) : []),
    ...(await lackingFeatures(pages, site, place)),
    ...(generator.commonMark ? await unreadComments(marked, place) : []),
  ];
}

/** A warning for each page that the generator would leave out of the site because of its name. */
async function hiddenPages(
  pages: readonly Page[],
  generator: Generator,
  { published, settings }: Site,
  { workspace, config, snapshot }: Place,
): Promise<Diagnostic[]> {
  const listing = await snapshot.list();
  const paths = new Map(
    pages.map((page) => [below(published, workspace.toRoot(joinPath(config.out, page.path))), page]),
  );
  const hasFile = (path: string): boolean =>
    paths.has(path) || listing.kind(joinPath(published, path)) === 'file';
  return [...paths].flatMap(([path, { claimant }]) => {
    const skipped = generator.hides(path, settings, hasFile);
    const message = `${config.target} will not publish the page ${path}, because it skips ${skipped}. Give the page another path.`;
    return skipped ? warningAt(claimant, message) : [];
  });
}

/** A warning at the source line of each offset that `find` gives. */
function warningsAtBlocks(
  pages: readonly Page[],
  find: (text: string) => number[],
  message: string,
): Diagnostic[] {
  return pages
    .flatMap(passagesOf)
    .flatMap(({ path, text, lines }) =>
      find(text).map((offset) => warningAt({ path, line: lines[lineAt(text, offset) - 1] ?? 1 }, message)),
    );
}

/** One warning where the pages come out wrong for want of a feature that the site is set up for. */
async function lackingFeatures(
  pages: readonly Page[],
  site: Site,
  { workspace, config }: Place,
): Promise<Diagnostic[]> {
  const { target, targetFeatures = [] } = config;
  const lacks = (feature: TargetFeature, sign: RegExp): boolean =>
    !targetFeatures.includes(feature) && sign.test(site.settings);
  const file = workspace.toProject(site.file);
  if (target === 'docusaurus' && pages.length > 0 && lacks('commonmark', READS_COMMONMARK)) {
    const message = `${file} has .md files read as CommonMark, so readers see the pages' MDX comments. Add "commonmark" to targetFeatures.`;
    return [warningAt({ path: config.file ?? file, line: 1 }, message)];
  }
  if (target !== 'mkdocs' || !lacks('attributes', READS_ATTRIBUTES)) return [];
  const { findAttributeLists } = await import('../../markdown/publish/attributeLists.js');
  const message = `this attribute list is shown as text, though ${file} is set up for it. Add "attributes" to targetFeatures.`;
  return warningsAtBlocks(pages, (text) => findAttributeLists(text).map(({ start }) => start), message).slice(
    0,
    1,
  );
}

/** A warning for each hand-written file whose markers or regions are in comments that Docusaurus does not read there. */
async function unreadComments(marked: readonly MarkedPage[], place: Place): Promise<Diagnostic[]> {
  const { workspace, config, snapshot } = place;
  const comments = marked.flatMap(({ path, text, markers }) =>
    markers.slice(0, 1).map(({ line, isMdx = false }) => ({ path, text, line, isMdx })),
  );
  const files = new Set(config.regions?.map(({ file }) => workspace.toRoot(file)));
  for (const [file, bytes] of await snapshot.read([...files].filter((path) => isWithin('', path)))) {
    const text = decodeText(bytes) ?? '';
    const lines = text.split('\n');
    // The line above a region may be a formatter's comment.
    for (const index of findRegions(lines).flatMap(({ begin }) => [begin - 1, begin])) {
      const [, opener] =
        /(<!--|\{\/\*)\s*(?:docstrata:|prettier-|markdownlint-)/.exec(lines[index] ?? '') ?? [];
      if (opener)
        comments.push({ path: workspace.toProject(file), text, line: index + 1, isMdx: opener !== '<!--' });
    }
  }
  const faultOf = await commentJudge(place);
  const warnings = new Map<string, Diagnostic>();
  for (const { path, text, line, isMdx } of comments) {
    const fault = !warnings.has(path) && faultOf(path, text, isMdx);
    if (fault) warnings.set(path, warningAt({ path, line }, fault));
  }
  return [...warnings.values()];
}
