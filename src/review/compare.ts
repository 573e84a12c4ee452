import type { Page } from '../model/page.js';
import { type Change, type Entry, subjectOf } from './change.js';
import { entriesOf } from './entries.js';

/** What changed between two versions of the documentation, section by section. */
export async function compare(base: readonly Page[], head: readonly Page[]): Promise<Change[]> {
  const written = (pages: readonly Page[]): Map<string, Entry> =>
    new Map(
      entriesOf(pages)
        .filter(({ section }) => section.origins.length > 0)
        .map((entry) => [`${entry.page.path}#${entry.section.id}`, entry]),
    );
  const [before, after] = [written(base), written(head)];
  const text = (entry: Entry | undefined): string =>
    entry ? `# ${entry.section.title}\n\n${entry.text}` : '';
  return [...new Map([...before, ...after])].flatMap(([key, entry]): Change[] => {
    const texts = { before: text(before.get(key)), after: text(after.get(key)) };
    const kind = before.has(key) ? (after.has(key) ? 'changed' : 'removed') : 'added';
    return texts.before === texts.after ? [] : [{ ...subjectOf(entry), kind, reasons: [], ...texts }];
  });
}
