import { resolveNestedSelector } from '@csstools/selector-resolve-nested';
import selectorParser, { type Node, type Pseudo, type Selector } from 'postcss-selector-parser';
import { ignoringErrors } from '../../base/model/errors.js';

const STATES =
  /^:(?:hover|active|focus(?:-visible|-within)?|(?:any-)?link|visited|target|(?:dis|en)abled|checked|(?:user-)?(?:in)?valid|required|optional|indeterminate|read-(?:only|write)|placeholder-shown|(?:in|out-of)-range|default|autofill|empty|open|(?:first|last|only|nth|nth-last)-(?:child|of-type))$/i;

/** Whether the site's copy of the CSS has a class for it. */
export function isState({ value, nodes }: Pseudo): boolean {
  return STATES.test(value) && !/\sof\s/.test(String(nodes));
}

/** `:nth-child(2n + 1)` as `pseudo-class-nth-child-2n-1`. */
export function stateClass({ value, nodes }: Pseudo): string {
  return ['pseudo-class', ...(`${value} ${nodes}`.toLowerCase().match(/[\w-]+/g) ?? [])].join('-');
}

/** The selectors of a list. Empty for text that is none. */
export function parseSelectors(text: string): Selector[] {
  return ignoringErrors(() => selectorParser().astSync(text).nodes) ?? [];
}

/** A rule's selectors with those of the rule that it is nested in, if any. Leaves out what cannot be read. */
export function resolveNesting(selectors: string[], parents: readonly string[] | undefined): string[] {
  if (!parents) return selectors;
  const parser = selectorParser();
  return selectors.flatMap(
    (selector) =>
      ignoringErrors(() =>
        String(resolveNestedSelector(parser.astSync(selector), parser.astSync(parents.join(',')))).trim(),
      ) ?? [],
  );
}

/** For each element that a selector names, what it asks of that element. */
export function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === 'combinator') compounds.push([]);
    else if (node.type === 'pseudo' && node.value === ':is' && node.length === 1) {
      // Nesting gives `.c:is(.a .b)`, which asks the same as `.a .b.c`.
      const inner = compoundsOf(node.first);
      compounds.at(-1)?.push(...(inner.pop() ?? []));
      compounds.splice(-1, 0, ...inner);
    } else compounds.at(-1)?.push(node);
  }
  return compounds.filter(({ length }) => length > 0);
}
