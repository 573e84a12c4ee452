import { type Details, describedIn } from '../../base/model/details.js';
import type { Layer, Section } from '../../base/model/page.js';
import { inReadingOrder } from '../../engine/collate/resolveLayers.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import type { LayerNames } from './layerNames.js';

/** Carries a mark's number through Markdown, whose HTML is sanitised. Unicode sets it aside for such use. */
const HELD = '\uFDD0';
const HELD_IN_NAME = new RegExp(`${HELD}(\\d+)(:?</(?:code|strong)>)`, 'g');

/** Says, as HTML, which parts of a section come from another layer than the comment that defines or replaces it. */
export class LayerMarks {
  /** Of the layer that defines or replaces the section. */
  readonly leadName: string;
  readonly #section: Section;
  readonly #names: LayerNames;
  readonly #lead: Layer | undefined;
  /** The name of the layer that added each passage, example and item of the details. */
  readonly #adders = new Map<unknown, string | undefined>();

  constructor(section: Section, names: LayerNames) {
    this.#section = section;
    this.#names = names;
    this.#lead = section.layers.find(({ applied }) => applied);
    this.leadName = names.get(this.#lead?.origin.layer ?? '')?.name ?? '';
    if (names.size === 0) return;
    const reading = inReadingOrder(section.layers.filter(({ applied }) => applied));
    // The section holds copies of its comments' items, so they are matched by position.
    const match = (items: readonly unknown[] = [], countIn: (note: Layer['note']) => number): void => {
      const adders = reading.flatMap((layer) => Array(countIn(layer.note)).fill(this.#nameOf(layer)));
      // Two layers may give the same badge, and then the one that leads has it.
      for (const [index, item] of items.entries())
        if (!adders[index] || !this.#adders.has(item)) this.#adders.set(item, adders[index]);
    };
    match(section.passages, ({ passage }) => (passage.text ? 1 : 0));
    match(section.examples, ({ examples }) => examples.length);
    for (const list of Object.keys(section.details) as (keyof Details)[])
      match(section.details[list], ({ details }) => details[list]?.length ?? 0);
  }

  /** To put after an example's title, a badge, or the description of a modifier or variable. */
  on(item: unknown): string {
    const name = this.#adders.get(item);
    return name ? mark(`Added by ${name}`) : '';
  }

  onPassage(index: number, html: string): string {
    const label = this.on(this.#section.passages[index]);
    return label && html ? `<div class="added">${label}${html}</div>` : html;
  }

  /** As text. */
  onTab(title: string, item: unknown): string {
    return this.#adders.get(item) ? `${title} from ${this.#adders.get(item)}` : title;
  }

  /** For a section that a later layer brought or replaced, and for the words that one added to the title. */
  onHeading(): string {
    const { layers } = this.#section;
    if (!this.#lead || this.#names.size === 0) return '';
    const { origin, note } = this.#lead;
    const isReplaced = layers[0]?.origin.layer !== origin.layer;
    const whole = isReplaced || this.#names.get(origin.layer)?.isLater;
    const words = inReadingOrder(layers).flatMap((layer) => {
      const { title } = layer.note;
      const name = layer.applied && title && title !== note.title && this.#nameOf(layer);
      return name ? mark(`“${title}” added by ${name}`) : [];
    });
    return (whole ? mark(`${isReplaced ? 'Replaced' : 'Added'} by ${this.leadName}`) : '') + words.join('');
  }

  /** The tables that `render` makes of the details, with a mark after the name in each added row. */
  async onTables(details: Details, render: (details: Details) => Promise<string>): Promise<string> {
    const added = describedIn(details).filter((item) => this.#adders.get(item));
    const held = new Map<unknown, object>(
      added.map((item, index) => [item, { ...item, name: `${item.name}${HELD}${index}` }]),
    );
    const lists = Object.entries(details).map(([list, items]) => [
      list,
      items?.map((item: unknown) => held.get(item) ?? item),
    ]);
    const html = await render(Object.fromEntries(lists));
    return html.replace(HELD_IN_NAME, (_, index, end) => end + this.on(added[index]));
  }

  #nameOf({ origin }: Layer): string | undefined {
    return origin.layer === this.#lead?.origin.layer ? undefined : this.#names.get(origin.layer)?.name;
  }
}

function mark(text: string): string {
  return ` <small class="layer">${escapeHtml(text)}</small>`;
}
