// At-rules that declarations refer to by name, such as `@keyframes` and `@font-face`.

import type { AtRule, ChildNode } from 'postcss';
import { addTo } from '../../base/text/addTo.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { Stylesheet } from '../styledPreview.js';
import { type Declaration, type Definition, positionOf, type Versions } from './model.js';
import { isCustom } from './properties.js';
import { normalizeValue } from './values.js';

/** By name, the definitions that differ, each with its counterpart if it has one. */
export type ChangedDefinitions = Map<string, Versions<Definition>[]>;

const KEYFRAME_NAMES = new Map([
  ['from', '0%'],
  ['to', '100%'],
]);
const TAKES_NAMES = /animation|font|list-style|content|^--/;
/** These at-rules do nothing to an element unless it names them. */
const ONLY_BY_NAME = /^@(?:(?:-\w+-)?keyframes|font-face|counter-style|page)\b|^@[\w-]+ --/;

export function definitionOf(node: AtRule, sheet: Stylesheet, queries: readonly string[]): Definition {
  const parts: Definition['parts'] = new Map();
  let family = '';
  node.walkDecls((declaration) => {
    const { prop, value } = declaration;
    const parent = declaration.parent as ChildNode;
    const steps =
      parent.type === 'rule' ? parent.selectors.map((step) => KEYFRAME_NAMES.get(step) ?? step) : [''];
    for (const step of steps) {
      const key = `${step} ${prop}`.trim();
      // An earlier one counts where a browser does not accept the later.
      const values = [parts.get(key)?.value, normalizeValue(prop, value), declaration.important];
      parts.set(key, { value: values.join(), written: value, ...positionOf(declaration, sheet) });
    }
    if (prop.toLowerCase() === 'font-family') family = value;
  });
  const kind = node.name.toLowerCase();
  const name = (kind === 'font-face' ? family : node.params).replace(/["']/g, '');
  const title = `@${kind} ${name}`.trim();
  return {
    ...positionOf(node, sheet),
    title,
    name: isCustom(name) ? name.replace(/[\s(].*/s, '') : name.toLowerCase(),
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

/** Groups those that stand for each other. A prefixed one gives way to a standard one that always applies. */
function inForce(definitions: readonly Definition[]): Map<string, Definition[]> {
  const titles = new Set(definitions.flatMap(({ title, queries }) => (queries.length === 0 ? title : [])));
  const givesWay = ({ title }: Definition): boolean =>
    title.startsWith('@-') && titles.has(title.replace(/^@-\w+-/, '@'));
  const kept = definitions.filter((each) => !givesWay(each));
  return groupBy(kept, ({ title, queries }) => [title, ...queries].join('\n'));
}

function onlyIn(own: readonly Definition[] = [], others: readonly Definition[] = []): Definition[] {
  const contentOf = ({ parts }: Definition): string =>
    [...parts]
      .map(([name, { value }]) => `${name}:${value}`)
      .sort()
      .join('\n');
  const [contents, known] = [own.map(contentOf), others.map(contentOf)];
  // Of several with one name the last wins, so it is a change when another comes last.
  const isNewLast = (index: number): boolean =>
    index === own.length - 1 && contents[index] !== known.at(-1) && own.length >= others.length;
  return own.filter(
    ({ isFollowed }, index) =>
      !isFollowed && (!known.includes(contents[index] as string) || isNewLast(index)),
  );
}

/** The changed keyframes, fonts, counter styles and registered properties that a declaration names. */
export function changedNamesIn({ property, value }: Declaration, changed: ChangedDefinitions): string[] {
  if (changed.size === 0) return [];
  const takesNames = TAKES_NAMES.test(property);
  return [...changed.keys()].filter(
    (name) => name === property || ((takesNames || isCustom(name)) && isNamedIn(value, name.toLowerCase())),
  );
}

export function isNamedIn(value: string, name: string): boolean {
  const text = value.toLowerCase();
  return name !== '' && text.includes(name) && ` ${text.replace(/["'(),\s]/g, ' ')} `.includes(` ${name} `);
}

/** The names of changed at-rules that may reach any preview: unknown ones, and imports that we cannot read. */
export function changedEverywhere(changed: ChangedDefinitions): string[] {
  return [...changed].flatMap(([name, [pair]]) =>
    ONLY_BY_NAME.test((pair?.after ?? pair?.before)?.title ?? '') ? [] : name,
  );
}
