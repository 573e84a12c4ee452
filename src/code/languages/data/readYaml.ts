import {
  CST,
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  parseAllDocuments,
  type YAMLMap,
} from 'yaml';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Expression, FileFacts, Span } from '../../facts/model.js';
import { notValid } from '../../facts/written.js';
import { bareScalar, factsOf, listOf, memberNamed, recordOf } from './values.js';

interface Document {
  text: string;
  /** The keys that lead to each anchor. An alias is a reference, since copies can grow exponentially. */
  anchors: Map<string, string[]>;
  /** Values that no key leads to, such as that of `<<`. They get names of their own, for the anchors in them. */
  unnamed: Declaration[];
}

/** Tokens that stand for nothing in the text. */
const LEXER_MARKS: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

export function readYaml(path: string, text: string): FileFacts | string {
  // The failsafe schema keeps `1.10` as it is spelled. The library's check for repeated keys is quadratic.
  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) return notValid(path, text, error.pos[0]);
  const unnamed: Declaration[] = [];
  const values = documents.flatMap(({ contents }) =>
    contents ? read(contents, ['default'], 0, { text, anchors: new Map(), unnamed }) : [],
  );
  const facts = factsOf(values, commentsIn(text));
  return { ...facts, root: { ...facts.root, members: [...facts.root.members, ...unnamed] } };
}

function commentsIn(text: string): Span[] {
  const comments: Span[] = [];
  let offset = 0;
  let previous = '';
  for (const token of text.includes('#') ? new Lexer().lex(text) : []) {
    if (token.startsWith('#') && previous !== CST.SCALAR) comments.push([offset, offset + token.length]);
    if (!LEXER_MARKS.includes(token)) offset += token.length;
    previous = token;
  }
  return comments;
}

function read(node: ParsedNode, path: string[], depth: number, document: Document): Expression {
  const { text } = document;
  const span = spanOf(node, text);
  if (isAlias(node)) {
    const target = document.anchors.get(node.source);
    return target ? { kind: 'name', path: target, span } : { kind: 'unknown', span };
  }
  if (node.anchor) document.anchors.set(node.anchor, path);
  if (depth >= FACT_LIMITS.nesting) return { kind: 'unknown', span };
  if (isMap(node)) return recordOf(membersOf(node, path, depth + 1, document), span, text);
  // An application's own tag, as in `!secret token` or `!If [a, b, c]`, stands for a value that only it knows.
  if (node.tag && /^!./.test(node.tag)) {
    if (isSeq(node)) for (const item of node.items) readUnnamed(item, depth + 1, document);
    const start = text.lastIndexOf(node.tag, span[0]);
    return { kind: 'unknown', span: [start < 0 ? span[0] : start, span[1]] };
  }
  if (isSeq(node)) {
    const items = node.items.map((item, index) => read(item, [...path, String(index)], depth + 1, document));
    return listOf(items, span);
  }
  const written = String(node.value ?? '');
  const scalar = bareScalar(written || 'null', span);
  const isBare = node.type === 'PLAIN' && node.tag !== '!' && !node.tag?.endsWith(':str');
  return isBare && (scalar.kind === 'number' || /^(?:true|false|null|~|)$/i.test(written))
    ? scalar
    : { kind: 'text', text: written, span };
}

/** The library lets a block run on over the line breaks and comments after its last value. */
function spanOf(node: ParsedNode, text: string): Span {
  const [from] = node.range;
  const last = (isMap(node) || isSeq(node)) && !node.flow ? node.items.at(-1) : undefined;
  const inner = last && (isPair<ParsedNode, ParsedNode | null>(last) ? (last.value ?? last.key) : last);
  let to = inner ? spanOf(inner, text)[1] : node.range[1];
  while (to > from && /\s/.test(text.charAt(to - 1))) to--;
  return [from, to];
}

function readUnnamed(node: ParsedNode, depth: number, document: Document): Expression {
  const [at] = node.range;
  const name = `<<${at}`;
  const value = read(node, [name], depth, document);
  if (!isAlias(node)) document.unnamed.push({ ...memberNamed(name, at, value), isParameter: true });
  return value;
}

function membersOf(map: YAMLMap.Parsed, path: string[], depth: number, document: Document): Declaration[] {
  const merged: Declaration[] = [];
  const own: Declaration[] = [];
  for (const { key, value: node } of map.items) {
    const [at, end] = key.range;
    const name = String(key);
    const isMerge = name === '<<' && isScalar(key) && key.type === 'PLAIN';
    const keyValue = isAlias(key) || key.anchor ? readUnnamed(key, depth, document) : undefined;
    let value = bareScalar('null', [end, end]);
    if (node && (isMerge || isAlias(key))) value = readUnnamed(node, depth, document);
    else if (node) value = read(node, [...path, name], depth, document);
    if (isAlias(key) && keyValue) own.push({ ...memberNamed('', at, value), key: keyValue });
    else if (isMerge) {
      const sources = value.kind === 'list' ? value.members : [memberNamed('', at, value)];
      for (const source of sources) merged.push({ ...source, isSpread: true });
    } else own.push(memberNamed(name, at, value));
  }
  // Later members replace earlier ones. In YAML a map's own keys win, and then the first that is merged.
  return [...merged.reverse(), ...own];
}
