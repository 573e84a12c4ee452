import type { Place } from '../../base/model/diagnostic.js';
import { type Page, passagesOf } from '../../base/model/page.js';
import { lineIn } from '../../base/text/lineAt.js';
import { joinPath } from '../../base/text/paths.js';
import type { Project } from '../config/project.js';
import { decodePercent, parseAddress, rootPathOf, surroundingsOf } from './addresses.js';
import { movedTarget } from './movedTarget.js';
import { oldTarget } from './oldTarget.js';

export interface Link extends Place {
  written: string;
  /** From the top of the repository. */
  target: string;
  fragment: string;
}

/** The links that lead into the repository, but for those known to reach an anchor of a split page or a section. */
export function linksOn(page: Page, { workspace, config }: Pick<Project, 'workspace' | 'config'>): Link[] {
  const links: Link[] = [];
  const here = workspace.toRoot(joinPath(config.out, page.path));
  for (const passage of passagesOf(page)) {
    const { path, text, lines, outline } = passage;
    for (const { start, end, syntax } of outline?.urls ?? []) {
      const written = text.slice(start, end);
      const address = parseAddress(written, syntax);
      // In HTML, a leading slash is more often a route of the documented site than a file.
      if (!address || (syntax === 'html' && address.path.startsWith('/'))) continue;
      if (oldTarget(address, page)) continue;
      if (page.splits && movedTarget(address, path, page, surroundingsOf({ workspace, config }))) continue;
      const target = address.path ? rootPathOf(address, path, workspace) : here;
      const fragment = decodePercent(address.suffix.split('#')[1] ?? '');
      links.push({ path, line: lines[lineIn(passage, start) - 1] ?? 1, written, target, fragment });
    }
  }
  return links;
}
