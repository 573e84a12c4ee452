// What a file reads through the project's own functions, and what comes of it while the variable is not set.

import { addTo } from '../../../base/text/addTo.js';
import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { countIn } from '../evaluate/durations.js';
import { Evaluator } from '../evaluate/evaluator.js';
import type { Place } from '../evaluate/place.js';
import type { Value } from '../evaluate/value.js';
import type { CodeFile, CodeFiles } from '../model.js';
import { isNothing, NOT_SET, refuse, truthOf } from './library.js';
import { Run } from './run.js';
import { MAY_READ, partsOfStep, type Step } from './steps.js';

/** An innermost expression that reads a variable, followed by those around it. */
export type Reading = [Step, ...Step[]];

const TRUE = ['true', 'True', '1', 'yes', 'on'];
const FALSE = ['false', 'False', '0', 'no', 'off'];

const stepsBySpan = oncePer(({ facts }: CodeFile) => {
  const steps = new Map<string, Step>();
  const add = (step: Step): void => {
    cached(steps, step.span.join(), () => step);
    // Go's reader lets an argument of `cmp.Or` stand for the rest of them too.
    if (step.kind !== 'call' || step.name !== 'cmp.Or') partsOfStep(step).forEach(add);
  };
  facts.wrapping?.uses.forEach(add);
  return steps;
});

/** An evaluator for which no variable is set, and which follows wrappers. */
export class WrapperEvaluator extends Evaluator {
  readonly #running = new Set<Step>();

  constructor(files: CodeFiles) {
    super(files, true);
  }

  /** Also knows an expression that a language's reader does not, if it comes from the environment. */
  protected override async compute(place: Place): Promise<Value> {
    const { file, expression, depth } = place;
    // In Go, a call with one argument looks like a conversion.
    const isCall =
      expression?.kind === 'convert' ? typeof expression.type !== 'string' : expression?.kind === 'call';
    const step = (isCall || expression?.kind === 'unknown') && stepsBySpan(file).get(`${expression?.span}`);
    // A run hands what it does not know back to the evaluator, which would start the same run again.
    if (!step || this.#running.has(step)) return super.compute(place);
    const run = new Run(this);
    this.#running.add(step);
    const value = await run.valueOf(file, step, depth);
    this.#running.delete(step);
    if (!value || run.asked.size === 0) return super.compute(place);
    if (value.kind === 'word' && /^(?:undefined|NaN)$/.test(value.text)) refuse();
    this.tookFallback = true;
    return value;
  }
}

const readingsBy = oncePer((_files: CodeFiles) => new WeakMap<CodeFile, Promise<Map<string, Reading[]>>>());

/** Where a file reads each variable, by the name that the environment is asked for. */
export function readingsIn(files: CodeFiles, file: CodeFile): Promise<Map<string, Reading[]>> {
  return cached(readingsBy(files), file, async () => {
    const readings = new Map<string, Reading[]>();
    const visit = async (step: Step, around: Step[]): Promise<string[]> => {
      if (!MAY_READ.test(file.text.slice(...step.span))) return [];
      const inner: string[] = [];
      for (const part of partsOfStep(step)) inner.push(...(await visit(part, [step, ...around])));
      if (step.kind !== 'call') return inner;
      const run = new Run(new WrapperEvaluator(files));
      await run.valueOf(file, step);
      for (const name of run.asked) if (!inner.includes(name)) addTo(readings, name, [step, ...around]);
      return [...inner, ...run.asked];
    };
    for (const use of file.facts.wrapping?.uses ?? []) await visit(use, []);
    return readings;
  });
}

/**
 * A variable's default is the value that it could be set to without changing anything. That is tried out, since a
 * wrapper may return something else: `kilobytes("LIMIT", 2)` gives 2048, and the variable's default is 2.
 */
export async function defaultIn(
  evaluator: Evaluator,
  file: CodeFile,
  name: string,
  reading: Reading,
): Promise<{ step: Step; value: Value } | undefined> {
  for (const step of reading) {
    const resultWith = async (content: string | undefined): Promise<string | undefined> => {
      const variables = new Map(content === undefined ? [] : [[name, content]]);
      const result = await new Run(new WrapperEvaluator(evaluator.files), variables).valueOf(file, step);
      return result && identityOf(result);
    };
    const unset = await new Run(evaluator).valueOf(file, step);
    if (!unset) return undefined;
    const changesNothing = async (value: Value): Promise<boolean> =>
      spelled(value) !== undefined && (await resultWith(spelled(value))) === identityOf(unset);

    // These are what Go and PHP give for any variable that is not set.
    const isBare = unset === NOT_SET || (step.kind === 'call' && step.name === 'os.Getenv');
    if (!isBare && (await changesNothing(unset)))
      for (const [content, expected] of othersThan(unset))
        if ((await resultWith(content)) === expected) return { step, value: unset };

    for (const part of step.kind === 'call' && step.callee ? step.parts : []) {
      const value = part.kind === 'outer' && (await new Run(evaluator).valueOf(file, part));
      if (!value || !/^\d+$/.test(spelled(value) ?? '')) continue;
      const other = (await changesNothing(value)) && (await resultWith(`${spelled(value)}1`));
      if (other && other !== identityOf(unset) && 'amount' in unset) return { step, value };
    }
  }
  return undefined;
}

/** A value as the environment would hold it. Durations are in Go's notation. */
function spelled(value: Value): string | undefined {
  if (value.kind === 'list') return undefined;
  if (value.kind === 'duration') return `${countIn(value, 'millisecond').toFixed()}ms`;
  return value.kind === 'number' ? value.amount.toFixed() : value.text;
}

/** Equal for 5 and "5", since a wrapper may give its fallback as it is and the variable as a text. */
function identityOf(value: Value): string | undefined {
  return isNothing(value) ? '\0' : truthOf(value) === undefined ? spelled(value) : String(truthOf(value));
}

/** Other values of the variable, each with the result that shows that the variable is passed on and not merely tested. */
function othersThan(value: Value): [content: string, result: string][] {
  const holds = truthOf(value);
  if (holds !== undefined) return (holds ? FALSE : TRUE).map((content) => [content, String(!holds)]);
  const near =
    'amount' in value ? [1, -1].map((by) => spelled({ ...value, amount: value.amount.plus(by) }) ?? '') : [];
  const contents = value.kind === 'text' ? [`${value.text}1`, '1'] : value.kind === 'word' ? ['1'] : near;
  return contents.filter((content) => content !== spelled(value)).map((content) => [content, content]);
}
