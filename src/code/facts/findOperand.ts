import { Evaluator, type Source } from './evaluate/evaluator.js';
import { assertSettled, type Place, placeOf, placeOfFile } from './evaluate/place.js';
import { attempt, Uncertain, type Value } from './evaluate/value.js';
import { type Fault, findCited } from './findCited.js';
import type { CodeFile, CodeFiles, Declaration } from './model.js';
import { scopeOf } from './scopes.js';
import { showValue, showWritten } from './showValue.js';
import { whereIn } from './written.js';

/** What one name in a tag comes to. */
export interface Operand {
  place: Place;
  value: Value | Uncertain;
  /** The code that stands in for a value that is not certain. */
  written: string;
  sources: Source[];
  tookFallback: boolean;
}

export async function findOperand(files: CodeFiles, file: CodeFile, name: string): Promise<Operand | Fault> {
  return citedOperand(new Evaluator(files), file, name);
}

/** As `findOperand`, while the environment is empty. The name may also be that of an environment variable. */
export async function findDefault(files: CodeFiles, file: CodeFile, name: string): Promise<Operand | Fault> {
  const constant = await citedOperand(new Evaluator(files, true), file, name);
  const isSettled = 'fault' in constant ? !constant.namesNothing : constant.tookFallback;
  if (isSettled) return constant;

  const reads: Operand[] = [];
  for (const read of file.facts.environment.filter((each) => each.name === name)) {
    const operand = await operandAt(new Evaluator(files, true), placeOfRead(file, read));
    if ('fault' in operand) return operand;
    reads.push(operand);
  }
  const [first] = reads;
  if (!first) return constant;
  const other = reads.find((read) => asText(read) !== asText(first));
  if (!other) return first;
  const places = [first, other].map(({ place }) => whereIn(file, place.declaration.at));
  return { fault: `has different fallbacks at ${places.join(' and ')}. Name a constant that holds one.` };
}

function asText({ value, written }: Operand): string {
  return (value instanceof Uncertain ? undefined : showValue(value)?.text) ?? written;
}

/** The scopes around a read decide what the names in its fallback mean. */
function placeOfRead(file: CodeFile, read: Declaration): Place {
  const top = placeOfFile(file);
  const holdsRead = (each: Declaration): boolean =>
    scopeOf(each) !== undefined && each.span[0] <= read.at && read.at < each.span[1];
  const scopes: Declaration[] = [];
  let scope: Declaration | undefined = top.declaration;
  for (; scope; scope = scopeOf(scope)?.members.find(holdsRead)) scopes.push(scope);
  return placeOf(read, scopes, top);
}

async function citedOperand(evaluator: Evaluator, file: CodeFile, name: string): Promise<Operand | Fault> {
  const cited = await findCited(evaluator, file, name);
  return 'fault' in cited ? cited : operandAt(evaluator, cited.place);
}

export async function operandAt(evaluator: Evaluator, place: Place): Promise<Operand | Fault> {
  const unsettled = await attempt(async () => assertSettled(place, true));
  if (unsettled) return { fault: unsettled.report ?? '' };
  const value = await attempt(() => evaluator.valueAt(place));
  const { tookFallback } = evaluator;
  const fallback = tookFallback ? await attempt(() => evaluator.follow(place)) : place;
  const written = showWritten(fallback instanceof Uncertain ? place : fallback).text;
  return { place, value, written, sources: evaluator.sources(), tookFallback };
}
