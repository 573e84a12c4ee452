import postcss, { type ChildNode, type Root } from 'postcss';
import { oncePer } from '../../base/text/oncePer.js';

/** Readers of the tree call themselves for each level, and would run out of stack. */
const MOST_DEPTH = 200;

/** A stylesheet's tree, which all readers of that `sheet` share. Throws `CssSyntaxError`. */
export const parseCss = oncePer((sheet: { readonly css: string }): Root => {
  const root = postcss.parse(sheet.css, { map: false });
  let level = root.nodes;
  for (let depth = 0; level.length > 0; depth++) {
    const tooDeep = level.find((node) => depth > MOST_DEPTH || hasDeepBrackets(textOf(node)));
    if (tooDeep) throw tooDeep.error('Too deeply nested');
    level = level.flatMap((node) => ('nodes' in node && node.nodes) || []);
  }
  return root;
});

function textOf(node: ChildNode): string {
  if (node.type === 'decl') return node.value;
  if (node.type === 'rule') return node.selector;
  return node.type === 'atrule' ? node.params : '';
}

function hasDeepBrackets(text: string): boolean {
  let depth = 0;
  return (
    text.length > MOST_DEPTH &&
    (text.match(/[()]/g) ?? []).some((bracket) => (bracket === '(' ? ++depth : --depth) > MOST_DEPTH)
  );
}
