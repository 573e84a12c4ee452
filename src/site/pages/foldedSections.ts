import type { Section } from '../../base/model/page.js';
import { inReadingOrder, sectionOf } from '../../engine/collate/resolveLayers.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { examplesToRun } from '../../styles/templates/runTemplates.js';

const ID = /<[a-z][^<>]*? (?:id|name)="([^"]*)"/g;
const TAG = /<[a-z][^<>]*>/g;
const ID_OR_REFERENCE = / (id="|name="|href="#|aria-describedby=")([^"]*)/g;

/** Each comment that a Replace hides, as a section of its own. */
export function foldedSections({ layers, anchor, depth }: Section): Section[] {
  return inReadingOrder(layers.filter(({ applied }) => !applied)).map((layer, index) => {
    const section = sectionOf({ ...layer, applied: true });
    // Only the templates that are in force are run, so these show their code alone.
    const templates = examplesToRun(section);
    const examples = section.examples.map((example) =>
      templates.includes(example) ? { ...example, preview: false } : example,
    );
    return { ...section, examples, depth, anchor: `${anchor}--replaced-${index + 1}` };
  });
}

/** A replacement often repeats the headings and footnotes of what it hides, and links must lead to its own. */
export function withOwnIds(html: string, prefix: string): string {
  const ids = new Set([...html.matchAll(ID)].map(([, id]) => id));
  const renamed = (whole: string, start: string, id: string): string =>
    ids.has(id) ? ` ${start}${escapeHtml(prefix)}-${id}` : whole;
  return html.replace(TAG, (tag) => tag.replace(ID_OR_REFERENCE, renamed));
}
