// Turns syntax nodes into steps. The five grammars are so alike here that one table serves them.

import type { Node } from 'web-tree-sitter';
import { type Action, type Dialect, MAY_READ, type Step } from '../../facts/environment/steps.js';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Expression, Span } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { at, entryOf } from '../../syntax/forms/forms.js';
import { firstField, hasChild } from '../../syntax/nodes.js';
import { byType, textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { qualifiedName } from '../go/library.js';
import { classNamed } from '../php/classes.js';
import { fullName } from '../python/modules.js';

export interface Translation {
  dialect: Dialect;
  scope: Collector;
  read: Read;
  /** The parameters, and the variables that have been set so far. */
  locals: Set<string>;
  /** Gathers the ids of the nodes that have become steps. */
  done?: Set<number>;
  depth: number;
}

type Rule = (node: Node, t: Translation) => Action | undefined;

const ENVIRONMENT = /^(?:(?:process|import\.meta|Bun)\??\.env|os\.environ|ENV|\$_ENV|\$_SERVER)$/;
const LOGGING =
  /^(?:(?:console|s?log|logg(?:er|ing)|Rails\.logger|warnings)\.(?:log|debug|info|warn|print)\w*|print|puts|warn)\b/i;
/** Where the result of a call is not used. */
const STATEMENT = /^(?:expression_statement|body_statement|then|else|(?:if|unless)_modifier)$/;
const SIGNS: Record<string, string> = { and: '&&', or: '||', not: '!' };
const VARIABLE = /^(?:identifier|variable_name)$/;
/** Settings are read on a server, where the one is missing and the other is there. */
const ON_A_SERVER = { 'typeof window': 'undefined', 'typeof process': 'object' };

function textStep(span: Span, text: string): Step {
  return { kind: 'outer', expression: { kind: 'text', text, span }, span };
}

function empty(node: Node): Step {
  return { kind: 'block', parts: [], span: spanOf(node) };
}

/** A dotted name as the library knows it, whatever it is imported as. Empty for what the project defines. */
function libraryName(node: Node, { dialect, scope }: Translation): string {
  if (dialect === 'python') return fullName(node, scope);
  if (dialect === 'go') return qualifiedName(node, scope) ?? '';
  return scope.lookUp(/^[\w$]*/.exec(node.text)?.[0] ?? '') ? '' : node.text.replace(/^\\/, '');
}

function operation(name: string, parts: (Node | null | undefined)[], t: Translation): Action {
  return { kind: 'call', name: entryOf(SIGNS, name) ?? name, parts: parts.map((part) => toStep(part, t)) };
}

export function toStep(node: Node | null | undefined, t: Translation): Step {
  if (!node) return { kind: 'unknown', span: [0, 0] };
  const span = spanOf(node);
  if (node.hasError || t.depth >= FACT_LIMITS.nesting) return { kind: 'unknown', span };
  t.depth++;
  const action = asLeaf(node, t) ?? entryOf(RULES, node.type)?.(node, t);
  t.depth--;
  if (action) t.done?.add(node.id);
  return { ...(action ?? { kind: 'unknown' }), span };
}

function asLeaf(node: Node, t: Translation): Action | undefined {
  const { text, type } = node;
  if (VARIABLE.test(type) && t.locals.has(text)) return { kind: 'local', name: text };
  if (/env|SERVER/i.test(text) && /^[\w$.?]+$/.test(text) && ENVIRONMENT.test(libraryName(node, t)))
    return { kind: 'environment' };
  const expression = t.read(node);
  if (/^(?:unknown|call|environment)$/.test(expression.kind)) return undefined;
  const isLiteral = /^(?:text|number|word)$/.test(expression.kind);
  const namesLocal = text.match(/[\w$]+/g)?.some((word) => t.locals.has(word));
  const mayRead = MAY_READ.test(text) && !/^(?:name|member)$/.test(expression.kind);
  return isLiteral || !(namesLocal || mayRead) ? { kind: 'outer', expression } : undefined;
}

/** Whatever could raise is uncertain, so Ruby's `rescue` never counts. */
const block: Rule = (node, t) => ({
  kind: 'block',
  parts: partsOf(node).flatMap((part) => (part.type === 'rescue' ? [] : toStep(part, t))),
});
/** Unlike a block, it has no variables of its own. */
const onlyPart: Rule = (node, t) => {
  const [only, ...others] = partsOf(node);
  return only && others.length === 0 ? toStep(only, t) : undefined;
};

const binary: Rule = (node, t) => {
  const signs = node.children.filter(({ isNamed }) => !isNamed).map(({ type }) => type);
  const sides = partsOf(node);
  const step = sides.length === 2 ? operation(signs.join(' '), sides, t) : undefined;
  const givesTruth = t.dialect === 'php' && step?.kind === 'call' && /^(?:&&|\|\|)$/.test(step.name);
  return givesTruth ? { kind: 'call', name: 'bool', parts: [{ ...step, span: spanOf(node) }] } : step;
};

const unary: Rule = (node, t) => {
  const known = entryOf(ON_A_SERVER, node.text);
  if (known) return textStep(spanOf(node), known);
  const sign = node.firstChild?.text ?? '';
  return operation(sign === '+' && t.dialect === 'javascript' ? 'Number' : sign, [node.lastNamedChild], t);
};

/** An `if` with its further clauses, which Python and PHP list side by side and the others nest. */
function choice(node: Node, t: Translation, further = node.childrenForFieldName('alternative')): Step {
  const start = firstField(node, 'initializer');
  const before = start && toStep(start, t);
  const condition = toStep(firstField(node, 'condition'), t);
  const body = firstField(node, 'consequence', 'body');
  // PHP's `a ?: b` gives `a` itself.
  const then = body ? toStep(body, t) : t.dialect === 'php' ? condition : empty(node);
  const [next, ...rest] = further;
  const isChained = next && /^(?:elif|else_if)_clause$/.test(next.type);
  const otherwise = isChained ? choice(next, t, rest) : next ? toStep(next, t) : empty(node);
  const span = spanOf(node);
  const [ifTrue, ifFalse] = node.type.startsWith('unless') ? [otherwise, then] : [then, otherwise];
  const step: Step = { kind: 'if', parts: [condition, ifTrue, ifFalse], span };
  return before ? { kind: 'block', parts: [before, step], span } : step;
}

const assignment: Rule = (node, t) => {
  const [left, right] = [firstField(node, 'left', 'name'), firstField(node, 'right', 'value')];
  const targets = left?.type === 'expression_list' ? partsOf(left) : left ? [left] : [];
  const sign = firstField(node, 'operator')?.text ?? '=';
  if (sign !== '=' || !right || !targets.every(({ type }) => VARIABLE.test(type))) return undefined;
  const names = targets.map(({ text }) => text);
  const declares = node.type === 'variable_declarator' || node.type === 'short_var_declaration';
  const isNew = names.some((name) => name !== '_' && !t.locals.has(name));
  // In these two, a name that is not declared is a variable of the file, which keeps its value between calls.
  if (isNew && !declares && /^(?:javascript|go)$/.test(t.dialect)) return undefined;
  const value = toStep(right, t);
  for (const name of names) t.locals.add(name);
  return { kind: 'set', names, declares, parts: [value] };
};

const call: Rule = (node, t) => {
  if (LOGGING.test(node.text) && STATEMENT.test(node.parent?.type ?? '')) return empty(node);
  const callee = firstField(node, 'function');
  const receiver = callee ? firstField(callee, 'object', 'operand') : firstField(node, 'receiver');
  const method = callee
    ? firstField(callee, 'property', 'attribute', 'field')
    : firstField(node, 'method', 'name');
  const given = partsOf(firstField(node, 'arguments'));
  const labels = given.map((part) =>
    /^(?:keyword_argument|argument|pair)$/.test(part.type)
      ? (firstField(part, 'name', 'key')?.text ?? '')
      : '',
  );
  if (given.some(({ text }) => /^[*&]|^\.\.\.|\.\.\.$/.test(text))) return undefined;
  const values = given.map((part, index) =>
    labels[index] || part.type === 'argument' ? part.lastNamedChild : part,
  );
  const parts = [...(receiver ? [receiver] : []), ...values].map((part) => toStep(part, t));
  const body = firstField(node, 'block');
  if (body) {
    // Ruby's `ENV.fetch(name) { fallback }`.
    if (method?.text !== 'fetch' || given.length !== 1 || firstField(body, 'parameters')) return undefined;
    const [read, span] = [{ kind: 'call', name: '[]', parts, span: spanOf(node) } as const, spanOf(body)];
    return { kind: 'call', name: '??', parts: [read, { ...toStep(firstField(body, 'body'), t), span }] };
  }
  const named = callee ?? (receiver || firstField(node, 'scope') ? undefined : firstField(node, 'method'));
  const isLocal = t.locals.has(/^[\w$]*/.exec(node.text)?.[0] ?? '');
  const isOptional = /^(?:\?\.|&\.)/.test(node.text.slice(receiver?.text.length));
  const own = isLocal ? undefined : ownFunction(node, callee, t);
  return {
    kind: 'call',
    name: named && !isLocal ? libraryName(named, t) : '',
    parts,
    ...(labels.some(Boolean) && { labels }),
    ...(receiver && { method: `${isOptional ? '?' : ''}${method?.text}` }),
    ...(own && { callee: own }),
  };
};

/** What names the function of a call, if the project may define it. */
function ownFunction(node: Node, callee: Node | undefined, t: Translation): Expression | undefined {
  if (callee) {
    const named = /^this\b/.test(callee.text) ? undefined : t.read(callee);
    return named?.kind === 'name' ? named : undefined;
  }
  // A Ruby method is declared without its `?` or `!`.
  const key = firstField(node, 'method', 'name')?.text.replace(/[?!]$/, '') ?? '';
  const [owner, span] = [firstField(node, 'receiver', 'scope'), spanOf(node)];
  if (!owner) return { kind: 'name', path: [key], span };
  const of = t.dialect === 'php' ? at(spanOf(owner), classNamed(owner, t.scope)) : t.read(owner);
  const isNamed = of.kind === 'name' || of.kind === 'import';
  return isNamed ? { kind: 'member', of, key: { kind: 'text', text: key, span }, span } : undefined;
}

const template: Rule = (node, t) => {
  const pieces = partsOf(node).filter(({ type }) => !/^string_(?:start|end)$/.test(type));
  const parts = pieces.map((piece): Step => {
    if (/^string_(?:content|fragment)$/.test(piece.type) && !/[\\{}]/.test(piece.text))
      return textStep(spanOf(piece), piece.text);
    const isPlain = /^(?:interpolation|template_substitution)$/.test(piece.type) && piece.childCount === 3;
    return toStep(isPlain ? piece.firstNamedChild : piece.type === 'variable_name' ? piece : undefined, t);
  });
  return { kind: 'call', name: '""', parts };
};

const RULES = byType<Rule>({
  'statement_block block statement_list compound_statement body_statement block_body then else': block,
  'parenthesized_expression parenthesized_statements expression_statement expression_list': onlyPart,
  'else_clause lexical_declaration array_element_initializer': onlyPart,
  'as_expression satisfies_expression non_null_expression': (node, t) => toStep(node.firstNamedChild, t),
  'binary_expression binary binary_operator boolean_operator comparison_operator': binary,
  'unary_expression unary not_operator unary_op_expression': unary,
  'call call_expression function_call_expression scoped_call_expression': call,
  'string template_string encapsed_string': template,
  'variable_declarator short_var_declaration': assignment,
  'assignment assignment_expression assignment_statement named_expression': assignment,
  'if_statement if elsif unless if_modifier unless_modifier conditional ternary_expression': choice,
  conditional_expression: (node, t) => {
    if (t.dialect === 'php') return choice(node, t);
    const [then, test, otherwise] = partsOf(node);
    return { kind: 'if', parts: [toStep(test, t), toStep(then, t), toStep(otherwise, t)] };
  },
  'return_statement return': (node, t) => {
    const values = partsOf(node).flatMap((part) =>
      /^(?:expression|argument)_list$/.test(part.type) ? partsOf(part) : part,
    );
    return { kind: 'return', parts: values.map((value) => toStep(value, t)) };
  },
  // Whatever could throw is uncertain, so the handlers never count.
  try_statement: (node, t) =>
    hasChild(node, 'finally_clause', 'else_clause') ? undefined : toStep(firstField(node, 'body'), t),
  'subscript subscript_expression element_reference': (node, t) => {
    const sides = partsOf(node).filter(({ type }) => type !== 'optional_chain');
    return sides.length === 2 ? operation('[]', sides, t) : undefined;
  },
  member_expression: (node, t) => {
    const key: Step = { ...textStep(spanOf(node), textIn(node, 'property')), span: [0, 0] };
    return { kind: 'call', name: '[]', parts: [toStep(firstField(node, 'object'), t), key] };
  },
  cast_expression: (node, t) => operation(textIn(node, 'type'), [node.lastNamedChild], t),
  'array list tuple string_array array_creation_expression': (node, t) => operation('[,]', partsOf(node), t),
});
