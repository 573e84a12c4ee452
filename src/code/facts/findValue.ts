import type { Value } from '../../base/model/note.js';
import { Evaluator } from './evaluate/evaluator.js';
import type { Place } from './evaluate/place.js';
import { originOf, sourceAt, whereIs } from './evaluate/place.js';
import { Uncertain } from './evaluate/value.js';
import { type Cited, type Fault, findCited } from './findCited.js';
import { findInitial } from './findInitial.js';
import { operandAt } from './findOperand.js';
import type { CodeFile, CodeFiles } from './model.js';
import { literalValue, showPlain, showValue, showWritten } from './showValue.js';

/** `warning` says why it is shown as written, where the author can do something about that. */
export type FoundValue = Value & { warning?: string };

/** The value of `{@value name}` in a file. Without `computes`, all but a literal is shown as written. */
export async function findValue(
  files: CodeFiles,
  file: CodeFile,
  name: string,
  computes: boolean,
): Promise<FoundValue | Fault> {
  const evaluator = new Evaluator(files);
  const cited = await findCited(evaluator, file, name);
  const found = 'fault' in cited ? cited : await settledValue(evaluator, cited, computes);
  const initial = 'fault' in found && !computes && (await findInitial(evaluator, file, name));
  return initial ? { ...showPlain(initial), ...originOf(initial), sources: [sourceAt(initial)] } : found;
}

/** The value of a name that nothing changes. */
async function settledValue(
  evaluator: Evaluator,
  cited: Cited,
  computes: boolean,
): Promise<FoundValue | Fault> {
  const { route } = cited;
  const operand = await operandAt(evaluator, cited.place);
  if ('fault' in operand) return operand;

  const { place, value, sources } = operand;
  const literal = literalValue(place.expression);
  // A literal may be too large for its type, or for us, and is right as it stands.
  const known = value instanceof Uncertain ? (place.expression?.dependsOnType ? undefined : literal) : value;
  const computed = known && showValue(known);
  const warning = value instanceof Uncertain ? value.report : undefined;
  const { isImplicit } = place.declaration;
  const origin = { ...originOf(place), sources };

  if (!place.expression || (isImplicit && !computed)) return { fault: warning ?? notWritten(place) };
  if (computes || route === 'inner')
    return { ...(computed ?? showWritten(place)), ...origin, ...(warning && { warning }) };
  if (isImplicit || route === 'other file')
    return {
      fault: `has no value written in this file. To have it worked out, set "computeValues" to true.`,
    };
  const shown = showPlain(place);
  const differs = computed && computed.text !== shown.text;
  return { ...shown, ...origin, ...(differs && { computed: computed.text }) };
}

function notWritten(place: Place): string {
  const where = whereIs(place);
  return place.expression?.kind === 'import'
    ? `is imported at ${where}, and its value cannot be worked out. Name its file, as in ./file#NAME.`
    : `has no value written at ${where}, and none is worked out. Write it there.`;
}
