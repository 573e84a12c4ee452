import { lineIn } from '../../base/text/lineAt.js';
import { Evaluator, type Source } from './evaluate/evaluator.js';
import type { Place } from './evaluate/place.js';
import { Uncertain } from './evaluate/value.js';
import { type Fault, findCited } from './findCited.js';
import { findInitial } from './findInitial.js';
import { operandAt } from './findOperand.js';
import type { CodeFile, CodeFiles } from './model.js';
import { literalValue, type Shown, showPlain, showValue, showWritten } from './showValue.js';
import { whereIn } from './written.js';

export interface FoundValue extends Shown {
  /** Where the name is declared. */
  path: string;
  line: number;
  sources: Source[];
  /** What it would show if values were worked out, where that differs. */
  computed?: string;
  /** Why it is shown as written, where the author can do something about that. */
  warning?: string;
}

/** The value of `{@value name}` in a file. Without `computes`, all but a literal is shown as written. */
export async function findValue(
  files: CodeFiles,
  file: CodeFile,
  name: string,
  computes: boolean,
): Promise<FoundValue | Fault> {
  const evaluator = new Evaluator(files);
  const found = await findSettled(evaluator, file, name, computes);
  const initial = 'fault' in found && !computes && (await findInitial(evaluator, file, name));
  if (!initial) return found;
  const source = {
    name: initial.declaration.name,
    path: file.path,
    line: lineIn(file, initial.declaration.at),
    written: showWritten(initial).text,
  };
  return { ...showPlain(initial), path: source.path, line: source.line, sources: [source] };
}

/** The value of a name that nothing changes. */
async function findSettled(
  evaluator: Evaluator,
  file: CodeFile,
  name: string,
  computes: boolean,
): Promise<FoundValue | Fault> {
  const cited = await findCited(evaluator, file, name);
  if ('fault' in cited) return cited;
  const { route } = cited;
  const operand = await operandAt(evaluator, cited.place);
  if ('fault' in operand) return operand;

  const { place, value, sources } = operand;
  const literal = literalValue(place.expression);
  // A literal may be too large for its type, or for us, and is right as it stands.
  const known = value instanceof Uncertain ? (place.expression?.dependsOnType ? undefined : literal) : value;
  const computed = known && showValue(known);
  const warning = value instanceof Uncertain ? value.report : undefined;
  const { isImplicit, at } = place.declaration;
  const origin = { path: place.file.path, line: lineIn(place.file, at), sources };

  if (!place.expression || (isImplicit && !computed)) return { fault: warning ?? notWritten(place) };
  if (computes || route === 'inner')
    return { ...(computed ?? showWritten(place)), ...origin, ...(warning && { warning }) };
  if (isImplicit || route === 'other file')
    return {
      fault: `has no value written in this file. To have it worked out, set "computeValues" to true.`,
    };
  const shown = showPlain(place);
  return {
    ...shown,
    ...origin,
    ...(computed && computed.text !== shown.text && { computed: computed.text }),
  };
}

function notWritten({ file, declaration, expression }: Place): string {
  const where = whereIn(file, declaration.at);
  return expression?.kind === 'import'
    ? `is imported at ${where}, and its value cannot be worked out. Name its file, as in ./file#NAME.`
    : `has no value written at ${where}, and none is worked out. Write it there.`;
}
