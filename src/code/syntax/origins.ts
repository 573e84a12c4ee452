// Which lists and records an expression may share its contents with. The grammars name these nodes alike.

import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../facts/limits.js';
import { ANY_KEY } from '../facts/model.js';
import { partsOf } from './readTree.js';

/**
 * The value at `path`, inside new containers that have the keys `within`, from the outside in.
 * `{ a: PLANS.pro }` is `PLANS.pro` within `a`. A shallow copy of `PLANS` is any member of it, within any key.
 */
export interface Origin {
  /** Starts with a name. `f()` stands for what the function `f` returns. */
  path: string[];
  within: string[];
  /** Where the name stands. */
  at: number;
}

export interface Call {
  receiver: Node | undefined;
  name: string;
  given: Node[];
}

export const NAME =
  /identifier(?:_pattern)?$|^(?:constant|this|self|this_expression|\w+_variable|implicit_parameter)$/;
export const CALL = /^(?:call|method_invocation|(?:call|invocation|new|object_creation)_expression)$/;
const CALLBACK =
  /^(?:arrow_function|function_expression|lambda|lambda_expression|lambda_literal|func_literal|do_block|block)$/;
const MEMBER =
  /^(?:attribute|field_access|scope_resolution|qualified_identifier|directly_assignable_expression|(?:member|member_access|navigation|selector|field)_expression)$/;
const INDEX =
  /^(?:subscript|element_reference|array_access|(?:subscript|element_access|index|indexing)_expression)$/;
const CONTAINER =
  /^(?:array|object|list|tuple|dictionary|hash|literal_value|(?:array_)?initializer(?:_list|_expression)?|collection_expression)$/;
const SPREAD = /spread|splat/;
/** These give one of their parts as it is. */
const CHOICE =
  /^(?:(?:parenthesized|as|satisfies|non_null|await|cast|unary|pointer|postfix|postfix_unary|ternary|conditional|binary|elvis|slice|if|type_assertion|(?:implicit_)?array_creation)_expression|conditional|binary|boolean_operator|binary_operator|expression_list|parenthesized_statements|composite_literal|literal_element|(?:value_|keyword_)?argument|control_structure_body|statements|block_body|in)$/;

const GIVES_MEMBER =
  /^(?:get(?:Value|First|Last|Or\w+)?|at|find(?:Last|First|Any)?|first\w*|last\w*|single\w*|elementAt|fetch|dig|detect|sample|setdefault|computeIfAbsent|pop|shift|peek|next|choice|m(?:in|ax)(?:_?by\w*)?|front|back)$/i;
const GIVES_ITSELF = /^(?:orElse\w*|freeze|seal|tap|also|apply|requireNonNull|begin|data|sort|reverse)$/;
const GIVES_PAIRS = /^(?:items|entries|entrySet|enumerate|zip|each_with_index|each_pair|withIndex|to_a)$/;
const GIVES_RESULTS = /^(?:map|flatMap|flat_map|collect|Select)$/;
const DEEP_COPY = /deep|structuredClone/i;
/** Functions whose result holds the members of their arguments. Any other function is taken to make its own. */
const COPIES_ARGUMENTS =
  /^(?:values|from|assign|fromEntries|dict|list|tuple|sorted|reversed|filter|iter|stream|copy|copyOf|Clone|\w*(?:List|Map|Set|Dictionary))$/;
const HOLDS_ARGUMENTS = /^(?:of|asList|\w+Of)$/;
/** Not a value, but the home of such functions. */
const LIBRARY = /^(?:Objects?|Arrays?|List|Map|Set|Collections|copy|random|maps|slices|std|_)$/;

export function memberOf(origins: readonly Origin[], key: string): Origin[] {
  return origins.flatMap((origin) => {
    const [outer, ...within] = origin.within;
    if (outer === undefined) return { ...origin, path: [...origin.path, key] };
    return outer === key || outer === ANY_KEY || key === ANY_KEY ? { ...origin, within } : [];
  });
}

export function inside(key: string, origins: readonly Origin[]): Origin[] {
  return origins.map((origin) => ({ ...origin, within: [key, ...origin.within] }));
}

export function shallowCopyOf(origins: readonly Origin[]): Origin[] {
  return inside(ANY_KEY, memberOf(origins, ANY_KEY));
}

/** `a`, `.a`, `["a"]`, `(:a)` and `[0]` name a key. A variable in brackets may be any. */
export function keyIn(written: string): string {
  const key =
    /^(?:[?!]*(?:\.|->|::))?([\p{L}\w$]+):?$|^(?:\?\.)?[[(]?\s*(?:["']([^"'\\]*)["']|:(\w+)|(\d+))\s*[\])]?$/u;
  return key.exec(written.trim())?.slice(1).find(Boolean) ?? ANY_KEY;
}

/** The two halves of `a.b` or `a[b]`. */
export function accessIn(node: Node): { of: Node; key: string } | undefined {
  const of = MEMBER.test(node.type) || INDEX.test(node.type) ? partsOf(node)[0] : undefined;
  const rest = of && node.text.slice(of.endIndex - node.startIndex);
  return of && rest ? { of, key: keyIn(rest) } : undefined;
}

export function callIn(node: Node): Call {
  const parts = partsOf(node).flatMap((part) => (part.type === 'call_suffix' ? partsOf(part) : part));
  const list = parts.find(({ type }) => /^(?:value_)?argument(?:s|_list)$/.test(type));
  const given = list ? partsOf(list) : parts.filter(({ type }) => type === 'generator_expression');
  const method = node.childForFieldName('method') ?? node.childForFieldName('name');
  if (method)
    return { receiver: parts[0]?.id === method.id ? undefined : parts[0], name: method.text, given };
  const access = parts[0] && accessIn(parts[0]);
  if (access) return { receiver: access.of, name: access.key, given };
  return { receiver: undefined, name: /^[\w$]*/.exec(parts[0]?.text ?? '')?.[0] ?? '', given };
}

/** The function that a call is given, as an argument or as a block after it. */
export function callbackOf(call: Node): Node | undefined {
  let last = call.lastNamedChild;
  for (let depth = 0; last && depth < 3 && !CALLBACK.test(last.type); depth++) last = last.lastNamedChild;
  return last && CALLBACK.test(last.type) ? last : undefined;
}

export function originsOf(node: Node | null | undefined, depth = 0): Origin[] {
  if (!node || depth > FACT_LIMITS.nesting) return [];
  const of = (part: Node | null | undefined): Origin[] => originsOf(part, depth + 1);
  const { type } = node;
  const access = accessIn(node);
  if (access) {
    const owner = of(access.of);
    const isView = /^(?:[Vv]alues|entries)$/.test(access.key);
    if (isView || partsOf(node).some((part) => /^(?:slice|range)$/.test(part.type)))
      return [...shallowCopyOf(owner), ...(isView ? memberOf(owner, access.key) : [])];
    // A loop over a map gives entries in Kotlin and C#, and we take an entry for its value.
    return [...memberOf(owner, access.key), ...(/^[Vv]alue$/.test(access.key) ? owner : [])];
  }
  if (NAME.test(type)) return [{ path: [node.text], within: [], at: node.startIndex }];
  if (CALL.test(type)) return resultOf(node, of);
  if (/_comprehension$|^generator_expression$/.test(type)) {
    const body = node.childForFieldName('body');
    return inside(ANY_KEY, of(body?.childForFieldName('value') ?? body));
  }
  if (CONTAINER.test(type)) return partsOf(node).flatMap((part) => heldIn(part, of));
  if (!CHOICE.test(type) && !MEMBER.test(type)) return [];
  const condition = node.childForFieldName('condition');
  const choices = partsOf(node).flatMap((part) => (part.id === condition?.id ? [] : of(part)));
  const operator = type.startsWith('binary') ? node.childForFieldName('operator')?.text : undefined;
  if (operator === undefined || /^(?:\?\?|\|\||&&|or|and)$/.test(operator)) return choices;
  // Python and Ruby join lists with an operator. The other grammars call this node `binary_expression`.
  return type !== 'binary_expression' && /^[+|]$/.test(operator) ? shallowCopyOf(choices) : [];
}

type OriginsOf = (part: Node | null | undefined) => Origin[];

/** What one entry of a list or record puts into it. */
function heldIn(entry: Node, of: OriginsOf): Origin[] {
  if (SPREAD.test(entry.type)) return shallowCopyOf(of(entry.lastNamedChild));
  if (entry.type === 'shorthand_property_identifier') return inside(entry.text, of(entry));
  if (!/^(?:pair|keyed_element)$/.test(entry.type)) return inside(ANY_KEY, of(entry));
  const key = entry.firstNamedChild;
  // Only in JavaScript and Ruby is a bare word there a key, and not a variable.
  const isLiteral = key && /property|symbol|string/.test(key.type);
  return inside(isLiteral ? keyIn(key.text) : ANY_KEY, of(entry.lastNamedChild));
}

function resultOf(node: Node, of: OriginsOf): Origin[] {
  const { receiver, name, given } = callIn(node);
  if (DEEP_COPY.test(name)) return [];
  const isMethod = receiver !== undefined && !LIBRARY.test(receiver.text);
  const subject = isMethod ? of(receiver) : given.flatMap(of);
  if (GIVES_MEMBER.test(name)) {
    const key = isMethod && given[0] && /^get|^fetch$/.test(name) ? keyIn(`(${given[0].text})`) : ANY_KEY;
    // Without a key, `get()` and `getValue()` unwrap an optional or an entry.
    return [...memberOf(subject, key), ...(name.startsWith('get') && !given[0] ? subject : [])];
  }
  if (GIVES_ITSELF.test(name)) return subject;
  if (GIVES_PAIRS.test(name)) return [...shallowCopyOf(subject), ...inside(ANY_KEY, shallowCopyOf(subject))];
  const callback = GIVES_RESULTS.test(name) && callbackOf(node);
  if (callback) return inside(ANY_KEY, of(callback.lastNamedChild));
  const returned: Origin = { path: [`${name}()`], within: [], at: node.startIndex };
  if (isMethod) return /^(?:this|self)$/.test(receiver.text) ? [returned] : shallowCopyOf(subject);
  if (COPIES_ARGUMENTS.test(name)) return shallowCopyOf(subject);
  return HOLDS_ARGUMENTS.test(name) ? inside(ANY_KEY, subject) : [returned];
}

/** What a call works on: its receiver, or else its first argument. */
export function subjectOf({ receiver, given }: Call): Node | undefined {
  return receiver && !LIBRARY.test(receiver.text) && receiver.text !== 'Reflect' ? receiver : given[0];
}
