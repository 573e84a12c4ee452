import GithubSlugger from 'github-slugger';
import { findHeadings, headingTitles, plainTitle } from './headings.js';
import { escapeHtml } from './markdownText.js';

/** The fragments that lead somewhere when GitHub shows this Markdown, in lower case. */
export function anchorsOf(markdown: string): Set<string> {
  const slugger = new GithubSlugger();
  const { headings, written, tagged } = anchorSources(markdown);
  const slugs = [...headings, ...tagged].map((title) => slugger.slug(title));
  return new Set(['top', ...slugs, ...written].map((anchor) => anchor.toLowerCase()));
}

/** The titles of its Markdown and its HTML headings, and the ids that are written out. */
export function anchorSources(markdown: string): Record<'headings' | 'tagged' | 'written', string[]> {
  // Headings in quotes and list items get anchors too.
  const flat = markdown.replace(/^(?:[ \t]*(?:>|[-*+] ))+[ \t]*(?=#)| \\\{#[^\s{}]+\}$/gm, '');
  const headings = headingTitles(flat).map(plainTitle);
  const written = [...markdown.matchAll(/\s(?:id|name)=["']?([^"'\s>]+)/g)].map(([, id]) => id ?? '');
  const tagged = [...markdown.matchAll(/<h[1-6][^<>]*>([^<]*)/gi)].map(([, title]) => title?.trim() ?? '');
  // The form in which MDX gives a heading its id.
  const given = markdown.match(/(?<= \\\{#)[^\s{}]+(?=\}$)/gm) ?? [];
  return { headings, tagged, written: [...written, ...given] };
}

/** Authors link to GitHub's anchors, and other tools make the same only of plain words that stand once. */
export function withGithubAnchors(markdown: string): string {
  const slugger = new GithubSlugger();
  const lines = markdown.split('\n');
  for (const { index, title } of findHeadings(lines)) {
    const slug = slugger.slug(plainTitle(title));
    const plain = /^[a-z][a-z\d]*(?: [a-z\d]+)*$/i.test(title) && slug.length === title.length;
    if (slug && !plain)
      lines[index] = `${lines[index - 1] ? '\n' : ''}<a id="${escapeHtml(slug)}"></a>\n\n${lines[index]}`;
  }
  return lines.join('\n');
}
