// What a node means for the tokens in it. The grammars name their nodes so much alike that patterns serve them all.

import { looksLikeCredential } from '../facts/credentials.js';
import { isText, type Role, type Token } from './tokens.js';

/** A node that the walk has entered. */
export interface Opened {
  type: string;
  field: string;
  parent: Opened | undefined;
  /** The index of its first token, and of the first in its latest named child. */
  from: number;
  lastPart: number;
  depth: number;
  role: Role | undefined;
  isSilent: boolean;
  /** Under a secret's name everything may be secret, and in a function with such a name its strings. */
  secret: 'all' | 'strings' | undefined;
}

export const BODY =
  /^(?:(?:statement_|do_)?block|compound_statement|body_statement|statements|then|(?!function_)\w+_body|(?:field_)?declaration_list)$/;
export const FUNCTION = /^(?:function|method|singleton_method)(?:_(?:definition|declaration|item))?$/;
const PARAMETERS = /(?<!type_)parameters?(?:_list)?$/;
const RESULT = /^(?:return|throw|raise|yield|jump|control_transfer)(?:_statement|_expression)?$/;
const BEFORE_VALUE = /^(?::|=>|[:|&?+]{0,2}=)$/;
const ANNOTATION = /^(?:\w+_annotation|type_parameters|type_arguments)$/;
/** In these the type is all that is declared. */
const TYPED_MEMBER = /_signature$|^field_declaration$/;
/** Around the whole of what these hold, brackets are a matter of layout. */
const NEEDS_NO_BRACKETS = /_statement$|_clause$|assignment|declarator$|^argument|^pair$|^arrow_function$/;
const LONGEST_NAME = 20;

/** `tokens` are those before the node. */
export function open(type: string, field: string, parent: Opened, tokens: readonly Token[]): Opened {
  const from = tokens.length;
  const previous = from > parent.from ? (tokens.at(-1)?.text ?? '') : '';
  const { depth, role, isSilent, secret } = parent;
  const node: Opened = { type, field, parent, from, lastPart: from, depth, role, isSilent, secret };
  if (BODY.test(type)) {
    node.depth++;
    node.role = undefined;
  } else if (isAnnotation(node, parent, previous)) {
    node.isSilent = true;
    const mark = tokens.at(-1);
    if (mark && /^(?::|->|as|satisfies)$/.test(previous)) mark.isSilent = true;
  } else if (field === 'condition') node.role = 'condition';
  else if (RESULT.test(type)) node.role = 'result';
  else if (PARAMETERS.test(type)) node.role = 'parameter';
  else if (BEFORE_VALUE.test(previous) && (!role || role === 'parameter')) node.role = 'value';
  else if (/^[()]$/.test(type) && hasIdleBrackets(parent)) node.isSilent = true;

  if (secret !== 'all' && followsSecretName(node, parent, previous, tokens)) node.secret = 'all';
  const name = tokens.at(-1)?.text ?? '';
  if (FUNCTION.test(parent.type) && PARAMETERS.test(type) && looksLikeCredential(`${name}""`))
    parent.secret ??= 'strings';
  return node;
}

function isAnnotation({ type, field }: Opened, parent: Opened, previous: string): boolean {
  if (TYPED_MEMBER.test(parent.type)) return false;
  if (/^(?:as|satisfies)_expression$/.test(parent.type)) return /^(?:as|satisfies)$/.test(previous);
  const isType = /^(?:return_)?type$/.test(field) || /(?:^|_)type$/.test(type);
  const isMarked = /^(?::|->)$/.test(previous) || parent.type === 'simple_parameter';
  return (isType && isMarked) || (ANNOTATION.test(type) && parent.type !== 'modifiers');
}

function hasIdleBrackets({ type, parent }: Opened): boolean {
  if (type === 'formal_parameters') return parent?.type === 'arrow_function';
  return type === 'parenthesized_expression' && NEEDS_NO_BRACKETS.test(parent?.type ?? '');
}

/** As in `KEY = …`, `password: …`, `setToken(…)` and `define("SECRET", …)`. */
function followsSecretName(
  node: Opened,
  parent: Opened,
  previous: string,
  tokens: readonly Token[],
): boolean {
  if (BODY.test(node.type)) return false;
  if (previous === ',') {
    const argument = tokens.at(-2)?.text ?? '';
    return isText(argument) && looksLikeCredential(argument);
  }
  if (!BEFORE_VALUE.test(previous) && !/argument(?:s|_list)$|^call_suffix$/.test(node.type)) return false;
  // Some grammars put the `=` in a node with the value.
  const start = node.from - parent.from > 1 || !previous ? parent.from : (parent.parent ?? parent).from;
  const from = Math.max(BEFORE_VALUE.test(previous) ? start : parent.from, node.from - LONGEST_NAME);
  return tokens.slice(from).some(({ text }) => looksLikeCredential(text));
}
