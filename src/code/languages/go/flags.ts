import type { Node } from 'web-tree-sitter';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { recordVariables } from '../../syntax/settings.js';
import { declarationNamed } from '../../syntax/statements.js';

/** A flag of urfave/cli reads its variables: `&cli.IntFlag{EnvVars: []string{"PORT"}, Value: 80}`. */
export function readFlag(node: Node, scope: Collector, read: Read): void {
  if (!/^cli\.\w+Flag$/.test(textIn(node, 'type'))) return;
  const fields = partsOf(node.childForFieldName('body'));
  const field = (key: string): Node | null | undefined =>
    fields.findLast((each) => textIn(each, 'key') === key)?.childForFieldName('value')?.firstNamedChild;
  const [sources, value] = [field('Sources'), field('Value')];
  const list = sources?.text.startsWith('cli.EnvVars(')
    ? sources.childForFieldName('arguments')
    : field('EnvVars')?.childForFieldName('body');
  const flag = {
    name: '',
    at: node.startIndex,
    span: spanOf(node),
    fallback: value ? read(value) : undefined,
  };
  for (const variable of partsOf(list).map(read))
    if (variable.kind === 'text') recordVariables(scope.file.facts, [{ ...flag, variable: variable.text }]);
}

const DECLARES_FLAG =
  /(?:flags?(?:et)?(?:\(\))?|^fs)\.(?:String|Bool|U?Int(?:32|64)?|Float64|Duration)(?:Var)?P?$/i;

/** `viper.SetDefault("port", 80)`, and `flag.Int("port", 80, "usage")` with its relatives. */
export function readNamedDefault(call: Node, scope: Collector, read: Read): void {
  const callee = textIn(call, 'function');
  const isFlag = DECLARES_FLAG.test(callee);
  if (!isFlag && !/^(?:viper|v)\.SetDefault$/.test(callee)) return;
  const given = partsOf(call.childForFieldName('arguments')).slice(/VarP?$/.test(callee) ? 1 : 0);
  const value = given.at(isFlag ? -2 : -1);
  // A flag's zero often stands for "not given", and the real default is elsewhere.
  if (given.length < (isFlag ? 3 : 2) || !value || (isFlag && /^(?:-1|0|"")$/.test(value.text))) return;
  const name = read(given[0]);
  if (name.kind !== 'text') return;
  scope.file.facts.defaults ??= [];
  scope.file.facts.defaults.push(declarationNamed(name.text, call, read(value)));
}
