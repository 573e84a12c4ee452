import GithubSlugger from 'github-slugger';
import { headingTitles, plainTitle } from './headings.js';

/** The fragments that lead somewhere when GitHub shows this Markdown, in lower case. */
export function anchorsOf(markdown: string): Set<string> {
  const slugger = new GithubSlugger();
  // Headings in quotes and list items get anchors too.
  const flat = markdown.replace(/^(?:[ \t]*(?:>|[-*+] ))+[ \t]*(?=#)/gm, '');
  const headings = headingTitles(flat).map((title) => slugger.slug(plainTitle(title)));
  const written = [...markdown.matchAll(/\s(?:id|name)=["']?([^"'\s>]+)/g)].map(([, id]) => id ?? '');
  const tagged = [...markdown.matchAll(/<h[1-6][^<>]*>([^<]*)/gi)].map(([, title]) =>
    slugger.slug(title?.trim() ?? ''),
  );
  return new Set(['top', ...headings, ...written, ...tagged].map((anchor) => anchor.toLowerCase()));
}
