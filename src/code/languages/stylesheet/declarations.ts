// Records a stylesheet's variables and custom properties, by each language's rules of scope.

import { mayBeNull } from '../../facts/evaluate/globals.js';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Span } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { NestingError } from '../../syntax/nestingError.js';
import { readImport } from './imports.js';
import type { Statement } from './statements.js';
import { type Context, readValue } from './values.js';

const DECLARATION = /^((?:[\w-]+\.)?\$[\p{L}\w-]+|(?:@|--)[\p{L}\w-]+)\s*:\s*/u;
const VARIABLE = /^[$@][\p{L}\w-]+\s*:/u;
const FLAGS = /(?:!\s*(?:default|global|important)\s*){1,3}$/;
/** What these declare counts for the whole page. */
const WHOLE_PAGE = /^(?::root|:host|html)(?:\s*,|$)|^@(?:layer|theme)\b/;
const CONTROL = /^@(?:if|else|each|for|while)\b/;
const CALLABLE = /^(?:@mixin\s+|@function\s+|=\s*)([\w-]+)/;
/** The part of a block's head that declares parameters or loop variables. */
const PARAMETERS = /^(?:@mixin|@function|=).*|^@(?:each|for)\s.*?\s(?:in|from)\s|\susing\s*\(.*/s;

interface Block {
  scope: Collector;
  /** Whether only `@if` and loops lie between it and the top. There Sass assigns to global variables. */
  reachesTop: boolean;
  /** In `:root` and the like, variables are local, but custom properties belong to this scope around it. */
  page?: Collector;
}

export function readBlock(statements: readonly Statement[], block: Block, context: Context, depth = 0): void {
  if (depth > FACT_LIMITS.scopes) throw new NestingError();
  const { scope } = block;
  for (const statement of statements) {
    const { head, children } = statement;
    if (children) readBlock(children, enter(statement, block), context, depth + 1);
    else if (DECLARATION.test(head)) readDeclaration(statement, block, context);
    else if (!scope.parent || context.flavour === 'sass') readImport(statement, scope, context.flavour);
  }
}

function enter(statement: Statement, block: Block): Block {
  const { head } = statement;
  if (WHOLE_PAGE.test(head)) {
    if (!statement.children?.some((child) => VARIABLE.test(child.head))) return block;
    const page = block.page ?? block.scope;
    return { scope: block.scope.open('', statement, 'block'), reachesTop: false, page };
  }
  const callable = CALLABLE.exec(head)?.[1];
  // A snippet can show a mixin by its name, but its variables are cited without that.
  if (callable) block.scope.open(callable, statement, 'function');
  const name = /^[.#]([\w-]+)$/.exec(head)?.[1] ?? '';
  const scope = block.scope.open(name, statement, callable ? 'function' : 'block');
  for (const parameter of PARAMETERS.exec(head)?.[0].match(/(?<!:\s{0,9})\$[\w-]+/g) ?? [])
    scope.hide(parameter, statement);
  return { scope, reachesTop: block.reachesTop && CONTROL.test(head) };
}

function readDeclaration(statement: Statement, block: Block, context: Context): void {
  const { head, startIndex: at } = statement;
  const [start = '', name = ''] = DECLARATION.exec(head) ?? [];
  const flags = FLAGS.exec(head)?.[0] ?? '';
  const written = head.slice(start.length, head.length - flags.length).trimEnd();
  const span: Span = [at + start.length, at + start.length + written.length];
  const { code, flavour } = context;
  const { scope, page } = block;
  const declaration: Declaration = { name, at, span: spanOf(statement), value: { kind: 'unknown', span } };
  if (name.startsWith('--')) {
    // Outside its block, a local variable's name would mean another.
    const usesLocal = page && scope.scope.members.some(({ name }) => name && written.includes(name));
    if (!usesLocal)
      declaration.value = readValue(span, { code, flavour: 'css', interpolates: flavour === 'sass' });
    (page ?? scope).declare(declaration);
  } else if (flavour === 'less') {
    // In a block, what a name means depends on the mixins that are called there, and on who calls the block.
    const isUnsure = scope.parent && scope.file.text.slice(...span).includes('@');
    declareInLess(isUnsure ? declaration : { ...declaration, value: readValue(span, context) }, scope);
  } else declareInSass({ ...declaration, value: readValue(span, context) }, flags, statement, block);
}

/** The last declaration in a scope counts, also above itself. */
function declareInLess(declaration: Declaration, scope: Collector): void {
  const { members } = scope.scope;
  const earlier = members.findIndex(({ name }) => name === declaration.name);
  if (earlier >= 0) members.splice(earlier, 1);
  scope.declare(declaration);
}

function declareInSass(declaration: Declaration, flags: string, statement: Statement, block: Block): void {
  const { name } = declaration;
  const { scope } = block;
  const { top } = scope;
  if (name.includes('.')) {
    top.assign(name.split('.'), statement);
    return;
  }
  const holder = scope.nearest(({ members }) => members.some((member) => member.name === name));
  const earlier = holder.scope.members.findLast((member) => member.name === name);
  const isDefault = flags.includes('default');
  if (isDefault && earlier?.value && !mayBeNull(earlier, top.scope)) return;

  if (scope !== top && (flags.includes('global') || (block.reachesTop && holder === top))) {
    top.assign([name], statement);
    // The variable may come from an import, whose value then no longer holds.
    top.hide(name, statement);
  } else if (holder !== scope && holder !== top) holder.assign([name], statement);
  const changes = earlier?.isParameter && holder === scope && scope !== top && [{ at: earlier.at, keys: [] }];
  scope.declare({ ...declaration, ...(isDefault && { isFallback: true }), ...(changes && { changes }) });
}
