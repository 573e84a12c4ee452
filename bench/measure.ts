import { execFileSync, spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';

export interface Job {
  command: string[];
  cwd: string;
  /** The exit code that it must end with. Default: 0. */
  status?: number;
  /** Not timed. */
  before?: () => void;
  /** Not timed. Gets what the job printed, and throws if that is wrong. */
  after?: (stdout: string) => void;
}

/** The bundle that is measured. */
export const CLI = resolve(process.env.DOCSTRATA_CLI ?? join(import.meta.dirname, '../dist/cli.js'));

// Reading the certificates doubles the start-up of Node.js, which would flatter every ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

export function node({ root }: { root: string }, ...args: string[]): Job {
  return { command: [process.execPath, ...args], cwd: root };
}

function run({ command: [program = '', ...args], cwd, before, after, ...job }: Job): {
  ms: number;
  stderr: string;
} {
  before?.();
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const ms = performance.now() - start;
  if (status !== (job.status ?? 0)) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  after?.(stdout);
  return { ms, stderr };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Median milliseconds of each job. The jobs take turns, so a slow spell of the machine hits them all. */
export function medians<Name extends string>(jobs: Record<Name, Job>, rounds: number): Record<Name, number> {
  const timed = Object.entries<Job>(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (const { job } of timed) run(job); // Fills the caches.
  for (let round = 0; round < rounds; round++) for (const { job, times } of timed) times.push(run(job).ms);
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** The peak resident memory and the CPU time of a Node.js job. Its Git processes are not counted. */
export function usage(job: Job): { megabytes: number; cpuSeconds: number } {
  const [program = '', ...args] = job.command;
  const reporter = join(import.meta.dirname, 'reportUsage.cjs');
  const { stderr } = run({ ...job, command: [program, '--require', reporter, ...args] });
  const [, kib, microseconds] = /peak-kib (\d+) cpu-microseconds (\d+)/.exec(stderr) ?? [];
  return { megabytes: (Number(kib) * 1024) / 1e6, cpuSeconds: Number(microseconds) / 1e6 };
}

export function describeMachine(): string {
  const git = execFileSync('git', ['--version'], { encoding: 'utf8' }).trim();
  return `${availableParallelism()} cores of ${cpus()[0]?.model}, Node.js ${process.version}, ${git}`;
}
