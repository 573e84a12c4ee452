// Calls and pointers through which a variable is altered.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Collector } from '../../syntax/collector.js';
import { childrenOfType } from '../../syntax/nodes.js';
import { partsOf } from '../../syntax/readTree.js';
import { nameIn } from '../../syntax/statements.js';
import { recordChange } from '../native/statements.js';

const CHANGES_FIRST_ARGUMENT =
  /^(?:delete|clear|copy|sort\.(?:Strings|Ints|Float64s|\w*Slice\w*)|slices\.(?:Sort(?!ed)\w*|Reverse)|maps\.Copy)$/;
/** Such as `flag.IntVar(&port, …)` and `json.Unmarshal(data, &settings)`. */
const WRITES_THROUGH_POINTER = /Var|Unmarshal|Decode|[Ss]can|Store|Add|Swap|[Pp]arse|[Ll]oad|[Rr]ead|[Ss]et/;

/** The names of a file's functions that write `*p = 1`, and of its methods that write to their receiver. */
const writersIn = oncePer((tree: Node['tree']) => {
  const writers = { functions: new Set<string>(), methods: new Set<string>() };
  for (const part of childrenOfType(tree.rootNode, 'function_declaration', 'method_declaration')) {
    const receiver = /^\((\w+) +\*/.exec(part.childForFieldName('receiver')?.text ?? '')?.[1];
    const targets = part
      .descendantsOfType(['assignment_statement', 'inc_statement', 'dec_statement'])
      .flatMap((write) => (write.firstChild?.type === 'expression_list' ? partsOf(write.firstChild) : write))
      .map(({ text }) => text);
    if (targets.some((target) => target.startsWith('*'))) writers.functions.add(nameIn(part));
    if (receiver && targets.some((target) => /\w+/.exec(target)?.[0] === receiver))
      writers.methods.add(nameIn(part));
  }
  return writers;
});

export function recordCall(call: Node, scope: Collector): void {
  const callee = call.childForFieldName('function');
  const [first] = partsOf(call.childForFieldName('arguments'));
  // Appending to a part of a slice overwrites what follows that part.
  const overwrites = callee?.text === 'append' && first?.type === 'slice_expression';
  if (overwrites || CHANGES_FIRST_ARGUMENT.test(callee?.text ?? '')) recordChange(first, scope, true);
  if (writersIn(call.tree).methods.has(callee?.childForFieldName('field')?.text ?? ''))
    recordChange(callee?.childForFieldName('operand'), scope, true);
}

/** `&port` counts as a change where the function that it stands in, or is handed to, writes through a pointer. */
export function recordAddress(node: Node, scope: Collector): void {
  if (node.firstChild?.type !== '&') return;
  const callee = node.parent?.type === 'argument_list' && node.parent.parent?.childForFieldName('function');
  let outermost = scope;
  while (outermost.parent?.parent) outermost = outermost.parent;
  const { functions } = writersIn(node.tree);
  const isWritten = callee
    ? WRITES_THROUGH_POINTER.test(callee.text) ||
      functions.has((callee.childForFieldName('field') ?? callee).text)
    : functions.has(outermost.name);
  if (isWritten) recordChange(node.lastNamedChild, scope);
}
