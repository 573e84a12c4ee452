import valueParser from 'postcss-value-parser';

/** One stylesheet that an `@import` names. */
export interface ImportTarget {
  address: string;
  form: 'quoted' | 'url' | 'bare';
  /** What Less has in front, as in `@import (reference) "a"`. */
  options: string[];
  /** What follows the address, such as a media query. It takes the rest of the rule, commas included. */
  conditions: string;
}

/** Reads the text after `@import`, in CSS, Sass, Less or Stylus. Only Sass has lists of several. */
export function importTargets(params: string): ImportTarget[] {
  const nodes = valueParser(params).nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  const [first] = nodes;
  const hasOptions = first?.type === 'function' && first.value === '';
  const options = hasOptions ? first.nodes.map(({ value }) => value) : [];
  const targets: ImportTarget[] = [];
  let end = hasOptions ? first.sourceEndIndex : 0;
  for (const node of nodes) {
    if (node.sourceIndex < end || (node.type === 'div' && node.value === ',')) continue;
    const form = node.type === 'string' ? 'quoted' : node.type === 'function' ? 'url' : 'bare';
    let address = node.type === 'function' ? (node.nodes[0]?.value ?? '') : node.value;
    // The parser cuts a bare address at each slash.
    if (form === 'bare') address = /^[^\s,]*/.exec(params.slice(node.sourceIndex))?.[0] ?? '';
    end = form === 'bare' ? node.sourceIndex + address.length : node.sourceEndIndex;
    const next = nodes.find(({ sourceIndex }) => sourceIndex >= end);
    const conditions = next && next.value !== ',' ? params.slice(next.sourceIndex).trim() : '';
    targets.push({ address, form, options, conditions });
    if (conditions) break;
  }
  return targets;
}
