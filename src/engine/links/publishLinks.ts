import type { LabelSpan, UrlSpan } from '../../base/model/outline.js';
import type { Generator } from '../../base/model/target.js';
import { isWithin, joinPath, leadsOutside, parentOf } from '../../base/text/paths.js';
import { encodePath } from '../../markdown/markdownText.js';
import { outline } from '../../markdown/outline/outline.js';
import { type Edit, splice } from '../../markdown/splice.js';
import type { Project } from '../config/project.js';
import { parseAddress, rootPathOf } from './addresses.js';
import { copyName, imageFolder, isImage } from './images.js';

export interface Linked {
  text: string;
  /** The images to copy into the output folder, from the top of the repository. */
  images: string[];
}

/**
 * A site holds only the output folder. So in the text of the file at `path`, links to anything but its
 * Markdown lead to the repository, or become plain text, and images from elsewhere are shown from copies.
 */
export async function publishLinks(
  markdown: string,
  path: string,
  { workspace, config }: Pick<Project, 'workspace' | 'config'>,
  { address = (url) => url }: Generator,
): Promise<Linked> {
  const { urls = [], labels = [] } = await outline(markdown, false);
  const sourceUrl = (config.sourceUrl ?? config.site?.sourceUrl)?.replace(/\/$/, '');
  const images = new Set<string>();
  // Bundlers take an address without a dot for the name of a package.
  const wayTo = (target: string): string =>
    encodePath(workspace.between(parentOf(path), target)).replace(/^(?!\.\.\/)/, './');

  function placeOf(written: string, syntax: UrlSpan['syntax']): string | undefined {
    const found = parseAddress(written, syntax);
    if (!found?.path || (syntax === 'html' && found.path.startsWith('/'))) return written;
    const rootPath = rootPathOf(found, path, workspace);
    const target = workspace.toProject(rootPath);
    const suffix = found.suffix.replace(/[\s()]/g, encodePath);
    const inside = isWithin(config.out, target);
    if (inside && /\.mdx?$/.test(target)) return address(wayTo(target) + suffix);
    if (inside && isImage(target)) return wayTo(target) + suffix;
    if (isImage(target) && !leadsOutside(rootPath)) {
      images.add(rootPath);
      return wayTo(joinPath(config.out, imageFolder(config.owner), copyName(rootPath))) + suffix;
    }
    return sourceUrl && `${sourceUrl}/${encodePath(rootPath)}${suffix}`;
  }

  const edits = urls.flatMap((url): Edit[] => {
    const text = placeOf(markdown.slice(url.start, url.end), url.syntax);
    return text === undefined ? unlink(markdown, url, labels) : [{ start: url.start, end: url.end, text }];
  });
  return { text: splice(markdown, edits), images: [...images] };
}

function unlink(markdown: string, { start, end, syntax }: UrlSpan, labels: readonly LabelSpan[]): Edit[] {
  const cut = (from: number, to: number): Edit => ({ start: from, end: to, text: '' });
  if (syntax === 'html') {
    const name = /\s\w+\s*=\s*(["']?)$/.exec(markdown.slice(Math.max(0, start - 20), start));
    return name ? [cut(start - name[0].length, end + (name[1]?.length ?? 0))] : [];
  }
  const bare = (close: number, to: number): Edit[] => {
    const open = openingBracket(markdown, close);
    return [cut(markdown[open - 1] === '!' ? open - 1 : open, open + 1), cut(close, to)];
  };
  const definition = labels.find(
    ({ kind, whole }) => kind === 'definition' && whole && whole.start < start && end <= whole.end,
  );
  if (!definition?.whole) {
    const rest = /^\s*(?:"(?:[^"\\]|\\.)*"|'[^']*'|\([^)]*\))?\s*\)/.exec(markdown.slice(end, end + 2000));
    return bare(markdown.lastIndexOf('](', start), end + (rest?.[0].length ?? 0));
  }
  const isFirst =
    labels.find(({ kind, name }) => kind === 'definition' && name === definition.name) === definition;
  return [
    cut(definition.whole.start, definition.whole.end),
    ...labels.flatMap((use) => {
      if (!isFirst || use.name !== definition.name || use.whole || use.kind === 'call') return [];
      return use.kind === 'full'
        ? bare(use.start - 2, use.end + 1)
        : bare(use.end, use.end + (use.kind === 'collapsed' ? 3 : 1));
    }),
  ];
}

function openingBracket(markdown: string, close: number): number {
  let at = close - 1;
  for (let depth = 0; at > 0; at--) {
    if (markdown[at - 1] === '\\') continue;
    if (markdown[at] === ']') depth++;
    if (markdown[at] === '[' && depth-- === 0) break;
  }
  return at;
}
