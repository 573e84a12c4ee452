import type { Source, Value } from '../../base/model/note.js';
import { cached } from '../../base/text/cached.js';
import { groupBy } from '../../base/text/groupBy.js';
import { splitLine, type Token } from '../../code/syntax/tokens.js';
import type { Entry } from '../change.js';
import type { CodeFile } from './codeFile.js';
import { splitStyles } from './tokenizeFile.js';

/**
 * Gives the tokens of a file that one version of a section shows through its tags. The page follows that code,
 * so a change to it cannot make a note stale.
 */
export function shownBy(entry: Entry, other: Entry): (file: CodeFile, otherFile: CodeFile) => Set<Token> {
  const valuesOf = ({ section }: Entry): Value[] => section.filled?.values ?? [];
  const sourcesOf = (each: Entry): Source[] => valuesOf(each).flatMap(({ sources = [] }) => sources);
  const values = groupBy(valuesOf(entry), ({ path }) => path);
  const sources = groupBy(sourcesOf(entry), ({ path }) => path);
  const otherSources = new Set(sourcesOf(other).map(({ name }) => name));
  const shown = new Map<CodeFile, Set<Token>>();
  return (file, otherFile) =>
    cached(shown, file, () => {
      const own = (values.get(file.path) ?? []).flatMap((value) => {
        if (value.snippet) return snippetTokens(file, value);
        return value.table ? declarationOn(file, value) : [];
      });
      const used = (sources.get(file.path) ?? []).flatMap((source) => {
        if (otherSources.has(source.name)) return valueTokens(file, source);
        // A constant that was extracted or inlined has nothing to be compared with.
        return otherFile.counts.has(source.name) ? [] : declarationOn(file, source);
      });
      return new Set([...own, ...used]);
    });
}

function declarationOn(file: CodeFile, { line }: Value | Source): Token[] {
  return file.code.tokens.slice(...file.code.declarationAt(file.tokenAt(line)));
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
function valueTokens(file: CodeFile, source: Source): Token[] {
  const { name, written } = source;
  const declaration = declarationOn(file, source);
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
