import { listInWords } from '../../base/text/wording.js';
import type { PageChange } from './planPages.js';

export type ChangeKind = 'created' | 'updated' | 'removed';

export function kindOfChange({ before, after }: PageChange): ChangeKind {
  return before === undefined ? 'created' : after === undefined ? 'removed' : 'updated';
}

/** `created docs/a.md; removed docs/b.md` */
export function describeChanges(changes: readonly PageChange[]): string {
  return (['created', 'updated', 'removed'] as const)
    .flatMap((kind) => {
      const paths = changes.filter((change) => kindOfChange(change) === kind).map(({ path }) => path);
      return paths.length > 0 ? `${kind} ${listInWords(paths, 3)}` : [];
    })
    .join('; ');
}
