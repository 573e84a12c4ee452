import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { wrapperOf } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { each, hideAll, nameIn } from '../../syntax/statements.js';
import { branchAround } from '../scripting/branches.js';
import { asField, assignedPairs, setVariable, sharedInChain } from '../scripting/variables.js';
import { changeAt, changeOuter, changes, DOTTED_NAME, fieldFor, overwrite, redefine } from './changes.js';
import { asEnumMember, openClass } from './enums.js';
import { expressions } from './expressions.js';
import { readImport, readImportFrom } from './modules.js';
import { readModel } from './pydantic.js';

const BRANCH = /^(?:if|for|while|try|match)_statement$/;
const BODY = /_definition$/;

const statements: Syntax['statements'] = {
  module: (_node, { file }) => {
    // What `import *` brings may be changed here without being declared.
    if (/import\s*\*/.test(file.text)) file.facts.packageChanges = [];
  },
  import_statement: readImport,
  import_from_statement: readImportFrom,
  class_definition: (node, scope, read) => {
    redefine(node, scope);
    const whole = wrapperOf(node, 'decorated_definition');
    readModel(node, whole, scope, read);
    return openClass(node, whole, scope);
  },
  ...each('function_definition lambda', openFunction),
  assignment: (node, scope, read) => {
    for (const [left, right] of assignedPairs(node)) assign(left, right, node, scope, read);
  },
  ...changes,
};

export const PYTHON: Syntax = { grammar: 'python', statements, expressions, runsInOrder: true };

function openFunction(node: Node, scope: Collector): Collector {
  redefine(node, scope);
  const parameters = partsOf(node.childForFieldName('parameters'));
  const names = parameters.flatMap((parameter) => parameter.descendantsOfType('identifier')[0] ?? []);
  return hideAll(names, scope.open(nameIn(node), wrapperOf(node, 'decorated_definition'), 'function'));
}

function assign(left: Node, right: Node, whole: Node, scope: Collector, read: Read): void {
  if (left.type === 'identifier') {
    changeOuter(left, scope);
    const declaration = declarationOf(left, whole, asEnumMember(left.text, read(right), right, scope));
    const branch = mayHaveValue(left.text, scope) && branchAround(whole, BRANCH, BODY);
    setVariable(scope, { ...sharedInChain(declaration, whole, scope), ...branch });
  } else if (left.type === 'attribute' && DOTTED_NAME.test(left.text))
    setAttribute(left, read(right), whole, scope);
  else overwrite(left, scope);
}

/** Whether a name means something else if an assignment is passed over. In a function, it then means nothing. */
function mayHaveValue(name: string, { scope, parent, file }: Collector): boolean {
  if (scope.role === 'function') return false;
  return file.facts.includes.length > 0 || parent?.lookUp(name) !== undefined;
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
