// At-rules that declarations refer to by name, such as `@keyframes` and `@font-face`.

import type { AtRule, ChildNode } from 'postcss';
import { addTo } from '../../base/text/addTo.js';
import type { Stylesheet } from '../styledPreview.js';
import { type Declaration, type Definition, positionOf } from './model.js';
import { isCustom } from './properties.js';
import { normalizeValue, variablesIn } from './values.js';

/** By name, the definitions that differ, each with its counterpart if it has one. */
export type ChangedDefinitions = Map<string, { before?: Definition; after?: Definition }[]>;

const KEYFRAME_NAMES = new Map([
  ['from', '0%'],
  ['to', '100%'],
]);
const TAKES_NAMES = /animation|font|list-style|content|^--/;

export function definitionOf(node: AtRule, sheet: Stylesheet, queries: readonly string[]): Definition {
  const parts: Definition['parts'] = new Map();
  let family = '';
  node.walkDecls((declaration) => {
    const { prop, value } = declaration;
    const parent = declaration.parent as ChildNode;
    const steps =
      parent.type === 'rule' ? parent.selectors.map((step) => KEYFRAME_NAMES.get(step) ?? step) : [''];
    const part = { value: normalizeValue(prop, value), written: value, ...positionOf(declaration, sheet) };
    for (const step of steps) parts.set(`${step} ${prop}`.trim(), part);
    if (prop.toLowerCase() === 'font-family') family = value;
  });
  const kind = node.name.toLowerCase();
  const name = (kind === 'font-face' ? family : node.params).replace(/["']/g, '');
  const title = `@${kind} ${name}`.trim();
  return {
    ...positionOf(node, sheet),
    title,
    name: isCustom(name) ? name : name.toLowerCase(),
    queries,
    parts,
  };
}

export function changedDefinitions(
  before: readonly Definition[],
  after: readonly Definition[],
): ChangedDefinitions {
  const [old, fresh] = [inForce(before), inForce(after)];
  const changed: ChangedDefinitions = new Map();
  for (const slot of new Set([...old.keys(), ...fresh.keys()])) {
    const gone = onlyIn(old.get(slot), fresh.get(slot));
    const added = onlyIn(fresh.get(slot), old.get(slot));
    for (let index = 0; index < Math.max(gone.length, added.length); index++) {
      const pair = { before: gone[index], after: added[index] };
      addTo(changed, ((pair.after ?? pair.before) as Definition).name, pair);
    }
  }
  return changed;
}

/** Groups those that stand for each other. Later keyframes replace earlier ones, and standard ones prefixed ones. */
function inForce(definitions: readonly Definition[]): Map<string, Definition[]> {
  const titles = new Set(definitions.map(({ title }) => title));
  const slots = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const { title, queries } = definition;
    if (title.startsWith('@-') && titles.has(title.replace(/^@-\w+-/, '@'))) continue;
    const slot = [title, ...queries].join('\n');
    if (title.startsWith('@keyframes')) slots.delete(slot);
    addTo(slots, slot, definition);
  }
  return slots;
}

function onlyIn(own: readonly Definition[] = [], others: readonly Definition[] = []): Definition[] {
  const contentOf = ({ parts }: Definition): string =>
    [...parts]
      .map(([name, { value }]) => `${name}:${value}`)
      .sort()
      .join('\n');
  const known = new Set(others.map(contentOf));
  return own.filter((definition) => !definition.isFollowed && !known.has(contentOf(definition)));
}

/** The changed keyframes, fonts, counter styles and registered properties that a declaration names. */
export function changedNamesIn({ property, value }: Declaration, changed: ChangedDefinitions): string[] {
  if (changed.size === 0) return [];
  const variables = variablesIn(value).filter((name) => changed.has(name));
  if (!TAKES_NAMES.test(property)) return variables;
  return [...variables, ...[...changed.keys()].filter((name) => isNamedIn(value, name))];
}

export function isNamedIn(value: string, name: string): boolean {
  const text = value.toLowerCase();
  return name !== '' && text.includes(name) && ` ${text.replace(/["'(),\s]/g, ' ')} `.includes(` ${name} `);
}

/** The names of imported stylesheets that we cannot read. A change of one may reach any preview. */
export function changedImports(changed: ChangedDefinitions): string[] {
  return [...changed].flatMap(([name, [pair]]) =>
    (pair?.after ?? pair?.before)?.title.startsWith('@import') ? name : [],
  );
}
