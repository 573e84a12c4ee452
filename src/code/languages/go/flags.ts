import type { Node } from 'web-tree-sitter';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { recordVariables } from '../../syntax/settings.js';
import { declarationNamed } from '../../syntax/statements.js';

/** A flag of urfave/cli reads its variables: `&cli.IntFlag{EnvVars: []string{"PORT"}, Value: 80}`. */
export function readFlag(node: Node, scope: Collector, read: Read): void {
  if (!/^cli\.\w+Flag$/.test(node.childForFieldName('type')?.text ?? '')) return;
  const fields = new Map(
    partsOf(node.childForFieldName('body')).map((field) => [
      field.childForFieldName('key')?.text,
      field.childForFieldName('value')?.firstNamedChild,
    ]),
  );
  const sources = fields.get('Sources');
  const list = sources?.text.startsWith('cli.EnvVars(')
    ? sources.childForFieldName('arguments')
    : fields.get('EnvVars')?.childForFieldName('body');
  const value = fields.get('Value');
  const flag = {
    name: '',
    at: node.startIndex,
    span: spanOf(node),
    fallback: value ? read(value) : undefined,
  };
  const variables = partsOf(list)
    .map(read)
    .flatMap((name) => (name.kind === 'text' ? name.text : []));
  recordVariables(
    scope.file.facts,
    variables.map((variable) => ({ ...flag, variable })),
  );
}

const DECLARES_FLAG =
  /(?:flags?(?:et)?(?:\(\))?|^fs)\.(?:String|Bool|U?Int(?:32|64)?|Float64|Duration)(?:Var)?P?$/i;

/** `viper.SetDefault("port", 80)`, and `flag.Int("port", 80, "usage")` with its relatives. */
export function readNamedDefault(call: Node, scope: Collector, read: Read): void {
  const callee = call.childForFieldName('function')?.text ?? '';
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
