// What JSON, YAML and TOML have in common.

import type { Declaration, Expression, FileFacts, Span } from '../../facts/model.js';
import { derived } from '../../syntax/forms/forms.js';

const PLAIN_NUMBER = /^[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d{1,3})?$/i;

/** A number or a word such as `true`, as it is spelled. Parsers disagree on `010`, so that stays a word. */
export function bareScalar(spelling: string, span: Span): Expression {
  return PLAIN_NUMBER.test(spelling)
    ? { kind: 'number', digits: spelling.replace(/^\+/, ''), type: 'number', spelling, span }
    : { kind: 'word', text: spelling, span };
}

export function memberNamed(name: string, at: number, value: Expression): Declaration {
  return { name, at, span: [at, Math.max(at, value.span[1])], value };
}

/** A list that holds a list is shown as written. */
export function listOf(items: readonly Expression[], span: Span): Expression {
  const members = items.map((item) => memberNamed('', item.span[0], item));
  const list: Expression = { kind: 'list', members, span };
  return items.some(({ kind }) => kind === 'list') ? derived(list) : list;
}

/** Parsers differ on which of two equal keys counts, so such a key has no certain value. */
export function recordOf(members: Declaration[], span: Span, text: string): Expression {
  const written = ({ value, span }: Declaration): string => text.slice(...(value?.span ?? span));
  const last = new Map(members.map((member) => [member.name, member]));
  for (const member of members) {
    const repeat = last.get(member.name);
    if (member.name && repeat && repeat !== member && written(repeat) !== written(member))
      repeat.changes = [{ at: member.at, keys: [] }];
  }
  return { kind: 'record', members, span };
}

/** A document is its file's one value. Each of several has a scope of its own, so that their keys do not mix. */
export function factsOf(documents: readonly Expression[], comments: Span[] = []): FileFacts {
  const scope = { kind: 'scope', role: 'container', reach: 'inside' } as const;
  const members = documents.map((value): Declaration => {
    const { span } = value;
    const whole = { ...memberNamed('default', span[0], value), isDefault: true };
    return documents.length === 1 ? whole : memberNamed('', span[0], { ...scope, members: [whole], span });
  });
  return { root: { ...scope, members }, comments, includes: [], environment: [] };
}
