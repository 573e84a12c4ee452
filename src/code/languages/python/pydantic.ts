// The fields of pydantic's models, and the environment variables of its settings classes.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Expression } from '../../facts/model.js';
import { oneLine } from '../../facts/written.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { at } from '../../syntax/forms/forms.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { declareSettings, MOST_SETTINGS, recordVariables, type Setting } from '../../syntax/settings.js';
import { nameIn } from '../../syntax/statements.js';
import { fullName } from './modules.js';
import { changesByValidators, keywordsOf, usesIn } from './pydanticChanges.js';

interface Field extends Setting {
  /** The name that replaces its own and the prefix. Null where it has one that is not certain. */
  alias: string | null | undefined;
  /** The model that it holds. */
  model: Model | undefined;
  /** Where its default gives fields of that model other values. `*` stands for all. */
  given: Map<string, number>;
}

interface Model {
  fields: Map<string, Field>;
  /** Entries of `model_config`. One that is not certain is null, and `*` is there if any may be missing. */
  config: Map<string, string | null>;
  /** Where validators may change each field, or with `*` all of them. */
  changes: Map<string, number>;
  /** A plain class may lend fields to a model too. */
  isPydantic: boolean;
  /** Whether it reads the environment. */
  isSettings: boolean;
  /** pydantic 1 has `Field(env=…)`, and takes no variable from an alias. */
  isVersion1: boolean;
  /** It has a base in another file, whose fields are missing. */
  isPartial: boolean;
  settings: Setting[];
}

const stateOf = oncePer(({ text }: Collector['file']) => ({
  importsPydantic: text.includes('pydantic'),
  models: new Map<string, Model>(),
  /** Shared by the models that read no variables, since generated ones may hold each other by the hundred. */
  budget: { fieldsLeft: MOST_SETTINGS },
}));

const BASE = /^pydantic(?:_settings|\.v1)?\.(?:main\.)?Base(?:Settings|Model)$/;
const WITHOUT_FIELDS = /^(?:abc\.ABC|typing\.Generic\b.*|object)$/;

/** `whole` is the class with its decorators, and `scope` the one around it. */
export function readModel(node: Node, whole: Node, scope: Collector, read: Read): void {
  const { file } = scope;
  if (node.hasError || !stateOf(file).importsPydantic) return;
  const name = nameIn(node);
  const uses = usesIn(node.tree);
  const body = partsOf(node.childForFieldName('body'));
  const model = inheritedBy(node, body, scope, read);
  if (!model.isPydantic && !uses.bases.has(name)) return;
  const declared = new Set<string>();
  for (const statement of body) {
    const field = fieldIn(statement, model, declared, scope, read);
    if (field) model.fields.set(field.name, field);
  }
  stateOf(file).models.set(name, model);
  if (!model.isPydantic) return;

  const given = uses.arguments.get(name);
  if (given?.has('_env_prefix')) model.config.set('env_prefix', null);
  const prefix = model.isSettings ? configured(model, 'env_prefix', '') : undefined;
  const budget = model.isSettings ? { fieldsLeft: MOST_SETTINGS } : stateOf(file).budget;
  const settings = settingsOf(model, prefix, model, { writes: uses.writes, given, budget });
  if (budget.fieldsLeft < 0) return;
  model.settings = settings;
  declareSettings(file.facts, { name, at: whole.startIndex, span: spanOf(whole) }, settings, model.isPartial);
  // A class that only serves as a base reads nothing itself.
  if (given || !uses.bases.has(name)) recordVariables(file.facts, settings);
}

/** A class as its bases, configuration and validators make it, before its own fields. */
function inheritedBy(node: Node, body: readonly Node[], scope: Collector, read: Read): Model {
  const { models } = stateOf(scope.file);
  const list = node.childForFieldName('superclasses');
  const bases = partsOf(list).filter(({ type }) => type !== 'keyword_argument');
  const parents = bases.flatMap(({ text }) => models.get(text) ?? []).reverse();
  const others = bases.filter(({ text }) => !models.has(text)).map((base) => fullName(base, scope));
  const isPartial = others.some((base) => !BASE.test(base) && !WITHOUT_FIELDS.test(base));
  const own = configIn(list, body, scope, read);
  // Which of two settings classes among the bases configures it depends on pydantic's version.
  const configs = [
    ...parents.filter(({ isSettings, config }) => isSettings || config.size > 0).map(({ config }) => config),
    ...others.filter((base) => base.endsWith('.BaseSettings')).map(() => new Map()),
  ];
  const isInDoubt = isPartial || own.has('*') || new Set(configs.map((each) => [...each].join())).size > 1;
  const inherited: Iterable<[string, string | null]> = isInDoubt ? [['*', null]] : (configs[0] ?? []);
  const has = (trait: 'isPydantic' | 'isSettings' | 'isVersion1', base: RegExp): boolean =>
    parents.some((parent) => parent[trait]) || others.some((name) => base.test(name));
  const looksLikeModel = isPartial && /= *(?:Field|SettingsConfigDict)\(/.test(node.text);
  return {
    fields: new Map(parents.flatMap(({ fields }) => [...fields])),
    config: new Map([...inherited, ...own]),
    changes: new Map([...parents.flatMap(({ changes }) => [...changes]), ...changesByValidators(body)]),
    isPydantic: has('isPydantic', BASE) || looksLikeModel,
    isSettings: has('isSettings', /\.BaseSettings$/) || (looksLikeModel && own.has('env_prefix')),
    isVersion1: has('isVersion1', /^pydantic(?:\.v1)?\.BaseSettings$/),
    isPartial: isPartial || parents.some((parent) => parent.isPartial),
    settings: [],
  };
}

/** Undefined where it is not certain. */
function configured({ config }: Model, key: string, usual: string): string | undefined {
  if (config.has(key)) return config.get(key) ?? undefined;
  return config.has('*') ? undefined : usual;
}

interface Walk {
  writes: Map<string, number>;
  /** The arguments with which the file calls the outermost class. */
  given: Map<string, number> | undefined;
  budget: { fieldsLeft: number };
}

/** The fields of a model within the class `root`, with those of nested models in their place. */
function settingsOf(model: Model, prefix: string | undefined, root: Model, walk: Walk): Setting[] {
  const isRoot = model === root;
  return [...model.fields.values()].flatMap((field): Setting[] => {
    const { name, alias, at: offset, span, fallback, description } = field;
    if (walk.budget.fieldsLeft-- <= 0) return [];
    const sources = [model.changes, walk.writes, isRoot ? walk.given : undefined];
    const changedAt =
      field.changedAt ??
      sources.flatMap((source) => source?.get(name) ?? source?.get(alias ?? '') ?? source?.get('*') ?? [])[0];
    const isNamed = alias !== null && (alias !== undefined || !model.config.has('alias_generator'));
    let written = isNamed && prefix !== undefined ? prefix + (alias ?? name) : undefined;
    if (isRoot && alias && root.isSettings) written = alias;
    if (!field.model) {
      const variable = root.config.get('case_sensitive') === 'True' ? written : written?.toUpperCase();
      return [{ name, at: offset, span, variable, fallback, changedAt, description }];
    }
    const delimiter = configured(root, 'env_nested_delimiter', '');
    const isReached = delimiter && written && (isRoot || !root.config.has('env_nested_max_split'));
    const inner =
      !isReached && field.model.isSettings
        ? field.model.settings
        : settingsOf(field.model, isReached ? written + delimiter : undefined, root, walk);
    if (inner === field.model.settings) walk.budget.fieldsLeft -= inner.length;
    return inner.map((setting) => {
      const givenAt = field.given.get(setting.name.replace(/\..*/, '')) ?? field.given.get('*');
      return {
        ...setting,
        name: `${name}.${setting.name}`,
        changedAt: setting.changedAt ?? changedAt ?? givenAt,
      };
    });
  });
}

/** From `model_config`, a class `Config`, and the keywords among the bases. */
function configIn(bases: Node | null, body: readonly Node[], scope: Collector, read: Read): Model['config'] {
  const config: Model['config'] = new Map();
  const set = (key: string, value?: Expression): unknown => config.set(key, textOf(value, scope) ?? null);
  for (const [key, value] of keywordsOf(bases)) set(key, read(value));
  for (const statement of body) {
    if (statement.type === 'class_definition' && nameIn(statement) === 'Config') {
      if (statement.childForFieldName('superclasses')) set('*');
      for (const line of partsOf(statement.childForFieldName('body')).map(assignmentIn))
        if (line) set(textIn(line, 'left'), read(line.childForFieldName('right')));
    }
    const assignment = assignmentIn(statement);
    if (textIn(assignment, 'left') !== 'model_config') continue;
    const value = read(assignment?.childForFieldName('right'));
    if (value.kind === 'call' || value.kind === 'record')
      for (const member of value.members) set(member.name || '*', member.value);
    if (!/^(?:\{|(?:[\w.]*ConfigDict|dict)\()/.test(textIn(assignment, 'right'))) set('*');
  }
  return config;
}

/** A text or a word such as `True`, written out or by the name of a constant. */
function textOf(value: Expression | undefined, scope: Collector): string | undefined {
  const named = value?.kind === 'name' ? scope.lookUp(value.path.join('.'))?.value : value;
  if (named?.kind === 'word') return named.text === 'None' ? '' : named.text;
  if (named?.kind !== 'join') return named?.kind === 'text' ? named.text : undefined;
  const parts = named.parts.map((part) => (part.kind === 'text' ? part.text : undefined));
  return parts.includes(undefined) ? undefined : parts.join('');
}

function assignmentIn(statement: Node): Node | undefined {
  const inner = statement.type === 'expression_statement' ? statement.firstNamedChild : statement;
  return inner?.type === 'assignment' ? inner : undefined;
}

/** `declared` gathers the names of the class's body, which hide those of the module. */
function fieldIn(
  statement: Node,
  owner: Model,
  declared: Set<string>,
  scope: Collector,
  read: Read,
): Field | undefined {
  const assignment = assignmentIn(statement);
  const [left, type, right] = ['left', 'type', 'right'].map((part) => assignment?.childForFieldName(part));
  if (!assignment || left?.type !== 'identifier') return undefined;
  const name = left.text;
  const isDeclared = (word: Node): boolean =>
    declared.has(word.text) && word.nextSibling?.type !== '=' && word.previousSibling?.type !== '.';
  const isHidden = right?.descendantsOfType('identifier').some(isDeclared);
  declared.add(name);
  const canBeField = type ? !/^(?:\w+\.)?(?:ClassVar|Final)\b/.test(type.text) : owner.isVersion1;
  if (!canBeField || /^_|^model_config$/.test(name)) return undefined;

  const isField = (call: Node): boolean =>
    /^pydantic\.(?:\w+\.)?Field$/.test(fullName(call.childForFieldName('function'), scope));
  const calls = [...(type?.descendantsOfType('call') ?? []), ...(right ? [right] : [])].filter(isField);
  const keywords = new Map(calls.flatMap((call) => [...keywordsOf(call.childForFieldName('arguments'))]));
  const [first] = right && isField(right) ? partsOf(right.childForFieldName('arguments')) : [right];
  const factory = keywords.get('default_factory');
  const written = (first?.type === 'keyword_argument' ? undefined : first) ?? keywords.get('default');
  const source = written?.type === 'ellipsis' ? undefined : (written ?? factory);
  const fallback = source && (isHidden || source === factory ? at(spanOf(source), undefined) : read(source));

  const typeName = type?.text
    .replace(/^(?:\w+\.)?(?:Optional|Annotated)\[|None *\| *| *\| *None|["']/g, '')
    .match(/^\w+(?=$|[,\]])/)?.[0];
  const typeAlias = typeName && scope.lookUp(typeName)?.value;
  const annotation = typeAlias && typeAlias.kind !== 'scope' ? scope.file.text.slice(...typeAlias.span) : '';
  const docstring = statement.nextNamedSibling;
  const words =
    keywords.get('description') ??
    (docstring?.type === 'expression_statement' ? docstring.firstNamedChild : docstring);
  const description = /string/.test(words?.type ?? '') ? textOf(read(words), scope) : undefined;
  return {
    name,
    at: left.startIndex,
    span: spanOf(assignment),
    fallback,
    changedAt: /Validator\(/.test(`${type?.text} ${annotation}`) ? type?.startIndex : undefined,
    description: description && oneLine(description),
    alias: aliasIn(keywords, owner, scope, read),
    model: stateOf(scope.file).models.get(typeName ?? ''),
    given: givenBy(source, typeName),
  };
}

/** Of several choices, the first. */
function aliasIn(keywords: Map<string, Node>, owner: Model, scope: Collector, read: Read): Field['alias'] {
  const alias = owner.isVersion1
    ? keywords.get('env')
    : (keywords.get('validation_alias') ?? keywords.get('alias'));
  if (!alias) return keywords.has('*') ? null : undefined;
  const choices = /^(?:\w+\.)?AliasChoices\(/.test(alias.text) ? alias.childForFieldName('arguments') : alias;
  return textOf(read(/list$/.test(choices?.type ?? '') ? partsOf(choices)[0] : alias), scope) ?? null;
}

/** The fields of a nested model that its default sets, as `Database(port=1)` does. */
function givenBy(source: Node | undefined, model: string | undefined): Map<string, number> {
  const made = source?.type === 'lambda' ? source.childForFieldName('body') : source;
  if (!made || made.text === model || made.type === 'none') return new Map();
  if (made.childForFieldName('function')?.text !== model) return new Map([['*', made.startIndex]]);
  const keywords = [...keywordsOf(made.childForFieldName('arguments'))];
  return new Map(keywords.map(([key, value]) => [key, value.startIndex]));
}
