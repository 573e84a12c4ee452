// The calls that fill a struct from the environment, and what they put before its variables.

import type { Node } from 'web-tree-sitter';
import { textIn } from '../../syntax/readers.js';
import { partsOf } from '../../syntax/readTree.js';
import { nameIn } from '../../syntax/statements.js';

export interface Prefixes {
  /** A struct may be filled several times. A prefix that is not certain is undefined. */
  byType: Map<string, (string | undefined)[]>;
  /** Some call has a prefix, and we cannot tell which struct it fills. */
  hasStray: boolean;
}

const FILLS =
  /^(?:env\.Parse(?:As)?(?:WithOptions|WithFuncs)?|envconfig\.(?:Must)?Process(?:With)?)(?:\[([\w.]+)\])?\(/;

export function prefixesIn(root: Node): Prefixes {
  const prefixes: Prefixes = { byType: new Map(), hasStray: false };
  const constants = new Map<string, string>();
  for (const spec of root.descendantsOfType('const_spec'))
    constants.set(nameIn(spec), constants.has(nameIn(spec)) ? '' : textIn(spec, 'value'));
  const textOf = (code = ''): string | undefined =>
    /^["`]([\w.-]*)["`]$/.exec(constants.get(code) ?? code)?.[1];
  const namesByPrefix = root.text.includes('kelseyhightower/envconfig');

  // The grammar takes a generic call with one argument for a conversion.
  for (const call of root.descendantsOfType(['call_expression', 'type_conversion_expression'])) {
    const [start, typeArgument] = FILLS.exec(call.text) ?? [];
    if (!start) continue;
    const given = partsOf(call.childForFieldName('arguments')).map(({ text }) => text);
    const isProcess = start.startsWith('envconfig');
    const options = call.childForFieldName('operand')?.text ?? given[typeArgument ? 0 : 1];
    let prefix: string | undefined;
    if (!isProcess) prefix = textOf(prefixInOptions(options));
    else if (namesByPrefix) prefix = textOf(given[0]);
    else prefix = start.includes('With') ? undefined : '';
    const type = typeArgument ?? typeOfVariable(given[isProcess ? 1 : 0] ?? '', call);
    if (type) prefixes.byType.set(type, [...new Set([...(prefixes.byType.get(type) ?? []), prefix])]);
    else prefixes.hasStray ||= prefix !== '';
  }
  return prefixes;
}

/** The code of the prefix in `env.Options{Prefix: "APP_"}`. Undefined for options that are not written out. */
function prefixInOptions(options: string | undefined): string | undefined {
  if (options === undefined || options.startsWith('map[')) return '""';
  if (!options.startsWith('env.Options{') || /\b\w*TagName:/.test(options)) return undefined;
  return /\bPrefix:\s*([^,}]*)/.exec(options)?.[1]?.trim() ?? '""';
}

/** The type of `cfg` or `&cfg`, as its function declares it above the call. */
function typeOfVariable(argument: string, call: Node): string | undefined {
  const name = /^&?(\w+)$/.exec(argument)?.[1];
  let outer = call;
  while (outer.parent?.parent) outer = outer.parent;
  const declared = new RegExp(
    `\\b${name} :?= (?:&?([\\w.]+)\\{|new\\(([\\w.]+)\\)|\\S)|(?:var |[(,] ?)${name} \\*?([\\w.]+)`,
    'g',
  );
  const last = name && [...outer.text.slice(0, call.startIndex - outer.startIndex).matchAll(declared)].at(-1);
  return last ? (last[1] ?? last[2] ?? last[3]) : undefined;
}
