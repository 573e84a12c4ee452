import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import { asField, changeField, nearestDeclaration, remembered, topOf } from '../scripting/variables.js';

const SETTING_COMMAND = /^(?:read|readarray|mapfile|getopts)$/;
const SET_IN_ARITHMETIC =
  /(?:\+\+|--)\s*(\w+)|(\w+)(?:\[[^\]]*\])?\s*(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))/g;
/** `"$(dirname "$0")/a.sh"` and its like. A bare relative path depends on where the script is run. */
const FILE_BESIDE =
  /^(?:\$\(dirname (?:-- )?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?\)|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\})\/([\w./-]+)$/;

/** The names that a function has made its own with `local` or `declare`. */
const localsOf = remembered(() => new Set<string>());

export const statements: Record<string, StatementReader> = {
  function_definition: (node, scope) =>
    scope.open(node.childForFieldName('name')?.text ?? '', node, 'function'),
  declaration_command: (node, scope) => {
    if (!scope.parent || !/^(?:local|declare|typeset)\s(?!-\w*g)/.test(node.text)) return;
    for (const part of partsOf(node)) {
      localsOf(scope).add((part.childForFieldName('name') ?? part).text);
      if (part.type === 'variable_name') scope.hide(part.text, part);
    }
  },
  variable_assignment: readAssignment,
  expansion: (node, scope, read) => {
    const [value, name] = [read(node), node.firstNamedChild];
    if (value.kind !== 'environment' || !name) return;
    const { environment } = scope.file.facts;
    if (environment.at(-1)?.at !== node.startIndex)
      environment.push({ name: value.variable, at: node.startIndex, span: spanOf(node), value });
    const setsIt = /^\$\{\w+:?=/.test(node.text) && !nearestDeclaration(scope, name.text);
    if (setsIt) declare(declarationOf(name, node, value), scope);
  },
  for_statement: (node, scope) => overwrite(node.childForFieldName('variable'), scope),
  unset_command: (node, scope) => {
    for (const part of partsOf(node)) overwrite(part, scope);
  },
  arithmetic_expansion: (node, scope) => readArithmetic(node.text, node, scope),
  test_command: readDoubleBrackets,
  c_style_for_statement: readDoubleBrackets,
  command: (node, scope) => {
    const name = node.childForFieldName('name')?.text ?? '';
    const given = node.childrenForFieldName('argument');
    if (SETTING_COMMAND.test(name)) for (const part of given) overwrite(part, scope);
    if (name === 'let') readArithmetic(node.text, node, scope);
    if (name === 'printf' && given[0]?.text === '-v') overwrite(given[1], scope);
    const path =
      /^(?:\.|source)$/.test(name) && FILE_BESIDE.exec(given[0]?.text.replaceAll('"', '') ?? '')?.[1];
    if (path)
      scope.file.facts.includes.push({ files: [scope.beside(path)], at: node.startIndex, overrides: true });
  },
};

/** A variable is global, even in a function, unless it is declared local. */
function ownerOf(name: string, scope: Collector): Collector {
  return localsOf(scope).has(name) ? scope : topOf(scope);
}

function declare(declaration: Declaration, scope: Collector): void {
  scope.declare(asField(ownerOf(declaration.name, scope), declaration));
}

function readAssignment(node: Node, scope: Collector, read: Read): void {
  const [name, given] = [node.childForFieldName('name'), node.childForFieldName('value')];
  if (name?.type !== 'variable_name' || name.nextSibling?.text !== '=') {
    overwrite(name, scope);
    return;
  }
  const whole = node.parent?.type === 'declaration_command' ? node.parent : node;
  let value: Expression = given
    ? read(given)
    : { kind: 'text', text: '', span: [node.endIndex, node.endIndex] };
  // These options make the shell calculate the value, change its case, or take it for a name.
  const isConverted = whole !== node && partsOf(whole).some(({ text }) => /^-\w*[ilun]/.test(text));
  if (isConverted && value.kind === 'text') value = { kind: 'unknown', span: value.span };
  const declaration = declarationOf(name, whole, value);
  if (isForOneCommand(node)) scope.open('', node, 'block', 'nowhere').declare(declaration);
  else declare(declaration, scope);
}

/** `A=1 make`. The parser also takes a line of several assignments for the start of the next line's command. */
function isForOneCommand({ parent, endIndex }: Node): boolean {
  const name = parent?.type === 'command' && parent.childForFieldName('name');
  if (!name) return false;
  return !/(?<!\\)\n/.test(
    parent.text.slice(endIndex - parent.startIndex, name.startIndex - parent.startIndex),
  );
}

/** Records that `A` or `A[1]` gets a value which is not known. */
function overwrite(target: Node | null | undefined, scope: Collector): void {
  const name = /^["']?(\w+)/.exec(target?.text ?? '')?.[1];
  if (target && name) changeField(ownerOf(name, scope), name, target);
}

/** The parser takes `A++` for one word in some places, so the text is searched instead. */
function readArithmetic(text: string, node: Node, scope: Collector): void {
  for (const [, after, before] of text.matchAll(SET_IN_ARITHMETIC)) {
    const name = after ?? before ?? '';
    changeField(ownerOf(name, scope), name, node);
  }
}

/** `((A++))` and `for ((…))`. */
function readDoubleBrackets(node: Node, scope: Collector): void {
  readArithmetic(/^(?:for\s*)?\(\((.*?)\)\)/s.exec(node.text)?.[1] ?? '', node, scope);
}
