import type { Source, Value } from '../../base/model/note.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { indentOf } from '../../base/text/indentation.js';
import { firstDeclaration } from '../../code/comments/codeAfter.js';

/** What a section shows of one version of a file. */
export interface Shown {
  path: string;
  values: readonly Value[];
  /** The names that the section's values come from in the other version, and the words of that version's file. */
  other: { sources: Set<string>; words: Set<string> };
}

/** Stands for hidden code, so that the declaration after it is not taken for the one under the comment. */
const PLACEHOLDER = '_';

/**
 * A file's code without what a section shows through its tags. The page follows that code, so a change
 * to it cannot make the comment stale. `code` is `lines` without comments.
 */
export function withoutShown(code: readonly string[], lines: readonly string[], shown: Shown): string[] {
  const { path, values, other } = shown;
  const rest = [...code];
  for (const value of values) {
    if (value.path === path && value.snippet) hideLines(rest, value.line, snippetHeight(lines, value));
    if (value.path === path && value.table) hideLines(rest, value.line, heightAt(code, value.line));
    for (const source of value.sources?.filter((each) => each.path === path) ?? []) {
      if (other.sources.has(source.name)) hideValue(rest, source, heightAt(code, source.line));
      // A constant that was extracted or inlined has nothing to be compared with.
      else if (!other.words.has(source.name))
        rest.fill('', source.line - 1, source.line - 1 + heightAt(code, source.line));
    }
  }
  return rest;
}

/** How many lines the declaration at a line takes, blank ones included. */
function heightAt(code: readonly string[], line: number): number {
  let left = firstDeclaration(code.slice(line - 1)).length;
  let height = 0;
  for (; left > 0; height++) if (code[line - 1 + height]?.trim()) left--;
  return height;
}

/** A snippet leaves out documentation and region marks, so it spans more lines than it has. */
function snippetHeight(lines: readonly string[], { text, line }: Value): number {
  let next = line - 1;
  for (const shown of text.split('\n').filter((each) => each.trim())) {
    let found = next;
    while (found < lines.length && !lines[found]?.includes(shown.trim())) found++;
    if (found < lines.length) next = found + 1;
  }
  return next - (line - 1);
}

function hideLines(code: string[], line: number, height: number): void {
  const first = code.findIndex((text, index) => index >= line - 1 && text.trim() !== '');
  if (first === -1 || first >= line - 1 + height) return;
  const indent = ' '.repeat(indentOf(code[first] ?? ''));
  code.fill('', first, line - 1 + height);
  code[first] = indent + PLACEHOLDER;
}

/** Hides the value alone, since its line may hold others: `{ seats: 5, price: 20 }`. */
function hideValue(code: string[], { name, line, written }: Source, height: number): void {
  // A long value is known only by its start.
  if (written.endsWith('…')) {
    hideLines(code, line, height);
    return;
  }
  const text = code.slice(line - 1, line - 1 + height).join('\n');
  const afterName = new RegExp(`(?<!\\w)${escapeRegExp(name)}(?!\\w)`).exec(text);
  const pattern = new RegExp(`(?<!\\w)${written.split(' ').map(escapeRegExp).join('\\s*')}(?!\\w)`, 'g');
  pattern.lastIndex = afterName ? afterName.index + name.length : 0;
  const found = pattern.exec(text);
  if (!found) return;
  const breaks = found[0].replace(/[^\n]/g, '');
  const hidden = text.slice(0, found.index) + PLACEHOLDER + text.slice(pattern.lastIndex) + breaks;
  code.splice(line - 1, height, ...hidden.split('\n'));
}
