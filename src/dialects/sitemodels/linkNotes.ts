import GithubSlugger from 'github-slugger';
import { findHeadings, plainTitle } from '../../markdown/headings.js';
import { outline } from '../../markdown/outline/outline.js';
import { splice } from '../../markdown/splice.js';

/** Points links such as `#usage+first-steps`, which are Sitemodels' ids for headings, at our anchors. */
export async function linkNotes(text: string): Promise<string> {
  const anchors = anchorsOf(text);
  const { urls = [] } = await outline(text, false);
  const edits = urls.flatMap(({ start, end }) => {
    const id = /^<?#([^>]+)>?$/.exec(text.slice(start, end))?.[1]?.replace(/%2B/gi, '+');
    const anchor = id && anchors.get(id);
    return anchor ? { start, end, text: `#${anchor}` } : [];
  });
  return splice(text, edits);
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
