import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import { each, hideAll, nameIn } from '../../syntax/statements.js';
import { branchAround } from '../scripting/branches.js';
import { asField, assignedValue, setUnknown, setVariable, sharedInChain } from '../scripting/variables.js';
import {
  changeAt,
  changeOuter,
  DOTTED_NAME,
  fieldFor,
  GROUP,
  outerNames,
  overwrite,
  readAugmented,
  readChangingCall,
  redefine,
} from './changes.js';
import { asEnumMember, openClass } from './enums.js';
import { readImport, readImportFrom } from './modules.js';
import { readModel } from './pydantic.js';

const BRANCH = /^(?:if|for|while|try|match)_statement$/;
const BODY = /_definition$/;

const openFunction: StatementReader = (node, scope) => {
  redefine(node, scope);
  const parameters = partsOf(node.childForFieldName('parameters'));
  const names = parameters.flatMap((parameter) => parameter.descendantsOfType('identifier')[0] ?? []);
  return hideAll(names, scope.open(nameIn(node), withDecorators(node), 'function'));
};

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

export const statements: Record<string, StatementReader> = {
  module: (_node, { file }) => {
    // What `import *` brings may be changed here without being declared.
    if (/import\s*\*/.test(file.text)) file.facts.packageChanges = [];
  },
  import_statement: readImport,
  import_from_statement: readImportFrom,
  class_definition: (node, scope, read) => {
    redefine(node, scope);
    readModel(node, withDecorators(node), scope, read);
    return openClass(node, withDecorators(node), scope);
  },
  function_definition: openFunction,
  lambda: openFunction,
  global_statement: shareNames,
  nonlocal_statement: shareNames,
  assignment: (node, scope, read) => {
    const [left, right] = [node.childForFieldName('left'), assignedValue(node)];
    if (left && right) assign(left, right, node, scope, read);
  },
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

function withDecorators(node: Node): Node {
  return node.parent?.type === 'decorated_definition' ? node.parent : node;
}

function assign(left: Node, right: Node, whole: Node, scope: Collector, read: Read): void {
  if (left.type === 'identifier') {
    changeOuter(left, scope);
    const declaration = declarationOf(left, whole, asEnumMember(left.text, read(right), right, scope));
    const branch = mayHaveValue(left.text, scope) && branchAround(whole, BRANCH, BODY);
    setVariable(scope, { ...sharedInChain(declaration, whole, scope), ...branch });
  } else if (left.type === 'attribute' && DOTTED_NAME.test(left.text))
    setAttribute(left, read(right), whole, scope);
  else if (arePaired(left, right)) {
    const values = partsOf(right);
    for (const [index, part] of partsOf(left).entries())
      assign(part, values[index] as Node, whole, scope, read);
  } else overwrite(left, scope);
}

/** Whether a name means something else if an assignment is passed over. In a function, it then means nothing. */
function mayHaveValue(name: string, { scope, parent, file }: Collector): boolean {
  if (scope.role === 'function') return false;
  return file.facts.includes.length > 0 || (parent !== undefined && parent.lookUp(name) !== undefined);
}

/** `A, B = 1, 2` */
function arePaired(left: Node, right: Node): boolean {
  const isPlainGroup = (node: Node): boolean =>
    /list|tuple/.test(node.type) &&
    GROUP.test(node.type) &&
    !partsOf(node).some(({ type }) => /splat/.test(type));
  return isPlainGroup(left) && isPlainGroup(right) && partsOf(left).length === partsOf(right).length;
}

/** `self.size = 1` is cited as `size`, and `app.size = 1` as that or `app.size`. */
function setAttribute(left: Node, value: Expression, whole: Node, scope: Collector): void {
  const { owner, name } = fieldFor(left.text, scope);
  const declaration = asField(owner, { ...declarationOf(left, whole, value), name });
  if (left.text.startsWith('self.')) {
    // A block of its own keeps it from being taken for a variable. An instance's value leaves the class's alone.
    scope.open('', whole, 'block', 'nowhere').declare(declaration);
  } else {
    scope.declare(declaration);
    changeAt(left.text.split('.'), left, scope);
  }
}
