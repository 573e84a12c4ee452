import type { Node } from 'web-tree-sitter';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { recordVariables } from '../../syntax/settings.js';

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
