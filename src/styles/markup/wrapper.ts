import type { Example } from '../../base/model/note.js';
import type { Section } from '../../base/model/page.js';
import { tagsIn } from './tags.js';

/** The HTML that a section's previews stand in, and that its code leaves out. */
export function wrapperOf({ data }: Section, example?: Example): string | undefined {
  const written = String(example?.options.wrapper ?? data.wrapper).trim();
  return /^<[a-z][\s\S]*>$/i.test(written) ? written : undefined;
}

/** The markup goes before the wrapper's first end tag. A wrapper may leave all of those out. */
export function wrap(markup: string, wrapper: string | undefined): string {
  if (!wrapper) return markup;
  const end = wrapper.indexOf('</');
  if (end !== -1) return wrapper.slice(0, end) + markup + wrapper.slice(end);
  return tagsIn(wrapper).reduceRight((html, { name }) => `${html}</${name}>`, wrapper + markup);
}
