import type { Modifier } from '../../base/model/details.js';
import type { Section } from '../../base/model/page.js';
import { checksum } from '../../base/text/checksum.js';
import { markupFor } from '../markup/modifierState.js';
import { placeState, type Styling } from '../markup/placeState.js';
import { wrap, wrapperOf } from '../markup/wrapper.js';
import type { RenderedExample } from '../templates/runTemplates.js';

/** An example as it is written, or in the state that one of its modifiers names. */
export interface Preview {
  /** Unique in the site, and safe in a URL and as a file name. Other sections and modifiers do not affect it. */
  id: string;
  example: RenderedExample;
  /** Whether that is the section's first example with a preview, which is the one that modifiers describe. */
  isLead: boolean;
  modifier: Modifier | undefined;
  /** Without the wrapper. */
  markup: string;
  wrapper: string | undefined;
  /** The markup inside the wrapper. */
  wrapped: string;
}

const MOST_ID_LETTERS = 80;

/**
 * A section's previews in the order in which the site shows them. `page` is the path of the page that shows it.
 * With `styling`, each modifier goes on the element that its rules are written for.
 */
export function listPreviews(page: string, section: Section, styling?: Styling): Preview[] {
  const examples: RenderedExample[] = section.examples.filter(({ preview }) => preview);
  const uses = new Map<string, number>();
  return examples.flatMap((example, index) => {
    const isLead = index === 0;
    const wrapper = wrapperOf(section, example);
    const modifiers = isLead || example.template !== undefined ? (section.details.modifiers ?? []) : [];
    const position = examples.slice(0, index).filter(({ title }) => title === example.title).length;
    const exampleName = position === 0 ? example.title : `${example.title} ${position + 1}`;

    return [undefined, ...modifiers].map((modifier) => {
      const id = idFrom(page, [section.id, exampleName, modifier?.name ?? '']);
      const use = (uses.get(id) ?? 0) + 1;
      uses.set(id, use);
      const plain = example.code;
      const usual = modifier ? inState(example, modifier, isLead) : plain;
      const mayMove = styling && modifier && !(isLead && modifier.markup !== undefined);
      const markup = mayMove ? placeState(modifier.name, { usual, plain, wrapper }, styling) : usual;
      const wrapped = wrap(markup, wrapper);
      return { id: use === 1 ? id : `${id}-${use}`, example, isLead, modifier, markup, wrapper, wrapped };
    });
  });
}

/** Markup that a modifier brings along stands for the lead example alone. */
function inState(example: RenderedExample, modifier: Modifier, isLead: boolean): string {
  const { name } = modifier;
  return example.states?.get(name) ?? markupFor(example, isLead ? modifier : { name, description: '' });
}

/** The words are for people. The checksum tells apart names with the same words, such as `.hover` and `:hover`. */
function idFrom(page: string, names: readonly string[]): string {
  const plain = names.join(' ').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.slice(0, MOST_ID_LETTERS).match(/[a-z\d]+/g) ?? [];
  return [...words, checksum(JSON.stringify([page, ...names]))].join('-');
}
