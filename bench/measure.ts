import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export interface Job {
  command: string[];
  cwd: string;
  /** The exit code that it must end with. Default: 0. */
  status?: number;
  /** Not timed. */
  before?: () => void;
  after?: () => void;
}

function run({ command: [program = '', ...args], cwd, before, after, ...job }: Job): {
  ms: number;
  stderr: string;
} {
  before?.();
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const ms = performance.now() - start;
  if (status !== (job.status ?? 0)) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  after?.();
  return { ms, stderr };
}

/** Median milliseconds of each job. The jobs take turns, so a slow spell of the machine hits them all. */
export function medians<Name extends string>(jobs: Record<Name, Job>, rounds: number): Record<Name, number> {
  const timed = Object.entries<Job>(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (let round = 0; round <= rounds; round++) for (const { job, times } of timed) times.push(run(job).ms);
  const median = (times: number[]): number => times.slice(1).sort((a, b) => a - b)[rounds >> 1] as number;
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** The peak resident memory of a Node.js job, in MB. Its Git processes are not counted. */
export function peakMemory(job: Job): number {
  const [node = '', ...args] = job.command;
  const { stderr } = run({
    ...job,
    command: [node, '--require', join(import.meta.dirname, 'reportMemory.cjs'), ...args],
  });
  return (Number(/peak-kib (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6;
}
