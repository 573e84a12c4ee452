import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { at } from '../../syntax/forms/forms.js';
import { wrapperOf } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { declarationNamed, each } from '../../syntax/statements.js';
import { notePaths } from '../scripting/includes.js';
import { branchOf, readReturn } from './branches.js';
import { expressions } from './expressions.js';
import { prepare } from './prepare.js';
import { pathsIn, readSource } from './sources.js';
import { change, declare, localsOf, scriptOf } from './variables.js';

const SETTING_COMMAND = /^(?:read|readarray|mapfile|getopts)$/;
const SET_IN_ARITHMETIC =
  /(?:\+\+|--)\s*(\w+)|\b(\w+)(?:\[[^\]]*\])?\s*(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))/g;
const DECLARES_LOCAL = /^(?:local|declare|typeset)\s(?!-\w*g)/;

const variableIn = (part: Node): string => (part.childForFieldName('name') ?? part).text;

const statements: Syntax['statements'] = {
  program: (node, { file }) => {
    file.facts.packageChanges = [];
    for (const definition of node.descendantsOfType('function_definition'))
      for (const command of definition.descendantsOfType('declaration_command'))
        if (DECLARES_LOCAL.test(command.text))
          for (const part of partsOf(command)) scriptOf(file).lent.add(variableIn(part));
    for (const assignment of node.descendantsOfType('variable_assignment'))
      if (isForOneCommand(assignment)) scriptOf(file).lent.add(variableIn(assignment));
  },
  function_definition: (node, scope) => {
    scriptOf(scope.file).functions.add(variableIn(node));
    return scope.open(variableIn(node), node, 'function');
  },
  declaration_command: readDeclaration,
  variable_assignment: (node, scope, read) => {
    const name = node.childForFieldName('name');
    if (name?.type === 'variable_name' && name.nextSibling?.text === '=') assign(name, node, scope, read);
    else overwrite(name, scope);
  },
  expansion: (node, scope, read) => {
    const [value, name] = [read(node), node.firstNamedChild];
    const setsIt = /^\s*\$\{\w+:?=/.test(node.text);
    const earlier = name && scope.lookUp(name.text);
    if (value.kind === 'environment' && name) {
      const { environment } = scope.file.facts;
      if (environment.at(-1)?.at !== node.startIndex)
        environment.push(declarationNamed(value.variable, node, value));
      if (setsIt && !earlier)
        declare({ ...declarationOf(name, node, value), ...branchOf(node, scope) }, scope);
    } else if (setsIt && (earlier?.branch || !isNeverEmpty(earlier?.value))) overwrite(name, scope);
  },
  for_statement: (node, scope) => {
    const variable = node.childForFieldName('variable');
    overwrite(variable, scope);
    for (const item of node.childrenForFieldName('value'))
      notePaths(variable?.text ?? '', pathsIn(item.text, scope), scope);
  },
  unset_command: (node, scope) => {
    for (const part of partsOf(node)) overwrite(part, scope);
  },
  arithmetic_expansion: (node, scope) => readArithmetic(node.text, node, scope),
  ...each('compound_statement test_command c_style_for_statement', readDoubleBrackets),
  command: (node, scope) => {
    const words = [node.childForFieldName('name'), ...node.childrenForFieldName('argument')];
    if (/^(?:builtin|command)$/.test(words[0]?.text ?? '')) words.shift();
    const [command, ...given] = words;
    const name = command?.text ?? '';
    const script = scriptOf(scope.file);
    script.hasCalledFunction ||= !scope.parent && script.functions.has(name);
    if (SETTING_COMMAND.test(name)) for (const part of given) overwrite(part, scope);
    if (name === 'let' || name === 'eval') readArithmetic(node.text, node, scope);
    if (name === 'printf' && given[0]?.text === '-v') overwrite(given[1], scope);
    if (name === 'return') readReturn(node, scope);
    if ((name === '.' || name === 'source') && given[0]) readSource(node, given[0], scope);
  },
};

export const SHELL: Syntax = { grammar: 'bash', statements, expressions, prepare, runsInOrder: true };

function isNeverEmpty(value: Expression | undefined): boolean {
  const given = value?.kind === 'environment' ? value.fallback : value;
  return given?.kind === 'number' || (given?.kind === 'text' && given.text !== '');
}

/** `export`, `local`, `declare` and their like. The assignments in them are read by themselves. */
function readDeclaration(node: Node, scope: Collector): void {
  const parts = partsOf(node);
  const options = parts.flatMap(({ text }) => (text.startsWith('-') ? text : [])).join('');
  const isLocal = scope.parent && DECLARES_LOCAL.test(node.text);
  for (const part of parts) {
    if (isLocal) localsOf(scope).add(variableIn(part));
    if (isLocal && part.type === 'variable_name') scope.hide(part.text, part);
    if (/[ilun]/.test(options)) scriptOf(scope.file).converted.add(variableIn(part));
    // With `-n`, a name is another name for the variable that it is set to.
    if (options.includes('n')) overwrite(part.childForFieldName('value'), scope);
    if (/^["']\w+\+?=/.test(part.text)) overwrite(part, scope);
  }
}

function assign(name: Node, node: Node, scope: Collector, read: Read): void {
  const given = node.childForFieldName('value');
  const whole = wrapperOf(node, 'declaration_command');
  let value = given ? read(given) : at([node.endIndex, node.endIndex], { kind: 'text', text: '' });
  const isNumber = value.kind === 'number' || given?.type === 'arithmetic_expansion';
  const isConverted =
    scriptOf(scope.file).converted.has(name.text) && !isNumber && value.kind !== 'environment';
  // Where the parser has ended the word too soon, only its start was read.
  const rest = /^(?:\\\n)*[^\s;&|<>)`]*/.exec(scope.file.text.slice(node.endIndex, node.endIndex + 300))?.[0];
  const isCut = rest?.replaceAll('\\\n', '');
  // After `export`, braces give several assignments.
  const isRepeated = whole !== node && /^[^"'$]*\{.*(?:,|\.\.)/.test(given?.text ?? '');
  if (isConverted || isCut || isRepeated)
    value = { kind: 'unknown', span: [value.span[0], node.endIndex + (isCut ? (rest?.length ?? 0) : 0)] };
  const declaration = { ...declarationOf(name, whole, value), ...branchOf(node, scope) };
  if (given) notePaths(name.text, pathsIn(given.text, scope), scope);
  if (isForOneCommand(node) && !isCut) scope.open('', node, 'block', 'nowhere').declare(declaration);
  else declare(declaration, scope);
}

/** `A=1 make`. The parser also takes a line of several assignments for the start of the next line's command. */
function isForOneCommand({ parent, endIndex }: Node): boolean {
  const name = parent?.type === 'command' && parent.childForFieldName('name');
  if (!name) return false;
  const between = parent.text.slice(endIndex - parent.startIndex, name.startIndex - parent.startIndex);
  return !/(?<!\\)\n/.test(between);
}

/** Records that `A` or `A[1]` gets a value which is not known. */
function overwrite(target: Node | null | undefined, scope: Collector): void {
  const name = /^["']?(\w+)/.exec(target?.text ?? '')?.[1];
  if (target && name) change(name, target, scope);
}

/** The parser takes `A++` for one word in some places, so the text is searched instead. */
function readArithmetic(text: string, node: Node, scope: Collector): void {
  for (const [, after, before] of text.matchAll(SET_IN_ARITHMETIC))
    change(after ?? before ?? '', node, scope);
}

/** `((A++))` and `for ((…))`. */
function readDoubleBrackets(node: Node, scope: Collector): void {
  readArithmetic(/^(?:for\s*)?\(\((.*?)\)\)/s.exec(node.text)?.[1] ?? '', node, scope);
}
