// Works out which file `require` and `include` read.

import type { Node } from 'web-tree-sitter';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf } from '../../syntax/readTree.js';
import { combined, HERE, LONGEST_PATH, pathsNamed, targetOf } from '../scripting/includes.js';
import { bare, branchOf } from './branches.js';
import { argumentsOf, calleeOf } from './expressions.js';

export function readInclude(node: Node, scope: Collector): void {
  const [given] = partsOf(node);
  // A file's names are only used if it exists, so a test of that is no condition.
  const guard = new RegExp(`^(?:file_exists|is_file|is_readable)${escapeRegExp(bare(given?.text ?? ''))}$`);
  scope.file.facts.includes.push({
    ...targetOf(pathsIn(given, scope), scope),
    ...branchOf(node, scope, guard),
    at: node.startIndex,
    overrides: true,
  });
}

/** The paths that an expression may give. */
export function pathsIn(node: Node | null | undefined, scope: Collector): string[] {
  if (!node || node.endIndex - node.startIndex > LONGEST_PATH) return ['*'];
  const { type, text } = node;
  if (text === '__DIR__') return [HERE];
  if (text === 'DIRECTORY_SEPARATOR') return ['/'];
  if (type === 'string_content') return [text];
  if (type === 'name' || type === 'variable_name') return pathsNamed(text, scope);
  if (type === 'function_call_expression') return pathsOfCall(node, scope);
  const parts = partsOf(node);
  const sign = node.childForFieldName('operator')?.text;
  if (sign === '.' || /^(?:(?:encapsed_)?string|parenthesized_expression)$/.test(type))
    return parts.reduce((paths, part) => combined(paths, pathsIn(part, scope)), ['']);
  const isChoice = sign === '??' || type === 'conditional_expression';
  if (!isChoice) return ['*'];
  const choices = parts.slice(-2).flatMap((part) => pathsIn(part, scope));
  return combined([''], choices);
}

function pathsOfCall(call: Node, scope: Collector): string[] {
  const callee = calleeOf(call);
  const [first, second] = argumentsOf(call).map(({ lastNamedChild }) => lastNamedChild);
  if (callee === 'realpath' || callee === 'glob') return pathsIn(first, scope);
  // Frameworks put a folder in front, as with `base_path('routes/web.php')`.
  if (callee.endsWith('_path')) return combined(['*/'], pathsIn(first, scope));
  const levels = second?.text ?? '1';
  if (callee !== 'dirname' || !/^[1-9]$/.test(levels)) return ['*'];
  if (first?.text === '__FILE__') return [HERE + '/..'.repeat(Number(levels) - 1)];
  return combined(pathsIn(first, scope), ['/..'.repeat(Number(levels))]);
}
