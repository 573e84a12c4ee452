import { languageOf } from '../comments/languages.js';
import { type Comment, scanComments } from '../comments/scanComments.js';
import { cached } from '../text/cached.js';
import type { CodeFile, Declaration } from './model.js';
import { oneLine } from './written.js';

/** Between a comment and the member below it: a line break, attributes, and a keyword that the member's span may lack. */
const GAP_ABOVE = /^[ \t]*\n(?:[ \t]*(?:#?\[|@).*\n)*[ \t]*(?:case |- )?$/;
const GAP_AFTER = /^[ \t]*[,;]?[ \t]*$/;

const commentsByFile = new WeakMap<CodeFile, Comment[]>();

/** What the comment after a member on its line says, or else the one right above it. */
export function commentOn(file: CodeFile, { span: [from, to] }: Declaration): string {
  const { text } = file;
  const comments = commentsIn(file);
  const startsLine = (offset: number): boolean =>
    /^[ \t]*(?:case |- )?$/.test(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset));
  const after = comments.find(({ start }) => start >= to);
  if (after && startsLine(from) && GAP_AFTER.test(text.slice(to, after.start))) return wordsOf(after);
  const above = comments.findLast(({ end }) => end <= from);
  return above && startsLine(above.start) && GAP_ABOVE.test(text.slice(above.end, from))
    ? wordsOf(above)
    : '';
}

function commentsIn(file: CodeFile): Comment[] {
  const language = languageOf(file.path);
  return cached(commentsByFile, file, () => (language ? scanComments(file.text, language) : []));
}

/** Leaves out block tags, C#'s and Doxygen's markup, and our own `@@` lines, which are on the page already. */
function wordsOf({ lines }: Comment): string {
  const texts = lines.map(({ text }) => text).filter((text) => !/^[#\s]*@@/.test(text));
  const firstTag = texts.findIndex((text) => /^\s*@\w/.test(text));
  const description = (firstTag === -1 ? texts : texts.slice(0, firstTag)).join(' ');
  return oneLine(
    description
      .replace(/^(?:!?<|:)\s|<\/?summary>/g, '')
      .replace(/\{@(?:code|link) ([^{}]*)\}|<see cref="([^"]*)" ?\/>/g, '$1$2'),
  );
}
