import type { Parser } from 'web-tree-sitter';
import { ancestorsOf, joinPath } from '../../../text/paths.js';
import type { Declaration, Expression, FileFacts, Span } from '../../model.js';
import { Collector } from '../../syntax/collector.js';
import { parserFor } from '../../syntax/grammars.js';
import { partsOf, readerFor, type Syntax } from '../../syntax/readTree.js';
import type { Directive } from './preprocess.js';

/** A macro's body is parsed as the value in this statement. */
const LEAD = 'int x=';

/** Adds what `#define`, `#undef` and `#include` say to the facts of the other code. */
export async function addMacros(
  facts: FileFacts,
  directives: readonly Directive[],
  path: string,
  text: string,
  syntax: Syntax,
): Promise<void> {
  const parser = await parserFor(syntax.grammar);
  const file = Collector.forFile(path, text);
  file.file.facts.comments = facts.comments;
  // A macro may have the name of a variable, as its alternative under another condition.
  file.scope.members = facts.root.members;
  const defined = new Set<string>();
  const foreign = new Set<string>();
  let replacesIncluded = false;

  for (const { name: directive, rest, restAt, span, conditions } of directives) {
    const stretch = { startIndex: span[0], endIndex: span[1] };
    const included = directive === 'include' && /^\s*"([^"]+)"/.exec(rest)?.[1];
    if (included) facts.includes.push({ files: placesOf(included, path), at: span[0] });
    const [head = '', name, bracket] = /^\s*(\w+)(\()?\s*/.exec(rest) ?? [];
    if (!name) continue;
    if (directive === 'undef' && defined.has(name)) file.assign([name], stretch);
    else if (directive === 'undef') foreign.add(name);
    else if (directive === 'define' && bracket) file.open(name, stretch, 'function');
    else if (directive === 'define' && head !== rest && rest.slice(head.length) !== name) {
      const value = readBody(rest.slice(head.length), restAt + head.length, parser, syntax);
      const macro: Declaration = { name, at: restAt + rest.indexOf(name), span, value };
      if (isFallback(name, conditions)) macro.type = { kind: 'unknown', span };
      file.declare(macro);
      defined.add(name);
      replacesIncluded ||= foreign.has(name);
    }
  }
  // The macros of an included file would expand to the new value, and we would work out the old one.
  if (replacesIncluded) facts.includes = [];
  file.finish();
}

/** The compiler looks beside the file first. Its other folders are not known, so those above are tried. */
function placesOf(included: string, path: string): string[] {
  const folders = ancestorsOf(path).reverse();
  return folders.flatMap((folder) => [joinPath(folder, included), joinPath(folder, 'include', included)]);
}

/** Under `#ifndef A`, a header or a compiler flag may set `A` first. Its unknown type keeps it out of sums. */
function isFallback(name: string, conditions: readonly string[]): boolean {
  return conditions.some((condition) => condition.split(/\W+/).slice(1).includes(name));
}

function readBody(body: string, at: number, parser: Parser, syntax: Syntax): Expression {
  const span: Span = [at, at + body.length];
  const code = `${LEAD}${body};`;
  const tree = parser.parse(code);
  try {
    const node = partsOf(partsOf(tree?.rootNode)[0])[1]?.childForFieldName('value');
    if (!node || tree?.rootNode.hasError || node.endIndex !== code.length - 1)
      return { kind: 'unknown', span };
    const value = moved(readerFor(syntax, Collector.forFile('', code))(node), at - LEAD.length);
    return node.type === 'binary_expression' ? { ...value, lacksBrackets: true } : value;
  } finally {
    tree?.delete();
  }
}

/** Moves every offset in an expression. */
function moved(expression: Expression, distance: number): Expression {
  return JSON.parse(JSON.stringify(expression), (key, value) => {
    if (key === 'span') return value.map((offset: number) => offset + distance);
    return key === 'at' ? value + distance : value;
  });
}
