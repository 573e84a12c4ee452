// Options that a struct's tags describe, for caarlos0/env, envconfig, go-envconfig and cleanenv.

import type { Node } from 'web-tree-sitter';
import { addTo } from '../../../base/text/addTo.js';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { at } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { unescaped } from '../../syntax/forms/strings.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { declareSettings, MOST_SETTINGS, recordVariables, type Setting } from '../../syntax/settings.js';
import { nameIn } from '../../syntax/statements.js';
import { type Defaults, defaultsIn } from './constructors.js';
import { prefixesIn } from './prefixes.js';

const MENTIONS_TAGS = /\benv(?:config|Prefix|-prefix)?:\\?"|kelseyhightower\/envconfig/;

interface Field {
  /** That of its type, if it is embedded. */
  name: string;
  isEmbedded: boolean;
  node: Node;
  tags: Map<string, string>;
  type: string;
  /** The fields of its type, if that is a struct without a name. */
  inline: Field[] | undefined;
}

interface Reading {
  structs: Map<string, Field[]>;
  /** Where the file first assigns to a field of each name. */
  writes: Map<string, number>;
  /** envconfig gives every exported field a variable, and puts `_` after a prefix. */
  isEnvconfig: boolean;
  /** caarlos0/env passes over a tag `default`. */
  readsDefault: boolean;
  fieldsLeft: number;
}

export function readStructTags(root: Node, { file: { text, facts } }: Collector, read: Read): void {
  if (!MENTIONS_TAGS.test(text)) return;
  const structs = root
    .descendantsOfType('type_spec')
    .filter((spec) => spec.childForFieldName('type')?.type === 'struct_type' && !spec.hasError)
    .map((spec) => ({ spec, name: nameIn(spec), fields: fieldsOf(spec.childForFieldName('type')) }));
  const reading: Reading = {
    structs: new Map(structs.map(({ name, fields }) => [name, fields])),
    writes: fieldWritesIn(root),
    isEnvconfig: !/\benv:\\?"/.test(text),
    readsDefault: !text.includes('caarlos0/env'),
    fieldsLeft: MOST_SETTINGS,
  };
  const typesIn = (list: Field[]): string[] =>
    list.flatMap(({ type, inline }) => (inline ? typesIn(inline) : type));
  const prefixes = prefixesIn(root);
  const groups = structs.filter(({ name, fields }) => prefixes.byType.has(name) || hasTags(fields, reading));
  const nested = new Set(
    groups.flatMap(({ name, fields }) => typesIn(fields).filter((type) => type !== name)),
  );
  const defaults = defaultsIn(root);
  const variables = new Map<number, string[]>();
  const isParsed = (name: string): boolean => prefixes.byType.has(name) || !nested.has(name);
  // Outer structs come first, since they decide the variables of those that they hold.
  for (const { spec, name, fields } of groups.toSorted((a, b) => +isParsed(b.name) - +isParsed(a.name))) {
    const given = prefixes.byType.get(name) ?? [prefixes.hasStray || !isParsed(name) ? undefined : ''];
    const uses = given
      .map((prefix) => (prefix && reading.isEnvconfig ? `${prefix}_` : prefix))
      .map((prefix) => settingsOf(fields, prefix, reading, [name]))
      .map((settings) => withDefaults(settings, (isParsed(name) && defaults.get(name)) || [], read));
    if (reading.fieldsLeft < 0) return;
    recordVariables(facts, uses.flat());
    for (const { at: offset, variable } of uses.flat()) if (variable) addTo(variables, offset, variable);
    const settings = (uses[0] ?? []).map((setting) => {
      if (isParsed(name) && uses.length === 1) return setting;
      const [only, ...others] = new Set(variables.get(setting.at));
      return { ...setting, variable: others.length === 0 ? only : undefined };
    });
    declareSettings(facts, { name, at: spec.startIndex, span: spanOf(spec) }, settings);
  }
}

/** Fills in the defaults that no tag gives, where just one function sets them. */
function withDefaults(settings: Setting[], [only, ...rivals]: Defaults[], read: Read): Setting[] {
  if (!only || rivals.length > 0) return settings;
  const writes = fieldWritesIn(only.owner.tree.rootNode, only.owner);
  return settings.map((setting) => {
    const value = !setting.fallback && only.values.get(setting.name);
    const [changedAt] = setting.name.split('.').flatMap((field) => writes.get(field) ?? []);
    return value ? { ...setting, fallback: read(value), changedAt } : setting;
  });
}

function hasTags(fields: readonly Field[], reading: Reading, seen = new Set<string>()): boolean {
  const names = reading.isEnvconfig ? ['envconfig', 'default', 'split_words'] : ['env'];
  return fields.some(({ tags, type, inline }) => {
    if (names.some((name) => tags.has(name))) return true;
    const inner = inline ?? (!seen.has(type) && seen.add(type) && reading.structs.get(type));
    return inner && hasTags(inner, reading, seen);
  });
}

function fieldsOf(struct: Node | null, depth = 0): Field[] {
  return partsOf(struct?.firstNamedChild).flatMap((node): Field | Field[] => {
    const typeNode = node.childForFieldName('type');
    const type = typeNode?.text.replace(/^\*/, '') ?? '';
    const names = node.childrenForFieldName('name').filter(({ isNamed }) => isNamed);
    const body = typeNode?.type === 'pointer_type' ? typeNode.firstNamedChild : typeNode;
    const isInline = body?.type === 'struct_type' && depth < FACT_LIMITS.scopes;
    const inline = isInline ? fieldsOf(body, depth + 1) : undefined;
    const field = { node, type, inline, tags: tagsIn(textIn(node, 'tag')) };
    if (names.length === 0) return { ...field, name: type, isEmbedded: true };
    // Reflection cannot set a field that is not exported.
    const exported = names.filter(({ text }) => /^\p{Lu}/u.test(text));
    return exported.map(({ text }) => ({ ...field, name: text, isEmbedded: false }));
  });
}

/** As Go's `reflect` reads them: the first of a name counts, and nothing after a malformed one. */
function tagsIn(literal: string): Map<string, string> {
  const text = literal.startsWith('`') ? literal.slice(1, -1) : unquoted(literal);
  const pairs = [...text.matchAll(/ *([^\s:"]+):("(?:[^"\\\n]|\\.)*")/gy)];
  return new Map(pairs.reverse().map(([, key = '', value = '']) => [key, unquoted(value)]));
}

function unquoted(literal: string): string {
  return unescaped(literal.slice(1, -1)) ?? '';
}

/** Without a `prefix`, the variables are not certain. `around` names the structs that hold these fields. */
function settingsOf(
  fields: Field[],
  prefix: string | undefined,
  reading: Reading,
  around: string[],
): Setting[] {
  return fields.flatMap((field): Setting[] => {
    const { name, node, tags, type, isEmbedded } = field;
    const key = keyOf(field, reading);
    if (reading.fieldsLeft-- <= 0 || key === '-' || tags.get('ignored') === 'true') return [];
    const changedAt = reading.writes.get(name);
    const fallback = fallbackOf(field, reading);
    const inner = field.inline ?? reading.structs.get(type);
    // A struct with a variable or default of its own is parsed from one text.
    if (inner && !fallback && (reading.isEnvconfig || !key)) {
      if (around.includes(type) || around.length > FACT_LIMITS.scopes) return [];
      const own = reading.isEnvconfig ? (isEmbedded ? '' : `${key}_`) : prefixOf(tags);
      const whole = prefix === undefined || own === undefined ? undefined : prefix + own;
      return settingsOf(inner, whole, reading, [...around, type]).map((setting) => ({
        ...setting,
        name: isEmbedded ? setting.name : `${name}.${setting.name}`,
        changedAt: setting.changedAt ?? changedAt,
      }));
    }
    // envconfig would look into another file's struct.
    const mayBeStruct = reading.isEnvconfig && !fallback && /^(?!time\.|url\.URL)(?:\w+\.)?[A-Z]/.test(type);
    if (mayBeStruct || !(key || fallback)) return [];
    const whole = key && prefix !== undefined ? prefix + key : undefined;
    const variable = reading.isEnvconfig ? whole?.toUpperCase() : whole;
    const description = firstTag(tags, 'desc description env-description help');
    return [{ name, at: node.startIndex, span: spanOf(node), variable, fallback, changedAt, description }];
  });
}

function firstTag(tags: Map<string, string>, names: string): string | undefined {
  return names.split(' ').flatMap((name) => tags.get(name) ?? [])[0];
}

/** A field's variable without any prefix. It is empty where there is none. */
function keyOf({ name, tags }: Field, { isEnvconfig }: Reading): string {
  if (!isEnvconfig) return tags.get('env')?.split(',')[0]?.trim() ?? '';
  const split = name.replace(/(?<=[^A-Z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][^A-Z])/g, '_');
  return tags.get('envconfig') || (tags.get('split_words') === 'true' ? split : name);
}

/** Undefined for go-flags' namespaces, whose separator the program chooses. */
function prefixOf(tags: Map<string, string>): string | undefined {
  if (tags.has('env-namespace')) return undefined;
  const inOptions = /,\s*prefix=([^,]*)/.exec(tags.get('env') ?? '')?.[1];
  return firstTag(tags, 'envPrefix env-prefix envprefix') ?? inOptions ?? '';
}

/** The default as one would write it in the environment: `30s`, not 30 seconds. */
function fallbackOf({ node, tags, type }: Field, { readsDefault }: Reading): Expression | undefined {
  const options = tags.get('env') ?? '';
  const inOptions = /,\s*default=(.*)/.exec(options)?.[1]?.trim();
  const text = firstTag(tags, `envDefault env-default${readsDefault ? ' default' : ''}`) ?? inOptions;
  if (text === undefined) return undefined;
  const span = spanOf(node.childForFieldName('tag') ?? node);
  const mayExpand = inOptions !== undefined || /,expand\b/.test(options) || tags.has('envExpand');
  if (text.includes('${') || (mayExpand && text.includes('$'))) return at(span, undefined);
  const isNumber = /^(?:u?int|float)\d*$/.test(type) && /^(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text);
  if (!isNumber) return { kind: 'text', text, span };
  return at(span, numberLiteral(text, text.includes('.') ? 'exact' : 'integer'));
}

/** The type of `cfg` in `cfg.Port = 1` is not known, so that counts for every field called `Port`. */
function fieldWritesIn(root: Node, except?: Node): Map<string, number> {
  const targets = partsOf(root)
    .filter(({ id }) => id !== except?.id)
    .flatMap((part) => part.descendantsOfType(['assignment_statement', 'inc_statement', 'dec_statement']))
    .flatMap(({ firstChild }) =>
      firstChild?.type === 'expression_list' ? partsOf(firstChild) : (firstChild ?? []),
    );
  return new Map(targets.reverse().map((target) => [textIn(target, 'field'), target.startIndex]));
}
