// What a name on a page means in one file of code.

import { addTo } from '../../base/text/addTo.js';
import { oncePer } from '../../base/text/oncePer.js';
import type { CodeFile, Declaration, Form } from '../../code/facts/model.js';
import { isLocalScope } from '../../code/facts/scopes.js';

/** Where a record describes a setting, the member that holds its default. */
const DEFAULT_MEMBER = /^(?:default|default_?value|raw_?value|fallback)$/i;
/** The member of such a record that names its environment variable. */
const VARIABLE_MEMBER = /^env(?:_?(?:var|name|key))?$/i;
/** Any function of Go may return a struct, but few of those are what a page means. */
const HOLDS_SETTINGS = /^(?:new|get)?(?:defaults?|(?:default)?(?:config|configuration|options|settings))$/i;

/** A tag's name, and what it cites. */
type Citation = ['default' | 'value', string];

interface Index {
  /** By a name as the code spells it, how tags cite its value. */
  exact: Map<string, string[]>;
  /** The same by `looseKey`. */
  loose: Map<string, string[]>;
  /** Every word of the text, since a wrapper may read a variable that nothing declares. */
  words: Set<string>;
  /** Variables and parameters of functions. Only their defaults count, as in `const { margin = 12 } = props`. */
  locals: Set<string>;
}

/** The tags that may give the value of a page's name, the likeliest first. */
export function citationsOf(name: string, file: CodeFile): Citation[] {
  const { exact, loose, words, locals } = indexOf(file);
  const key = looseKey(name);
  // A single word such as `port` is too common to be matched in another spelling.
  const isCompound = /[a-z\d][_.-][a-z\d]/i.test(name) || /[a-z][A-Z]/.test(name);
  const alike = (isCompound && (loose.get(key) ?? loose.get(`default${key}`))) || [];
  const cited = exact.get(name) ?? (new Set(alike).size === 1 ? alike : []);
  const mayBeVariable =
    words.has(name) && (exact.has(name) || locals.has(name) || name === name.toUpperCase());
  const citations: Citation[] = mayBeVariable ? [['default', name]] : [];
  for (const each of new Set(cited)) citations.push(['default', each], ['value', each]);
  return citations;
}

/** Whether two names that stand together read as one setting's, like a variable and a key, and unlike `MIN` and `MAX`. */
export function mayBeAliases(a: string, b: string): boolean {
  const [first, second] = [looseKey(a), looseKey(b)];
  return /[a-z]/.test(a) !== /[a-z]/.test(b) || first.includes(second) || second.includes(first);
}

/** `CACHE_SIZE`, `cache-size`, `cache.size` and `cacheSize` are one name. */
function looseKey(name: string): string {
  return name.replace(/[\W_]/g, '').toLowerCase();
}

const indexOf = oncePer(({ text, facts }: CodeFile): Index => {
  const words = new Set([...(text.match(/\w+/g) ?? []), ...facts.environment.map(({ name }) => name)]);
  const index: Index = { exact: new Map(), loose: new Map(), words, locals: new Set() };

  const visit = (holder: Form | undefined, path: string[]): void => {
    if (!holder || !('members' in holder)) return;
    for (const member of holder.members) {
      const own = member.name && !member.isDefault ? [...path, member.name] : path;
      // A function's variable is not what a page means, though it may hold a record of settings.
      const isLocal = holder.kind === 'scope' && isLocalScope(holder);
      if (isLocal || member.isParameter) index.locals.add(member.name);
      else if (own !== path && member.value?.kind !== 'scope') add(index, member, own);
      if (!member.isSetting) visit(member.value, own);
    }
  };
  visit(facts.root, []);
  for (const group of facts.settings ?? []) if (HOLDS_SETTINGS.test(group.name)) visit(group.value, []);
  for (const { name } of facts.defaults ?? []) {
    addTo(index.exact, name, name);
    addTo(index.loose, looseKey(name), name);
  }
  return index;
});

function add({ exact, loose }: Index, { value }: Declaration, path: string[]): void {
  const members = value && 'members' in value ? value.members : [];
  const holder = members.find(({ name }) => DEFAULT_MEMBER.test(name));
  const cite = (name: string): string => (holder ? `${name}.${holder.name}` : name);
  // Pages give a nested name with as many of its parents as they like.
  for (let length = 1; length <= Math.min(path.length, 4); length++) {
    const name = path.slice(-length).join('.');
    addTo(exact, name, cite(name));
    addTo(loose, looseKey(name), cite(name));
  }
  const variable = members.find(({ name }) => VARIABLE_MEMBER.test(name))?.value;
  if (holder && variable?.kind === 'text') addTo(exact, variable.text, cite(path.slice(-3).join('.')));
}
