import valueParser, { type Node } from 'postcss-value-parser';
import { languageOf, UNKNOWN_LANGUAGE } from '../../../code/comments/languages.js';
import { scanComments } from '../../../code/comments/scanComments.js';

/** The indented syntaxes have no semicolons, so a rule ends with its line unless a comma continues it. */
const RULE = /@(import|use|forward|require)(?![\w:-])(\s*(?:,\s*|[^;\n{},])*)/g;
const NOT_COMPILED = /^(?:sass:|https?:|\/\/|data:)|\.css(?:$|\?)|[@#]\{/;

/** The names of the files that a Sass, Less or Stylus file has compiled into it. */
export function importsIn(path: string, text: string): string[] {
  const { code, outline } = withoutProse(path, text);
  return [...outline.matchAll(RULE)]
    .flatMap(({ index, 0: whole, 1: keyword, 2: rest = '' }) => {
      const end = index + whole.length;
      const items = splitAtCommas(valueParser(code.slice(end - rest.length, end)).nodes);
      return (keyword === 'import' ? items : items.slice(0, 1)).flatMap((item) => nameIn(item, path) ?? []);
    })
    .filter((name) => name && !NOT_COMPILED.test(name))
    .map((name) => name.replace(/^pkg:/, ''));
}

/** `code` has blanks for comments. In `outline`, strings and URLs are also filled in, so they hold no syntax. */
function withoutProse(path: string, text: string): { code: string; outline: string } {
  const outline = text.split('');
  const code = text.split('');
  const language = languageOf(path) ?? UNKNOWN_LANGUAGE;
  for (const { start, end } of scanComments(text, language, (from, to) => outline.fill('x', from, to))) {
    code.fill(' ', start, end);
    outline.fill(' ', start, end);
  }
  return { code: code.join(''), outline: outline.join('') };
}

function splitAtCommas(nodes: readonly Node[]): Node[][] {
  const items: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'div' && node.value === ',') items.push([]);
    else if (node.type !== 'space') items.at(-1)?.push(node);
  }
  return items;
}

function nameIn(item: Node[], path: string): string | undefined {
  const [first, second] = item;
  // Less has options in front, as in `@import (reference) "a"`.
  const hasOptions = first?.type === 'function' && first.value === '';
  if (hasOptions && first.nodes.some(({ value }) => value === 'css' || value === 'optional'))
    return undefined;
  const target = hasOptions ? second : first;
  if (target?.type === 'string') return target.value;
  // Only Less compiles what `url()` names.
  if (target?.type === 'function') return path.endsWith('.less') ? target.nodes[0]?.value : undefined;
  return path.endsWith('.sass') ? valueParser.stringify(item) : undefined;
}
