import type { Project } from '../config/project.js';
import { anchorsOf } from '../markdown/anchors.js';
import { type Diagnostic, type Place, warningAt } from '../model/diagnostic.js';
import type { Page } from '../model/page.js';
import { renderPages } from '../output/plan.js';
import { type Generated, generate, settle } from '../pipeline/generate.js';
import { outlineOfPassage, parsePassages, passagesOf } from '../render/renderPassages.js';
import { decodeText } from '../snapshot/decodeText.js';
import { once } from '../text/once.js';
import { ancestorsOf, isWithin, joinPath, leadsOutside, nameOf, parentOf } from '../text/paths.js';
import { didYouMean } from '../text/suggest.js';
import { sourceOf } from '../traverse/sources.js';
import { decodePercent, parseAddress } from './addresses.js';

interface Link extends Place {
  written: string;
  /** From the top of the repository. */
  target: string;
  fragment: string;
}

/** Suggestions search all anchors or files, so a flood of broken links goes without. */
const MOST_SUGGESTIONS = 100;

/** As `generate`, with a warning for each link to an anchor or a repository file that does not exist. */
export async function generateChecked(project: Project): Promise<Generated> {
  const generated = await generate(project);
  const links: Link[] = [];
  for (const page of generated.pages) {
    await parsePassages(page);
    for (const link of linksOn(page, generated)) links.push(link);
  }
  if (links.length === 0) return generated;

  const { workspace, config } = project;
  const texts = [...(await renderPages(generated))];
  const pages = new Map(
    texts.map(([page, text]) => [workspace.toRoot(joinPath(config.out, page)), once(() => anchorsOf(text))]),
  );
  const files = await readLinkedMarkdown(
    generated,
    links.filter(({ target }) => !pages.has(target)),
  );
  const warnings = new Map<string, Diagnostic>();
  for (const link of links) {
    const suggest = warnings.size < MOST_SUGGESTIONS;
    const anchors = pages.get(link.target) ?? files.get(link.target);
    const cause = anchors
      ? anchorProblem(link, anchors(), pages, generated, suggest)
      : await fileProblem(link, pages, generated, suggest);
    if (cause) warnings.set(JSON.stringify(link), warningAt(link, `the link ${link.written} ${cause}`));
  }
  return {
    ...generated,
    diagnostics: settle([...generated.diagnostics, ...warnings.values()], config.strict),
  };
}

function* linksOn(page: Page, { project }: Generated): Generator<Link> {
  const { workspace, config } = project;
  for (const passage of passagesOf(page)) {
    const { urls = [] } = outlineOfPassage(passage);
    if (urls.length === 0) continue;
    let [offset, index] = [0, 0];
    for (const { start, end, syntax } of urls.toSorted((a, b) => a.start - b.start)) {
      for (; offset < start; offset++) if (passage.text[offset] === '\n') index++;
      const written = passage.text.slice(start, end);
      const address = parseAddress(written, syntax);
      // In HTML, a leading slash is more often a route of the documented site than a file.
      if (!address || (syntax === 'html' && address.path.startsWith('/'))) continue;
      const inProject = address.path
        ? joinPath(parentOf(passage.path), address.path)
        : joinPath(config.out, page.path);
      const target = address.path.startsWith('/')
        ? joinPath(address.path.slice(1))
        : workspace.toRoot(inProject);
      const fragment = decodePercent(address.suffix.split('#')[1] ?? '');
      yield { path: passage.path, line: passage.lines[index] ?? 1, written, target, fragment };
    }
  }
}

type Anchors = Map<string, () => Set<string>>;

async function readLinkedMarkdown({ project }: Generated, links: readonly Link[]): Promise<Anchors> {
  const listing = await project.snapshot.list();
  const wanted = links.filter(
    ({ target, fragment }) => fragment && /\.md$/i.test(target) && listing.kind(target) === 'file',
  );
  const anchors: Anchors = new Map();
  for (const [path, bytes] of await project.snapshot.read([...new Set(wanted.map(({ target }) => target))])) {
    const text = decodeText(bytes) ?? '';
    anchors.set(
      path,
      once(() => anchorsOf(text)),
    );
  }
  return anchors;
}

function anchorProblem(
  { fragment, target, path }: Link,
  anchors: Set<string>,
  pages: Anchors,
  { project }: Generated,
  suggest: boolean,
): string | undefined {
  const wanted = fragment.toLowerCase().replace(/^user-content-/, '');
  if (wanted === '' || anchors.has(wanted) || /^l\d+(?:-l\d+)?$/.test(wanted)) return undefined;
  const { workspace } = project;
  const [elsewhere] = (suggest && [...pages].find(([, others]) => others().has(wanted))) || [];
  const way = elsewhere && `${workspace.between(parentOf(path), workspace.toProject(elsewhere))}#${fragment}`;
  const hint = way
    ? ` Did you mean ${way}?`
    : suggest
      ? didYouMean(
          `#${wanted}`,
          [...anchors].map((anchor) => `#${anchor}`),
        )
      : '';
  return `leads to no heading or anchor in ${workspace.toProject(target)}.${hint}`;
}

async function fileProblem(
  { target }: Link,
  pages: Anchors,
  { project, traversal }: Generated,
  suggest: boolean,
): Promise<string | undefined> {
  const source = sourceOf(traversal.sources, target);
  // Above the repository lie GitHub's own pages, such as ../../issues.
  if (!source && leadsOutside(target)) return undefined;
  const listing = await (source ?? project).snapshot.list();
  if (listing.kind(target) || [...pages.keys()].some((page) => isWithin(target, page))) return undefined;
  if (ancestorsOf(target).some((folder) => ['symlink', 'submodule'].includes(listing.kind(folder) ?? '')))
    return undefined;
  const neighbours = suggest
    ? listing.filesIn(parentOf(target)).filter((path) => parentOf(path) === parentOf(target))
    : [];
  return `leads to ${project.workspace.toProject(target)}, which is not in the repository.${didYouMean(nameOf(target), neighbours.map(nameOf))}`;
}
