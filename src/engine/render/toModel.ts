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

function toModelSection(section: Section): ModelSection {
  const { id, dialect, depth, title, anchor, examples, data, layers } = section;
  const { needs: _, ...details } = section.details;
  const body = section.filled?.written ?? section.body;
  const origins = section.origins.map(toModelOrigin);
  const overridden = layers.flatMap(({ applied, origin }) => (applied ? [] : toModelOrigin(origin)));
  return { id, dialect, depth, title, anchor, body, examples, details, data, origins, overridden };
}

function toModelOrigin({ path, line, role }: Origin): ModelOrigin {
  return { path, line, role };
}
