// A variable is global, even in a function, unless it is declared local. Then the functions called see it too.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { asField, changeField } from '../scripting/variables.js';

/** The shell sets these as it runs. */
const SPECIAL = /^(?:_|RANDOM|SECONDS|LINENO|(?:OLD)?PWD|OPTIND|OPTARG|REPLY)$/;

/** The names that a function has made its own with `local` or `declare`. */
export const localsOf = oncePer(() => new Set<string>());

/** What is known of a file so far. */
export const scriptOf = oncePer(() => ({
  /** The names that some function has as its own, or that are set for one call: `A=1 build`. */
  lent: new Set<string>(),
  /** The variables whose options make the shell calculate a value, change its case, or take it for a name. */
  converted: new Set<string>(),
  functions: new Set<string>(),
  readInFunctions: new Set<string>(),
  hasCalledFunction: false,
}));

/** Whether a name means the variable that the scopes around it declare, and not one of a caller. */
export function isReadable(name: string, scope: Collector): boolean {
  if (SPECIAL.test(name)) return false;
  if (!scope.parent || localsOf(scope).has(name)) return true;
  scriptOf(scope.file).readInFunctions.add(name);
  return !scriptOf(scope.file).lent.has(name);
}

export function declare(declaration: Declaration, scope: Collector): void {
  const { name, at } = declaration;
  const isLocal = localsOf(scope).has(name);
  const { hasCalledFunction, readInFunctions } = scriptOf(scope.file);
  // A function above has perhaps read it before it was set.
  if (hasCalledFunction && readInFunctions.has(name)) declaration.branch ??= [at, scope.file.text.length];
  scope.declare(asField(isLocal ? scope : scope.top, declaration));
  if (scope.parent && !isLocal) scope.file.facts.packageChanges?.push({ name, at, keys: [] });
}

/** Records that a variable gets a value which is not known. It may be one of another file. */
export function change(name: string, node: Node, scope: Collector): void {
  const isLocal = localsOf(scope).has(name);
  changeField(isLocal ? scope : scope.top, name, node);
  if (!isLocal) scope.file.facts.packageChanges?.push({ name, at: node.startIndex, keys: [] });
}
