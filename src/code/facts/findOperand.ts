import type { Source } from '../../base/model/note.js';
import { inTurn } from '../../base/text/inTurn.js';
import { defaultIn, readingsIn, WrapperEvaluator } from './environment/wrapped.js';
import { Evaluator } from './evaluate/evaluator.js';
import { assertSettled, type Place, placeAround, sourceAt, whereIs } from './evaluate/place.js';
import { attempt, ifCertain, Uncertain, type Value } from './evaluate/value.js';
import { endsIn, type Fault, findCited } from './findCited.js';
import type { CodeFile, CodeFiles } from './model.js';
import { holds } from './scopes.js';
import { showValue, showWritten } from './showValue.js';

/** What one name in a tag comes to. */
export interface Operand {
  place: Place;
  value: Value | Uncertain;
  /** The code that stands in for a value that is not certain. */
  written: string;
  sources: Source[];
  tookFallback: boolean;
}

type Found = Operand | Fault;

const NAME_A_CONSTANT = 'Name a constant that holds one.';

export async function findOperand(files: CodeFiles, file: CodeFile, name: string): Promise<Found> {
  return citedOperand(new Evaluator(files), file, name);
}

/**
 * As `findOperand`, while the environment is empty. The name may also be that of an environment variable, or of a
 * member that a pattern gives a default.
 */
export async function findDefault(files: CodeFiles, file: CodeFile, name: string): Promise<Found> {
  const constant = await citedOperand(new Evaluator(files, true), file, name);
  if (!('fault' in constant) && constant.tookFallback) return constant;
  const isRefused = 'fault' in constant && !constant.namesNothing;
  const direct = !isRefused && (await directDefault(files, file, name));
  if (direct) return direct;
  const inPattern = await patternDefault(files, file, name, constant);
  if (inPattern || isRefused) return inPattern ?? constant;

  const wrapped =
    'fault' in constant ? constant : await citedOperand(new WrapperEvaluator(files), file, name);
  if (!('fault' in wrapped) && wrapped.tookFallback && !(wrapped.value instanceof Uncertain)) return wrapped;
  const variable = await wrappedDefault(files, file, name);
  if (!variable || 'fault' in constant || constant.value instanceof Uncertain) return variable ?? constant;
  // A plain constant keeps its meaning in a formula, though a variable has its name.
  return 'fault' in variable || asText(variable) !== asText(constant) ? constant : variable;
}

async function directDefault(files: CodeFiles, file: CodeFile, name: string): Promise<Found | undefined> {
  const reads = file.facts.environment.filter((each) => each.name === name);
  const found = await inTurn(reads, (read) => operandAt(new Evaluator(files, true), placeAround(file, read)));
  // An option without a fallback does not contradict a read that has one.
  const telling = found.filter((each) => 'fault' in each || each.tookFallback);
  return agreed(telling.length > 0 ? telling : found, NAME_A_CONSTANT);
}

async function wrappedDefault(files: CodeFiles, file: CodeFile, name: string): Promise<Found | undefined> {
  const reads: Operand[] = [];
  for (const reading of (await readingsIn(files, file)).get(name) ?? []) {
    const evaluator = new WrapperEvaluator(files);
    const found = await defaultIn(evaluator, file, name, reading);
    if (!found) continue;
    const { span } = found.step;
    const place = placeAround(file, { name, at: span[0], span, value: { kind: 'unknown', span } });
    const written = showWritten(place).text;
    const sources = [sourceAt(place), ...evaluator.sources()];
    reads.push({ place, value: found.value, written, sources, tookFallback: true });
  }
  return agreed(reads, NAME_A_CONSTANT);
}

/** A constant of the same name comes first, unless it is the pattern's own variable. */
async function patternDefault(
  files: CodeFiles,
  file: CodeFile,
  name: string,
  constant: Found,
): Promise<Found | undefined> {
  const fits = file.facts.defaults?.filter((each) => endsIn(each.name, name)) ?? [];
  if ('place' in constant && !fits.some(({ span }) => holds(span, constant.place.declaration.at)))
    return undefined;
  const all = await inTurn(fits, (fit) => operandAt(new Evaluator(files), placeAround(file, fit)));
  const found = agreed(all, `Write ${[...new Set(fits.map((fit) => fit.name))].join(' or ')}.`);
  return found && 'place' in found ? { ...found, tookFallback: true } : found;
}

/** The first fault, or else the first operand, if all have its value. */
function agreed(all: readonly Found[], advice: string): Found | undefined {
  const [first, ...others] = all.filter((each) => 'place' in each);
  const fault = all.find((each) => 'fault' in each);
  if (fault || !first) return fault;
  const other = others.find((operand) => asText(operand) !== asText(first));
  if (!other) return first;
  const places = [first, other].map(({ place }) => whereIs(place));
  return { fault: `has different fallbacks at ${places.join(' and ')}. ${advice}` };
}

function asText({ value, written }: Operand): string {
  return (value instanceof Uncertain ? undefined : showValue(value)?.text) ?? written;
}

async function citedOperand(evaluator: Evaluator, file: CodeFile, name: string): Promise<Found> {
  const cited = await findCited(evaluator, file, name);
  return 'fault' in cited ? cited : operandAt(evaluator, cited.place);
}

export async function operandAt(evaluator: Evaluator, place: Place): Promise<Found> {
  const unsettled = await attempt(async () => assertSettled(place, true));
  if (unsettled) return { fault: unsettled.report ?? '' };
  const value = await attempt(() => evaluator.valueAt(place));
  const { tookFallback } = evaluator;
  const fallback = tookFallback ? await ifCertain(evaluator.follow(place)) : place;
  const written = showWritten(fallback ?? place).text;
  return { place, value, written, sources: evaluator.sources(), tookFallback };
}
