import type { Book } from '../model/note.js';
import type { ContentsEntry, Page, Section } from '../model/page.js';
import { compareCodeUnits } from '../text/compareNames.js';
import { joinPath } from '../text/paths.js';
import { capitalize } from '../text/wording.js';
import type { ResolvedSection } from './resolveLayers.js';

interface TreeNode {
  segment: string;
  sortKey: number | undefined;
  section: Section;
  children: Map<string, TreeNode>;
}

/** Arranges sections in trees: a contents page for each book, and a page for each top-level section. */
export function bookPages(sections: readonly ResolvedSection[]): Page[] {
  const books = new Map<string, { book: Book; roots: Map<string, TreeNode> }>();
  for (const resolved of sections) {
    const { book } = resolved.base;
    const entry = books.get(book.folder) ?? { book, roots: new Map() };
    books.set(book.folder, entry);
    insert(entry.roots, resolved);
  }
  return [...books.values()].flatMap(({ book, roots }) => pagesOf(book, roots));
}

function insert(roots: Map<string, TreeNode>, { base, sortKey, section }: ResolvedSection): void {
  let siblings = roots;
  for (const [index, segment] of base.segments.entries()) {
    const node = siblings.get(segment) ?? virtualNode(base.segments.slice(0, index + 1), section.dialect);
    siblings.set(segment, node);
    if (index === base.segments.length - 1) Object.assign(node, { section, sortKey });
    siblings = node.children;
  }
}

function virtualNode(segments: string[], dialect: string): TreeNode {
  const segment = segments.at(-1) ?? '';
  const id = segments.join('.');
  const content = { body: '', examples: [], data: {}, origins: [], passages: [], layers: [] };
  const section = { id, dialect, depth: segments.length, title: capitalize(segment), anchor: id, ...content };
  return { segment, sortKey: undefined, section, children: new Map() };
}

/** Those with a sort key come first. */
function sorted(nodes: Map<string, TreeNode>): TreeNode[] {
  const key = ({ sortKey }: TreeNode): number => sortKey ?? Number.MAX_VALUE;
  return [...nodes.values()].sort((a, b) => key(a) - key(b) || compareCodeUnits(a.segment, b.segment));
}

function flatten(node: TreeNode): Section[] {
  return [node.section, ...sorted(node.children).flatMap(flatten)];
}

function pagesOf(book: Book, roots: Map<string, TreeNode>): Page[] {
  const parent = { path: joinPath(book.folder, 'README.md'), title: book.title };
  const groups = sorted(roots).map((root): Page => {
    // On a case-insensitive disk, readme.md would be the contents page.
    const name = root.segment.toLowerCase() === 'readme' ? 'readme-section' : root.segment;
    const path = joinPath(book.folder, `${name}.md`);
    const sections = flatten(root);
    const contents = sections
      .slice(1)
      .map(({ depth, title, anchor }) => ({ depth: depth - 1, title, page: path, anchor }));
    return { path, title: root.section.title, layout: 'reference', parent, contents, sections };
  });
  const contents = groups.flatMap(({ path, title, contents }): ContentsEntry[] => [
    { depth: 1, title, page: path },
    ...contents.map((entry) => ({ ...entry, depth: entry.depth + 1 })),
  ]);
  return [{ ...parent, layout: 'contents', contents, sections: [] }, ...groups];
}
