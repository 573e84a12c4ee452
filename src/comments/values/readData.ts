import type { Node, ParseError } from 'jsonc-parser';
import { lineAt } from '../../text/lineAt.js';
import { extensionOf, nameOf } from '../../text/paths.js';
import { languageOf } from '../languages.js';
import { readStatement } from './readStatement.js';
import { showValue } from './showValue.js';
import { type Declaration, MAX_DEPTH, type Range, split, toSource, trim } from './source.js';

/** A value in any of the data formats. */
interface Item {
  offset: number;
  written: string;
  scalar?: string | undefined;
  isList?: boolean;
  children?: () => [key: string, item: Item][];
}

/** The declarations, or why the file is broken. Nothing for a file that is not data. */
export async function readData(path: string, text: string): Promise<Declaration[] | string | undefined> {
  const format = extensionOf(path);
  const read = /^jsonc?$/.test(format)
    ? readJson
    : /^ya?ml$/.test(format)
      ? readYaml
      : format === 'toml' && readToml;
  if (!read) return undefined;
  const found: Declaration[] = [];
  const line = await read(text, found);
  return line === undefined
    ? found
    : `${nameOf(path)}:${line} is not valid ${format.replace('yml', 'yaml').toUpperCase()}.`;
}

function collect(parent: Item, prefix: string, found: Declaration[], depth = 0): void {
  if (depth > MAX_DEPTH) return;
  for (const [key, item] of parent.children?.() ?? []) {
    const read: Declaration['read'] = () => {
      const texts = item.isList ? (item.children?.() ?? []).map(([, { scalar }]) => scalar) : [item.scalar];
      const isCode = texts.length === 0 || texts.includes(undefined);
      return { text: isCode ? item.written : texts.join(', '), isCode };
    };
    found.push({ path: prefix + key, offset: item.offset, read });
    collect(item, `${prefix}${key}.`, found, depth + 1);
  }
}

async function readJson(text: string, found: Declaration[]): Promise<number | undefined> {
  const { parseTree } = await import('jsonc-parser');
  const toItem = (node: Node, offset = node.offset): Item => {
    const written = text.slice(node.offset, node.offset + node.length);
    const { type, children } = node;
    if (!children) return { offset, written, scalar: type === 'string' ? node.value : written };
    const entry = (child: Node, index: number): [string, Item] => {
      const [key, value] = child.type === 'property' ? (child.children ?? []) : [];
      return [key?.value ?? String(index), toItem(value ?? child, child.offset)];
    };
    return { offset, written, isList: type === 'array', children: () => children.map(entry) };
  };
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (errors[0] || !root) return lineAt(text, errors[0]?.offset ?? 0);
    collect(toItem(root), '', found);
    return undefined;
  } catch {
    // The parser recurses, so nesting can overflow the stack.
    return 1;
  }
}

async function readYaml(text: string, found: Declaration[]): Promise<number | undefined> {
  const { isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } = await import('yaml');
  // The check for repeated keys is quadratic, and a repeated key is reported as ambiguous anyway.
  for (const document of parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false })) {
    if (document.errors[0]) return lineAt(text, document.errors[0].pos[0]);
    const toItem = (node: unknown, key: unknown = node): Item => {
      const offset = (isNode(key) && key.range?.[0]) || 0;
      const [from, to] = (isNode(node) && node.range) || [0, 0];
      const item = { offset, written: text.slice(from, to) };
      if (isMap(node))
        return {
          ...item,
          children: () => node.items.map((pair) => [String(pair.key), toItem(pair.value, pair.key)]),
        };
      if (isSeq(node))
        return {
          ...item,
          isList: true,
          children: () => node.items.map((child, index) => [String(index), toItem(child)]),
        };
      return isAlias(node) ? item : { ...item, scalar: isScalar(node) ? String(node.value ?? '') : '' };
    };
    collect(toItem(document.contents), '', found);
  }
  return undefined;
}

/** The parser keeps no positions and turns 1.10 into 1.1, so it only checks the text. */
async function readToml(text: string, found: Declaration[]): Promise<number | undefined> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    return error instanceof TomlError ? error.line : 1;
  }
  const language = languageOf('a.toml');
  if (!language) return 1;
  const source = toSource(text, {
    ...language,
    quotes: ['"'],
    long: [
      ['"""', '"""'],
      ["'''", "'''", 'raw'],
      ["'", "'", 'raw'],
    ],
  });
  const grammar = { indented: true, raw: /^'/ };
  const keyOf = (range: Range): string =>
    split(source, range, '.')
      .map((part) => text.slice(...part).replace(/^["']|["']$/g, ''))
      .join('.');
  const readPair = (range: Range, prefix: string): void => {
    const { head, value } = readStatement(source, range, { semicolons: true });
    if (!value) return;
    const path = prefix + keyOf(head);
    const [from, to] = trim(source, value);
    const read: Declaration['read'] = () => {
      const shown = showValue(source, value, grammar);
      return /\d/.test(text.charAt(from)) ? { ...shown, isCode: false } : shown;
    };
    found.push({ path, offset: range[0], read });
    if (text[from] === '{') for (const pair of split(source, [from + 1, to - 1])) readPair(pair, `${path}.`);
  };
  const counts = new Map<string, number>();
  let prefix = '';
  for (const [from, to] of split(source, [0, text.length], '\n')) {
    if (text.startsWith('[[', from)) {
      const key = keyOf([from + 2, to - 2]);
      const count = counts.get(key) ?? 0;
      counts.set(key, count + 1);
      prefix = `${key}.${count}.`;
    } else if (text[from] === '[') prefix = `${keyOf([from + 1, to - 1])}.`;
    else readPair([from, to], prefix);
  }
  return undefined;
}
