import type { Place } from '../../base/model/diagnostic.js';
import { encodePath } from '../../markdown/markdownText.js';
import type { MarkdownOptions } from './markdownReport.js';

/** Links to source lines on GitHub. A side that is no commit gets none. */
export function sourceLinks(
  repositoryUrl: string,
  commits: Record<'base' | 'head', string | undefined>,
  toRoot: (path: string) => string,
): MarkdownOptions['link'] {
  return ({ path, line }: Place, side) => {
    // GitHub shows line numbers for Markdown only in the plain view.
    const view = /\.(?:md|mdx|markdown)$/i.test(path) ? '?plain=1' : '';
    return (
      commits[side] && `${repositoryUrl}/blob/${commits[side]}/${encodePath(toRoot(path))}${view}#L${line}`
    );
  };
}

/** The web address of a remote on GitHub or an Enterprise Server with `github` in its name, without credentials. */
export function webUrlOf(remote: string): string | undefined {
  const [, host, name] =
    /^(?:\w+:\/\/)?(?:[^@/]*@)?([\w.-]*github[\w.-]*)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
      remote,
    ) ?? [];
  return host && `https://${host}/${name}`;
}
