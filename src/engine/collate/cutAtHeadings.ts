import { type HeadingSpan, type Span, shifted, shiftedLabel } from '../../base/model/outline.js';
import type { PlacedPassage } from '../../base/model/page.js';
import { findHeadings, type Heading } from '../../markdown/headings.js';
import { divHasEffect } from '../../markdown/html/openHtml.js';
import { scanHtml } from '../../markdown/html/scanHtml.js';
import { VerbatimTracker } from '../../markdown/verbatim.js';

/** Text up to the next heading or the end of its note. */
interface Piece {
  passage: PlacedPassage;
  heading: Heading | undefined;
  /** It starts inside an HTML element, whose two ends must stay on one page. */
  enclosed: boolean;
}

const CONTAINERS = /^(?:details|table|blockquote|center|div)$/;

/** Each piece has its share of the outline, with its heading added. */
export function cutAtHeadings(passages: readonly PlacedPassage[]): Piece[] {
  const open: OpenTag[] = [];
  return passages.flatMap((from) => {
    const lines = from.text.split('\n');
    const headings = findHeadings(lines);
    const [urls, labels] = [from.outline?.urls, from.outline?.labels];
    const [nextUrls, nextLabels] = [spanReader(urls), spanReader(labels)];
    let end = 0;
    return [undefined, ...headings].flatMap((heading, position) => {
      const first = heading?.index ?? 0;
      const own = lines.slice(first, headings[position]?.index);
      const start = end;
      for (const line of own) end += line.length + 1;
      while (own.at(-1)?.trim() === '') own.pop();
      if (own.length === 0) return [];
      const passage: PlacedPassage = {
        path: from.path,
        text: own.join('\n'),
        lines: from.lines.slice(first, first + own.length),
        cut: { from, start },
        outline: {
          ...(urls && { urls: nextUrls(end).map((url) => shifted(url, -start)) }),
          ...(labels && { labels: nextLabels(end).map((label) => shiftedLabel(label, -start)) }),
          ...(heading && { headings: [spanOf(heading, own)] }),
        },
      };
      const enclosed = open.some(({ holds }) => holds);
      if (passage.text.includes('<')) followTags(own, open);
      return { passage, heading, enclosed };
    });
  });
}

/** Returns a function that gives the spans before an offset, without those that it gave already. */
function spanReader<T extends Span>(spans: readonly T[] = []): (end: number) => T[] {
  let next = 0;
  return (end) => {
    const first = next;
    while ((spans[next]?.start ?? end) < end) next++;
    return spans.slice(first, next);
  };
}

function spanOf({ depth, title, lineCount }: Heading, lines: readonly string[]): HeadingSpan {
  const written = lines.slice(0, lineCount).join('\n');
  const start = written.indexOf(title, lineCount === 1 ? written.indexOf('#') + depth : 0);
  return { start: 0, end: written.length, depth, content: { start, end: start + title.length } };
}

interface OpenTag {
  name: string;
  /** A page may not be split inside it. */
  holds: boolean;
}

function followTags(lines: readonly string[], open: OpenTag[]): void {
  const verbatim = new VerbatimTracker();
  for (const line of lines) {
    if (verbatim.step(line)) continue;
    const html = line.replace(/`[^`]+`|<!--/g, '');
    for (const { name, closes, attributes } of scanHtml(html, { names: CONTAINERS, rough: true })) {
      if (attributes.startsWith('/')) continue;
      const opened = open.findLastIndex((each) => each.name === name);
      if (closes && opened !== -1) open.length = opened;
      // Extraction closes all of these but a plain div, which may stay open for ever.
      else if (!closes && /^ {0,3}</.test(line))
        open.push({ name, holds: name !== 'div' || divHasEffect(attributes) });
    }
  }
}
