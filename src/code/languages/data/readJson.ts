import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Expression, FileFacts, Span } from '../../facts/model.js';
import { notValid } from '../../facts/written.js';
import { bareScalar, factsOf, listOf, memberNamed, recordOf } from './values.js';

/** Comments and trailing commas are allowed, as settings files often have them. */
export function readJson(path: string, text: string): FileFacts | string {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0] || !root) return notValid(path, text, errors[0]?.offset ?? 0);

  const read = (node: Node, depth: number): Expression => {
    const span: Span = [node.offset, node.offset + node.length];
    if (node.type === 'string') return { kind: 'text', text: node.value, span };
    if (!node.children) return bareScalar(text.slice(...span), span);
    if (depth > FACT_LIMITS.nesting) return { kind: 'unknown', span };
    const readPart = (part: Node): Expression => read(part, depth + 1);
    if (node.type === 'array') return listOf(node.children.map(readPart), span);
    const members = node.children.flatMap(({ children: [key, value] = [] }) =>
      key && value ? memberNamed(key.value, key.offset, readPart(value)) : [],
    );
    return recordOf(members, span, text);
  };
  return factsOf([read(root, 0)]);
}
