import type { Collation, Origin, Page, Section } from '../../base/model/page.js';
import type { Model, ModelLink, ModelOrigin, ModelSection } from '../../base/model/publicModel.js';

export function toModel({ pages, diagnostics }: Collation): Model {
  return {
    version: 1,
    pages: pages.map(({ path, title, sections }) => ({
      path,
      title,
      sections: sections.map(toModelSection),
    })),
    navigation: navigationOf(pages),
    diagnostics,
  };
}

function navigationOf(pages: readonly Page[]): ModelLink[] {
  const links = new Map<string | undefined, ModelLink[]>([[undefined, []]]);
  for (const { path, title, parent } of pages) {
    const link = { label: title, url: path, links: [] };
    links.set(path, link.links);
    links.get(parent?.path)?.push(link);
  }
  return links.get(undefined) ?? [];
}

function toModelSection({
  id,
  dialect,
  depth,
  title,
  anchor,
  body,
  filled,
  examples,
  details: { needs: _, ...details },
  data,
  origins,
  layers,
}: Section): ModelSection {
  const overridden = layers.flatMap(({ applied, origin }) => (applied ? [] : toModelOrigin(origin)));
  return {
    id,
    dialect,
    depth,
    title,
    anchor,
    body: filled?.written ?? body,
    examples,
    details,
    data,
    origins: origins.map(toModelOrigin),
    overridden,
  };
}

function toModelOrigin({ path, line, role }: Origin): ModelOrigin {
  return { path, line, role };
}
