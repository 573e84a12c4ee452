import type { Node } from 'web-tree-sitter';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { listItem } from '../../syntax/forms/collections.js';
import { promoted } from '../../syntax/forms/numbers.js';
import { childOfType, childrenOfType } from '../../syntax/nodes.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { nameIn } from '../../syntax/statements.js';
import { altersName, declareEnumMember, oncePerCount, type Parameter } from '../classes/enums.js';
import { heldIn } from '../classes/variables.js';
import { numberType } from './library.js';

type TypedParameter = Parameter & { written: string | undefined };

const parametersIn = oncePerCount(parametersFor);

export const declareConstant: StatementReader = (node, scope, read) => {
  const values = partsOf(node.childForFieldName('arguments'));
  const name = node.childForFieldName('name');
  const parameters = parametersIn(node, values.length, scope);
  const items = values.map((value, index) => listItem(heldIn(parameters[index]?.written, read(value))));
  if (name) declareEnumMember(name, node, items, parameters, scope);
};

/** The parameters of the enum's constructor that takes so many arguments, if there is just one. */
function parametersFor(body: Node | null, count: number): TypedParameter[] {
  const rest = childOfType(body, 'enum_body_declarations');
  const parametersOf = (node: Node): Node[] => partsOf(node.childForFieldName('parameters'));
  const constructors = childrenOfType(rest, 'constructor_declaration');
  const [chosen, ...others] = constructors.filter((each) => parametersOf(each).length === count);
  if (!rest || !chosen || others.length > 0) return [];
  const fields = childrenOfType(rest, 'field_declaration');
  return parametersOf(chosen).map((parameter) => {
    const name = nameIn(parameter);
    const field = fields.find((each) => each.childrenForFieldName('declarator').map(nameIn).includes(name));
    const word = escapeRegExp(name);
    const passing = new RegExp(`this\\.${word}\\s*=|this\\((?:[^;]*,)?\\s*${word}\\s*[,)]`);
    const differsFromField =
      field !== undefined && (!passing.test(chosen.text) || altersName(rest.text, name));
    const holder = field && !differsFromField ? field : parameter;
    const written = holder.childForFieldName('type')?.text;
    // What a cast cuts short then overflows its type, so nothing builds on it.
    const type = chosen.text.includes(`(${written})`) ? numberType(written) : promoted(numberType(written));
    return { name, written, type, differsFromField };
  });
}
