// A member of an enum in Java or Kotlin. Its value is its arguments, labelled by the constructor's parameters.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration, NumberType } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { at } from '../../syntax/forms/forms.js';
import { declarationOf } from '../../syntax/readTree.js';

export interface Parameter {
  name: string;
  type: NumberType | undefined;
  /** A field of the same name holds something else, as after `this.size = size * 1024`. */
  differsFromField: boolean;
}

/** Works out an enum's parameters once for each number of arguments, and not for each of its members. */
export function oncePerCount<Found>(
  parametersFor: (body: Node | null, count: number) => Found,
): (member: Node, count: number, scope: Collector) => Found {
  const known = oncePer(() => new Map<number, Found>());
  return (member, count, scope) => cached(known(scope), count, () => parametersFor(member.parent, count));
}

/** Whether code sets a name to anything but the parameter of that name. */
export function altersName(code: string, name: string): boolean {
  const word = `(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`;
  const cast = '(?:\\((?:byte|short|long|float|double)\\) ?)?';
  const copy = `[ \\t]*(?:${cast}${word}|(?:Objects\\.)?\\w+No[nt]Null\\(${word}[^()]*\\))\\s*?(?:[;}\\n]|/[/*])`;
  const assignment = `${word}(?::[^=\\n,()]+)?\\s*(?:(?:[-+*/%&|^]|<<|>>+)=|=(?!=|${copy}))`;
  return new RegExp(`${assignment}|${word}\\s*(?:\\+\\+|--)|(?:\\+\\+|--)(?:this\\.)?${word}`).test(code);
}

export function declareEnumMember(
  name: Node,
  whole: Node,
  items: readonly Declaration[],
  parameters: readonly Parameter[],
  scope: Collector,
): void {
  const members = items.map((item, index): Declaration => {
    const parameter = item.name ? parameters.find(({ name }) => name === item.name) : parameters[index];
    if (!parameter) return item;
    const label = parameter.differsFromField ? `${parameter.name} (argument)` : parameter.name;
    return { ...item, name: label, ...(parameter.type && { type: parameter.type }) };
  });
  const [first, last] = [members[0], members.at(-1)];
  const value = first && last && at([first.span[0], last.span[1]], { kind: 'list', members });
  scope.declare({ ...declarationOf(name, whole, value), isSymbol: true });
}
