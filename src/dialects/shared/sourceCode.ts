import type { CommonOptions, Dialect } from '../../base/model/dialect.js';

/** Any file but Markdown, whose headings and examples look like comments, unless the settings name it. */
export function acceptsCode({ include }: CommonOptions): Dialect['accepts'] {
  return (path) => include !== undefined || !/\.(?:md|mdx|markdown)$/i.test(path);
}
