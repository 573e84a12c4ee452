import { type Diagnostic, warningAt } from '../../base/model/diagnostic.js';
import { once } from '../../base/text/once.js';
import { ancestorsOf, isWithin, joinPath, leadsOutside, nameOf, parentOf } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import { anchorsOf } from '../../markdown/anchors.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { sourceOf } from '../../repository/traverse/sources.js';
import type { Traversal } from '../../repository/traverse/traverse.js';
import type { Config } from '../config/loadConfig.js';
import type { Link } from './linksOn.js';

/** Suggestions search all anchors or files, so a flood of broken links goes without. */
const MOST_SUGGESTIONS = 100;

/** A warning for each link to an anchor or a repository file that does not exist. `texts` are the pages in `out`. */
export async function checkLinks(
  links: readonly Link[],
  texts: ReadonlyMap<string, string>,
  { out, target: generator = 'github' }: Pick<Config, 'out' | 'target'>,
  traversal: Traversal,
): Promise<Diagnostic[]> {
  if (links.length === 0) return [];
  const { workspace } = traversal;
  const anchorsIn = (path: string, text: string): [string, () => Set<string>] => [
    path,
    once(() => anchorsOf(text, generator !== 'github' && isWithin(workspace.toRoot(out), path))),
  ];
  const pages = new Map(
    [...texts].map(([page, text]) => anchorsIn(workspace.toRoot(joinPath(out, page)), text)),
  );
  const outward = links.filter(({ target }) => !pages.has(target));
  const linked = await readLinkedMarkdown(traversal, outward);
  const files = new Map([...linked].map(([path, bytes]) => anchorsIn(path, decodeText(bytes) ?? '')));
  const existing = new Set<string>();
  const warnings = new Map<string, Diagnostic>();
  for (const link of links) {
    const suggest = warnings.size < MOST_SUGGESTIONS;
    const anchors = pages.get(link.target) ?? files.get(link.target);
    if (!anchors && existing.has(link.target)) continue;
    const cause = anchors
      ? anchorProblem(link, anchors, pages, workspace, suggest)
      : await fileProblem(link, pages, traversal, suggest);
    if (cause) warnings.set(JSON.stringify(link), warningAt(link, `the link ${link.written} ${cause}`));
    else existing.add(link.target);
  }
  return [...warnings.values()];
}

type Anchors = Map<string, () => Set<string>>;

function readLinkedMarkdown({ gate }: Traversal, links: readonly Link[]): Promise<Map<string, Buffer>> {
  const wanted = links.flatMap(({ target, fragment }) => {
    const file = fragment && /\.md$/i.test(target) ? gate.admit(target, 'pageLink') : undefined;
    return typeof file === 'object' && !file.external ? file : [];
  });
  return gate.read(wanted);
}

function anchorProblem(
  { fragment, target, path }: Link,
  anchors: () => Set<string>,
  pages: Anchors,
  workspace: Workspace,
  suggest: boolean,
): string | undefined {
  const wanted = fragment.toLowerCase().replace(/^user-content-/, '');
  if (wanted === '' || anchors().has(wanted) || /^l\d+(?:-l\d+)?$/.test(wanted)) return undefined;
  const cause = `leads to no heading or anchor in ${workspace.toProject(target)}.`;
  if (!suggest) return cause;
  const [elsewhere] = [...pages].find(([, others]) => others().has(wanted)) ?? [];
  if (elsewhere)
    return `${cause} Did you mean ${workspace.between(parentOf(path), workspace.toProject(elsewhere))}#${fragment}?`;
  const known = [...anchors()].map((anchor) => `#${anchor}`);
  return cause + didYouMean(`#${wanted}`, known);
}

async function fileProblem(
  { target }: Link,
  pages: Anchors,
  traversal: Traversal,
  suggest: boolean,
): Promise<string | undefined> {
  const source = sourceOf(traversal.sources, target);
  // Above the repository lie GitHub's own pages, such as ../../issues.
  if (!source && leadsOutside(target)) return undefined;
  const listing = await (source ?? traversal).snapshot.list();
  if (listing.kind(target) || [...pages.keys()].some((page) => isWithin(target, page))) return undefined;
  if (ancestorsOf(target).some((folder) => ['symlink', 'submodule'].includes(listing.kind(folder) ?? '')))
    return undefined;
  const neighbours = suggest
    ? listing.filesIn(parentOf(target)).filter((path) => parentOf(path) === parentOf(target))
    : [];
  return `leads to ${traversal.workspace.toProject(target)}, which is not in the repository.${didYouMean(nameOf(target), neighbours.map(nameOf))}`;
}
