import { inTurn } from '../../../base/text/inTurn.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { joined } from '../evaluate/operate.js';
import { type Place, placeAround } from '../evaluate/place.js';
import { attempt, ifCertain, Uncertain, type Value } from '../evaluate/value.js';
import { FACT_LIMITS } from '../limits.js';
import type { CodeFile, Expression } from '../model.js';
import { membersNamed, scopeOf } from '../scopes.js';
import {
  builtinNamed,
  type Context,
  ENVIRONMENT,
  heldAs,
  isNothing,
  isTruthy,
  list,
  nothing,
  RESULTS,
  refuse,
  text,
} from './library.js';
import type { Parameter, Routine, Step } from './steps.js';

type Call = Extract<Step, { kind: 'call' }>;

/** One call of a function. */
interface Frame extends Context {
  file: CodeFile;
  /** The variables of its blocks, from the outside in. A value that is not certain is undefined, and counts only once it is used. */
  blocks: Map<string, Value | undefined>[];
  depth: number;
  result?: Value;
}

const routinesOf = oncePer(
  ({ facts }: CodeFile) => new Map(facts.wrapping?.routines.map((routine) => [routine.end, routine])),
);

/** Follows one expression through the project's functions, in an environment that holds only `variables`. */
export class Run {
  /** The variables that it has asked for, also if it then met something uncertain. */
  readonly asked = new Set<string>();
  #steps = 0;

  constructor(
    readonly evaluator: Evaluator,
    readonly variables: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** Undefined where it is not certain. `depth` is how many names led here. */
  async valueOf(file: CodeFile, step: Step, depth = 0): Promise<Value | undefined> {
    const value = await ifCertain(this.#run(step, this.#frameIn(file, depth)));
    return value && (value === ENVIRONMENT || resultsIn(value)) ? undefined : value;
  }

  #frameIn(file: CodeFile, depth: number): Frame {
    const read = (name: Value): Value | undefined => {
      if (name.kind !== 'text') return refuse();
      this.asked.add(name.text);
      const content = this.variables.get(name.text);
      return content === undefined ? undefined : text(content);
    };
    return { file, dialect: file.facts.wrapping?.dialect ?? refuse(), read, blocks: [new Map()], depth };
  }

  async #run(step: Step, frame: Frame): Promise<Value> {
    if (++this.#steps > FACT_LIMITS.wrapperSteps) refuse();
    switch (step.kind) {
      case 'outer':
        return this.evaluator.valueAt(placeFor(frame, step.expression));
      case 'local':
        return frame.blocks.findLast((block) => block.has(step.name))?.get(step.name) ?? refuse();
      case 'environment':
        return ENVIRONMENT;
      case 'call':
        return this.#call(step, frame);
      case 'set': {
        const value = await this.#run(step.parts[0], frame);
        const values = resultsIn(value) ?? [value];
        if (values.length !== step.names.length) refuse();
        for (const [index, name] of step.names.entries()) {
          const holder = step.declares
            ? frame.blocks.at(-1)
            : frame.blocks.findLast((block) => block.has(name));
          (holder ?? frame.blocks[0])?.set(name, values[index]);
        }
        return value;
      }
      case 'if':
        return this.#run(step.parts[isTruthy(frame, await this.#run(step.parts[0], frame)) ? 1 : 2], frame);
      case 'block': {
        let last = nothing(frame);
        frame.blocks.push(new Map());
        for (const part of step.parts) if (!frame.result) last = await this.#run(part, frame);
        frame.blocks.pop();
        return last;
      }
      case 'return': {
        const values = await this.#all(step.parts, frame);
        const several = frame.dialect === 'go' ? list(RESULTS, ...values) : list(...values);
        // In Go, a bare `return` gives the named results.
        if (values.length === 0 && frame.dialect === 'go') refuse();
        frame.result ??= values.length > 1 ? several : (values[0] ?? nothing(frame));
        return frame.result;
      }
      default:
        return refuse();
    }
  }

  #all(steps: readonly Step[], frame: Frame): Promise<Value[]> {
    return inTurn(steps, (step) => this.#run(step, frame));
  }

  async #call(call: Call, frame: Frame): Promise<Value> {
    const { name, method, parts } = call;
    if (name === '&&' || name === '||' || name === '??') {
      const left = await this.#run(parts[0] ?? refuse(), frame);
      const isEnough = name === '??' ? !isNothing(left) : isTruthy(frame, left) === (name === '||');
      return isEnough ? left : this.#run(parts[1] ?? refuse(), frame);
    }
    if (name === '[,]') return list(...(await this.#all(parts, frame)));
    if (name === '""') return joined(await this.#all(parts, frame));

    const ofLibrary = builtinNamed(frame.dialect, name);
    const given = method === undefined ? parts : parts.slice(1);
    const ofValue =
      !ofLibrary && method !== undefined && builtinNamed(frame.dialect, `.${method.replace(/^\?/, '')}`);
    const receiver = ofValue && (await ifCertain(this.#run(parts[0] as Step, frame)));
    const builtin = receiver ? ofValue : ofLibrary;
    if (!builtin) return this.#callOwn(call, given, frame);
    if (receiver && method?.startsWith('?') && isNothing(receiver)) return nothing(frame);
    // `os.getenv(name, default=1)` is the one label that the library is called with.
    if (call.labels?.some((label, index) => label && !(label === 'default' && index === 1))) refuse();
    const values = await inTurn(given, (step) => ifCertain(this.#run(step, frame)));
    const [first = refuse(), second, third] = receiver ? [receiver, ...values] : values;
    // A variable counts as read even where its fallback is not certain.
    const result = builtin(frame, first, second, third);
    return values.includes(undefined) ? refuse() : result;
  }

  async #callOwn({ callee, labels = [] }: Call, given: Step[], frame: Frame): Promise<Value> {
    // The arguments come first, so that the variables in them count as read whatever the function is.
    const values = await inTurn(given, (step) => attempt(() => this.#run(step, frame)));
    const place = await this.evaluator.follow(placeFor(frame, callee ?? refuse()));
    const { parameters, body, type } = routineAt(place);
    const inner = this.#frameIn(place.file, place.depth);
    if (values.length > parameters.length) refuse();
    if (labels.some((label) => label && !parameters.some(({ name }) => `${name}`.replace('$', '') === label)))
      refuse();
    const isScript = inner.dialect === 'javascript';
    const received = async ({ name, fallback, type }: Parameter, index: number): Promise<Value> => {
      const passed =
        values[labels.indexOf(name.replace('$', ''))] ?? (labels[index] ? undefined : values[index]);
      if (passed instanceof Uncertain) throw passed;
      if (passed && !(isScript && passed.kind === 'word' && passed.text === 'undefined'))
        return heldAs(type, passed);
      if (fallback) return heldAs(type, await this.#run(fallback, inner));
      return isScript ? nothing(inner) : refuse();
    };
    for (const [index, parameter] of parameters.entries())
      inner.blocks[0]?.set(parameter.name, await ifCertain(received(parameter, index)));
    const last = await this.#run(body, inner);
    return heldAs(type, inner.result ?? (inner.dialect === 'ruby' ? last : nothing(inner)));
  }
}

function resultsIn(value: Value): Value[] | undefined {
  return value.kind === 'list' && value.items[0] === RESULTS ? value.items.slice(1) : undefined;
}

function placeFor({ file, depth }: Frame, expression: Expression): Place {
  const { span } = expression;
  return { ...placeAround(file, { name: '', at: span[0], span, value: expression }), depth };
}

/** A function that is defined twice is refused, but for the signatures that Python's `@overload` puts above it. */
function routineAt({ file, scopes, declaration, expression }: Place): Routine {
  const owner = scopes.at(-1);
  const namesakes =
    scopeOf(declaration) && owner && membersNamed(scopeOf(owner)?.members ?? [], declaration.name);
  const [only, ...others] = (namesakes || []).filter(
    ({ span }) => !/^@(?:\w+\.)?overload\b/.test(file.text.slice(...span)),
  );
  // A variable that holds a function shares its name with no scope.
  const end = (only ?? expression)?.span[1] ?? -1;
  return (others.length === 0 && routinesOf(file).get(end)) || refuse();
}
