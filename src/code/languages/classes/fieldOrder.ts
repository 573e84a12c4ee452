// Fields are set from top to bottom, so one that reads a later field, even through a getter, sees 0 or null.

import { addTo } from '../../../base/text/addTo.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration, Expression } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { at } from '../../syntax/forms/forms.js';

/** When a field gets its value. */
export type Moment = 'static' | 'instance' | 'when read';

interface Field {
  declaration: Declaration;
  moment: Moment;
  /** The compiler puts its value in the place of its name. */
  isConstant: boolean;
  /** The names that it reads. Those of a stored field include what its getters read. */
  reads: Set<string>;
}

/** The fields of one class, as far as they have been declared. */
class FieldOrder {
  readonly #fields = new Map<string, Field>();
  readonly #readers = new Map<string, Field[]>();

  add(field: Field): void {
    const { declaration, moment, reads } = field;
    this.#fields.set(declaration.name, field);
    for (const reader of this.#readers.get(declaration.name) ?? []) this.#meet(reader, field);
    if (moment === 'when read') return;
    field.reads = new Set();
    for (const name of reads) this.#read(field, name);
  }

  #read(reader: Field, name: string): void {
    if (reader.reads.has(name)) return;
    reader.reads.add(name);
    addTo(this.#readers, name, reader);
    const field = this.#fields.get(name);
    if (field) this.#meet(reader, field);
  }

  #meet(reader: Field, { declaration, moment, isConstant, reads }: Field): void {
    const { value } = reader.declaration;
    if (moment === 'when read') for (const name of reads) this.#read(reader, name);
    else if (value && !isConstant && moment === reader.moment && declaration.at > reader.declaration.at)
      reader.declaration.value = at(value.span, undefined);
  }
}

const orderIn = oncePer(() => new FieldOrder());

/** Makes the value of each earlier field unknown, if it reads this one before that is set. */
export function putInOrder(
  declaration: Declaration,
  moment: Moment,
  scope: Collector,
  isConstant = false,
): void {
  if (isLocalScope(scope.scope)) return;
  // A companion, or the body of an enum, goes by the name of the class around it.
  const own = [scope.name, scope.scope.reach === 'outside' && scope.parent?.name];
  const reads = pathsIn(declaration.value).map((path) => path[own.includes(path[0]) ? 1 : 0] ?? '');
  orderIn(scope).add({ declaration, moment, isConstant, reads: new Set(reads) });
}

function pathsIn(expression: Expression | undefined): string[][] {
  if (!expression) return [];
  if (expression.kind === 'name') return [expression.path];
  if (expression.kind === 'binary') return [expression.left, expression.right].flatMap(pathsIn);
  if (expression.kind === 'join') return expression.parts.flatMap(pathsIn);
  if (expression.kind === 'member') return pathsIn(expression.of);
  if (expression.kind === 'environment') return pathsIn(expression.fallback);
  if ('members' in expression) return expression.members.flatMap(({ value }) => pathsIn(value));
  return 'operand' in expression ? pathsIn(expression.operand) : [];
}
