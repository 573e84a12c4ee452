// Cuts a stylesheet into statements. The text has its comments blanked already.

import type { ChildNode, Root } from 'postcss';
import type { Stretch } from '../../syntax/collector.js';

export interface Statement extends Stretch {
  /** Its text without its block or semicolon: `$gap: 4px`, `.dark` or `@if $wide`. */
  head: string;
  children?: Statement[];
}

export function statementsIn(nodes: Root['nodes'], code: string): Statement[] {
  return nodes.map((node: ChildNode, index) => {
    const startIndex = node.source?.start?.offset ?? 0;
    const endIndex = node.source?.end?.offset ?? nodes[index + 1]?.source?.start?.offset ?? code.length;
    const inner = 'nodes' in node ? node.nodes : undefined;
    const written = code.slice(startIndex, inner?.[0]?.source?.start?.offset ?? endIndex);
    const end = inner ? written.lastIndexOf('{') : written.endsWith(';') ? -1 : undefined;
    const head = written.slice(0, end).trimEnd();
    return { startIndex, endIndex, head, ...(inner && { children: statementsIn(inner, code) }) };
  });
}

/** For Sass's indented syntax, which PostCSS does not read. A statement is a line, or runs to its closing bracket. */
export function indentedStatementsIn(code: string): Statement[] {
  const top: Statement[] = [];
  const open: { indent: number; statement: Statement }[] = [];
  const lineStart = /^([ \t]*)\S/gm;
  for (let line = lineStart.exec(code); line; line = lineStart.exec(code)) {
    const indent = line[1]?.length ?? 0;
    const startIndex = line.index + indent;
    const endIndex = endOfStatement(code, startIndex);
    const head = code.slice(startIndex, endIndex).trimEnd().replace(/;$/, '');
    const statement: Statement = { startIndex, endIndex, head };
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const parent = open.at(-1)?.statement;
    if (parent) parent.children ??= [];
    (parent?.children ?? top).push(statement);
    for (const outer of open) outer.statement.endIndex = endIndex;
    open.push({ indent, statement });
    lineStart.lastIndex = endIndex;
  }
  return top;
}

function endOfStatement(code: string, start: number): number {
  const token = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?:,| [-+*])[ \t]*\n|[()[\]\n]/g;
  token.lastIndex = start;
  let depth = 0;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    if (match[0] === '(' || match[0] === '[') depth++;
    else if (match[0] === ')' || match[0] === ']') depth--;
    else if (match[0] === '\n' && depth <= 0) return match.index;
  }
  return code.length;
}
