import type { Book, Step } from '../../base/model/note.js';
import type { ContentsEntry, Page, Section } from '../../base/model/page.js';
import { cached } from '../../base/text/cached.js';
import { compareCodeUnits } from '../../base/text/compareNames.js';
import { joinPath } from '../../base/text/paths.js';
import { capitalize } from '../../base/text/wording.js';
import { portablePath } from './portablePath.js';
import type { ResolvedSection } from './resolveLayers.js';

interface TreeNode {
  key: string;
  sortKey: number;
  sortName: string;
  /** A `weight` lies on either side of 0, whereas a bare `reference` comes first if it has a number. */
  sortedBy: 'weight' | 'reference' | 'other';
  isPage: boolean;
  section: Section;
  /** The first comment at or below it, to blame when its page is in another's way. */
  claimant: Page['claimant'];
  children: Map<string, TreeNode>;
}

/** Arranges sections in trees, and the trees in pages. */
export function bookPages(sections: readonly ResolvedSection[]): Page[] {
  const books = new Map<string, { book: Book; root: TreeNode }>();
  for (const [sequence, resolved] of sections.entries()) {
    const { book } = resolved.base;
    const place = joinPath(book.folder, book.page ?? '');
    const top = { key: '', id: '(top)', title: book.title };
    const { root } = cached(books, place, () => ({ book, root: newNode(top, [], resolved, sequence) }));
    insert(root, resolved, sequence);
  }
  return [...books.values()].flatMap(({ book, root }) =>
    book.page ? [singlePage(book, book.page, root)] : folderOfPages(book, root),
  );
}

function insert(root: TreeNode, resolved: ResolvedSection, sequence: number): void {
  const { base, steps, section } = resolved;
  const keys: string[] = [];
  let node = root;
  for (const [index, step] of steps.entries()) {
    const isLast = index === steps.length - 1;
    // Two comments with different ids may still spell the same place.
    let slot = step.key;
    for (let uses = 2; isLast && node.children.get(slot)?.section.origins.length; uses++)
      slot = `${step.key}-${uses}`;
    keys.push(slot);
    const child = cached(node.children, slot, () =>
      newNode({ ...step, key: slot }, keys, resolved, sequence),
    );
    child.isPage ||= !base.book.page && index < (base.pageDepth ?? 1);
    if (isLast) {
      section.title ||= child.section.title;
      section.anchor = child.section.anchor;
      if (step.data) section.data = { ...section.data, ...step.data };
      child.section = section;
      Object.assign(child, sortingOf(step, sequence));
    }
    node = child;
  }
}

function sortingOf(
  { key, title, sortKey, sortName, inOrder }: Step,
  sequence: number,
): Pick<TreeNode, 'sortKey' | 'sortName' | 'sortedBy'> {
  const isWeight = sortKey !== undefined && Boolean(sortName);
  const isBare = title === undefined && sortName === undefined && !inOrder;
  return {
    sortKey: sortKey ?? (inOrder ? sequence : Number.MAX_VALUE),
    sortName: sortName ?? key,
    sortedBy: isWeight ? 'weight' : isBare ? 'reference' : 'other',
  };
}

/** A node that no comment defines, until one does. */
function newNode(
  step: Step,
  keys: readonly string[],
  { section: below, base }: ResolvedSection,
  sequence: number,
): TreeNode {
  const anchor = keys.join('.') || 'top';
  const section: Section = {
    id: step.id ?? anchor,
    dialect: below.dialect,
    depth: keys.length,
    title: step.title ?? capitalize(step.key),
    anchor,
    body: '',
    examples: [],
    details: {},
    data: step.data ?? {},
    origins: [],
    passages: [],
    layers: [],
  };
  const path = below.layers[0]?.origin.path ?? '';
  const claimant = { dialect: below.dialect, path, line: base.declarationLine };
  const sorting = sortingOf(step, sequence);
  return { key: step.key, ...sorting, isPage: false, section, claimant, children: new Map() };
}

function childrenOf({ children }: TreeNode): TreeNode[] {
  const nodes = [...children.values()];
  if (nodes.length < 2) return nodes;
  const hasWeights = nodes.some(({ sortedBy }) => sortedBy === 'weight');
  // Among weighted siblings a bare reference weighs nothing, and its number sorts as theirs do.
  const rank = ({ sortKey, sortName, sortedBy }: TreeNode): [number, string] => {
    if (!hasWeights || sortedBy !== 'reference') return [sortKey, sortName];
    const name = sortKey === Number.MAX_VALUE ? sortName : String(sortKey);
    return [0, /^\d+$/.test(name) ? name.padStart(12, '0') : name];
  };
  return nodes
    .map((node) => ({ node, rank: rank(node) }))
    .sort((a, b) => a.rank[0] - b.rank[0] || compareCodeUnits(a.rank[1], b.rank[1]))
    .map(({ node }) => node);
}

/** The sections of the page that starts at a node. */
function sectionsFrom(node: TreeNode, depth = 1, sections: Section[] = []): Section[] {
  node.section.depth = depth;
  sections.push(node.section);
  for (const child of childrenOf(node)) if (!child.isPage) sectionsFrom(child, depth + 1, sections);
  return sections;
}

function referencePage(node: TreeNode, path: string): Page {
  const sections = sectionsFrom(node);
  const contents = sections
    .slice(1)
    .map(({ depth, title, anchor }) => ({ depth: depth - 1, title, page: path, anchor }));
  return {
    path,
    title: node.section.title,
    layout: 'reference',
    claimant: node.claimant,
    contents,
    sections,
  };
}

function singlePage(book: Book, name: string, root: TreeNode): Page {
  const page = referencePage(root, portablePath(joinPath(book.folder, name)));
  return book.contents === false ? { ...page, contents: [] } : page;
}

function folderOfPages(book: Book, root: TreeNode): Page[] {
  const top = { path: portablePath(joinPath(book.folder, 'README.md')), title: book.title };
  const pages: Page[] = [];

  function addBelow(node: TreeNode, folder: string, parent: Page['parent']): ContentsEntry[] {
    return childrenOf(node).flatMap((child) => {
      if (!child.isPage) return [];
      // On a case-insensitive disk, readme.md would be the contents page.
      const place = joinPath(folder, child.key === 'readme' ? 'readme-section' : child.key);
      const page = { ...referencePage(child, portablePath(`${place}.md`)), ...(parent && { parent }) };
      pages.push(page);
      page.contents = [...page.contents, ...addBelow(child, place, { path: page.path, title: page.title })];
      return [
        { depth: 1, title: page.title, page: page.path },
        ...page.contents.map((entry) => ({ ...entry, depth: entry.depth + 1 })),
      ];
    });
  }
  const contents = addBelow(root, book.folder, top);
  return [{ ...top, layout: 'contents', claimant: root.claimant, contents, sections: [] }, ...pages];
}
