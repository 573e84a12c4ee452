import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseAllDocuments, type YAMLMap } from 'yaml';
import { FACT_LIMITS } from '../../limits.js';
import type { Declaration, Expression, FileFacts, Span } from '../../model.js';
import { notValid } from '../../written.js';
import { bareScalar, factsOf, listOf, memberNamed, recordOf } from './values.js';

interface Document {
  text: string;
  /** The keys that lead to each anchor. An alias is a reference, since copies can grow exponentially. */
  anchors: Map<string, string[]>;
}

export function readYaml(path: string, text: string): FileFacts | string {
  // The failsafe schema keeps `1.10` as it is spelled. The library's check for repeated keys is quadratic.
  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) return notValid(path, text, error.pos[0]);
  return factsOf(
    documents.flatMap(({ contents }) =>
      contents ? read(contents, ['default'], { text, anchors: new Map() }) : [],
    ),
  );
}

function read(node: ParsedNode, path: string[], document: Document): Expression {
  const span: Span = [node.range[0], node.range[1]];
  if (isAlias(node)) {
    const target = document.anchors.get(node.source);
    return target ? { kind: 'name', path: target, span } : { kind: 'unknown', span };
  }
  if (node.anchor) document.anchors.set(node.anchor, path);
  if (path.length > FACT_LIMITS.nesting) return { kind: 'unknown', span };
  if (isMap(node)) return recordOf(membersOf(node, path, document), span, document.text);
  if (isSeq(node)) {
    const items = node.items.map((item, index) => read(item, [...path, String(index)], document));
    return listOf(items, span);
  }
  // An application's own tag, as in `!secret token`, stands for a value that only it knows.
  if (node.tag && /^!./.test(node.tag)) {
    const start = document.text.lastIndexOf(node.tag, span[0]);
    return { kind: 'unknown', span: [start < 0 ? span[0] : start, span[1]] };
  }
  const text = String(node.value ?? '');
  const scalar = bareScalar(text, span);
  const isBare = node.type === 'PLAIN' && !node.tag?.endsWith(':str');
  return isBare && (scalar.kind === 'number' || /^(?:true|false|null|~)$/i.test(text))
    ? scalar
    : { kind: 'text', text, span };
}

function membersOf({ items }: YAMLMap.Parsed, path: string[], document: Document): Declaration[] {
  const merged: Declaration[] = [];
  const own: Declaration[] = [];
  for (const { key, value: node } of items) {
    const [at, end] = key.range;
    const name = String(key);
    const value: Expression = node
      ? read(node, [...path, name], document)
      : { kind: 'text', text: '', span: [end, end] };
    if (isAlias(key)) own.push({ ...memberNamed('', at, value), key: read(key, path, document) });
    else if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
      const sources = value.kind === 'list' ? value.members : [memberNamed('', at, value)];
      for (const source of sources) merged.push({ ...source, isSpread: true });
    } else own.push(memberNamed(name, at, value));
  }
  // Later members replace earlier ones. In YAML a map's own keys win, and then the first that is merged.
  return [...merged.reverse(), ...own];
}
