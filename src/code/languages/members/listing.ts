// The members that an object or a type has, as `{@covers}` compares them with a page.

import { cached } from '../../../base/text/cached.js';
import { countLeading } from '../../../base/text/countLeading.js';
import { lineIn } from '../../../base/text/lineAt.js';
import type { CodeFile } from '../../facts/model.js';

export interface ListedName {
  name: string;
  /** What else a page may call it: an enum member's text, or the name in a struct's tag. */
  aliases: string[];
  path: string;
  line: number;
  /** It is private, internal or deprecated, so a page may leave it out. */
  isHidden: boolean;
}

export interface Listing {
  names: ListedName[];
  /** Whether a name that is not listed may be a member all the same, say of a base in another package. */
  mayHave(name: string): boolean;
}

/** Asks for no name, but lets a page list those that pass the test. */
export function allowing(mayHave: Listing['mayHave']): Listing {
  return { names: [], mayHave };
}

export const NOTHING = allowing(() => false);
export const UNKNOWN = allowing(() => true);

const HIDING_TAG = /@(?:internal|private|deprecated|ignore|hidden|hide)\b|\bDeprecated:/;

/** Of members that share a name, the first counts. */
export function merged(parts: readonly Listing[]): Listing {
  const byName = new Map<string, ListedName>();
  for (const { names } of parts)
    for (const each of names) if (!byName.has(each.name)) byName.set(each.name, each);
  const tests = [...new Set(parts.map(({ mayHave }) => mayHave))];
  // Types may share their bases many times over.
  const answers = new Map<string, boolean>();
  const mayHave = (name: string): boolean => cached(answers, name, () => tests.some((test) => test(name)));
  return { names: [...byName.values()], mayHave };
}

/** The member whose declaration starts at an offset. */
export function listedAt(
  file: CodeFile,
  at: number,
  name: string,
  isPrivate = false,
  aliases: string[] = [],
): ListedName {
  const isHidden = isPrivate || /^[_#]/.test(name) || HIDING_TAG.test(commentsBefore(file, at));
  return { name, aliases, path: file.path, line: lineIn(file, at), isHidden };
}

function commentsBefore({ text, facts: { comments } }: CodeFile, at: number): string {
  let start = at;
  for (let index = countLeading(comments, ([from]) => from < at) - 1; index >= 0; index--) {
    const [from = 0, to = 0] = comments[index] ?? [];
    const followsCode = /\S/.test(text.slice(text.lastIndexOf('\n', from) + 1, from));
    if (/\S/.test(text.slice(to, start)) || (followsCode && text.slice(to, start).includes('\n'))) break;
    start = from;
  }
  return text.slice(start, at);
}

/** Whether a file has a word outside its comments. */
export function hasInCode({ text, facts: { comments } }: CodeFile, word: string): boolean {
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    const [, commentEnd = 0] = comments[countLeading(comments, ([from]) => from <= at) - 1] ?? [];
    if (commentEnd <= at && !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
