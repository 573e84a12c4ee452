import type { Source } from '../../base/model/note.js';
import { cached } from '../../base/text/cached.js';
import { HIDDEN, withoutCredentials } from '../../code/facts/credentials.js';
import { mayQuote, touchedAmong, unspaced } from '../../code/facts/quoting.js';
import type { Extraction } from '../../engine/extract/extract.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Cause } from '../change.js';

type Side = Pick<Extraction, 'traversal'>;

/** Words a declaration that is written differently in the two versions. `isSecret` hides both of its values. */
export type QuoteCause = (old: Source, current: Source, isSecret: boolean) => Promise<Cause>;

/**
 * Values may differ although no line of theirs changed, as when an import now names another file.
 * So this reads the files, each once, to see what the change touches.
 */
export function causeQuoter(base: Side, head: Side): QuoteCause {
  const [oldLines, newLines] = [lineReader(base), lineReader(head)];
  const [quoteOld, quoteNew] = [quoter(oldLines, newLines), quoter(newLines, oldLines)];
  return async (old, current, isSecret) => ({
    name: withoutCredentials(current.name),
    path: current.path,
    line: current.line,
    before: isSecret ? HIDDEN : await quoteOld(old, current.path),
    after: isSecret ? HIDDEN : await quoteNew(current, old.path),
  });
}

/** Undefined for a file that this version does not have. */
type ReadLines = (path: string) => Promise<string[] | undefined>;

function lineReader({ traversal: { workspace, snapshot } }: Side): ReadLines {
  const files = new Map<string, Promise<string[] | undefined>>();
  return (path) =>
    cached(files, path, async () => {
      const [bytes] = (await snapshot.read([workspace.toRoot(path)])).values();
      return bytes && decodeText(bytes)?.split('\n');
    });
}

/** Quotes the declarations of one side. A file that the other side lacks may have been renamed from `otherPath`. */
function quoter(own: ReadLines, other: ReadLines): (source: Source, otherPath: string) => Promise<string> {
  const tests = new Map<string, (line: string) => boolean>();
  return async ({ name, path, line, written }, otherPath) => {
    const lines = (await own(path)) ?? [];
    const otherLines = (await other(path)) ?? (await other(otherPath)) ?? [];
    const isTouched = cached(tests, `${path}\0${otherPath}`, () => touchedAmong(lines, otherLines));
    const value = unspaced(written).replace(/…$/, '');
    // The value may start on the line after its name, and has at least one character on each of its lines.
    const touched = lines.slice(line - 1, line + value.length).filter(isTouched);
    return mayQuote(`${name} = ${written}`, unspaced(touched.join('')).includes(value)) ? written : HIDDEN;
  };
}
