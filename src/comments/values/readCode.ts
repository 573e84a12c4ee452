import { languageOf } from '../languages.js';
import { GRAMMARS, type Grammar } from './grammars.js';
import { readStatement, type Statement } from './readStatement.js';
import { showValue } from './showValue.js';
import { type Declaration, MAX_DEPTH, type Range, type Source, split, toSource, trim } from './source.js';

interface Reader {
  source: Source;
  grammar: Grammar;
  found: Declaration[];
}

interface Scope {
  /** Ends with a dot, unless it is empty. */
  prefix: string;
  depth: number;
  isLocal?: boolean;
  /** A bare name declares a member here. */
  isEnum?: boolean;
}

const CONTAINER =
  /(?:^|\s)(?:enum class|class|enum|struct|interface|namespace|module|mod|impl(?:<[^>]*>)?(?: [\w:<>]+ for)?|trait|object|record|extension|actor)(?:\s+([\w.]+)|$)|^extern "~*$/;
const FUNCTION = /\b(?:def|fn|func?|function)\s+(\w+)/;
const CONTROL =
  /^(?:if|elif|else|elsif|unless|for|while|until|return|when|type|typealias|using|import|assert|with|lambda)\s/;
const NAME = /(?<![\p{L}\w$@.-])[\p{L}_$@-][\p{L}\w$.-]*$/u;
const KEY = /^(?:("~+)|[:.]?([\p{L}\w$-]+))\s*(?:=>|:(?!:)|=(?!=))/u;
const SHELL_TARGET = /^(?:(?:export|readonly|local|declare|typeset)\s+(?:-\w+\s+)*)?\w+\+?$/;
const DECLARES = /\b(?:const|let|var|val|final|static|local|readonly)\s|^(?:this|self)\.|:$/;

/** Nothing for a language that is not in the table. */
export function readCode(path: string, text: string): Declaration[] | undefined {
  const language = languageOf(path);
  const grammar = language && GRAMMARS[language.name];
  if (!grammar) return undefined;
  const source = toSource(text, { ...language, ...grammar.strings });
  const reader: Reader = { source, grammar, found: [] };
  const top: Scope = { prefix: '', depth: 0 };
  if (grammar.directives) {
    source.shape = source.shape.replace(/^[ \t]*#(?:\\\n|.)*/gm, (line, start: number) => {
      const [head, name] = /^\s*#\s*define\s+(\w+)[ \t]+(?:\\\n)?(?=\s*\S)/.exec(line) ?? [];
      if (head && name)
        declare({ ...reader, source: { ...source } }, top, name, start, [
          start + head.length,
          start + line.length,
        ]);
      return ' '.repeat(line.length);
    });
  }
  readBlock(reader, [/^<\?php/.exec(text)?.[0].length ?? 0, text.length], top);
  return reader.found;
}

function inside({ prefix, depth, isLocal }: Scope, name?: string, more?: Partial<Scope>): Scope {
  return {
    prefix: name ? `${prefix}${name}.` : prefix,
    depth: depth + 1,
    isLocal: isLocal ?? false,
    ...more,
  };
}

function readBlock(reader: Reader, [from, to]: Range, outer: Scope): void {
  if (outer.depth > MAX_DEPTH) return;
  const { source, grammar } = reader;
  const open: { indent: number; scope: Scope }[] = [];
  let indent = 0;
  for (let index = from; index < to; index++) {
    const [start] = trim(source, [index, to]);
    if (start >= to) return;
    const gap = source.shape.slice(Math.max(0, index - 1), start);
    if (gap.includes('\n')) indent = gap.length - gap.lastIndexOf('\n') - 1;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const scope = open.at(-1)?.scope ?? outer;
    const statement = readStatement(source, [start, to], grammar);
    const head = headOf(source, statement.head);
    if (scope.isEnum && statement.block && grammar.enumArguments) readMembers(reader, statement.head, scope);
    if (statement.block && !grammar.indented)
      readBlock(reader, statement.block, scopeOf(head, scope, grammar));
    else readDeclaration(reader, statement, head, scope);
    const opens = grammar.family
      ? !statement.value || !/^[$-]/.test(head)
      : /^(?:class|module)\s/.test(head) || FUNCTION.test(head) || /\bdo\b/.test(head);
    if (grammar.indented && opens && open.length < MAX_DEPTH)
      open.push({ indent, scope: scopeOf(head, scope, grammar) });
    index = statement.end;
    // Fields and methods follow the members.
    if (grammar.enumArguments && source.shape[index] === ';') scope.isEnum = false;
  }
}

/** With the insides of brackets blank, so that parameters and annotations name nothing. */
function headOf(source: Source, range: Range): string {
  const [from, to] = trim(source, range);
  let head = '';
  for (let index = from; index < to && head.length < 1000; index++) {
    const closer = source.closers.get(index) ?? index;
    head +=
      closer > index
        ? `${source.shape[index]}${' '.repeat(closer - index - 1)}${source.shape[closer]}`
        : source.shape[index];
    index = closer;
  }
  return head.slice(0, 1000);
}

function scopeOf(head: string, scope: Scope, { family }: Grammar): Scope {
  if (family === 'style')
    return /^(?::root|:host|html)(?:\s*,|$)|^@(?:layer|theme)\b/.test(head)
      ? inside(scope)
      : inside(scope, /^[.#]([\w-]+)$/.exec(head)?.[1], { isLocal: true });
  const container = CONTAINER.exec(head);
  const isFunction =
    FUNCTION.test(head) || /^(?:static\s+)?(?:struct|enum)\s+(?!class\b)\w+[\s*]+\w+\s*\(/.test(head);
  if (container && !isFunction) return inside(scope, container[1], { isEnum: /\benum\b/.test(head) });
  return inside(scope, FUNCTION.exec(head)?.[1], { isLocal: true });
}

function readDeclaration(
  reader: Reader,
  { head: [from, to], value, end }: Statement,
  head: string,
  scope: Scope,
): void {
  const { source, grammar } = reader;
  if (scope.isEnum && !DECLARES.test(head) && !FUNCTION.test(head)) {
    readMembers(reader, [from, end], scope);
    return;
  }
  const call = /(?:^|\s)(const|var|define)\s*\(/.exec(head);
  if (call && !value) {
    const start = from + call.index + call[0].length;
    const inner: Range = [start, source.closers.get(start - 1) ?? start];
    const [name, given] = split(source, inner);
    if (call[1] !== 'define') readBlock(reader, inner, inside(scope, undefined, { isEnum: true }));
    else if (name && given && source.shape[name[0]] === '"') {
      declare(
        reader,
        { prefix: '', depth: scope.depth },
        source.code.slice(name[0] + 1, name[1] - 1),
        name[0],
        given,
      );
    }
    if (call[1] !== 'define' || source.shape[start] === '"') return;
  }
  if (!grammar.family && !grammar.indented) readClosures(reader, value ?? [from, to], scope);
  // A settings file in PHP returns its array.
  if (scope.depth === 0 && /^return\s/.test(head))
    readFields(reader, trim(source, [from + 'return'.length, to]), scope);
  if (!value || CONTROL.test(head) || FUNCTION.test(head)) return;
  if (grammar.family === 'style' && !/^(?:[$@]|--)[\w-]+$/.test(head)) return;
  if (grammar.family === 'shell' && !SHELL_TARGET.test(head)) return;
  const isTyped = grammar.semicolons && /[\w>\]*][\s*]+\w+$/.test(head);
  if (scope.isLocal && !grammar.family && !grammar.indented && !isTyped && !DECLARES.test(head)) return;
  const names = namesIn(head, grammar);
  const values = names.length > 1 ? split(source, value) : [value];
  if (values.length !== names.length) return;
  // `A += 1` makes the first value untrue, and is no value itself.
  const isUpdate = /[-+*/|&]$/.test(head) && !grammar.family;
  for (const [index, name] of names.entries()) {
    const offset = from + Math.max(0, head.lastIndexOf(name));
    declare(
      reader,
      scope,
      name.replace(/^(?:this|self|(?:module\.)?exports)\./, ''),
      offset,
      isUpdate ? [from, end] : values[index],
    );
  }
}

function namesIn(head: string, { semicolons, family }: Grammar): string[] {
  const target = family
    ? head
    : head
        .replace(/::/g, '.')
        .replace(/[?!]?:.*|[-+*/|&]+$/s, '')
        .replace(/\{\s*\}$/, '')
        .trimEnd();
  // Go alone puts the type after the name without a colon.
  const [, listed] =
    (!semicolons &&
      !family &&
      /^(?:(?:const|var)\s+(?!val\s)(?=\w+[\s,])|(?=\w+,))(\w+(?:,\s*\w+)*)/.exec(target)) ||
    [];
  if (listed) return listed.split(/,\s*/);
  const name = NAME.exec(semicolons && /\s/.test(target) ? target.replace(/(?:\[\s*\])+$/, '') : target)?.[0];
  return name ? [name] : [];
}

function readMembers(reader: Reader, range: Range, scope: Scope): void {
  const { source, grammar } = reader;
  for (const [from, to] of split(source, range)) {
    const text = headOf(source, [from, to]);
    const [lead, name] = /^(?:(?:@\w+(?:\(\s*\))?|#?\[\s*\]|case\b)\s*)*(\w+)\s*/.exec(text) ?? [];
    if (!lead || !name) continue;
    const start = from + lead.length;
    const sign = /^[\w.*[\]]*\s*=/.exec(text.slice(lead.length))?.[0];
    const closer = source.shape[start] === '(' ? source.closers.get(start) : undefined;
    const offset = from + lead.lastIndexOf(name);
    if (sign)
      declare(
        reader,
        scope,
        name,
        offset,
        /\biota\b/.test(source.shape.slice(start, to)) ? undefined : [start + sign.length, to],
      );
    else if (closer)
      declare(reader, scope, name, offset, grammar.enumArguments ? [start + 1, closer] : undefined);
    else if (start >= to) declare(reader, scope, name, offset);
  }
}

function readClosures(reader: Reader, [from, to]: Range, scope: Scope): void {
  const { shape, closers } = reader.source;
  for (let index = from; index < to; index++) {
    const closer = shape[index] === '{' ? closers.get(index) : undefined;
    if (closer === undefined) continue;
    if (/(?:\)|=>)\s*$/.test(shape.slice(Math.max(from, index - 8), index)))
      readBlock(reader, [index + 1, closer], inside(scope, undefined, { isLocal: true }));
    else if (/^export default\s*$/.test(shape.slice(from, Math.min(index, from + 20))))
      readFields(reader, [index, closer + 1], scope);
    index = closer;
  }
}

function declare(reader: Reader, scope: Scope, name: string, offset: number, value?: Range): void {
  const { source, grammar, found } = reader;
  found.push({
    path: scope.prefix + name,
    offset,
    isLocal: scope.isLocal ?? false,
    read: () => value && showValue(source, value, grammar),
  });
  if (value) readFields(reader, trim(source, value), inside(scope, name));
}

/** The keys of an object, a dictionary or a map. */
function readFields(reader: Reader, [from, to]: Range, scope: Scope): void {
  const { shape, code, closers } = reader.source;
  const opener = /^(?:Object\.freeze\(\s*\{|(?:array|dict)?\(|&?[\w.]* ?\{|\[)/.exec(
    shape.slice(from, Math.min(to, from + 100)),
  )?.[0];
  const closer = opener && closers.get(from + opener.length - 1);
  if (!closer || scope.depth > MAX_DEPTH || /^\s*(?:=>|:)/.test(shape.slice(closer + 1, to))) return;
  for (const [start, end] of split(reader.source, [from + opener.length, closer])) {
    const [key, quoted, bare] = KEY.exec(shape.slice(start, end)) ?? [];
    const name = quoted ? code.slice(start + 1, start + quoted.length - 1) : bare;
    if (key && name) declare(reader, scope, name, start, [start + key.length, end]);
  }
}
