import { lineIn } from '../../base/text/lineAt.js';
import { defaultIn, evaluatorOfWrappers, readingsIn } from './environment/wrapped.js';
import { Evaluator, type Source } from './evaluate/evaluator.js';
import { assertSettled, type Place, placeAround } from './evaluate/place.js';
import { attempt, Uncertain, type Value } from './evaluate/value.js';
import { endsIn, type Fault, findCited } from './findCited.js';
import type { CodeFile, CodeFiles } from './model.js';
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

/**
 * As `findOperand`, while the environment is empty. The name may also be that of an environment variable, or of a
 * member that a pattern gives a default.
 */
export async function findDefault(files: CodeFiles, file: CodeFile, name: string): Promise<Operand | Fault> {
  const constant = await citedOperand(new Evaluator(files, true), file, name);
  if (!('fault' in constant) && constant.tookFallback) return constant;
  const isRefused = 'fault' in constant && !constant.namesNothing;
  const direct = !isRefused && (await directDefault(files, file, name));
  if (direct) return direct;
  const inPattern = await patternDefault(files, file, name, constant);
  if (inPattern || isRefused) return inPattern ?? constant;

  const wrapped = 'fault' in constant ? constant : await citedOperand(evaluatorOfWrappers(files), file, name);
  if (!('fault' in wrapped) && wrapped.tookFallback && !(wrapped.value instanceof Uncertain)) return wrapped;
  const variable = await wrappedDefault(files, file, name);
  if (!variable || 'fault' in constant || constant.value instanceof Uncertain) return variable ?? constant;
  // A plain constant keeps its meaning in a formula, though a variable has its name.
  return 'fault' in variable || asText(variable) !== asText(constant) ? constant : variable;
}

async function directDefault(
  files: CodeFiles,
  file: CodeFile,
  name: string,
): Promise<Operand | Fault | undefined> {
  const reads: Operand[] = [];
  for (const read of file.facts.environment.filter((each) => each.name === name)) {
    const operand = await operandAt(new Evaluator(files, true), placeAround(file, read));
    if ('fault' in operand) return operand;
    reads.push(operand);
  }
  // An option without a fallback does not contradict a read that has one.
  const withFallback = reads.filter(({ tookFallback }) => tookFallback);
  return agreed(withFallback.length > 0 ? withFallback : reads, 'Name a constant that holds one.');
}

async function wrappedDefault(
  files: CodeFiles,
  file: CodeFile,
  name: string,
): Promise<Operand | Fault | undefined> {
  const reads: Operand[] = [];
  for (const reading of (await readingsIn(files, file)).get(name) ?? []) {
    const evaluator = evaluatorOfWrappers(files);
    const found = await defaultIn(evaluator, file, name, reading);
    if (!found) continue;
    const { span } = found.step;
    const place = placeAround(file, { name, at: span[0], span, value: { kind: 'unknown', span } });
    const written = showWritten(place).text;
    const sources = [{ name, path: file.path, line: lineIn(file, span[0]), written }, ...evaluator.sources()];
    reads.push({ place, value: found.value, written, sources, tookFallback: true });
  }
  return agreed(reads, 'Name a constant that holds one.');
}

/** A constant of the same name comes first, unless it is the pattern's own variable. */
async function patternDefault(
  files: CodeFiles,
  file: CodeFile,
  name: string,
  constant: Operand | Fault,
): Promise<Operand | Fault | undefined> {
  const fits = file.facts.defaults?.filter((each) => endsIn(each.name, name)) ?? [];
  const at = 'fault' in constant ? undefined : constant.place.declaration.at;
  if (at !== undefined && !fits.some(({ span }) => span[0] <= at && at < span[1])) return undefined;
  const found: Operand[] = [];
  for (const fit of fits) {
    const operand = await operandAt(new Evaluator(files), placeAround(file, fit));
    if ('fault' in operand) return operand;
    found.push({ ...operand, tookFallback: true });
  }
  return agreed(found, `Write ${[...new Set(fits.map((fit) => fit.name))].join(' or ')}.`);
}

function agreed(operands: readonly Operand[], advice: string): Operand | Fault | undefined {
  const [first] = operands;
  const other = first && operands.find((operand) => asText(operand) !== asText(first));
  if (!first || !other) return first;
  const places = [first, other].map(({ place }) => whereIn(place.file, place.declaration.at));
  return { fault: `has different fallbacks at ${places.join(' and ')}. ${advice}` };
}

function asText({ value, written }: Operand): string {
  return (value instanceof Uncertain ? undefined : showValue(value)?.text) ?? written;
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
