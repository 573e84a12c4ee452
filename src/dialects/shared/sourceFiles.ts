import type { Details } from '../../base/model/details.js';
import type { CommonOptions, Dialect, TextFile } from '../../base/model/dialect.js';
import {
  isStylesheet,
  languageOf,
  STYLESHEET_SUFFIXES,
  UNKNOWN_LANGUAGE,
} from '../../code/comments/languages.js';
import { type Comment, scanComments } from '../../code/comments/scanComments.js';

/** Any file but Markdown, whose headings and examples look like comments, unless the settings name it. */
export function acceptsCode({ include }: CommonOptions): Dialect['accepts'] {
  return (path) => include !== undefined || !/\.(?:md|mdx|markdown)$/i.test(path);
}

/** What the dialects of the style guide share: stylesheets, unless the settings name other files. */
export function styleGuideDialect({
  include,
}: CommonOptions): Pick<Dialect, 'accepts' | 'suffixes' | 'writes'> {
  const files = include
    ? { accepts: (): boolean => true }
    : { accepts: isStylesheet, suffixes: STYLESHEET_SUFFIXES };
  return { ...files, writes: ['styleguide/'] };
}

export function commentsOf({ path, text }: TextFile): Comment[] {
  return scanComments(text, languageOf(path) ?? UNKNOWN_LANGUAGE);
}

export function syntaxOf(path: string): string {
  return languageOf(path)?.name ?? '';
}

/** Gives each comment the code that follows it, up to the next one of those given. */
export function withCode<C extends Comment>(
  file: TextFile,
  comments: readonly C[],
): (C & { code: string })[] {
  return comments.map((comment, index) => ({
    ...comment,
    code: file.text.slice(comment.end, comments[index + 1]?.start).trim(),
  }));
}

/** The code below a comment, as a section's details hold it. */
export function sourceBlocks(code: string, { path }: TextFile): Details['code'] {
  return code ? [{ syntax: syntaxOf(path), code }] : [];
}
