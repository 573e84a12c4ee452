import GithubSlugger from 'github-slugger';
import { findHeadings, headingTitles, plainTitle } from './headings.js';
import { escapeHtml } from './markdownText.js';

const ATTRIBUTE = String.raw`(?:[#.][\p{L}\p{N}_.:-]+|(?:id|class|title|target|rel|width|height|align|loading|data-toc-label)=(?:"[\p{L}\p{N} _.,:%-]*"|'[\p{L}\p{N} _.,:%-]*'|[\w%-]+))`;
/** A pattern for Python-Markdown's `{: #id .class }`, with only such attributes as run and load nothing. */
export const ATTRIBUTE_LIST = String.raw`\{:? *${ATTRIBUTE}(?: +${ATTRIBUTE})* *\}`;
/** An id in an attribute list of any generator, or in the comment with which Docusaurus names a heading. */
const ID_FOR_SITE =
  /(?:\{(?::|\/\*)?|<!--) *(?:(?:\.[\w-]+|[\w-]+=(?:"[^"\n]*"|[^\s"{}]+)) +)*(?:#|id=["']?)([^\s{}"']+)/g;

/** The fragments that lead somewhere when GitHub, or else a site generator, shows this Markdown. In lower case. */
export function anchorsOf(markdown: string, isOnSite = false): Set<string> {
  const slugger = new GithubSlugger();
  const { headings, written, tagged, listed } = anchorSources(markdown);
  const slugs = [...headings, ...tagged].map((title) => slugger.slug(title));
  return new Set(
    ['top', ...slugs, ...written, ...(isOnSite ? listed : [])].map((anchor) => anchor.toLowerCase()),
  );
}

/** The titles of its Markdown and its HTML headings, the ids that are written out, and those that only a site generator reads. */
export function anchorSources(
  markdown: string,
): Record<'headings' | 'tagged' | 'written' | 'listed', string[]> {
  // Headings in quotes and list items get anchors too.
  const flat = markdown.replace(/^(?:[ \t]*(?:>|[-*+] ))+[ \t]*(?=#)| \\\{#[^\s{}]+\}$/gm, '');
  const headings = headingTitles(flat).map(plainTitle);
  const written = [...markdown.matchAll(/\s(?:id|name)=["']?([^"'\s>]+)/g)].map(([, id]) => id ?? '');
  const tagged = [...markdown.matchAll(/<h[1-6][^<>]*>([^<]*)/gi)].map(([, title]) => title?.trim() ?? '');
  // The form in which MDX gives a heading its id.
  const given = markdown.match(/(?<= \\\{#)[^\s{}]+(?=\}$)/gm) ?? [];
  const listed = [...markdown.matchAll(ID_FOR_SITE)].map(([, id]) => id ?? '');
  return { headings, tagged, written: [...written, ...given], listed };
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
