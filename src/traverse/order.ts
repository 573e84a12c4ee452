import { compareNames } from '../text/compareNames.js';

export const ORDERS = ['breadth-first', 'nested'] as const;
export type Order = (typeof ORDERS)[number];

/** Puts the files of one source in the order in which a walk would reach them. */
export function sortPaths(paths: readonly string[], order: Order): string[] {
  return paths
    .map((path) => ({ path, names: path.split('/') }))
    .sort(
      (a, b) =>
        (order === 'breadth-first' && a.names.length - b.names.length) || compareNested(a.names, b.names),
    )
    .map(({ path }) => path);
}

function compareNested(a: string[], b: string[]): number {
  const level = a.findIndex((name, index) => name !== b[index]);
  if (level === -1) return 0;
  return rank(a, level) - rank(b, level) || compareNames(a[level] ?? '', b[level] ?? '');
}

/** In a folder: `index.*` and `main.*`, then other files, then subfolders. */
function rank(names: string[], level: number): number {
  if (level < names.length - 1) return 2;
  return /^(?:index|main)\./i.test(names[level] ?? '') ? 0 : 1;
}
