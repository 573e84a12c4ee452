import type { Parser } from 'web-tree-sitter';
import { ancestorsOf, joinPath } from '../../../base/text/paths.js';
import type { CodeFile, Declaration, Expression, Include, Scope, Span } from '../../facts/model.js';
import { scopeOf } from '../../facts/scopes.js';
import { Collector } from '../../syntax/collector.js';
import { parserFor } from '../../syntax/grammars.js';
import { partsOf, readerFor, type Syntax } from '../../syntax/readTree.js';
import { assignedIn } from './changes.js';
import { asTerms } from './expressions.js';
import type { Preprocessed } from './preprocess.js';

/** A macro's body is parsed as the value in this statement. */
const LEAD = 'int x=';

/** Adds what `#define`, `#undef` and `#include` say to the facts of the other code. */
export async function addMacros(source: CodeFile, preprocessed: Preprocessed, syntax: Syntax): Promise<void> {
  const { path, text, facts } = source;
  const { code, directives, branches } = preprocessed;
  const parser = await parserFor(syntax.grammar);
  const file = Collector.forFile(path, text);
  file.file.facts.comments = facts.comments;
  // A macro may have the name of a variable, as its alternative under another condition.
  file.scope.members = facts.root.members;
  const defined = new Map<string, Declaration>();
  const firstAt = facts.root.members[0]?.at ?? text.length;

  for (const { name: directive, rest, restAt, span, conditions } of directives) {
    const include = directive === 'include' && includeOf(rest, span[0], path);
    if (include)
      facts.includes.push(defined.size > 0 || firstAt < span[0] ? { ...include, overrides: true } : include);
    const [head = '', name, parameters] = /^\s*(\w+)(?:\(([^)]*)\))?\s*/.exec(rest) ?? [];
    if (!name) continue;
    const body = rest.slice(head.length);
    const earlier = defined.get(name);
    if (directive === 'undef' && earlier) earlier.changes = [{ at: span[0], keys: [] }];
    if (directive !== 'define' || (parameters === undefined && (!body || body === name))) continue;

    recordAssignments(name, parameters, body, span[0], code, file);
    const value = readBody(body, restAt + head.length, parser, syntax);
    const macro: Declaration = { name, at: restAt + rest.indexOf(name), span, value, isMacro: true };
    if (parameters !== undefined) macro.value = withParameters(parameters, value, span);
    if (earlier && [earlier, macro].some(scopeOf)) earlier.changes = [{ at: macro.at, keys: [] }];
    // Under any condition, it may be a header's macro that counts.
    if (conditions.length > 0) macro.isFallback = true;
    // Under `#ifndef A`, so may a compiler flag.
    if (conditions.some((condition) => condition.split(/\W+/).slice(1).includes(name)))
      macro.isOverridable = true;
    file.declare(macro);
    if (!earlier) defined.set(name, macro);
  }
  markHiddenMembers(facts.root, defined, facts.includes.length > 0);
  markConditional(facts.root, 0, branches);
  file.finish();
}

/** The compiler looks beside the file first, if the name is in quotes. Its other folders are guessed. */
function includeOf(written: string, at: number, path: string): Include | undefined {
  const [, quoted, name = quoted] = /^\s*(?:"([^"]+)"|<([^>]+)>)/.exec(written) ?? [];
  if (!name) return undefined;
  const files = ancestorsOf(path)
    .reverse()
    .flatMap((folder) => [...(quoted ? [joinPath(folder, name)] : []), joinPath(folder, 'include', name)]);
  const ending = name.replace(/^(?:\.\.?\/)+/, '');
  // `<time.h>` is the system's, whatever file of that name the project has.
  return { files, at, endings: [ending], ...((quoted || name.includes('/')) && { specifier: ending }) };
}

function withParameters(parameters: string, body: Expression, span: Span): Expression {
  const [at] = span;
  const hidden = (parameters.match(/[^\s,]+/g) ?? []).map((name) => ({ name, at, span, isParameter: true }));
  // What takes any number of arguments has no body that we can fill in.
  const members = parameters.includes('...') ? [] : [...hidden, { name: '', at, span, value: body }];
  return { kind: 'scope', role: 'function', reach: 'inside', members, span };
}

/** What a macro assigns to counts as changed, and so does what it is given for a parameter that it assigns to. */
function recordAssignments(
  name: string,
  parameters: string | undefined,
  body: string,
  at: number,
  code: string,
  file: Collector,
): void {
  const own = parameters?.split(',').map((parameter) => parameter.trim()) ?? [];
  const assign = (path: string, at: number): void =>
    file.assign(path.trim().split('.'), { startIndex: at, endIndex: at });
  for (const assigned of assignedIn(body.replace(/"(?:\\.|[^"\\])*"/g, '""'))) {
    if (!own.includes(assigned)) assign(assigned, at);
    else
      for (const { 1: given = '', index } of code.matchAll(new RegExp(`\\b${name}\\s*\\(([^;)]*)`, 'g')))
        assign(given.split(',')[own.indexOf(assigned)] ?? '', index);
  }
}

/** A macro stands in the place of an enum's member of its name. It may bring more members, and so shift the rest. */
function markHiddenMembers(
  outer: Scope,
  macros: ReadonlyMap<string, Declaration>,
  hasHeaders: boolean,
): void {
  for (const scope of outer.members.map(scopeOf)) {
    if (scope) markHiddenMembers(scope, macros, hasHeaders);
    let isShifted = false;
    for (const member of scope?.role === 'enum' ? scope.members : []) {
      const macro = macros.get(member.name);
      if (macro) member.changes = [{ at: macro.at, keys: [] }];
      isShifted = (macro !== undefined && macro.at < member.at) || (isShifted && member.isImplicit === true);
      if (isShifted) delete member.value;
      // The headers' macros are known only when the value is worked out.
      if (hasHeaders && member.isImplicit && member.value)
        member.value = { kind: 'terms', terms: ['counted', member.value], span: member.value.span };
    }
  }
}

/** Where a scope declares a name under a condition, the name may mean an outer one instead. */
function markConditional(
  scope: Scope,
  start: number,
  branches: readonly Span[],
  outer: Set<string>[] = [],
): void {
  const names = [...outer, new Set(scope.members.map(({ name }) => name))];
  for (const member of scope.members) {
    const inner = scopeOf(member);
    if (inner) markConditional(inner, member.span[0], branches, names);
    else if (member.value && outer.some((each) => each.has(member.name)))
      member.branch = branches.find(([from, to]) => start < from && from < member.at && member.at < to);
  }
}

function readBody(body: string, at: number, parser: Parser, syntax: Syntax): Expression {
  const span: Span = [at, at + body.length];
  // Statements and pasted tokens have no value, and are not worth parsing.
  if (!body || /^do\b|^[^"']*[;#]/.test(body)) return { kind: 'unknown', span };
  const code = `${LEAD}${body};`;
  const tree = parser.parse(code);
  try {
    const node = partsOf(partsOf(tree?.rootNode)[0])[1]?.childForFieldName('value');
    if (!node || tree?.rootNode.hasError || node.endIndex !== code.length - 1)
      return { kind: 'unknown', span };
    return moved(asTerms(readerFor(syntax, Collector.forFile('', code))(node)), at - LEAD.length);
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
