import type { Source, Value } from '../../base/model/note.js';
import { splitLine, type Token } from '../../code/syntax/tokens.js';
import type { CodeFile } from './codeFile.js';
import { splitStyles } from './tokenizeFile.js';

/**
 * The tokens of a file that a section shows through its tags. The page follows that code, so a change to it
 * cannot make a note stale. `otherSources` names what the section's values come from in the other version.
 */
export function shownTokens(
  file: CodeFile,
  values: readonly Value[],
  otherSources: ReadonlySet<string>,
  otherFile: CodeFile,
): Set<Token> {
  const { tokens } = file.code;
  const declarationOn = (line: number): Token[] =>
    tokens.slice(...file.code.declarationAt(file.tokenAt(line)));
  const ownTokens = (value: Value): Token[] => {
    if (value.path !== file.path) return [];
    if (value.snippet) return snippetTokens(file, value);
    return value.table ? declarationOn(value.line) : [];
  };
  const sourceTokens = (source: Source): Token[] => {
    if (source.path !== file.path) return [];
    if (otherSources.has(source.name)) return valueTokens(file, source, declarationOn(source.line));
    // A constant that was extracted or inlined has nothing to be compared with.
    return otherFile.counts.has(source.name) ? [] : declarationOn(source.line);
  };
  const sources = values.flatMap((value) => value.sources ?? []);
  return new Set([...values.flatMap(ownTokens), ...sources.flatMap(sourceTokens)]);
}

/** A snippet leaves out documentation and region marks, so it spans more lines than it has. */
function snippetTokens(file: CodeFile, { text, line }: Value): Token[] {
  let next = line - 1;
  for (const shown of text.split('\n').filter((each) => each.trim())) {
    let found = next;
    while (found < file.written.length && !file.written[found]?.includes(shown.trim())) found++;
    if (found < file.written.length) next = found + 1;
  }
  return file.code.tokens.slice(file.tokenAt(line), file.tokenAt(next + 1));
}

/** The value alone, since its line may hold others: `{ seats: 5, price: 20 }`. */
function valueTokens(file: CodeFile, { name, written }: Source, declaration: Token[]): Token[] {
  // A long value is known only by its start.
  if (written.endsWith('…')) return declaration;
  const bare = (text: string): string => text.replace(/[\s"'`\\]/g, '');
  const wanted = bare((file.stylesheet ? splitStyles : splitLine)(written).join(''));
  const afterName = declaration.findIndex(({ text }) => bare(text) === name) + 1;
  for (let from = afterName; from < declaration.length; from++) {
    let [to, found] = [from, ''];
    while (to < declaration.length && found !== wanted && wanted.startsWith(found))
      found += bare(declaration[to++]?.text ?? '');
    if (found === wanted) return declaration.slice(from, to);
  }
  // The tokens spell it another way, as they do a string with a prefix.
  return declaration.slice(afterName);
}
