import { type Details, markdownOf, withMarkdown } from '../../base/model/details.js';
import type { HeadingSpan, Span, UrlSpan } from '../../base/model/outline.js';
import {
  type AnchorPlace,
  type Page,
  type PlacedPassage,
  passagesOf,
  type Section,
  type Split,
} from '../../base/model/page.js';
import { joinPath } from '../../base/text/paths.js';
import { encodePath } from '../../markdown/markdownText.js';
import { type Edit, replaceIn, splice } from '../../markdown/splice.js';
import { parseAddress, rebase, type Surroundings, urlTo } from '../links/addresses.js';
import { type Definition, LabelScope } from '../links/labelScope.js';
import { movedTarget } from '../links/movedTarget.js';
import { mayHoldOldAddress, oldTarget } from '../links/oldTarget.js';

/** The pages of a split have one scope, which each of them would otherwise work out anew. */
const SHARED_LABELS = new WeakMap<Split, { out: string; labels: LabelScope }>();

/**
 * The authors' Markdown as it must read at one place, with only three things changed: relative addresses
 * lead from there, labels that clash are renamed, and the headings of a description nest under the section's.
 */
export class PageText {
  /** From the output folder. */
  readonly path: string;
  readonly surroundings: Surroundings;
  readonly #page: Page;
  readonly #labels: LabelScope;
  readonly #redirect: ((fragment: string) => string) | undefined;

  /** `path` is where the text of `page` stands. `redirect` gives the address for one that is only a fragment. */
  constructor(
    page: Page,
    surroundings: Surroundings,
    path = page.path,
    redirect?: (fragment: string) => string,
  ) {
    this.path = path;
    this.surroundings = surroundings;
    this.#redirect = redirect;
    this.#page = page;
    this.#labels = page.split
      ? PageText.#labelsOf(page.split, surroundings)
      : new LabelScope(passagesOf(page), (definition) => this.#meaning(definition));
  }

  static #labelsOf(split: Split, surroundings: Surroundings): LabelScope {
    const known = SHARED_LABELS.get(split);
    if (known?.out === surroundings.out) return known.labels;
    const labels = new PageText(split.whole, surroundings).#labels;
    SHARED_LABELS.set(split, { out: surroundings.out, labels });
    return labels;
  }

  /** One text for each passage. `depth` is that of their section. Prose that keeps its levels has no headings in its outlines. */
  passages(passages: readonly PlacedPassage[], depth = 0): string[] {
    let top = 6;
    for (const { outline } of passages)
      for (const heading of outline?.headings ?? []) top = Math.min(top, heading.depth);
    return passages.map((passage, index) => {
      const edits = this.#edits(passage);
      for (const heading of passage.outline?.headings ?? [])
        edits.push(...setDepth(passage.text, heading, Math.min(6, depth + 1 + heading.depth - top)));
      return partition(passages[index - 1], passage) + splice(passage.text, edits);
    });
  }

  /** One text for each passage, with the definitions that it borrows, since the site parses each by itself. */
  apart(passages: readonly PlacedPassage[], depth = 0): string[] {
    return this.passages(passages, depth).map((markdown, index) =>
      [markdown, ...this.borrowedBy(passages.slice(index, index + 1))].join('\n\n'),
    );
  }

  /** `apart` spells out the links that use a label, for a table or a caption that is parsed by itself. */
  details({ details, asides }: Section, apart = false): Details {
    if (!asides) return details;
    return withMarkdown(details, (item) => {
      const aside = asides.get(item);
      return aside ? splice(aside.text, apart ? this.#inlined(aside) : this.#edits(aside)) : markdownOf(item);
    });
  }

  /** The definitions to add when these passages stand without the rest of their page. */
  borrowedBy(passages: readonly PlacedPassage[]): string[] {
    return this.#labels
      .borrowedBy(passages)
      .map(({ passage, label }: Definition) => splice(passage.text, this.#edits(passage), label.whole));
  }

  #inlined(aside: PlacedPassage): Edit[] {
    const links = (aside.outline?.labels ?? []).flatMap((label) => {
      const found = label.whole || label.kind === 'call' ? undefined : this.#labels.resolve(aside, label);
      if (!found) return [];
      const [start, end] =
        label.kind === 'full'
          ? [label.start - 1, label.end + 1]
          : [label.end + 1, label.end + (label.kind === 'collapsed' ? 3 : 1)];
      return { start, end, text: `(${this.#meaning(found).slice(2).trim()})` };
    });
    return [...this.#addressEdits(aside), ...links];
  }

  /** A definition from its closing bracket on. */
  #meaning({ passage, label }: Definition): string {
    const span = { start: label.end, end: label.whole?.end ?? label.end };
    return splice(passage.text, this.#addressEdits(passage, span), span).replace(/\s+/g, ' ');
  }

  #edits(passage: PlacedPassage): Edit[] {
    const edits = this.#addressEdits(passage);
    return passage.outline?.labels ? [...edits, ...this.#labels.editsFor(passage)] : edits;
  }

  #addressEdits({ text, path, outline }: PlacedPassage, within?: Span): Edit[] {
    const urls = outline?.urls ?? [];
    const inside = within ? urls.filter(({ start }) => start >= within.start && start < within.end) : urls;
    return inside.map((url) => ({
      start: url.start,
      end: url.end,
      text: this.#placed(text.slice(url.start, url.end), url, path),
    }));
  }

  /** An address that was written in the file `source`, as it must read here. */
  #placed(written: string, url: UrlSpan, source: string): string {
    const link = ({ page, anchor }: AnchorPlace, here: string): string =>
      `${page === here ? '' : this.urlOf(page)}#${encodePath(anchor)}`;
    const mayBeOld = mayHoldOldAddress(written);
    const address = mayBeOld || this.#page.splits ? parseAddress(written, url.syntax) : undefined;
    const old = mayBeOld && address && oldTarget(address, this.#page);
    if (old) return link(old, this.path);
    if (this.#redirect && written.startsWith('#')) return this.#redirect(written);
    const moved = this.#page.splits && address && movedTarget(address, source, this.#page, this.surroundings);
    if (moved) return link(moved, address.path ? this.path : this.#page.path);
    return rebase(written, url, source, this.path, this.surroundings);
  }

  /** The address of a page, from here. */
  urlOf(page: string): string {
    return urlTo(joinPath(this.surroundings.out, page), this.path, this.surroundings);
  }
}

/** Indented code would continue the list, footnote or code that another file ends in. A comment parts them. */
function partition(previous: PlacedPassage | undefined, next: PlacedPassage): string {
  if (!previous || previous.path === next.path || !/^(?: {4}|\t)\s*(?![-*+] |\d+[.)] )\S/.test(next.text))
    return '';
  const lastBlock = previous.text.slice(previous.text.lastIndexOf('\n\n') + 1);
  return /^(?:[-*+] |\d+[.)] |\[\^| {2}|\t)/m.test(lastBlock) ? '<!-- -->\n\n' : '';
}

export function setDepth(text: string, { start, end, content }: HeadingSpan, depth: number): Edit[] {
  // Only an underlined heading can span lines; one with hashes cannot.
  const title = { source: text.slice(content.start, content.end), start: content.start };
  return [
    { start, end: content.start, text: `${'#'.repeat(depth)} ` },
    ...replaceIn(title, /\n[ \t>]*/g, () => ' '),
    { start: content.end, end, text: '' },
  ];
}
