import GithubSlugger from 'github-slugger';
import { findHeadings, plainTitle } from '../../markdown/headings.js';
import { outline } from '../../markdown/outline.js';

/** Points links such as `#usage+first-steps`, which are Sitemodels' ids for headings, at our anchors. */
export async function linkNotes(text: string): Promise<string> {
  const anchors = anchorsOf(text);
  const { urls = [] } = await outline(text, false);
  let result = '';
  let from = 0;
  for (const { start, end } of urls) {
    const id = /^<?#([^>]+)>?$/.exec(text.slice(start, end))?.[1]?.replace(/%2B/gi, '+');
    const anchor = id && anchors.get(id);
    if (!anchor) continue;
    result += `${text.slice(from, start)}#${anchor}`;
    from = end;
  }
  return result + text.slice(from);
}

function anchorsOf(text: string): Map<string, string> {
  const slugger = new GithubSlugger();
  const anchors = new Map<string, string>();
  let section: string | undefined;
  for (const { depth, title } of findHeadings(text.split('\n'))) {
    const anchor = slugger.slug(plainTitle(title));
    const id = plainTitle(title).toLowerCase().replace(/\W+/g, '-');
    if (depth <= 2) section = depth === 2 ? id : undefined;
    for (const name of depth > 2 && section ? [id, `${section}+${id}`] : [id])
      if (!anchors.has(name)) anchors.set(name, anchor);
    // A link that works as it stands is left alone.
    anchors.set(anchor, anchor);
  }
  return anchors;
}
