// Settings files show what may be set by commenting it out, right beside the comments that describe a key.

import type { Comment } from './scanComments.js';

/** `key:`, or `key: value` with a value that is no sentence. */
const PAIR = /^["']?([a-z_][\w./-]*|[A-Z\d]+_\w+)["']?:(?: +(?:\S+|["'[{].*))?(?: +#.*)?$/;
/** Prose that looks like a pair, as in `ref: https://…` and `default: 5`. */
const REMARK = /^(?:refs?|see|docs?|defaults?|examples?|e\.?g\.?|i\.?e\.?|note|options|format|https?)$/;
const INTRODUCES_EXAMPLE = /:$|\bexamples?\b|\be\.g\b/i;
/** helm-docs starts a key's description with `-- `, and perhaps the value's type. */
const HELM_DOCS = /^-- +(?:\([\w/]+\) +)?/;

/** The lines of the comment above a key that concern it, and not the key before it or one that is commented out. */
export function withoutOthersExamples(
  text: string,
  comment: Comment,
  key: { name: string; from: number },
): string[] {
  const columnOf = (offset: number): number => offset - text.lastIndexOf('\n', offset - 1) - 1;
  const written = text.slice(comment.start - columnOf(comment.start), comment.end).split('\n');
  const lastDeeper = written.findLastIndex((line) => line.indexOf('#') > columnOf(key.from));
  const lines = written.slice(lastDeeper + 1).map((line) => line.replace(/^\s*#+ ?/, '').trimEnd());

  const marked = lines.findLastIndex((line) => HELM_DOCS.test(line));
  const own = marked === -1 ? lines : lines.slice(marked).map((line) => line.replace(HELM_DOCS, ''));
  let start = 0;
  for (const [index, line] of own.entries()) {
    const name = PAIR.exec(line)?.[1];
    const isOtherKey = name !== undefined && name !== key.name && !REMARK.test(name);
    const isNested = /^\s*- |^\s+\S+:(?: |$)|^\s*[\]}]/.test(line) || (start > 0 && /^\s/.test(line));
    if (index === start && (isOtherKey || isNested || line === '')) start = index + 1;
    else if (marked !== -1 || INTRODUCES_EXAMPLE.test(own[index - 1] ?? '')) {
      if (isOtherKey || isNested) break;
    } else if (isOtherKey) start = index + 1;
  }
  return own.slice(start);
}
