// Works out which file `source` reads.

import type { Node } from 'web-tree-sitter';
import type { Collector } from '../../syntax/collector.js';
import { combined, endingsOf, HERE, LONGEST_PATH, pathsNamed, targetOf } from '../scripting/includes.js';
import { branchOf } from './branches.js';
import { restored } from './prepare.js';

const SCRIPT = String.raw`(?:\$0|\$BASH_SOURCE|\$\{(?:0|BASH_SOURCE(?:\[0\])?)\})`;
const OWN_FOLDER = new RegExp(
  String.raw`\$\(\s*dirname (?:-- )?(?:${SCRIPT}|\$\((?:realpath|readlink -f) ${SCRIPT}\))\s*\)|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%/\*\}`,
  'g',
);
const FULL_PATH = /\$\(\s*cd (?:-[-P] )*([^\s;&$]+)(?: *[&\d]?> *\S+)* *(?:&&|;) *pwd(?: -P)?\s*\)/g;
const EXPANSION = /\$(\w+)|\$\{(\w+)(?::?[-=]([^{}]*))?\}/;

/** The paths that a word may give. */
export function pathsIn(word: string, scope: Collector): string[] {
  if (word.length > LONGEST_PATH) return ['*'];
  const bare = restored(word)
    .replace(/["']/g, '')
    .replace(/`([^`]*)`/g, '$$($1)');
  const fill = (path: string): string[] => {
    const found = EXPANSION.exec(path);
    if (!found) return [path];
    const { 0: whole, 1: plain, 2: name = plain ?? '', 3: fallback, index } = found;
    const values = [...pathsNamed(name, scope), ...(fallback ? fill(fallback) : [])];
    return combined(combined([path.slice(0, index)], values), fill(path.slice(index + whole.length)));
  };
  return fill(bare.replace(OWN_FOLDER, HERE)).map((path) =>
    path.replace(FULL_PATH, '$1').replace(/^.*[)}]|^~|\?|\[.*\]/gs, '*'),
  );
}

export function readSource(command: Node, argument: Node, scope: Collector): void {
  const { text, facts } = scope.file;
  // The parser may have cut the word in two.
  const rest = /^[^\s;&|)]*/.exec(text.slice(argument.endIndex, command.endIndex))?.[0];
  const paths = pathsIn(argument.text + rest, scope);
  // In a file that is itself sourced, `$0` is the script that was run, which may lie elsewhere.
  const mayLieElsewhere = !text.startsWith('#!') && /\$\{?0/.test(text);
  facts.includes.push({
    ...targetOf(paths, scope),
    ...(mayLieElsewhere && { endings: endingsOf(paths) }),
    ...branchOf(command, scope, argument.text),
    // A function may be called after all else.
    at: scope.parent ? text.length : command.startIndex,
    overrides: true,
  });
}
