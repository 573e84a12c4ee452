// The statements that alter a name, or give it a value that is not known.

import type { Node } from 'web-tree-sitter';
import { addTo } from '../../../base/text/addTo.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { scopeOf } from '../../facts/scopes.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { each, nameIn } from '../../syntax/statements.js';
import { quotedKey, targetIn } from '../../syntax/targets.js';
import { changeField, setUnknown } from '../scripting/variables.js';

const MUTATING_METHOD =
  /^(?:append|extend|insert|remove|pop|popitem|clear|sort|reverse|add|discard|setdefault|(?:\w+_)?update|__(?:set|del)item__)$/;
const GROUP =
  /^(?:(?:pattern|expression)_list|(?:tuple|list)(?:_pattern)?|parenthesized_expression|as_pattern_target)$|splat/;
export const DOTTED_NAME = /^[\p{L}\w]+(?:\.[\p{L}\w]+)*$/u;
const OWN_CLASS = /^(?:type\(self\)|self\.__class__)(?=\.|$)/;
/** These stand for the module's own names. */
const OWN_MODULE = /^(?:globals|locals|vars)\(\)$|^sys\.modules\[__name__\]$/;

/** For each name that a function lists after `global` or `nonlocal`, the scope that has it. */
const outerNames = oncePer(() => new Map<string, Collector>());

/** The full name of each import, such as `datetime.timedelta`. */
export const origins = oncePer((): { name?: string } => ({}));

/** What a file has changed in other modules so far: the names, by the last part of their module's name. */
export const patched = oncePer(() => new Map<string, string[]>());

const shareNames: StatementReader = (node, scope) => {
  const outer = node.type === 'global_statement' ? scope.top : scope.parent;
  if (scope.parent && outer) for (const { text } of partsOf(node)) outerNames(scope).set(text, outer);
};

/** A lone name in a pattern is given what it matches. */
const capture: StatementReader = (node, scope) => {
  const name = node.lastNamedChild;
  const isLone =
    node.type === 'splat_pattern' || (name?.type === 'dotted_name' && name.namedChildCount === 1);
  if (name && isLone) setUnknown(scope, name);
};

export const changes: Record<string, StatementReader> = {
  ...each('global_statement nonlocal_statement', shareNames),
  augmented_assignment: readAugmented,
  named_expression: (node, scope) => overwrite(node.childForFieldName('name'), scope),
  for_statement: (node, scope) => overwrite(node.childForFieldName('left'), scope),
  as_pattern: (node, scope) => overwrite(node.lastNamedChild, scope),
  delete_statement: (node, scope) => {
    // A module that deletes a name has no other value for it.
    if (scope.parent || !/^del [\w\s,]+$/.test(node.text)) overwrite(node.firstNamedChild, scope);
  },
  // The grammar takes `type(self).MAX = 1` for a type alias.
  type_alias_statement: (node, scope) => {
    const name = /^type\(self\)\.(\w+)/.exec(node.text)?.[1];
    if (name) changeAt(['cls', name], node, scope);
  },
  ...each('case_pattern keyword_pattern splat_pattern', capture),
  call: readChangingCall,
};

export function changeOuter(name: Node, scope: Collector): void {
  outerNames(scope).get(name.text)?.assign([name.text], name);
}

/** A `def` or `class` replaces what had its name. */
export function redefine(definition: Node, scope: Collector): void {
  const name = definition.childForFieldName('name');
  const earlier = name && scope.own(name.text);
  if (!earlier) return;
  const replaced = scopeOf(earlier);
  if (!replaced) scope.assign([name.text], name);
  else if (replaced.role !== 'function')
    for (const member of replaced.members) scope.assign([name.text, member.name], name);
}

function readAugmented(node: Node, scope: Collector): void {
  const left = node.childForFieldName('left');
  const { value } = scope.lookUp(left?.text ?? '') ?? {};
  const source = value?.kind === 'name' ? scope.lookUp(value.path.join('.'))?.value : undefined;
  // `+=` and `*=` alter a list in place, and so alter its other names too.
  const addsItems = /^(?:list|tuple|set|dictionary)/.test(node.childForFieldName('right')?.type ?? '');
  if (left && (addsItems || source?.kind === 'list')) mutate(left, scope);
  overwrite(left, scope);
}

function readChangingCall(node: Node, scope: Collector): void {
  const callee = node.childForFieldName('function');
  const owner = callee?.childForFieldName('object');
  const given = partsOf(node.childForFieldName('arguments'));
  const [first, second] = given;
  if (callee?.text === 'setattr' && first) changeAttribute(first, quotedKey(second), scope);
  else if (callee?.text === 'exec') {
    const path = /([\w-]+\.py)["']/.exec(node.text)?.[1];
    if (path)
      scope.file.facts.includes.push({ files: [], endings: [path], at: node.startIndex, overrides: true });
    else if (first && (!second || OWN_MODULE.test(second.text))) changeMentioned(first, node, scope);
  } else if (!owner || !MUTATING_METHOD.test(callee?.childForFieldName('attribute')?.text ?? '')) return;
  else if (OWN_MODULE.test(owner.text)) {
    for (const entry of given.flatMap((part) => (part.type === 'dictionary' ? partsOf(part) : part)))
      changeAttribute(owner, nameIn(entry) || quotedKey(entry.childForFieldName('key')), scope);
  } else {
    // `list.append(A, 1)` changes its first argument.
    const isBuiltIn = /^(?:list|dict|set)$/.test(owner.text) && !scope.lookUp(owner.text);
    mutate((isBuiltIn && first) || owner, scope);
  }
}

/** Code in a string may change any name that it mentions. */
function changeMentioned(code: Node, call: Node, scope: Collector): void {
  // It need not, so the first value may still be quoted.
  scope.file.facts.branches?.push(spanOf(call));
  const span = scope.lookUp(code.text)?.value?.span;
  const text = span ? scope.file.text.slice(...span) : code.text;
  for (const dotted of text.replace(/\\./g, ' ').match(/[\p{L}\w.]+/gu) ?? []) {
    const path = dotted.split('.');
    scope.mutate(path.slice(0, 1), code);
    if (path.length > 1) scope.mutate(path, code);
  }
}

/** For an attribute that is named by a string. One that is worked out goes unnoticed. */
function changeAttribute(owner: Node, key: string | undefined, scope: Collector): void {
  if (key === undefined) return;
  if (OWN_MODULE.test(owner.text))
    (/^(?:locals|vars)/.test(owner.text) ? scope : scope.top).assign([key], owner);
  else changeDotted(`${dottedName(owner)}.${key}`, [], owner, scope);
}

function dottedName({ text }: Node): string {
  return text.replace(OWN_CLASS, 'cls');
}

function changeDotted(dotted: string, keys: readonly string[], node: Node, scope: Collector): void {
  const { owner, name } = fieldFor(dotted, scope);
  changeField(owner, name, node);
  changeAt([...dotted.split('.'), ...keys], node, scope);
}

function classAround(scope: Collector): Collector {
  return scope.nearest(({ reach }) => reach === 'body');
}

export function fieldFor(text: string, scope: Collector): { owner: Collector; name: string } {
  return text.startsWith('self.')
    ? { owner: classAround(scope), name: text.slice('self.'.length) }
    : { owner: scope.top, name: text };
}

/** Records that a target gets a value which is not known. */
export function overwrite(target: Node | null, scope: Collector): void {
  if (!target) return;
  if (GROUP.test(target.type)) for (const part of partsOf(target)) overwrite(part, scope);
  else if (target.type !== 'identifier') mutate(target, scope);
  else {
    changeOuter(target, scope);
    setUnknown(scope, target);
  }
}

/** Records a change to what `A`, `A.b` or `A["b"]` names. In `A[i].b`, any part of `A` may change. */
function mutate(target: Node, scope: Collector): void {
  const found = targetIn(target, (node) => {
    if (DOTTED_NAME.test(dottedName(node))) return undefined;
    const [of, key] = [node.firstNamedChild, quotedKey(node.childForFieldName('subscript'))];
    if (of && OWN_MODULE.test(of.text))
      changeAttribute(of, key ?? node.childForFieldName('attribute')?.text, scope);
    return { of: /^(?:subscript|attribute)$/.test(node.type) ? of : null, key };
  });
  if (found) changeDotted(dottedName(found.root), found.keys, target, scope);
}

export function changeAt(path: string[], node: Node, scope: Collector): void {
  const [head, ...rest] = path;
  const declared = scope.lookUp(head ?? '');
  const full = (declared && origins(declared).name?.split('.').concat(rest)) || [];
  for (const [index, name] of full.slice(1).entries()) addTo(patched(scope.file), full[index] ?? '', name);
  const owner = classAround(scope);
  // Instances share a list or dictionary of their class, but not its numbers or a model's fields.
  const kind = head === 'self' && owner.own(rest[0] ?? '')?.value?.kind;
  const [first] = scope.scope.members;
  const isFirstParameter =
    scope.parent === owner && owner.parent && first?.isParameter && first.name === head;
  const isClass = head === 'cls' || (head !== 'self' && isFirstParameter);
  const isShared = isClass || kind === 'list' || kind === 'record';
  if (isShared && rest.length > 0) owner.mutate(rest, node);
  else scope.mutate(path, node);
}
