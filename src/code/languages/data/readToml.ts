import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Expression, FileFacts, Span } from '../../facts/model.js';
import { notValid } from '../../facts/written.js';
import { NestingError } from '../../syntax/nestingError.js';
import { bareScalar, factsOf, listOf, memberNamed } from './values.js';

/** A table or a list of tables. Headers and dotted keys may add to it from anywhere in the file. */
interface Table {
  value: Expression & { members: Declaration[] };
  inner: Map<string | number, Table>;
  /** The part of it that stands in one piece, from its first line on. */
  span: Span;
  /** Where the last header or pair that was written directly under it ends. */
  lastEnd: number;
}

export function readToml(path: string, text: string): FileFacts | string {
  try {
    const program = parseTOML(text, { tomlVersion: '1.1' });
    const comments = program.comments.map(({ range }) => range);
    return factsOf([rootOf(program, text)], comments);
  } catch (error) {
    if (error instanceof ParseError) return notValid(path, text, error.index);
    throw error;
  }
}

/** A settings file as plain data. An error in it has a `line`. */
export function tomlValue(text: string): unknown {
  try {
    return plain(rootOf(parseTOML(text, { tomlVersion: '1.1' }), text));
  } catch (error) {
    throw error instanceof ParseError ? Object.assign(error, { line: error.lineNumber }) : error;
  }
}

/** The library's own conversion would let `[__proto__]` write to every object. */
function plain(value: Expression | undefined): unknown {
  if (value?.kind === 'record')
    return Object.fromEntries(value.members.map((each) => [each.name, plain(each.value)]));
  if (value?.kind === 'list') return value.members.map((each) => plain(each.value));
  if (value?.kind === 'number') return Number(value.digits);
  if (value?.kind === 'word' && /^(?:true|false)$/.test(value.text)) return value.text === 'true';
  return value && 'text' in value ? value.text : undefined;
}

function rootOf(program: AST.TOMLProgram, text: string): Expression {
  const root = emptyTable('record', [0, text.length]);
  for (const node of program.body[0].body) {
    if (node.type === 'TOMLKeyValue') addPair(root, node, 0);
    else {
      const table = tableAt(root, node.resolvedKey, node.range);
      for (const pair of node.body) addPair(table, pair, 0);
    }
  }
  return root.value;
}

function emptyTable(kind: 'record' | 'list', [from, to]: Span): Table {
  const value: Table['value'] = { kind, members: [], span: [from, to] };
  return { value, inner: new Map(), span: [from, to], lastEnd: from };
}

/** Finds or makes the table that some keys lead to. A number is a position in a list of tables. */
function tableAt(start: Table, keys: readonly (string | number)[], span: Span): Table {
  if (keys.length > FACT_LIMITS.nesting) throw new NestingError();
  const previousEnd = start.lastEnd;
  start.lastEnd = span[1];
  let table = start;
  for (const [index, key] of keys.entries()) {
    let next = table.inner.get(key);
    if (!next) {
      next = emptyTable(typeof keys[index + 1] === 'number' ? 'list' : 'record', span);
      table.inner.set(key, next);
      const name = typeof key === 'string' ? key : '';
      table.value.members.push({ name, at: span[0], span: next.span, value: next.value });
    }
    if (next.span[1] >= previousEnd) next.span[1] = span[1];
    next.value.span[1] = span[1];
    table = next;
  }
  return table;
}

function addPair(table: Table, { key, value, range }: AST.TOMLKeyValue, depth: number): void {
  const keys = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
  const member = memberNamed(keys.at(-1) ?? '', range[0], read(value, depth + keys.length));
  tableAt(table, keys.slice(0, -1), range).value.members.push(member);
}

function read(node: AST.TOMLContentNode, depth: number): Expression {
  const span = node.range;
  if (depth > FACT_LIMITS.nesting) return { kind: 'unknown', span };
  if (node.type === 'TOMLArray') {
    const items = node.elements.map((item) => read(item, depth + 1));
    return listOf(items, span);
  }
  if (node.type === 'TOMLInlineTable') {
    const table = emptyTable('record', span);
    for (const pair of node.body) addPair(table, pair, depth);
    return table.value;
  }
  if (node.kind === 'string') return { kind: 'text', text: node.value, span };
  if (node.kind === 'boolean') return bareScalar(String(node.value), span);
  if (node.kind === 'integer')
    return { kind: 'number', digits: String(node.bigint), type: 'number', spelling: node.number, span };
  if (node.kind === 'float')
    return Number.isFinite(node.value) ? bareScalar(node.number, span) : { kind: 'unknown', span };
  return { kind: 'word', text: node.datetime, span };
}
