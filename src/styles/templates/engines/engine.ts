// This folder runs in a realm of its own, which has no Node.js in it. Only text crosses over.

export const TEMPLATE_LIMITS = { depth: 50, characters: 2_000_000, items: 100_000, seconds: 3 } as const;

/** A template's text, and where it starts. */
export interface Source {
  path: string;
  line: number;
  text: string;
}

/** Gives the JSON of a `Source`, or of a phrase that says why there is none. */
type Find = (name: string, from: string) => string;

export interface Job {
  source: Source;
  data: Record<string, unknown>;
}

export type Outcome = { markup: string } | { path: string; line: number; problem: string };

/** What an engine and its realm share during one job. */
export const progress = { path: '', line: 1, depth: 0, find: undefined as Find | undefined };

export function reach({ path, line }: Source, linesDown = 0): void {
  Object.assign(progress, { path, line: line + linesDown });
}

export function find(name: unknown, from: string): Source | string {
  const found = JSON.parse((progress.find as Find)(String(name), from));
  return typeof found === 'string' ? `${name} ${found}` : found;
}

export function nested<T>(step: () => T): T {
  if (progress.depth >= TEMPLATE_LIMITS.depth)
    throw new Error(`templates include each other more than ${TEMPLATE_LIMITS.depth} deep`);
  progress.depth++;
  try {
    return bounded(step());
  } finally {
    progress.depth--;
  }
}

export function checkCount(count: number): void {
  if (count > TEMPLATE_LIMITS.items) throw new Error(`a list has more than ${TEMPLATE_LIMITS.items} items`);
}

/** Running out of memory would end the whole process, and sooner than the clock ends the template. */
export function bounded<T>(value: T): T {
  if (Array.isArray(value)) checkCount(value.length);
  else if (
    (typeof value === 'string' || value instanceof String) &&
    value.length > TEMPLATE_LIMITS.characters
  )
    throw new Error(`it makes more than ${TEMPLATE_LIMITS.characters} characters`);
  return value;
}

/** Hands the engine to the code that made the realm. */
export function serve(library: unknown, render: (job: Job) => string): void {
  function run(json: string): string {
    const job: Job = JSON.parse(json);
    let seed = 1;
    // The same files give the same site.
    Math.random = () => {
      seed = (seed * 48271) % 2147483647;
      return seed / 2147483647;
    };
    progress.depth = 0;
    reach(job.source);
    try {
      return JSON.stringify({ markup: bounded(String(render(job))) });
    } catch (error) {
      const problem = String((error as Error | undefined)?.message ?? error);
      return JSON.stringify({ path: progress.path, line: progress.line, problem });
    }
  }
  Object.assign(globalThis, { engine: { library, progress, run } });
}
