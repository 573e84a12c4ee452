// The code that `{@default}` follows through a project's own functions, in terms that five languages share.

import type { Expression, Span } from '../model.js';

export type Dialect = 'javascript' | 'python' | 'go' | 'ruby' | 'php';

/** A statement or expression without its place in the text. */
export type Action =
  /** It names no local variable, so it is worked out like any other value. */
  | { kind: 'outer'; expression: Expression }
  | { kind: 'local'; name: string }
  /** `process.env`, `os.environ` and the like, as a whole. */
  | { kind: 'environment' }
  /**
   * An operator or a function. `name` finds it in the language's library, as `==` or `os.Getenv`. Failing that, it is
   * the `method` of the first part, or else the project's function `callee`. `labels` name the parts that are passed by name.
   */
  | { kind: 'call'; name: string; parts: Step[]; labels?: string[]; method?: string; callee?: Expression }
  /** Several names share out the results of one call, as in Go. */
  | { kind: 'set'; names: string[]; declares: boolean; parts: [value: Step] }
  | { kind: 'if'; parts: [test: Step, then: Step, otherwise: Step] }
  /** A block's value is that of its last part. */
  | { kind: 'block' | 'return'; parts: Step[] }
  | { kind: 'unknown' };

export type Step = Action & { span: Span };

export interface Parameter {
  name: string;
  fallback?: Step;
  /** As written, in a language where it converts the value. */
  type?: string;
}

/** A function that is small enough to be followed. */
export interface Routine {
  /** Where it ends, which its declaration does too. */
  end: number;
  parameters: Parameter[];
  body: Step;
  /** As for a parameter. */
  type?: string;
}

export interface Wrapping {
  dialect: Dialect;
  routines: Routine[];
  /** The expressions that may read a variable, each with the operators and calls around it. */
  uses: Step[];
}

/** Whether code may read a variable: it speaks of the environment, or has a text such as "PORT". */
export const MAY_READ = /[eE]nv|ENV|["'`][A-Z][A-Z\d_]*["'`]/;

export function partsOfStep(step: Step): Step[] {
  return 'parts' in step ? step.parts : [];
}
