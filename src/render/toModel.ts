import type { Documentation, Origin, Section } from '../model/page.js';
import type { Model, ModelOrigin, ModelSection } from '../model/publicModel.js';

export function toModel({ pages, diagnostics }: Documentation): Model {
  return {
    version: 1,
    pages: pages.map(({ path, title, sections }) => ({
      path,
      title,
      sections: sections.map(toModelSection),
    })),
    diagnostics,
  };
}

function toModelSection({
  id,
  dialect,
  depth,
  title,
  anchor,
  body,
  examples,
  details,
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
    body,
    examples,
    details,
    data,
    origins: origins.map(toModelOrigin),
    overridden,
  };
}

export function toModelOrigin({ path, line, role }: Origin): ModelOrigin {
  return { path, line, role };
}
