import { settle } from '../base/model/diagnostic.js';
import type { Collation, Rendered } from '../base/model/page.js';
import { once } from '../base/text/once.js';
import { isPartialClone } from '../repository/git/partialClone.js';
import { type Traversal, traverse } from '../repository/traverse/traverse.js';
import { type Cache, openCache } from './cache/cache.js';
import { collate } from './collate/collate.js';
import type { Project } from './config/project.js';
import { type ActiveDialect, activeDialects, queryFor } from './extract/activeDialects.js';
import { type Extraction, extract } from './extract/extract.js';
import { linkNotes } from './extract/linkNotes.js';
import { Reader } from './extract/reader.js';
import { type Parse, parseFile } from './extract/readNotes.js';
import { checkLinks } from './links/checkLinks.js';
import { linksOn } from './links/linksOn.js';
import { readerWith } from './markers/pages/readerWith.js';
import { type Marking, noMarking, pageQuery, taggedPages } from './markers/pages/taggedPages.js';
import { render } from './render/render.js';
import { unpublished } from './render/unpublished.js';

/** One snapshot of a project, with what each stage made of it. */
export interface Documentation extends Extraction, Marking, Collation {
  project: Project;
  cache: Cache;
  /** The last stage runs on first use, because a review needs the sections but not the pages' text. */
  rendered(): Promise<Rendered>;
}

/** The route that every job takes. `other` is another snapshot of the project, whose results are reused. */
export async function generate(project: Project, other?: Documentation): Promise<Documentation> {
  const { workspace, config, overrides, lenient = false, trustedBase } = project;
  const dialects = await activeDialects(project);
  const parse = parserFor(project, dialects);
  const cache = openCache(project, dialects, parse, other?.cache);
  const reader = new Reader(dialects, cache.read);

  overrides.progress?.('looking for documentation');
  const query = { ...queryFor(dialects), pages: pageQuery(workspace) };
  const search = { ...config, lenient, trustedBase, query, onFound: reader.start };
  const traversal = await traverse(workspace, cache.snapshot, search);
  const computes = config.computeValues ?? false;
  const settings = {
    workspace,
    dialects,
    computes,
    fillsCode: config.valuesInCode,
    remember: cache.remember,
    searchWords: (markers: string[]) => searchWords(project, traversal, markers),
  };
  const extracted = await extract(traversal, reader, settings);
  const found = await taggedPages(traversal, reader);
  const { files, problems, ...marking } =
    found.tagged.length === 0
      ? { ...noMarking(found), files: extracted, problems: [] }
      : await (await import('./markers/pages/markedPages.js')).withMarkedPages(found, {
          ...settings,
          gate: traversal.gate,
          files: extracted,
          extractWith: (texts) => extract(traversal, readerWith(texts, reader, dialects, parse), settings),
        });
  await cache.save(found.plain);

  overrides.progress?.('making pages');
  const { pages, diagnostics } = collate(await linkNotes(files, dialects));
  const rendered = once(() => render(pages, project, cache.remember).finally(cache.save));
  return {
    project,
    cache,
    dialects,
    traversal,
    files,
    ...marking,
    pages,
    diagnostics: settle([...diagnostics, ...problems], config.strict),
    rendered,
  };
}

/** Whether the project has neither notes nor markers. */
export function isEmpty({ pages, marked }: Documentation): boolean {
  return pages.length === 0 && marked.length === 0;
}

/** Adds a warning for each link that leads nowhere, and what the target cannot publish. The hook and merges skip this, as any file can break a link. */
export async function withLinksChecked(documentation: Documentation): Promise<Documentation> {
  const { project, traversal, pages, marked, diagnostics } = documentation;
  const links = pages.flatMap((page) => linksOn(page, project));
  const warnings = await checkLinks(links, (await documentation.rendered()).pages, project.config, traversal);
  warnings.push(...(await unpublished(pages, marked, project)));
  return { ...documentation, diagnostics: settle([...diagnostics, ...warnings], project.config.strict) };
}

/** It passes the cache by, which keeps the last search. In a partial clone, to look beyond the sources would fetch them all. */
function searchWords(
  { snapshot, workspace: { repository } }: Project,
  { sources }: Traversal,
  markers: string[],
): Promise<string[]> {
  const own = sources.flatMap(({ path, external }) => (external ? [] : path));
  return snapshot.search({ markers, suffixes: [] }, repository && isPartialClone(repository) ? own : ['']);
}

function parserFor({ overrides, config }: Project, dialects: readonly ActiveDialect[]): Parse {
  let count = 0;
  return (file, bytes) => {
    overrides.progress?.(`reading file ${++count}`);
    return parseFile(file, bytes, dialects, config.computeValues ?? false, config.valuesInCode);
  };
}
