// The code that may give a field of a pydantic model another value than its default.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf } from '../../syntax/readTree.js';
import { nameIn } from '../../syntax/statements.js';

const FIELD_VALIDATOR = /^@(?:\w+\.)?(?:field_)?validator\(/;
const MODEL_VALIDATOR = /^@(?:\w+\.)?(?:model|root)_validator\b/;
const SETS_ANY_FIELD = /setattr(?:__)?\((?:self, *)?(?!self,)\w+ *,|\[\w+\] *=(?!=)|\.update\(\w+\)/;

/** The named arguments in a list. `*` stands for those of `**options`. */
export function keywordsOf(list: Node | null): Map<string, Node> {
  const keywords = new Map<string, Node>();
  for (const part of partsOf(list)) {
    if (part.type === 'keyword_argument') keywords.set(nameIn(part), part.childForFieldName('value') ?? part);
    if (part.type === 'dictionary_splat') keywords.set('*', part);
  }
  return keywords;
}

/** What a file does with its classes and their instances. The numbers are offsets. */
export const usesIn = oncePer(({ rootNode }: Node['tree']) => {
  const uses = {
    /** The attributes that it assigns to. The type of `x` in `x.port = 1` is not known, so any `port` is meant. */
    writes: new Map<string, number>(),
    /** For each name that it calls, the named arguments. A `**` there hands on what users have set. */
    arguments: new Map<string, Map<string, number>>(),
    bases: new Set<string>(),
  };
  const types = ['assignment', 'augmented_assignment', 'call', 'class_definition'];
  for (const node of rootNode.descendantsOfType(types)) {
    for (const { text } of partsOf(node.childForFieldName('superclasses'))) uses.bases.add(text);
    const left = node.childForFieldName('left');
    for (const target of left?.type === 'pattern_list' ? partsOf(left) : [left]) {
      const name = textIn(target, 'attribute');
      if (name && !uses.writes.has(name)) uses.writes.set(name, node.startIndex);
    }
    const callee = node.childForFieldName('function');
    if (callee?.type !== 'identifier') continue;
    const list = node.childForFieldName('arguments');
    if (callee.text === 'setattr')
      uses.writes.set(partsOf(list)[1]?.text.slice(1, -1) ?? '', node.startIndex);
    const given = cached(uses.arguments, callee.text, () => new Map<string, number>());
    for (const [name, value] of keywordsOf(list)) if (name !== '*') given.set(name, value.startIndex);
  }
  uses.writes.delete('');
  return uses;
});

/** The fields that the methods in a class's body may change, with the offset of each method. `*` stands for all. */
export function changesByValidators(body: readonly Node[]): [string, number][] {
  return body.flatMap((statement) => {
    const method = statement.childForFieldName('definition') ?? statement;
    const decorators = partsOf(statement).filter(({ type }) => type === 'decorator');
    const ofFields = decorators.find(({ text }) => FIELD_VALIDATOR.test(text));
    let names: string[] = [];
    if (ofFields && !onlyChecks(method))
      names = partsOf(ofFields.firstNamedChild?.childForFieldName('arguments'))
        .filter(({ type }) => type !== 'keyword_argument')
        .map(({ type, text }) => (type === 'string' ? text.slice(1, -1) : '*'));
    const isOfModel = decorators.some(({ text }) => MODEL_VALIDATOR.test(text));
    if (isOfModel || /^(?:__init__|model_post_init)$/.test(nameIn(method)))
      names = SETS_ANY_FIELD.test(method.text) ? ['*'] : keysIn(method);
    return names.map((name): [string, number] => [name, statement.startIndex]);
  });
}

/** The words that a method has in quotes, or as the names of arguments. */
function keysIn({ text }: Node): string[] {
  return text.match(/(?<=["'])\w+(?=["'])|(?<=[(,]\s{0,80})\w+(?==)/g) ?? [];
}

/** Whether a validator returns the value as it got it, or else raises an error. */
function onlyChecks(method: Node): boolean {
  const parameters = partsOf(method.childForFieldName('parameters'));
  const value = parameters.map(({ text }) => /^\w+/.exec(text)?.[0]).find((name) => name !== 'cls');
  const body = method.childForFieldName('body');
  const changes = new RegExp(
    `\\b${value}(?:\\[.*\\])? *(?:[-+*/|&:]|//)?=(?!=)|^\\s*(?:del ${value}\\b|${value}\\.\\w+\\()`,
    'm',
  );
  return (
    partsOf(body).at(-1)?.type === 'return_statement' &&
    method.descendantsOfType('return_statement').every(({ text }) => text === `return ${value}`) &&
    !changes.test(body?.text ?? '')
  );
}
