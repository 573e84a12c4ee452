import type { Page } from '../../base/model/page.js';

/** The sources of a project in which one changes the sections of another. Empty for any other project. */
export type LayerNames = Map<string, { name: string; isLater: boolean }>;

/** The end of a path that says what a folder holds, and not whose it is. */
const USUAL_FOLDERS =
  /(?<!^\.\.)(?:\/(?:src|source|lib|dist|assets|styles?|stylesheets|s?css|sass|less|stylus))+$/;

/** `sources` are in the order of the settings. */
export function layerNames(pages: readonly Page[], sources: readonly string[]): LayerNames {
  const changed = new Set<string | undefined>();
  for (const { layers } of pages.flatMap(({ sections }) => sections))
    if (new Set(layers.map(({ origin }) => origin.layer)).size > 1) changed.add(layers[0]?.origin.layer);
  const base = sources.findIndex((source) => changed.has(source));
  if (base === -1) return new Map();
  return new Map(
    sources.map((source, index) => [source, { name: shortName(source, sources), isLater: index > base }]),
  );
}

/** `packages/dark/src` is `dark`, or as much more of its path as tells it from the other sources. */
function shortName(source: string, sources: readonly string[]): string {
  if (source === '.') return 'this project';
  const others = sources.flatMap((other) => (other === source ? [] : `/${other.replace(USUAL_FOLDERS, '')}`));
  const parts = source.replace(USUAL_FOLDERS, '').split('/');
  const ends = parts.map((_, index) => parts.slice(index).join('/'));
  return ends.findLast((end) => !others.some((other) => other.endsWith(`/${end}`))) ?? source;
}
