import { pageMemoryFor } from '../cache/openCache.js';
import { collate } from '../collate/collate.js';
import { countSections } from '../collate/countSections.js';
import { independentParts } from '../collate/independentParts.js';
import type { Project } from '../config/project.js';
import { linkNotes } from '../extract/linkNotes.js';
import { checkLinks } from '../links/checkLinks.js';
import { type Link, linksOn } from '../links/linksOn.js';
import { settle } from '../model/diagnostic.js';
import type { Rendered } from '../model/page.js';
import { joinParts, type Known, type RenderedPart, render, renderPart } from '../render/renderPart.js';
import { type Extracted, type Generated, generate, traverseAndExtract } from './generate.js';

export interface Published extends Extracted {
  rendered: Rendered;
  /** 0 unless it was audited. */
  sections: number;
}

interface Part extends RenderedPart {
  audit?: { links: Link[]; sections: number };
}

/**
 * For the jobs that need only the pages' text, which is remembered where no note has changed.
 * `audit` checks the links and counts the sections too.
 */
export async function publish(project: Project, audit: boolean): Promise<Published> {
  const extracted = await traverseAndExtract(project);
  const memory = pageMemoryFor(project, extracted.dialects);
  const parts: Part[] = [];
  for (const [name, files] of independentParts(extracted.files, extracted.dialects)) {
    const make = async (known?: Known): Promise<Part> => {
      const documentation = collate(await linkNotes(files, extracted.dialects));
      const part = await renderPart(documentation, project, known);
      if (!audit) return part;
      const links = documentation.pages.flatMap((page) => linksOn(page, project));
      return { ...part, audit: { links, sections: countSections(documentation.pages) } };
    };
    parts.push(await (memory?.part(name, files, make, (part) => !audit || 'audit' in part) ?? make()));
  }
  if (!audit) return { ...extracted, rendered: await joinParts(parts, project), sections: 0 };

  const links = parts.flatMap((part) => part.audit?.links ?? []);
  const texts = new Map(parts.flatMap(({ pages }) => pages.map(({ path, text }) => [path, text])));
  const diagnostics = await checkLinks(links, texts, project.config.out, extracted.traversal);
  return {
    ...extracted,
    rendered: await joinParts([...parts, { pages: [], fillings: [], diagnostics }], project),
    sections: parts.reduce((sum, part) => sum + (part.audit?.sections ?? 0), 0),
  };
}

/** For the jobs that need the sections too. */
export async function generateChecked(project: Project): Promise<Generated & { rendered: Rendered }> {
  const generated = await generate(project);
  const rendered = await render({ pages: generated.pages, diagnostics: [] }, project);
  const links = generated.pages.flatMap((page) => linksOn(page, project));
  const warnings = await checkLinks(links, rendered.pages, project.config.out, generated.traversal);
  const diagnostics = settle([...generated.diagnostics, ...warnings], project.config.strict);
  return {
    ...generated,
    diagnostics,
    rendered: { ...rendered, diagnostics: [...diagnostics, ...rendered.diagnostics] },
  };
}
